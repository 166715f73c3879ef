package commonfactor

import (
	"math"
	"math/big"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

// These tests hold each error term of docs/proofs/common-factors.md against the truth, in a
// case where the other terms are far too small to cover for it.

func precise(x float64) *big.Float { return new(big.Float).SetPrec(160).SetFloat64(x) }

// A plainLaw has the weights of 0, 1, 2, ….
type plainLaw []*big.Float

func (l *plainLaw) add(i int, a, b *big.Float) {
	for len(*l) <= i {
		*l = append(*l, precise(0))
	}
	(*l)[i].Add((*l)[i], new(big.Float).Mul(a, b))
}

func (l *plainLaw) addProduct(a, b plainLaw) {
	for i, x := range a {
		for j, y := range b {
			l.add(i+j, x, y)
		}
	}
}

func plainBinomial(m int, t float64) plainLaw {
	failure := precise(1).Sub(precise(1), precise(t))
	law := plainLaw{precise(1)}
	for range m {
		law[0].Mul(law[0], failure)
	}
	for y := range m {
		next := precise(float64(m - y))
		next.Mul(next, law[y]).Mul(next, precise(t))
		law = append(law, next.Quo(next, failure).Quo(next, precise(float64(y+1))))
	}
	return law
}

// plainList follows (X1) and (X2) for the list that starts at the given position.
func plainList(p factored, list int, t float64) (phi, omega plainLaw) {
	phi = plainLaw{precise(1)}
	for k := list % p.c; k < p.c*p.h; k += p.c {
		a, m := 0, integer.ClassSize(p.n, p.c*p.h, k)
		for (k+a*p.c*p.h)%(p.c*p.g) != list {
			a++
		}
		var factor, tagged, nextPhi, nextOmega plainLaw
		for y, chance := range plainBinomial(m, t) {
			factor.add((y-a+p.g-1)/p.g, chance, precise(1))
		}
		for y, chance := range plainBinomial(m-1, t) {
			if y%p.g == a {
				tagged.add(y/p.g, chance, precise(float64(m)))
			}
		}
		nextPhi.addProduct(phi, factor)
		nextOmega.addProduct(omega, factor)
		nextOmega.addProduct(phi, tagged)
		phi, omega = nextPhi, nextOmega
	}
	return phi, omega
}

// plainM is M(t) from its definition, to some 40 digits: the twin of crossKernel and
// of smoothPanel.
func plainM(p factored, t float64) *big.Rat {
	lists := p.c * p.g
	phis, omegas := make([]plainLaw, lists), make([]plainLaw, lists)
	for list := range lists {
		phis[list], omegas[list] = plainList(p, list, t)
	}
	var law plainLaw // of |Δ|
	for own, omega := range omegas {
		for other, phi := range phis {
			if (own-other)%p.c == 0 {
				continue
			}
			for s, x := range omega {
				if other < own {
					s++
				}
				for sPrime, y := range phi {
					law.add(integer.Abs(sPrime-s), x, y)
				}
			}
		}
	}
	sum := precise(0)
	for size, weight := range law {
		sum.Add(sum, weight.Mul(weight, precise(float64(size))))
	}
	mean, _ := sum.Quo(sum, precise(float64(p.g*(p.c-1)*p.n))).Rat(nil)
	return mean
}

const negligible = 1e-25

var allowances = map[string]allowance{
	"none":     {negligible, negligible, negligible},
	"aliasing": {10, negligible, negligible},
	"dropped":  {negligible, 0.3, negligible},
	"law":      {negligible, negligible, 1e4},
}

func TestCrossKernelBoundsEachError(t *testing.T) {
	for _, p := range []factored{{2, 3, 2, 241}, {3, 2, 5, 152}, {2, 7, 3, 83}, {4, 3, 4, 47}} {
		for _, chance := range []float64{0.003, 0.11, 0.5} {
			want, at := plainM(p, chance), interval.Point(chance)
			for name, allowed := range allowances {
				got := p.newCrossKernel(p.plans(), at, allowed).mean(at)
				if !got.Contains(want) || name == "none" && pin.Width(got) > 1e-9 {
					t.Errorf("%v at %g, %s: %v, for %v", p, chance, name, got, Float(want))
				}
			}
			wide := interval.Interval{Lo: chance * 0.999, Hi: chance}
			if got := p.newCrossKernel(p.plans(), at, allowances["none"]).mean(wide); !got.Contains(want) {
				t.Errorf("%v on %v: %v, for %v", p, wide, got, Float(want))
			}
		}
	}
}

// With q = 1 the law is exact, and 600 factors leave only the rounding of (X9).
func TestCrossKernelBoundsItsRounding(t *testing.T) {
	p := factored{2, 301, 2, 640}
	for _, chance := range []float64{0.1, 0.3} {
		k := p.newCrossKernel(p.plans(), interval.Point(chance), allowances["none"])
		k.lawErr = interval.Interval{}
		if got, want := k.mean(interval.Point(chance)), plainM(p, chance); !got.Contains(want) {
			t.Errorf("at %g: %#v, for %v", chance, got, Float(want))
		}
	}
}

func TestCrossKernelBoundsItsLaw(t *testing.T) {
	for _, p := range []factored{{2, 3, 2, 60}, {2, 3, 40, 30_000}} {
		for name, allowed := range allowances {
			const chance = 0.37
			k := p.newCrossKernel(p.plans(), interval.Point(chance), allowed)
			k.setLaw(chance)
			start := max(int(float64(p.classSize()-1)*chance)-k.reach, 0) / p.g * p.g
			distance := precise(0)
			for y, want := range plainBinomial(p.classSize()-1, chance) {
				if y >= start && y-start < len(k.law) {
					want.Sub(want, precise(k.law[y-start]))
				}
				distance.Add(distance, want.Abs(want))
			}
			if distance.Cmp(precise(k.lawErr.Hi)) > 0 {
				t.Errorf("%v, %s: an error of %.3g, and a bound of %v", p, name, distance, k.lawErr)
			}
		}
	}
}

func TestSmoothPanelBoundsEachError(t *testing.T) {
	for _, p := range []factored{{2, 3, 2, 601}, {4, 3, 2, 402}, {3, 2, 3, 300}} {
		for _, chance := range []float64{0.04, 0.4} {
			want, at := plainM(p, chance), interval.Point(chance)
			for name, allowed := range allowances {
				allowed.law = math.Inf(1) // it matters at the lesser t
				s, _ := p.newSmoothPanel(at, interval.Point(0.5), allowed)
				if got := s.approximant(at).Add(s.remainder); !got.Contains(want) {
					t.Errorf("%v at %g, %s: %v, for %v", p, chance, name, got, Float(want))
				}
			}
		}
	}
}

// Far from t = 0 the closed form and the kernel are both sharp, and must agree.
func TestSmoothPanelIsTheKernel(t *testing.T) {
	for _, p := range []factored{{2, 101, 10, 1e7 + 1}, {7, 4, 9, 1e6 + 3}, {5, 3, 2, 1e5}} {
		at, allowed := interval.Point(0.3), allowance{1e-11, 1e-11, 1e-11}
		s, ok := p.newSmoothPanel(at, interval.Point(0.5), allowed)
		if !ok {
			t.Fatalf("%v is not smooth", p)
		}
		got, want := s.approximant(at).Add(s.remainder), p.newCrossKernel(p.plans(), at, allowed).mean(at)
		if !Overlap(got, want) || max(pin.Width(got), pin.Width(want)) > 1e-7*want.Lo {
			t.Errorf("%v: %v and %v", p, got, want)
		}
	}
}

// One panel does the work of five, for the same approximant.
func TestSmoothPanelBoundsItsQuadrature(t *testing.T) {
	allowed := allowance{1e-3, 1e-3, 1}
	s, _ := factored{2, 3, 2, 1e6}.newSmoothPanel(interval.Point(0x1p-11), interval.Point(0.5), allowed)
	s.remainder = interval.Interval{}
	got, want := s.integral(), interval.Interval{}
	for ; s.from.Hi < 0.5; s.from = s.to {
		s.to = s.from.Mul(interval.Point(4))
		want = want.Add(s.integral())
	}
	if !Overlap(got, want) || pin.Width(want) > 1e-10*want.Lo {
		t.Errorf("%v, for %v", got, want)
	}
}

func TestRoughPanelsBoundTheirQuadrature(t *testing.T) {
	q := factored{2, 5, 7, 20_000}.newCrossIntegral(1e-12)
	want := Must(q.enclose(t.Context()))
	q.end, q.smooth = 0.25, nil
	for _, q.rough = range []int{1, 2, 4, 8} {
		for _, rho := range []float64{1.05, 1.25, 2} {
			q.quadrature = q.roughError(interval.Point(rho))
			if got := Must(q.enclose(t.Context())); !Overlap(got, want) {
				t.Errorf("%d panels, ρ = %g: %v, for %v", q.rough, rho, got, want)
			}
		}
	}
}

func TestSmoothPanelIntegratesItsRemainder(t *testing.T) {
	integral := func(allowed allowance) interval.Interval {
		s, _ := factored{2, 3, 2, 1e6}.newSmoothPanel(interval.Point(0.125), interval.Point(0.5), allowed)
		return s.integral()
	}
	want := integral(allowances["none"])
	for name, allowed := range allowances {
		if got := integral(allowed); !Overlap(got, want) {
			t.Errorf("%s: %v, for %v", name, got, want)
		}
	}
}
