package best

import (
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// The numbers of panels in a first try at a box, and in a second.
const roughPanels, finePanels = 6, 40

// trapezoidNode is s = t(1 − t) at t = (i/panels)²/2, and half the panel that ends there.
func trapezoidNode(i, panels int) (s, half interval.Interval) {
	scale := 2 * panels * panels
	return interval.Frac(i*i*(scale-i*i), scale*scale), interval.Frac(max(2*i-1, 0), 2*scale)
}

// lastBound is (B9), for the last pass's moves. It applies the trapezoid rule to
// functions that are concave in t.
func (b box) lastBound(n, panels int) interval.Interval {
	w := b.windows(n)
	var within, cross interval.Interval
	var before heights
	for i := range panels + 1 {
		s, half := trapezoidNode(i, panels)
		now := b.heightsAt(s, w, n)
		distance := before.distance.Add(now.distance)
		larger := func(dense, slope interval.Interval) interval.Interval {
			return numeric.Positive(dense.Max(distance.Mul(slope))).Mul(half)
		}
		within = within.Add(larger(before.within.Add(now.within), now.withinSlope))
		cross = cross.Add(larger(before.cross.Add(now.cross), now.crossSlope))
		before = now
	}
	size := interval.Int(n)
	return within.Mul(size).Add(cross.Mul(size).Max(moves.RoughTheoremH(b.c, n)))
}

// heights bound the mean inversions of an element of value t: with the other lists of
// its subarray, and with those of other subarrays.
type heights struct {
	within, cross           interval.Interval // (B5) and (B6)
	withinSlope, crossSlope interval.Interval // (B7) and (B8), once multiplied by the distance
	distance                interval.Interval // E δ
}

// heightsAt takes s = t(1 − t).
func (b box) heightsAt(s interval.Interval, w *windows, n int) (at heights) {
	one, half := interval.Point(1), interval.Point(0.5)
	variances, distance := w.variances(s)
	at.distance = distance
	density := interval.Frac(b.h.lo, b.g.hi)
	var all interval.Interval // Σ W_d
	for i, variance := range variances {
		count := interval.Int(2) // d and g − d; the last stands for all the longer windows
		if i == len(variances)-1 {
			count = interval.Int(b.g.lo - 1 - 2*i)
		}
		all = all.Add(count.Mul(variance))
		at.within = at.within.Add(count.Mul(leastDeviation(density.Mul(variance).Sub(interval.Point(0.75)))))
	}

	q := interval.Int(w.q)
	deviation := q.Sqrt().Div(interval.Int(b.g.lo))
	loss := one.Add(deviation.Mul(interval.Point(2).Sqrt())).Add(deviation.Add(one).Mul(half).Pow(2))
	variance := q.Mul(s).Mul(interval.Point(2)).Add(all).Mul(density).Div(interval.Int(b.g.hi)).Sub(loss)
	at.cross = leastDeviation(variance).Mul(interval.Int((b.c - 1) * b.g.lo))

	first := interval.Int(b.c * b.h.hi)
	length := first.Mul(interval.Int(2 * n)).Mul(s).Sqrt()            // ℓ
	rows := interval.Frac(2*n, b.c*b.h.lo).Mul(s).Sqrt().Add(one)     // ℓ/H + 1
	most := length.Div(interval.Int(b.c * b.g.lo)).Add(one).Mul(half) // V*
	both := most.Mul(one.Add(rows.Mul(interval.Frac(2, b.g.lo)).Min(one)))
	at.withinSlope = deviationPerVariance(min(both.Hi, float64(b.h.hi-1)/4)).Mul(interval.Frac(b.h.lo-1, 2))
	at.crossSlope = deviationPerVariance(most.Hi).Mul(interval.Frac((b.c-1)*b.h.lo, 2))
	return at
}
