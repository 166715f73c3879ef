package commonfactor

import (
	"math"
	"math/big"
	"testing"

	"example.com/threepass/formula/internal/numeric"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

// The bounds of docs/proofs/common-factors.md have room to spare, so a lost factor need not
// break any containment. These tests recompute each bound from the page, in plain floats.

var termCases = []factored{{2, 3, 2, 601}, {3, 2, 41, 130}, {2, 301, 2, 640}, {5, 7, 3, 4003}}

// plainVariance is (X4).
func plainVariance(p factored, end float64) float64 {
	h, g := float64(p.h), float64(p.g)
	deviation := math.Sqrt(float64(p.classSize()+1)*end*(1-end))/g + 0.5
	return min(2*h*deviation*deviation, 2*(float64(p.longest())*end/g+1))
}

// plainAliasing is A of (X5).
func plainAliasing(p factored, end float64, count int) float64 {
	z := float64(2*count - 3)
	lambda := z / (plainVariance(p, end) + z/3)
	return 3 * float64(p.g) / (2 * lambda) * math.Exp(-lambda*z/2)
}

// plainGauss is (X7).
func plainGauss(largest, rho float64) float64 {
	return 32.0 / 15 * largest / (math.Pow(rho, 62) * (rho*rho - 1))
}

func checkTerm(t *testing.T, p factored, name string, got, want float64) {
	t.Helper()
	if got < want*(1-1e-6) || pin.On() && !Near(got, want, 1e-6) { // less than the page proves is no bound
		t.Errorf("%v, %s: got %g, want %g", p, name, got, want)
	}
}

// Each of S and S' has at most half of the variance (X4), and a mean within 1 of its share.
func TestListsObeyLemmaD(t *testing.T) {
	for _, p := range []factored{{2, 3, 2, 61}, {2, 2, 41, 83}, {2, 61, 2, 123}, {2, 2, 41, 400}} {
		for _, chance := range []float64{0.02, 0.5} {
			for list := range p.c * p.g {
				phi, _ := plainList(p, list, chance)
				var mean, square float64
				for s, weight := range phi {
					w, _ := weight.Float64()
					mean, square = mean+w*float64(s), square+w*float64(s*s)
				}
				size := (p.n - list%p.c + p.c - 1) / p.c
				excess := mean - (float64(size)*chance-float64(list/p.c))/float64(p.g)
				variance := square - mean*mean
				if 2*variance > plainVariance(p, chance) || excess < -1e-9 || excess >= 1 {
					t.Errorf("%v at %g, list %d: a variance of %g, and an excess of %g",
						p, chance, list, variance, excess)
				}
			}
		}
	}
}

func TestCrossKernelHasThePagesBounds(t *testing.T) {
	for _, p := range termCases {
		for _, end := range []float64{0.02, 0.5} {
			for _, allowed := range []allowance{allowances["none"], {1e-3, 1e-3, 1e3}} {
				k := p.newCrossKernel(p.plans(), interval.Point(end), allowed)
				checkTerm(t, p, "(X5)", k.wave.aliasing.Hi, plainAliasing(p, end, k.wave.count))

				m, d, g, z := float64(p.classSize()-1), float64(k.rows), float64(p.g), float64(k.reach-1)
				epsilon := (11*math.Sqrt(m*end) + 22 + 2*d + 2*g) * numeric.Unit
				if float64(k.reach) < m {
					epsilon += 4 * math.Exp(-z*z/(2*m*end+2*z/3))
				}
				checkTerm(t, p, "(X8)", k.lawErr.Hi, epsilon)

				zeta := 0.0
				for a := range k.wave.count {
					square := interval.SinPiFrac(2*a+1, 4*k.wave.count).Pow(2)
					cosine := interval.Point(1).Sub(interval.Point(2).Mul(square))
					zeta = max(zeta, cosine.Width()+interval.SinPiFrac(2*a+1, 2*k.wave.count).Width())
					y := float64(2*p.h+2) * ((d+2)*zeta + (4*d+g+16)*numeric.Unit + epsilon)
					checkTerm(t, p, "(X9)", k.tone(a).slack.Hi, y*math.Exp(y))
				}
			}
		}
	}
}

func TestCrossKernelSaysNothingPastItsEnd(t *testing.T) {
	p := factored{2, 3, 2, 241}
	k := p.newCrossKernel(p.plans(), interval.Point(0.001), allowance{1e-3, 1e-3, 1e-3})
	if got, want := k.mean(interval.Point(0.5)), plainM(p, 0.5); !got.Contains(want) {
		t.Errorf("%v, for %v", got, Float(want))
	}
}

// In a long law, the error of the odds compounds, and outweighs the rest of (X8).
func TestCrossKernelBoundsALongLaw(t *testing.T) {
	const chance = 0.37
	p := factored{2, 2, 481, 16e8}
	k := p.newCrossKernel(p.plans(), interval.Point(chance), allowance{1, 1, 1e-12})
	k.setLaw(chance)
	m := p.classSize() - 1
	start := (int(float64(m)*chance) - k.reach) / p.g * p.g
	odds := precise(chance).Quo(precise(chance), precise(1).Sub(precise(1), precise(chance)))
	law, sum := plainLaw{precise(1)}, precise(1)
	for i := range len(k.law) - 1 {
		next := precise(float64(m - start - i))
		law = append(law, next.Mul(next, odds).Mul(next, law[i]).Quo(next, big.NewFloat(float64(start+i+1))))
		sum.Add(sum, next)
	}
	distance := 0.0
	for i, want := range law {
		gap, _ := want.Quo(want, sum).Sub(want, big.NewFloat(k.law[i])).Float64()
		distance += math.Abs(gap)
	}
	if rest := float64(22+2*k.rows+2*p.g) * numeric.Unit; distance > k.lawErr.Hi || distance < 2*rest {
		t.Errorf("an error of %g, and a bound of %v, of which %g is the sum's", distance, k.lawErr, rest)
	}
}

func TestRoughPanelsHaveThePagesBound(t *testing.T) {
	for _, p := range termCases {
		const rho = 1.5
		q := p.newCrossIntegral(1e-6)
		end := math.Pi * q.end
		v := end / float64(2*q.rough)
		y := v * (rho - 1/rho) / 2
		largest := 2 * float64(p.listSize()) * (end + v*rho) * math.Exp(4*float64(p.longest())*y*y)
		checkTerm(t, p, "(X7)", q.roughError(interval.Point(rho)).Hi, plainGauss(largest, rho)*end)
	}
}

func TestSmoothPanelHasThePagesBounds(t *testing.T) {
	const from, to = 0.002, 0.5
	for _, p := range []factored{{2, 3, 2, 30_001}, {5, 7, 3, 400_003}} {
		s, _ := p.newSmoothPanel(interval.Point(from), interval.Point(to), allowance{1e-3, 1e-3, math.Inf(1)})
		wave := p.newTriangleWave(interval.Point(to), 1e-3)
		h, g, count, tau := float64(p.h), float64(p.g), float64(wave.count), from*(1-from)
		var theta, kept float64
		for a := range s.kept {
			theta = math.Pi * float64(2*a+1) / (2 * count)
			kept += 1 / (2 * count * math.Pow(math.Sin(theta/2), 2))
		}
		delta := (g - 1) * math.Exp(-2*float64(p.classSize()-1)*tau*math.Pow(math.Sin((2*math.Pi-theta)/(2*g)), 2))
		sigma := math.Sin(theta / (2 * g))
		mu := math.Pow(math.Sin(theta/2)/(g*sigma), h) * math.Pow(1-4*sigma*sigma*tau, float64(p.n/p.c)/2)
		radius := (count-kept)*mu + count*2*h*delta*math.Exp(2*h*delta)
		checkTerm(t, p, "(X6) and (X11)", s.remainder.Width(), 2*radius+plainAliasing(p, to, wave.count))

		s.remainder = interval.Interval{}
		rho := math.Pow(math.Sqrt(to)+math.Sqrt(from), 2) / (to - from)
		checkTerm(t, p, "(X12)", s.integral().Width(), 2*plainGauss(kept, rho)*(to-from))
	}
}
