package formula

import (
	"math"

	"example.com/threepass/internal/interval"
)

// unit is the unit roundoff of float64.
const unit = 0x1p-53

// A kernel encloses 2ψ − G(t), the mean inversions of an element of value t. It
// computes in plain floats, and adds the bound (E4) of docs/error-analysis.md.
type kernel struct {
	h, g, n int
	plan    *plan
	waves   *waves
	cutoff  float64   // L: a frequency is dropped if its term is below e^−L
	fixed   Enclosure // the terms of (E4) that do not depend on t
}

// scratch is one goroutine's memory.
type scratch struct {
	laws     [3][]float64 // of Y mod g, for q + 1, q and q − 1 trials
	inside   []float64    // by slot: Pr[J_k in the window]
	weight   []float64    // by slot: Pr[the element is in class k, at either end of it]
	variance []float64    // by slot
	product  multiplier
}

// newKernel aims at an error of two tolerances for each window.
func newKernel(h, g, n int, tolerance float64) *kernel {
	count := 1
	for max(aliasing(h, count).Hi, tolerance) != tolerance {
		count++
	}
	k := &kernel{h: h, g: g, n: n, plan: newPlan(h, g, n), waves: newWaves(count)}
	k.cutoff = math.Log(float64(count) / tolerance)
	dropped := interval.Point(-k.cutoff).Exp()
	k.fixed = aliasing(h, count).Add(interval.Int(count).Mul(dropped.Add(k.rounding())))
	return k
}

// aliasing bounds the mean excess of |Q − f| over the triangle wave of N frequencies.
func aliasing(h, count int) Enclosure {
	if 2*count >= h-1 {
		return Enclosure{}
	}
	others, z := interval.Int(h-1), interval.Frac(4*count-3, 2)
	return others.Div(z).Mul(z.Pow(2).Mul(interval.Int(-2)).Div(others).Exp())
}

// rounding is 2η, which bounds the relative rounding error of a window's sum.
func (k *kernel) rounding() Enclosure {
	tables := interval.Point(k.waves.slack).Mul(interval.Int(4*k.h + 8))
	return tables.Add(interval.Point(unit).Mul(interval.Int(18*k.h + 2*k.g + 2*len(k.waves.list) + 12)))
}

func (k *kernel) newScratch() *scratch {
	floats := func(n int) []float64 { return make([]float64, n) }
	return &scratch{
		laws:   [3][]float64{floats(k.g), floats(k.g), floats(k.g)},
		inside: floats(2 * k.g), weight: floats(2 * k.g), variance: floats(k.plan.slots()),
		product: fastMultiplier(k.plan),
	}
}

// cost encloses 2ψ − G at every point of t, a narrow interval in (0, 1/2].
func (k *kernel) cost(t Enclosure, s *scratch) Enclosure {
	lawError := binomialLaws(s.laws, k.n/k.h, t)
	if max(interval.Int(k.h).Mul(lawError).Hi, k.rounding().Hi) > 0.25 {
		return interval.Whole() // the analysis assumes less
	}
	count := len(k.waves.list)
	clear(s.inside)
	var sum Enclosure
	for d := 1; 2*d <= k.g; d++ {
		// The windows of d and of g − d lists are taken together: a weight of 2.
		both := interval.Int(2 * count).Sub(interval.Point(k.window(d, s)))
		if 2*d == k.g {
			both = both.Div(interval.Point(2))
		}
		sum = sum.Add(both)
	}
	return sum.Widen(lawError.Mul(interval.Int(k.h + count)).Add(k.fixed).Mul(interval.Int(k.g - 1)))
}

// window returns Σ_a κ_a Σ_j Σ_k weight · E cos((Q − f)θ_a) for windows of d lists.
// It must be called for d = 1, 2, … in turn.
func (k *kernel) window(d int, s *scratch) float64 {
	for rho, r := range runs(k.h, k.n) {
		law, own, share := s.laws[rho], s.laws[rho+1], float64(r.size)/float64(k.n)
		end := d
		for y := range k.g {
			slot := rho*k.g + y
			p := min(s.inside[slot]+law[end], 1)
			s.inside[slot], s.variance[slot], s.weight[slot] = p, p*(1-p), share*(own[y]+own[end])
			if end++; end == k.g {
				end = 0
			}
		}
	}
	variance, f, sum := k.leastVariance(s), k.h*d/k.g, 0.0
	var products [lanes]complex128
	for a, wave := range k.waves.list {
		if min(variance*wave.damping, k.cutoff) == k.cutoff {
			break
		}
		if a%lanes == 0 {
			products = s.product(s.inside, s.weight, &k.waves.steps[a/lanes])
		}
		sum += wave.weight * real(k.waves.phase(a, f)*products[a%lanes])
	}
	return sum
}

// leastVariance is below Var Q for every list and every class left out. It runs the
// plan with sums for products; the factor 0.99 absorbs the rounding.
func (k *kernel) leastVariance(s *scratch) float64 {
	sums := s.variance[k.plan.one()+1:]
	for i, step := range k.plan.steps {
		sums[i] = s.variance[step[0]] + s.variance[step[1]]
	}
	least := math.Inf(1)
	for _, arc := range k.plan.arcs {
		least = min(least, s.variance[arc])
	}
	return 0.99*(least+s.variance[k.plan.cycles]) - 0.25
}
