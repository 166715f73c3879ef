package best

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/work"
)

// bounded is a choice of which only a lower bound is known.
func bounded(bound float64, gaps ...int) Choice {
	return Choice{Gaps: gaps, Total: interval.Interval{Lo: bound, Hi: math.Inf(1)}}
}

// guesses lists choices near the least of the main terms. They give the first ceiling,
// and so bear on the time but not on the result.
func (s *search) guesses(passes int) []Choice {
	size, choices := float64(s.n), []Choice{bounded(0, 1)}
	if passes == 2 {
		for h := max(int(1.72*math.Cbrt(size))-s.count/2, 2); h < s.n && len(choices) <= s.count; h++ {
			choices = append(choices, bounded(0, h, 1))
		}
		return choices
	}
	// The ceiling is the dearest guess, so they spread in both gaps: the total rises with the
	// square of each one's relative distance.
	first, second := int(1.3*math.Sqrt(size)), int(math.Round(1.27*math.Pow(size, 0.25)))
	var near []integer.Pair
	for h := max(first-s.count, 2); h <= min(first+s.count, s.n-1); h++ {
		for g := max(second-s.count, 2); g <= min(second+s.count, s.n-1); g++ {
			if integer.GCD(h, g) == 1 {
				near = append(near, integer.Pair{H: h, G: g})
			}
		}
	}
	distance := func(p integer.Pair) int64 { // as a whole number, so that every machine takes the same order
		dh := 10_000 * int64(p.H-first) / int64(p.H+first)
		dg := 10_000 * int64(p.G-second) / int64(p.G+second)
		return 2*dh*dh + dg*dg
	}
	slices.SortStableFunc(near, func(a, b integer.Pair) int { return cmp.Compare(distance(a), distance(b)) })
	for _, p := range near[:min(s.count, len(near))] {
		choices = append(choices, bounded(0, p.H, p.G, 1))
	}
	return choices
}

// unexcluded lists every choice that is not yet enclosed, and whose lower bound is not
// above the ceiling.
func (s *search) unexcluded(ctx context.Context, passes int) ([]Choice, error) {
	if s.n <= 2 {
		return nil, nil
	}
	choices := s.unexcludedTwoPasses(span{2, s.n - 1})
	var boxes []box
	// The last pass alone costs Theorem H's mean for c or more, which rises with c.
	for c := 1; passes == 3 && 2*c < s.n && moves.RoughTheoremH(c, s.n).Lo <= s.ceiling; c++ {
		boxes = append(boxes, box{c, span{2, (s.n - 1) / c}, span{max(3-c, 1), (s.n - 1) / c}})
	}
	for len(boxes) != 0 {
		bounds, err := work.Map(ctx, len(boxes), func(ctx context.Context, i int) (float64, error) {
			return boxes[i].bound(ctx, s.cost, s.n, s.ceiling)
		})
		if err != nil {
			return nil, err
		}
		var parts []box
		for i, b := range boxes {
			switch {
			case bounds[i] > s.ceiling:
			case !b.h.single() || !b.g.single():
				parts = append(parts, b.halves()...)
			case integer.GCD(b.h.lo, b.g.lo) == 1:
				choices = append(choices, bounded(bounds[i], b.c*b.h.lo, b.c*b.g.lo, 1))
			}
		}
		boxes = parts
	}
	return slices.DeleteFunc(choices, func(choice Choice) bool { return s.seen[firstTwoGaps(choice.Gaps)] }), nil
}

func (s *search) unexcludedTwoPasses(gap span) []Choice {
	bound := twoPassBound(s.cost, gap, s.n).Lo
	switch {
	case bound > s.ceiling:
		return nil
	case gap.single():
		return []Choice{bounded(bound, gap.lo, 1)}
	}
	low, high := gap.halves()
	return append(s.unexcludedTwoPasses(low), s.unexcludedTwoPasses(high)...)
}

// halves splits the side of the greater ratio, and leaves out a half that is one pair
// with a common factor.
func (b box) halves() []box {
	low, high := b, b
	if b.h.ratio() > b.g.ratio() {
		low.h, high.h = b.h.halves()
	} else {
		low.g, high.g = b.g.halves()
	}
	return slices.DeleteFunc([]box{low, high}, func(half box) bool {
		return half.h.single() && half.g.single() && integer.GCD(half.h.lo, half.g.lo) != 1
	})
}
