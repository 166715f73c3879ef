package best

import (
	"cmp"
	"context"
	"math"

	"example.com/threepass/formula/internal/comparisons"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/sortcost"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// This file, lastbound.go and leastdeviation.go hold lower bounds on mean costs. Each function returns
// an enclosure of its bound, so that Lo is below the mean. The numbers (B1), … are
// those of docs/proofs/best-gaps.md.

// A box holds the gaps (ch, cg, 1) with h and g coprime and in its ranges, where
// h ≥ 2, cg ≥ 2, and ch and cg are below n.
type box struct {
	c    int
	h, g span
}

// A span is the integers from lo to hi.
type span struct{ lo, hi int }

func (s span) single() bool { return s.lo == s.hi }

func (s span) ratio() float64 { return float64(s.hi) / float64(s.lo) }

// halves splits a span of two or more at its geometric mean.
func (s span) halves() (low, high span) {
	middle := min(max(int(math.Sqrt(float64(s.lo)*float64(s.hi))), s.lo), s.hi-1)
	return span{s.lo, middle}, span{middle + 1, s.hi}
}

// firstBound is (B1): the first pass's cost, for every gap in the span.
func firstBound(cost sortcost.Cost, gap span, n int) interval.Interval {
	var moves interval.Interval
	for _, r := range layout.Runs(gap.hi, n) {
		moves = moves.Add(interval.Frac(r.Classes*r.Size, 4).Mul(interval.Int(r.Size - 1)))
	}
	if cost == sortcost.Moves {
		return moves
	}
	return moves.Add(interval.Int(n)).Sub(comparisons.EncloseFirstMinima(gap.hi, n))
}

// twoPassBound bounds the total of (H, 1), for every H in the span.
func twoPassBound(cost sortcost.Cost, gap span, n int) interval.Interval {
	bound := firstBound(cost, gap, n).Add(moves.RoughTheoremH(min(gap.lo, limit.Gap), n))
	if cost == sortcost.Moves {
		return bound
	}
	return bound.Add(interval.Int(n)).Sub(comparisons.Harmonic(gap.hi))
}

// stopsBound bounds comparisons less moves in the second and third passes, by (M2) and (M4).
func (b box) stopsBound(n int) interval.Interval {
	first, second := b.c*b.h.hi, b.c*b.g.hi
	harmonic := comparisons.Harmonic(b.h.hi).Mul(interval.Int(second))
	minima := min(comparisons.EncloseFirstMinima(second, n).Hi, harmonic.Hi)
	return interval.Int(2*n - min(first, second)).Sub(interval.Point(minima))
}

// secondBound is (B2), for the second pass's moves.
func (b box) secondBound(n int) interval.Interval {
	second := b.c * b.g.hi
	spare := moves.RoughTheoremH(b.c*b.h.lo, n).Sub(interval.Frac(n, 2).Mul(interval.Int(second - 1)))
	return numeric.Positive(spare.Mul(interval.Frac(b.h.lo-1, b.h.lo)).Div(interval.Int(second)))
}

// signBound is (B3), for the last pass's moves: the inversions that the first pass
// leaves, each times the sign of sin(2π·distance/second).
func signBound(ctx context.Context, first, second, n int) (sum interval.Interval) {
	sign := func(distance int) int {
		return cmp.Compare(second-distance%second, distance%second) * min(distance%second, 1)
	}
	table, slope := make([]int, second+1), 0
	for x := range second {
		slope += sign(x)
		table[x+1] = table[x] + slope
	}
	// Σ (x − D) sign(D), over 0 < D < x
	twice := func(x int) int { return max(x, 0)/second*table[second] + table[max(x, 0)%second] }
	for _, p := range moves.RunPairs(first, n) {
		a, b := p.Early.Classes, p.Late.Classes
		sum = sum.Add(p.EncloseWeighted(ctx, first, 1e-3, func(e int) int {
			z := p.Late.First - p.Early.First + first*e
			count := twice(z+b) - twice(z) - twice(z+b-a) + twice(z-a)
			if p.Early == p.Late {
				count -= a * sign(z) // k = k'
			}
			return count
		}))
	}
	return sum
}

// bound is below the total of every choice in the box. It stops improving once it
// is above the ceiling.
func (b box) bound(ctx context.Context, cost sortcost.Cost, n int, ceiling float64) (float64, error) {
	fixed := firstBound(cost, span{b.c * b.h.lo, b.c * b.h.hi}, n)
	if cost == sortcost.Comparisons {
		fixed = fixed.Add(b.stopsBound(n))
	}
	second, last := b.secondBound(n), moves.RoughTheoremH(b.c, n)
	bound := func() float64 { return fixed.Add(second).Add(last).Lo }
	if bound() <= ceiling {
		last = b.lastBound(n, roughPanels)
	}
	if first, gap := b.c*b.h.lo, b.c*b.g.lo; bound() <= ceiling && b.h.single() && b.g.single() {
		var err error
		second, err = moves.EncloseSecondPassMean(ctx, first, gap, n)
		if err != nil {
			return 0, err
		}
		last = last.Max(signBound(ctx, first, gap, n))
	}
	if near := bound(); near <= ceiling && near > 0.99*ceiling { // more panels gain at most about this much
		last = last.Max(b.lastBound(n, finePanels))
	}
	return bound(), ctx.Err()
}
