package commonfactor

import (
	"math"

	"example.com/threepass/internal/interval"
)

// An element has |Δ| inversions with a list of another subarray. Let M(t) be the
// average of E|Δ| over elements of value t and over those lists, and χ(θ) that of
// E exp(iθΔ). A triangle wave of N frequencies gives M ≈ Σ κ (1 − Re χ(θ)).

// An allowance is how far each choice may move M. It steers the work; no bound
// relies on it.
type allowance struct {
	aliasing float64 // the wave's period
	dropped  float64 // the frequencies left out
	law      float64 // the part of the classes' laws left out
}

// A triangleWave is the wave of period 4N that is |x| for integers |x| ≤ 2N.
type triangleWave struct {
	count    int               // N
	aliasing interval.Interval // holds M − Σ κ (1 − Re χ), by (X5)
}

// newTriangleWave chooses a wave for all t up to end ≤ 1/2.
func (p factored) newTriangleWave(end interval.Interval, allowed float64) triangleWave {
	one, two, g := interval.Point(1), interval.Point(2), interval.Int(p.g)
	deviation := interval.Int(p.classSize() + 1).Mul(end).Mul(one.Sub(end)).Sqrt().Div(g).Add(interval.Point(0.5))
	mean := interval.Int(p.longest()).Mul(end).Div(g).Add(one)
	variance := min(interval.Int(2*p.h).Mul(deviation.Pow(2)).Hi, two.Mul(mean).Hi) // (X4)

	count := reachFor(variance, allowed/(1.5*float64(p.g)*(math.Sqrt(variance)+1)))/2 + 2
	tail, slope := bernstein(interval.Point(variance), 2*count-3)
	return triangleWave{count, interval.Interval{Hi: interval.Point(1.5).Mul(g).Mul(tail).Div(slope).Hi}}
}

// bernstein bounds the chance that a sum of independent trials, of at most the given
// variance, exceeds its mean by z > 0 or more. The slope is the λ of (X5).
func bernstein(variance interval.Interval, z int) (tail, slope interval.Interval) {
	slope = interval.Int(z).Div(variance.Add(interval.Frac(z, 3)))
	return slope.Mul(interval.Frac(-z, 2)).Exp(), slope
}

// reachFor returns a z ≥ 1 for which bernstein gives about the given tail.
func reachFor(variance, tail float64) int {
	exponent := max(-math.Log(tail), 1)
	return int(exponent/3+math.Sqrt(exponent*(exponent/9+2*variance))) + 1
}

// frequency returns sin(θ/2) and κ, for θ = π(2a + 1)/2N.
func (w triangleWave) frequency(a int) (sine, weight interval.Interval) {
	sine = interval.SinPiFrac(2*a+1, 4*w.count)
	return sine, interval.Point(1).Div(sine.Pow(2).Mul(interval.Int(2 * w.count)))
}

// remainder encloses what M has beyond the sum over the kept frequencies (X6). The
// other frequencies have the weight rest. At the last one kept, each list's |Φ| is
// at most modulus + slack; and slack bounds the error of each χ.
func (w triangleWave) remainder(rest, modulus, slack interval.Interval) interval.Interval {
	return rest.Widen(rest.Mul(modulus)).Widen(interval.Int(w.count).Mul(slack)).Add(w.aliasing)
}

// expm1Bound is at least e^y − 1, for y ≥ 0.
func expm1Bound(y interval.Interval) interval.Interval { return y.Mul(y.Exp()) }
