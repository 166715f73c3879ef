package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
)

var trueCostComparisons = Claim{
	ID: "true-cost.comparisons", Title: "Comparisons, and the whole sort", Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere,
	Statement: `A pass makes $n$ comparisons more than moves, less the left-to-right minima of its chains. For any gaps $(h,g,1)$, the program's ` +
		`rationals are the mean comparisons of each pass and the mean totals, and its enclosures contain them.`,
	Uses:   []string{"true-cost", "theorem-2.second"},
	Checks: cases.Try(anyGaps, totalsHold(0)),
	Decoys: []Decoy{check.Swap("(n − 1)", "n", cases.Try(anyGaps, totalsHold(1)))},
}

var bestGaps = Claim{
	ID: "best-gaps", Title: "The best gaps", Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere,
	Statement: `For two or three passes, and for moves or comparisons, no gaps $(h,g,1)$ have a smaller mean total than those that the program's search finds.`,
	Uses:      []string{"true-cost.comparisons"},
	Checks:    bestGapsChecks(0),
	Decoys:    []Decoy{check.Swap("the last of the runners-up", "the best", bestGapsChecks(1))},
}

var costs = []formula.Cost{formula.Moves, formula.Comparisons}

// totalByLaws is the whole sort's mean cost, from the exact laws.
func totalByLaws(laws []exhaustive.Law, cost formula.Cost) *big.Rat {
	sum := rat.Int(0)
	for _, l := range laws {
		sum.Add(sum, map[formula.Cost]*big.Rat{formula.Moves: l.Mean(), formula.Comparisons: l.Comparisons}[cost])
	}
	return sum
}

func totalsHold(lost int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		ctx, gaps := is.Context(), []int{c.H, c.G, 1}
		laws := check.Must(exhaustive.Laws(ctx, c.N, gaps))
		for p, l := range laws {
			minima := check.Must(formula.Minima(ctx, gaps[:p+1], c.N))
			is.EqualRat("the exact law's comparisons = its moves + n − the sum for the minima, at pass %d", l.Comparisons, rat.Sub(rat.Add(l.Mean(), rat.Int(c.N-lost)), minima), p+1)
		}
		for _, cost := range costs {
			total := totalByLaws(laws, cost)
			is.EqualRat("the exact laws' total "+string(cost)+" = the program's", total, check.Must(formula.TotalMean(ctx, cost, gaps, c.N)))
			is.Contains("the enclosure contains the total "+string(cost), check.Must(formula.EncloseTotalMean(ctx, cost, gaps, c.N, 1e-9)), total)
		}
	}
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

func bestGapsChecks(runnersUp int) Checks {
	return func(e Effort) []Check {
		return []Check{check.On(check.Grid(check.N.Range(1, check.Pick(e, 12, 28))).By(Exhaustive), bestGapsHold(runnersUp))}
	}
}
