package deficit

import (
	"math"
	"math/cmplx"
	"testing"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/quadrature"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

// basisErrors gives a rule's errors in n∫ over [0, end], on the binomial chances of 0, …,
// n − 1 smaller elements. G is a sum of these with coefficients in [−B, B].
func basisErrors(q integrationRule, n int, end float64) []float64 {
	errs := make([]float64, n)
	for i := range errs {
		errs[i] = -mathext.RegIncBeta(float64(i+1), float64(n-i), end)
		for _, s := range q.samples {
			errs[i] += float64(n) * s.Weight.Mid() * distuv.Binomial{N: float64(n - 1), P: s.T.Mid()}.Prob(float64(i))
		}
	}
	return errs
}

func TestFejerOnTheWorstIntegrand(t *testing.T) {
	var seen Usage
	pair := Must(NewPair(3, 2))
	for _, points := range []int{16, 48} {
		for _, lambda := range []float64{0.3, 0.6, 1, 2, 4, 8} {
			n := int(float64(points*points) / 2 / lambda)
			q := pair.fejer(n, points)
			errs, worst := basisErrors(q, n, 0.5), 0.0
			for i := range errs { // the coefficients are symmetric
				worst += pair.mostInversions().Lo * math.Abs(errs[i]+errs[n-1-i]) / 2
			}
			seen.Check(t, worst, q.error.Hi, "N = %d, n = %d", points, n)
		}
	}
	seen.Reaches(t, 0.17)
}

func TestGaussOnTheWorstIntegrand(t *testing.T) {
	var seen Usage
	pair := Must(NewPair(3, 2))
	for _, n := range []int{300, 600, 1200} {
		for _, rho := range []float64{1.1, 1.2, 1.4, 1.7} {
			q, worst := pair.gauss(n, []panel{{0, 0.25, rho}}, quadrature.GaussRule()), 0.0
			for _, e := range basisErrors(q, n, 0.5) {
				worst += pair.mostInversions().Lo * math.Abs(e)
			}
			seen.Check(t, worst, q.error.Hi, "n = %d, ρ = %g", n, rho)
		}
	}
	seen.Reaches(t, 0.02)
}

// Of the functions at most M on the ellipse, T_64·M/T_64(ρ) is nearly the worst.
func TestGaussOnTheWorstPolynomial(t *testing.T) {
	var seen Usage
	pair, off := Must(NewPair(3, 2)), 2.0/(64*64-1)
	for _, node := range quadrature.GaussRule() {
		off += node.Weight.Mid() * math.Cos(64*math.Acos(node.X.Mid()))
	}
	for _, rho := range []float64{1.2, 2, 5} {
		l := panel{0.1, 0.2, rho}
		truth := math.Abs(off) * 0.05 * math.Pi * pair.largest(50, l).Hi / math.Cosh(64*math.Log(rho))
		seen.Check(t, truth, pair.gaussError(50, l, quadrature.GaussPoints).Hi, "ρ = %g", rho)
	}
	seen.Reaches(t, 0.7)
}

// |G|/B is at most the product of the laws' ℓ¹ norms, which is computed here at complex t.
func TestLargestBoundsTheLawsOnTheEllipse(t *testing.T) {
	for name, c := range map[string]struct {
		h, g, n int
		l       panel
		share   Usage
	}{
		"at 0":              {3, 2, 30, panel{0, 0.02, 1.3}, 0.85},
		"far from the axis": {3, 2, 1, panel{0, 0.25, 8}, 0.01},
		"outside the cone":  {3, 64, 300, panel{0.02, 0.04, 2}, 0.65},
		"in the cone":       {40, 3, 1e4, panel{0.03, 0.05, 1.3}, 0.7},
		"deep in the cone":  {5, 4, 1e5, panel{0.01, 0.02, 1.5}, 0.9},
		"past its end":      {5, 4, 1e4, panel{0.2, 0.25, 3}, 0.5},
	} {
		t.Run(name, func(t *testing.T) {
			var seen Usage
			pair := Must(NewPair(c.h, c.g))
			for angle := 0.0; angle < math.Pi; angle += 0.1 {
				w := cmplx.Rect(c.l.rho, angle)
				alpha := complex(math.Pi*(c.l.to+c.l.from)/2, 0) + complex(math.Pi*(c.l.to-c.l.from)/4, 0)*(w+1/w)
				norms := lawNorms(c.h, c.g, c.n-1, alpha)
				truth := float64(c.n) * pair.mostInversions().Lo * cmplx.Abs(cmplx.Sin(2*alpha)) * norms
				seen.Check(t, truth, pair.largest(c.n, c.l).Hi, "α = %v", alpha)
			}
			seen.Reaches(t, c.share)
		})
	}
}

func lawNorms(h, g, n int, alpha complex128) float64 {
	product := 1.0
	for _, r := range layout.Runs(h, n) {
		norm := 0.0
		for _, p := range complexLaw(r.Size, g, cmplx.Sin(alpha)*cmplx.Sin(alpha)) {
			norm += cmplx.Abs(p)
		}
		product *= math.Pow(norm, float64(r.Classes))
	}
	return product
}

// The cone's bound is held to the laws' ℓ² norms, its last step before the estimates.
func TestConeGrowth(t *testing.T) {
	var seen Usage
	for _, g := range []int{2, 3, 16} {
		pair := Must(NewPair(7, g))
		for _, y := range []float64{0, 0.001, 0.004, 0.02, 0.2} {
			const n, x = 7006, 0.1
			squares, sine := 0.0, cmplx.Sin(complex(x, y))
			for j := range g {
				squares += math.Pow(cmplx.Abs(coefficient(j, g, n/7-1, sine*sine)), 2)
			}
			bound := pair.coneGrowth(n, interval.Point(math.Sin(2*x)), interval.Point(math.Sinh(2*y)))
			seen.Check(t, 3.5*math.Log(squares)-1e-12, bound, "g = %d, y = %g", g, y)
		}
	}
	seen.Reaches(t, 0.8)
}

func TestTailBoundsLemmaB(t *testing.T) {
	var seen Usage
	for _, c := range [][3]int{{5, 4, 11}, {5, 4, 200}, {2, 15, 900}} {
		pair, n := Must(NewPair(c[0], c[1])), c[2]
		for _, from := range []float64{0.01, 0.1, 0.3} {
			truth := float64(n) * plainIntegral(func(at float64) float64 { return lemmaHeight(pair, n, at) }, from, 0.5)
			seen.Check(t, truth, pair.tail(n, interval.Point(from)).Hi, "%v, from %g", c, from)
		}
	}
	seen.Reaches(t, 0.45)
}

// With too few nodes or an early cut-off, only the rule's error term keeps D inside.
func TestPoorRulesStillContainTheDeficit(t *testing.T) {
	const n = 401
	for _, p := range []integer.Pair{{H: 3, G: 2}, {H: 2, G: 5}} {
		pair := Must(NewPair(p.H, p.G))
		want, psi := Must(pair.ExactDeficit(t.Context(), n)), Must(pair.EnclosePsi(t.Context()))
		midpoint := []quadrature.GaussNode{{Weight: interval.Point(2)}}
		for name, q := range map[string]integrationRule{
			"few nodes":     pair.fejer(n, 16),
			"one node":      pair.gauss(n, []panel{{0, 0.1, 1.1}, {0.1, 0.25, 1.1}}, midpoint),
			"early cut-off": pair.gauss(n, []panel{{0, 0.01, 3}, {0.01, 0.02, 3}}, quadrature.GaussRule()),
		} {
			k := newKernel(p.H, p.G, n, 1e-15)
			bare := integrationRule{samples: q.samples}
			got := Must(q.apply(t.Context(), psi, k))
			if !got.Contains(want) || Must(bare.apply(t.Context(), psi, k)).Contains(want) {
				t.Errorf("%v, %s: %v, for %v", p, name, got, Float(want))
			}
		}
	}
}

// Small sizes take Fejér's rule, so the panels are asked for by name here.
func TestPanelsContainTheExactDeficit(t *testing.T) {
	for _, p := range integer.CoprimePairs(2, 5, 2, 5) {
		pair := Must(NewPair(p.H, p.G))
		for _, n := range []int{1, 4*p.H + 1, 250} {
			want, psi := Must(pair.ExactDeficit(t.Context(), n)), Must(pair.EnclosePsi(t.Context()))
			for _, tolerance := range []float64{0.1, 1e-8} {
				q := pair.gauss(n, pair.panels(n, pair.cutOff(n, tolerance), tolerance), quadrature.GaussRule())
				got := Must(q.apply(t.Context(), psi, newKernel(p.H, p.G, n, 1e-15)))
				if !got.Contains(want) || pin.Width(got) > 8*tolerance {
					t.Errorf("%v, n = %d, at %g: %v, for %v", p, n, tolerance, got, Float(want))
				}
			}
		}
	}
}
