// Package criterion evaluates the inequality Gain > Loss, which is free of n and
// implies that the deficit D(n) is positive for every n ≥ 1. It follows
// docs/proofs/second-conjecture.md with the variants of second-route.md, and uses their
// letters and numbers, without the primes. Every bound is in outward-rounded arithmetic.
//
// The package only evaluates. Package proof chooses what to evaluate, and package
// audit evaluates it again.
package criterion

import (
	"math"

	"example.com/threepass/internal/interval"
)

// Enclosure is an interval, with float64 ends Lo and Hi.
type Enclosure = interval.Interval

var (
	zero, half     = interval.Point(0), interval.Point(0.5)
	one, two, four = interval.Point(1), interval.Point(2), interval.Point(4)
)

// Bounds holds what Gain and Loss are made of, for one pair or for all the pairs of
// a region. Each field encloses the true value, or else a bound on it from the safe
// side: from below for ψ, and from above for the others.
type Bounds struct {
	TwoPsi  Enclosure                   // 2ψ
	Ceiling func(s Enclosure) Enclosure // c̄(s), for every s in the enclosure
	A, X    Enclosure
	Modes   []Mode // for ν = 1, 2, …, up to g/2

	span     float64   // the cells part [0, span]
	unit     Enclosure // what s = 1 becomes when s is scaled
	earliest float64   // the least 2s₀ − unit for which Modes has terms enough
}

// Mode holds the numbers of one frequency ν. Beta always encloses the true value.
type Mode struct {
	Weight                  Enclosure // 2 if it also stands for g − ν
	Sigma, Beta, Eta, Kappa Enclosure
}

// Balance is the two sides of Proposition S9.
type Balance struct {
	S0   float64 // s₀, or 0 if none was found
	Gain float64 // a lower bound
	Loss float64 // an upper bound
}

// Holds reports whether the criterion is proved. It is false if a number is NaN.
func (b Balance) Holds() bool {
	return b.S0 > 0 && 0 <= b.Loss && b.Loss < b.Gain && b.Gain < math.Inf(1)
}

// Weigh bounds both sides, with so many cells for Gain.
func (b Bounds) Weigh(cells int) Balance {
	s0, gain := b.Gain(cells)
	return Balance{s0, gain, b.Loss(s0)}
}

// Gain bounds (18), ∫ (2ψ − c̄) ds, from below by a lower sum. Cell i ends at
// span·(i/cells)², and s₀ is where the first cell with no positive bound begins.
func (b Bounds) Gain(cells int) (s0, gain float64) {
	sum := zero
	for i := 1; i <= cells; i++ {
		end := b.span * float64(i*i) / float64(cells*cells)
		height := b.TwoPsi.Sub(b.Ceiling(Enclosure{Lo: s0, Hi: end}))
		if !(height.Lo > 0) {
			break
		}
		sum = sum.Add(height.Mul(interval.Point(end).Sub(interval.Point(s0))))
		s0 = end
	}
	return s0, sum.Lo
}

// Loss bounds (19) from above: all that the times after s₀ can take from D/h.
func (b Bounds) Loss(s0 float64) float64 {
	wait := two.Mul(interval.Point(s0)).Sub(b.unit).Max(zero)
	if !(wait.Lo >= b.earliest) {
		return math.Inf(1)
	}
	sum, decay := b.X.Mul(half), one
	for _, m := range b.Modes {
		square := m.Sigma.Pow(2)
		if decay.Hi > 0x1p-30 { // T falls as ν rises, so a tiny bound serves for the rest
			decay = square.Mul(wait).Neg().Exp()
		}
		first := decay.Div(two.Mul(square))  // T/(2σ²)
		second := first.Mul(decay).Mul(half) // T²/(4σ²)
		for _, xi := range [2]Enclosure{one, m.Kappa.Neg()} {
			shift := m.Beta.Mul(xi)
			linear := shift.Neg().Max(zero)
			quadratic := b.A.Mul(m.Eta).Mul(xi).Mul(xi).Sub(shift.Max(zero)).Max(zero)
			sum = sum.Add(m.Weight.Mul(linear.Mul(first).Add(quadratic.Mul(second))))
		}
	}
	return sum.Hi
}
