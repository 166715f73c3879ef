package best

import (
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// leastDeviation is below λ(V) of (B4), the least mean distance from an integer of a sum of
// independent trials with variance V. It is V if that is negative.
func leastDeviation(variance interval.Interval) interval.Interval {
	if variance.Lo <= 0 {
		return interval.Point(variance.Lo)
	}
	return deviationPerVariance(variance.Lo).Mul(interval.Point(variance.Lo))
}

// deviationPerVariance is below λ(V)/V, for V > 0.
func deviationPerVariance(variance float64) interval.Interval {
	v, one := interval.Point(variance), interval.Point(1)
	if variance < 1.15 { // 1 − V/2 + V²/4 − 5V³/48
		return one.Sub(v.Mul(interval.Point(0.5).Sub(v.Mul(interval.Point(0.25).Sub(v.Mul(interval.Frac(5, 48)))))))
	}
	series := one.Sub(interval.Point(0.125).Add(interval.Point(0.09375).Div(v)).Div(v)) // 1 − 1/8V − 3/32V²
	return interval.Point(2).Div(interval.Pi().Mul(v)).Sqrt().Mul(series)
}

// windows gives W_d, the summed variances of the g windows of d residues mod g, for a
// binomial variable of q trials.
type windows struct {
	g, q    int
	longer  interval.Interval   // the share of the classes that have one trial more, for E δ
	squares []interval.Interval // by j: sin²(πj/g)
}

// windows takes the fewest trials in the box, and a modulus no larger than matters.
func (b box) windows(n int) *windows {
	q := n / (b.c * b.h.hi)
	longer := interval.Frac(n/b.c-q*b.h.hi, b.h.hi).Sub(interval.Frac(1, b.h.lo-1))
	return newWindows(min(b.g.lo, 4+int(4*math.Sqrt(float64(q)))), q, numeric.Positive(longer))
}

func newWindows(g, q int, longer interval.Interval) *windows {
	w := &windows{g, q, longer, make([]interval.Interval, g)}
	for j := 1; 2*j <= g; j++ {
		square := interval.SinPiFrac(j, g).Pow(2)
		w.squares[j], w.squares[g-j] = square, square
	}
	return w
}

// variances returns W_1, …, W_⌊g/2⌋ at s = t(1 − t), and E δ. That is the last of them
// if no class is longer.
func (w *windows) variances(s interval.Interval) (sums []interval.Interval, distance interval.Interval) {
	one, sums := interval.Point(1), make([]interval.Interval, w.g/2)
	for j := 1; 2*j <= w.g; j++ {
		weight := interval.Frac(2, w.g).Div(w.squares[j]) // it stands for g − j too
		if 2*j == w.g {
			weight = interval.Frac(1, w.g)
		}
		decay := interval.Point(4).Mul(s).Mul(w.squares[j])
		power := one.Sub(decay).Pow(w.q)
		mixed := one.Sub(power).Mul(weight)
		for i := range sums {
			sums[i] = sums[i].Add(mixed.Mul(w.squares[j*(i+1)%w.g]))
		}
		mixed = mixed.Add(power.Mul(decay).Mul(w.longer).Mul(weight))
		distance = distance.Add(mixed.Mul(w.squares[j*len(sums)%w.g]))
	}
	return sums, distance
}
