package criterion

import (
	"math"
	"math/cmplx"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// plain is the criterion's twin: each definition as it is written, over every d and ν,
// in floating point.
type plain struct {
	h, g                    int
	twoPsi, a, x            float64
	sigma, beta, eta, kappa []float64 // by ν
}

func binomial(k, m int, p float64) float64 {
	switch {
	case k < 0 || k > m:
		return 0
	case m == 0 || p == 0 || p == 1:
		return 1 - min(math.Abs(float64(k)-p*float64(m)), 1)
	}
	return distuv.Binomial{N: float64(m), P: p}.Prob(float64(k))
}

func newPlain(h, g int) plain {
	p, n := plain{h: h, g: g}, h-1
	slope, harmonic := make([]float64, g), 0.0
	for d := 1; d < g; d++ {
		u, f := float64(d)/float64(g), h*d/g
		distance := func(chance float64) (sum float64) {
			for k := range n + 1 {
				sum += math.Abs(float64(k-f)) * binomial(k, n, chance)
			}
			return sum
		}
		here := distance(u)
		p.twoPsi += here
		p.x += max(distance(float64(max(f-1, 0))/float64(n)), distance(float64(min(f+1, n))/float64(n))) - here
		p.a = max(p.a, min(0.6, binomial(f-1, n-2, float64(f-1)/float64(max(n-2, 1)))))
		slope[d] = -1
		for k := f; k < n; k++ {
			slope[d] += 2 * binomial(k, n-1, u)
		}
		harmonic += 1 / math.Sin(math.Pi*u)
	}
	inverse := 1
	for inverse*h%g != 1 {
		inverse++
	}
	for nu := range g {
		angle := math.Pi * float64(nu) / float64(g)
		b, roots := 0.0, complex(0, 0)
		for d := range g {
			b += slope[d] * math.Sin(2*angle*float64(d)) / float64(g)
		}
		for i := range h {
			roots += cmplx.Rect(1, 2*angle*float64(inverse*i%g))
		}
		sigma := math.Sin(angle)
		p.sigma, p.beta = append(p.sigma, sigma), append(p.beta, b/2/math.Tan(angle))
		p.eta = append(p.eta, (1/(sigma*sigma)+harmonic*sigma)/float64(4*g))
		p.kappa = append(p.kappa, max(0, math.Pow(cmplx.Abs(roots), 2)/float64(h)-math.Pow(math.Cos(angle), 2)))
	}
	return p
}

// moment is M(s).
func (p plain) moment(s float64) float64 {
	h, g, delta := float64(p.h), float64(p.g), 0.0
	for d := 1.0; d < g; d++ {
		delta += max(d, g-d) / g / (g - 1)
	}
	omega := min(0.5, 2/g*math.Sqrt(s/math.Pi))
	return h*min(2*s/g, g*omega*(1-omega)/(g-1)) + delta + (1.5-delta)*min(0.5, 1/(2*s))
}

// plainGamma is Γ(M), for M below 256².
func plainGamma(moment float64) float64 {
	least := math.Inf(1)
	for a := 0.0; a < 256; a++ {
		least = min(least, (moment+a*(a+1))/(2*a+1))
	}
	return least
}

func (p plain) ceiling(s float64) float64 {
	h, g := float64(p.h), float64(p.g)
	best := (g - 1) * plainGamma(p.moment(s))
	if stride := math.Floor(g / h); stride >= 1 {
		best = min(best, (h-1)/2+(h-1)*math.Sqrt(2*s+0.5)+2*(g-2)*s/(stride*stride))
	}
	return best
}

func (p plain) loss(s0 float64) float64 {
	sum := p.x / 2
	for nu := 1; nu < p.g; nu++ {
		square := p.sigma[nu] * p.sigma[nu]
		decay := math.Exp(-square * max(2*s0-1, 0))
		for _, k := range []float64{1, -p.kappa[nu]} {
			linear, quadratic := max(-p.beta[nu]*k, 0), max(p.a*p.eta[nu]*k*k-max(p.beta[nu]*k, 0), 0)
			sum += linear*decay/(2*square) + quadratic*decay*decay/(4*square)
		}
	}
	return sum
}

// atMost allows for the twin's rounding.
func atMost(x, y float64) bool { return x <= y+1e-9*(1+math.Abs(y)) }

func TestAgreesWithItsPlainTwin(t *testing.T) {
	large := []integer.Pair{{H: 3, G: 100}, {H: 64, G: 65}, {H: 255, G: 7}}
	for _, p := range append(integer.CoprimePairs(2, 13, 2, 14), large...) {
		b, want := pair(t, p.H, p.G, allTerms), newPlain(p.H, p.G)
		same := func(name string, got Enclosure, want float64) {
			if !atMost(got.Hi, want) || !atMost(want, got.Lo) {
				t.Errorf("%v: %s is in %v, and the twin has %v", p, name, got, want)
			}
		}
		same("2ψ", b.TwoPsi, want.twoPsi)
		same("A", b.A, want.a)
		same("X", b.X, want.x)
		for i, m := range b.Modes {
			same("σ", m.Sigma, want.sigma[i+1])
			same("β", m.Beta, want.beta[i+1])
			same("η", m.Eta, want.eta[i+1])
			same("κ", m.Kappa, want.kappa[i+1])
		}
		for _, s := range []float64{0, 0.01, 0.4, 0.9, 1.7, 9, 300} {
			same("c̄", b.Ceiling(interval.Point(s)), want.ceiling(s))
			if s < 10 { // later, the terms too small to compute are bounded loosely
				same("Loss", interval.Point(b.Loss(s)), want.loss(s))
			}
			for _, inside := range []float64{s, s + 0.5, 2*s + 1} {
				if cell := (Enclosure{Lo: s, Hi: 2*s + 1}); !atMost(want.ceiling(inside), b.Ceiling(cell).Hi) {
					t.Errorf("%v: c̄(%v) is above the bound on %v", p, inside, cell)
				}
			}
		}
	}
}

// A region's bounds must be on the safe side of each of its pairs' values, one by one.
func TestRegionsBoundTheirPairs(t *testing.T) {
	for _, p := range [][2]int{
		{2, 257}, {3, 256}, {4, 1001}, {29, 256}, {29, 1000}, {128, 257}, {255, 256}, {255, 511}, // II
		{257, 2}, {256, 3}, {1001, 10}, {257, 128}, {256, 255}, {511, 255}, // III
		{256, 257}, {257, 256}, {259, 1000}, {1001, 300}, // IV
	} {
		h, g := p[0], p[1]
		region, err := Region(min(h, Large), min(g, Large), 40)
		if err != nil {
			t.Fatal(err)
		}
		truth := pair(t, h, g, allTerms)
		ordered := func(name string, small, large float64) {
			if !atMost(small, large) {
				t.Errorf("%v: for %s, %v is above %v", p, name, small, large)
			}
		}
		scale, windows, growth := 1.0, 1.0, math.Sqrt(float64(max(h, Large))/Large)
		if g >= Large {
			scale, windows = float64(g), float64(g-1)
		}
		units := scale * scale * windows
		ordered("2ψ", region.TwoPsi.Lo*windows*growth, truth.TwoPsi.Lo)
		ordered("A", truth.A.Hi, region.A.Hi)
		ordered("X", truth.X.Hi, region.X.Hi*units)
		for i, m := range truth.Modes {
			bound := region.Modes[i]
			ordered("the weight", m.Weight.Hi*scale/windows, bound.Weight.Hi)
			ordered("σ", bound.Sigma.Lo, m.Sigma.Lo*scale)
			ordered("β", bound.Beta.Lo*scale, m.Beta.Lo)
			ordered("β", m.Beta.Hi, bound.Beta.Hi*scale)
			ordered("η", m.Eta.Hi, bound.Eta.Hi*scale)
			ordered("κ", m.Kappa.Hi, bound.Kappa.Hi)
		}
		w := region.Weigh(256)
		for s := w.S0; s > 1e-9; s /= 3 {
			bound := region.Ceiling(interval.Point(s)).Hi * windows * growth
			ordered("c̄", truth.Ceiling(interval.Point(s*scale*scale)).Hi, bound)
		}
		ordered("Loss", truth.Loss(w.S0*scale*scale), w.Loss*units)
	}
}

// The least ratios of Gain to Loss that a separate program found for regions II to IV.
func TestLeastRatios(t *testing.T) {
	for _, c := range []struct {
		h, g  int
		ratio float64
	}{{14, 39, 1.00213}, {29, Large, 2.61121}, {Large, 255, 1.50029}, {Large, Large, 1.08464}} {
		b, _ := Region(c.h, c.g, 40)
		if w := b.Weigh(256); math.Abs(w.Gain/w.Loss-c.ratio) > 5e-6 {
			t.Errorf("%+v: %+v, with ratio %v", c, w, w.Gain/w.Loss)
		}
	}
}
