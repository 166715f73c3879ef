package costs

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
)

var bestGaps = check.Claim{
	ID: "best-gaps", Title: "The best gaps", Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `For two or three passes, and for moves or comparisons, no gaps $(h,g,1)$ have a smaller mean total than those that the program's search finds.`,
	Uses:      []string{"true-cost.comparisons"},
	Checks:    bestGapsChecks(0),
	Decoys:    []check.Decoy{check.Swap("the last of the runners-up", "the best", bestGapsChecks(1))},
}

// bestGapsHold tries every h and g up to n; a larger gap does as little as n.
func bestGapsHold(runnersUp int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		for _, cost := range costs {
			for _, passes := range []int{2, 3} {
				firstGaps := map[int]int{2: c.N, 3: 1}[passes] // a first gap of n leaves two passes
				ranking := check.Must(formula.BestGaps(is.Context(), cost, passes, c.N, 1+runnersUp))
				best := ranking.Choices[len(ranking.Choices)-1].Gaps
				totals := check.Must(exhaustive.SortTotals(is.Context(), c.N, best))
				least := map[formula.Cost]*big.Rat{formula.Moves: totals.Moves.Mean, formula.Comparisons: totals.Comparisons.Mean}[cost]
				is.AtMostInt("the search is certified", 1, ranking.Certified)
				for h := firstGaps; h <= c.N; h++ {
					for g := 1; g <= c.N; g++ {
						total := check.Must(formula.TotalMean(is.Context(), cost, []int{h, g, 1}, c.N))
						is.AtMostRat("the "+string(cost)+" of the best ≤ those of (h, g, 1), at passes=%d h=%d g=%d", least, total, passes, h, g)
						is.Visited(1)
					}
				}
			}
		}
	}
}

func bestGapsChecks(runnersUp int) check.Checks {
	return func(e check.Effort) []check.Check {
		return []check.Check{check.On(check.Grid(check.N.Range(1, check.Pick(e, 12, 28))).By(check.Exhaustive), bestGapsHold(runnersUp))}
	}
}
