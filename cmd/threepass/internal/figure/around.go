package figure

import (
	"context"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/work"
	"example.com/threepass/means"
)

// totalsAround encloses totals near the best choice: for up to five second gaps, and about 25
// first gaps for each. The second gap of two is 1. Where a sampled first gap has a
// factor in common with the second, the next coprime one is taken too.
func totalsAround(ctx context.Context, b *means.Best) ([]formula.Choice, error) {
	best := slices.Concat(b.Choices[0].Gaps, []int{1})
	seconds := []int{1}
	if b.Passes == 3 {
		step := max(best[1]/12, 1)
		seconds = []int{best[1] - 2*step, best[1] - step, best[1], best[1] + step, best[1] + 2*step}
	}
	var lists [][]int
	for _, g := range slices.DeleteFunc(seconds, func(g int) bool { return g < 1 || g >= max(b.N, 2) }) {
		step := max(best[0]/30, 1)
		last := min(best[0]+14*step, b.N-1)
		for h := max(best[0]-10*step, best[0]/2, 2); h <= last; h += step {
			next := h
			for integer.GCD(next, g) != 1 {
				next++
			}
			if h != g {
				lists = append(lists, slices.Compact([]int{h, g, 1}))
			}
			if next != h && next < min(h+step, b.N) {
				lists = append(lists, []int{next, g, 1})
			}
		}
	}
	return work.Map(ctx, len(lists), func(ctx context.Context, i int) (formula.Choice, error) {
		total, err := formula.EncloseTotalMean(ctx, b.Cost, lists[i], b.N, 1e-3)
		return formula.Choice{Gaps: lists[i], Total: total}, err
	})
}
