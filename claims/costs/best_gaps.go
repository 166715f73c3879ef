package costs

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
)

var bestGaps = check.Claim{
	ID: "best-gaps", Title: "The best gaps",
	Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For two or three passes, and for moves or comparisons, no gaps $(h,g,1)$ have a smaller mean total ` +
		`than those that the program's search finds.`,
	Uses:   []string{"true-cost.comparisons"},
	Checks: noneBeatsRank(1),
	Decoys: []check.Decoy{check.Swap("the last of the runners-up", "the best", noneBeatsRank(2))},
}

func noneBeatsRank(rank int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Grid(check.N.Range(1, check.Pick(e, 12, 28))).By(check.Exhaustive))
	}, func(is *check.T, c check.Case) {
		for _, cost := range costs {
			for _, passCount := range []int{2, 3} {
				noneBeats(is, cost, passCount, c.N, rank)
			}
		}
	})
}

// noneBeats tries every h and g up to n; a larger gap does as little as n.
func noneBeats(is *check.T, cost formula.Cost, passCount, n, rank int) {
	ranking := check.Must(formula.BestGaps(is.Context(), cost, passCount, n, rank))
	is.AtMostInt("the search is certified", 1, ranking.Certified)
	found := ranking.Choices[len(ranking.Choices)-1].Gaps
	totals := check.Must(exhaustive.SortTotals(is.Context(), n, found))
	least := totals.Moves.Mean
	if cost == formula.Comparisons {
		least = totals.Comparisons.Mean
	}
	leastH := 1
	if passCount == 2 {
		leastH = n // a first gap of n leaves two passes
	}
	words := "the " + string(cost) + " of the best ≤ those of (h, g, 1), at passes=%d h=%d g=%d"
	for h := leastH; h <= n; h++ {
		for g := 1; g <= n; g++ {
			total := check.Must(formula.TotalMean(is.Context(), cost, []int{h, g, 1}, n))
			is.AtMostRat(words, least, total, passCount, h, g)
			is.Visited(1)
		}
	}
}
