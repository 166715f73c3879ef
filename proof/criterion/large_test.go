package criterion

import (
	"fmt"
	"math"
	"testing"

	"example.com/threepass/internal/interval"
)

// This file is the twin of large.go: the bounds of docs/proofs/second-route.md as they are written, in floating
// point. It is compared for equality, since a bound that is too good may still lie on the safe side of every pair
// that a test can try.

// A plainRegion has a region's bounds. Its modes are by ν − 1.
type plainRegion struct {
	twoPsi, a, x float64
	ceiling      func(s float64) float64
	modes        []plainMode
}

type plainMode struct {
	weight, eta, kappa float64
	sigma, beta        [2]float64 // the least and the greatest
}

// plainLargeH is Lemma S10 and Corollary S11′, at h = 256.
func plainLargeH(g int) (r plainRegion) {
	const h = 256.0
	size := float64(g)
	var b, harmonic float64
	for d := 1.0; d < size; d++ {
		u, alpha := d/size, 1.0
		if h*u*(1-u) > 2 {
			alpha = 1 / math.Sqrt(2*math.Pi*(h*u*(1-u)-2))
		}
		variance := (h - 1) * u * (1 - u)
		r.twoPsi += math.Sqrt(2*variance/math.Pi) * (1 - 1/(4*variance))
		r.a = max(r.a, min(0.6, alpha))
		r.x += min(2, 4*alpha)
		b += min(1, 4*alpha) / size
		harmonic += 1 / math.Sin(math.Pi*u)
	}
	r.ceiling = func(s float64) float64 { return (size - 1) * math.Sqrt(plain{h: h, g: g}.moment(s)) }
	for nu := 1.0; 2*nu <= size; nu++ {
		sigma, cosine := math.Sincos(math.Pi * nu / size)
		x, beta := sigma/math.Sin(math.Pi/size), b*cosine/(2*sigma)
		r.modes = append(r.modes, plainMode{
			weight: min(2, 1+size-2*nu),
			sigma:  [2]float64{sigma, sigma},
			beta:   [2]float64{-beta, beta},
			eta:    (1/(sigma*sigma) + harmonic*sigma) / (4 * size),
			kappa:  max(0, min(x, x*x/h)-cosine*cosine),
		})
	}
	return r
}

// plainScaled is Lemma S12′(b), given the ends of b_ν and a bound on S_ν²/h.
func plainScaled(frequency func(nu float64) (least, most, resonance float64)) plainRegion {
	const large = 256.0
	r := plainRegion{a: 0.6, x: 2 * (1/(large*large) + 1e-12)}
	for nu := 1.0; nu <= 1000; nu++ {
		tau, cosine := 2*nu, 0.0 // at their least
		if nu <= large/2 {
			tau, cosine = large*math.Sin(math.Pi*nu/large), math.Cos(math.Pi*nu/large)
		}
		least, most, resonance := frequency(nu)
		small, big := cosine/(2*math.Pi*nu), 1/(2*tau) // β/b
		r.modes = append(r.modes, plainMode{
			weight: 2 * large / (large - 1),
			sigma:  [2]float64{tau, math.Pi * nu},
			beta:   [2]float64{min(least*small, least*big), max(most*small, most*big)},
			eta:    (1/(tau*tau) + math.Pi*nu*math.Log(2*large)/(large*large)) / 4,
			kappa:  max(0, resonance-cosine*cosine),
		})
	}
	return r
}

// plainScaledMoment is the argument of Γ in (23′).
func plainScaledMoment(h, s float64) float64 {
	omega := min(0.5, 2*math.Sqrt(s/math.Pi))
	return h*256*omega*(1-omega)/255 + 0.75 + 0.75*min(0.5, 1/(2*256*256*s))
}

// plainScaledPsi is the second bound of Lemma S10(a), where n is N.
func plainScaledPsi(n float64) float64 { return math.Sqrt(math.Pi*n/32) * (1 - 2/n) }

