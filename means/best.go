package means

import (
	"context"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
)

// Best is a ranking of gaps, with the paper's choices beside it.
type Best struct {
	Cost      formula.Cost
	Passes, N int
	formula.Ranking
	Paper []PaperChoice
}

// A PaperChoice is the gaps of one section of the paper.
type PaperChoice struct {
	Section int
	Gaps    []int
	Total   *Value // nil if out of reach
}

// Verdict is held if every choice but the first, and its ties, is excluded.
func (b *Best) Verdict() verdict.Verdict {
	if b.Certified == 0 {
		return verdict.Undecided
	}
	return verdict.Held
}

// FindBest ranks the count best choices. If the context ends, it returns what it has
// with the error.
func FindBest(ctx context.Context, cost formula.Cost, passes, n, count int) (*Best, error) {
	ranking, err := formula.BestGaps(ctx, cost, passes, n, count)
	b := &Best{Cost: cost, Passes: passes, N: n, Ranking: ranking}
	if err != nil {
		return b, err
	}
	if passes == 2 { // that search is quick at any n, and the paper's three gaps are not
		ctx = limit.WithSeconds(ctx, hurriedSeconds)
	}
	for i, rounded := range []func(int) (int, int){formula.Section9Gaps, formula.Section10Gaps} {
		h, g := rounded(n)
		gaps := append(slices.DeleteFunc([]int{h, g}, func(gap int) bool { return gap == 1 || gap >= n }), 1)
		total, err := exactly(formula.TotalMean(limit.WithSeconds(ctx, 0.01), cost, gaps, n))
		if limit.Refused(err) {
			total, err = enclosed(formula.EncloseTotalMean(ctx, cost, gaps, n, accuracy))
		}
		if err != nil && !limit.Refused(err) {
			return b, err
		}
		b.Paper = append(b.Paper, PaperChoice{9 + i, gaps, total})
	}
	return b, nil
}