// plainLargeG is Lemma S12′, with b_ν from (25′) for ν up to terms.
func plainLargeG(h, terms int) plainRegion {
	const prime, epsilon = 4001, 1.0/256 + 1.0/4001
	size, n := float64(h), h-1
	var twoPsi, lambda float64
	slope := make([]float64, prime)
	for d := 1; d < prime; d++ {
		u, f := float64(d)/prime, h*d/prime
		slope[d] = 1
		for k := range n + 1 {
			twoPsi += math.Abs(float64(k-f)) * binomial(k, n, u)
			if k < f {
				slope[d] -= 2 * binomial(k, n-1, u)
			}
		}
	}
	for a := 1; a <= n; a++ {
		lambda += 2 * binomial(a-1, n-1, float64(a)/size)
	}
	r := plainScaled(func(nu float64) (least, most, resonance float64) {
		resonance = math.Pow(min(nu, size), 2) / size
		if nu > float64(terms) {
			return -1, 1, resonance
		}
		b, room := 0.0, (lambda+2*nu)*epsilon
		for d := range slope {
			b += slope[d] * math.Sin(2*math.Pi*nu*float64(d)/prime) / prime
		}
		return b - room, b + room, resonance
	})
	r.twoPsi = max(twoPsi/prime-size*epsilon, plainScaledPsi(size-1))
	r.ceiling = func(s float64) float64 {
		steps := (size-1)/2 + (size-1)*math.Sqrt(2*256*256*s+0.5)
		stride := size * 256 / (256 - (size - 1))
		crossings := 2 * s * stride * stride
		return min(plainGamma(plainScaledMoment(size, s)), steps/255+crossings)
	}
	return r
}

// plainLargeBoth takes b_ν from Lemma S10(c).
func plainLargeBoth() plainRegion {
	r := plainScaled(func(nu float64) (least, most, resonance float64) {
		return -6.71 / 16, 6.71 / 16, min(nu, nu*nu/256)
	})
	r.twoPsi = plainScaledPsi(255)
	r.ceiling = func(s float64) float64 { return math.Sqrt(plainScaledMoment(256, s)) }
	return r
}

func TestRegionsAgreeWithTheirPlainTwins(t *testing.T) {
	const terms = 40
	twins := map[[2]int]plainRegion{{Large, Large}: plainLargeBoth()}
	for _, gap := range []int{2, 3, 4, 9, 29, 128, 255} {
		twins[[2]int{Large, gap}] = plainLargeH(gap)
		twins[[2]int{gap, Large}] = plainLargeG(gap, terms)
	}
	for gaps, want := range twins {
		b, err := Region(gaps[0], gaps[1], terms)
		if err != nil || len(b.Modes) != len(want.modes) {
			t.Fatalf("%v: %d modes, and the twin has %d; %v", gaps, len(b.Modes), len(want.modes), err)
		}
		same := func(name string, got, want float64) {
			if !(math.Abs(got-want) <= 1e-9*math.Abs(want)+1e-13) {
				t.Fatalf("%v: %s is %v, and the twin has %v", gaps, name, got, want)
			}
		}
		same("2ψ", b.TwoPsi.Lo, want.twoPsi)
		same("A", b.A.Hi, want.a)
		same("X", b.X.Hi, want.x)
		for s := 1e-9; s < 1e5; s *= 3 {
			same(fmt.Sprintf("c̄(%g)", s), b.Ceiling(interval.Point(s)).Hi, want.ceiling(s))
		}
		for i, m := range b.Modes {
			at, twin := fmt.Sprint(" at ν = ", i+1), want.modes[i]
			same("the weight"+at, m.Weight.Hi, twin.weight)
			same("the least σ"+at, m.Sigma.Lo, twin.sigma[0])
			same("the greatest σ"+at, m.Sigma.Hi, twin.sigma[1])
			same("the least β"+at, m.Beta.Lo, twin.beta[0])
			same("the greatest β"+at, m.Beta.Hi, twin.beta[1])
			same("η"+at, m.Eta.Hi, twin.eta)
			same("κ"+at, m.Kappa.Hi, twin.kappa)
		}
	}
}

// The modes past ν = 1000 are negligible only if 2s̃₀ − 1/256² ≥ 10⁻⁴.
func TestScaledLossNeedsALateStart(t *testing.T) {
	const edge = (1e-4 + 1.0/(256*256)) / 2
	b := largeBoth()
	if early, late := b.Loss(0.999*edge), b.Loss(1.001*edge); !math.IsInf(early, 1) || math.IsInf(late, 1) {
		t.Errorf("Loss is %v just before the edge, and %v just after", early, late)
	}
}
