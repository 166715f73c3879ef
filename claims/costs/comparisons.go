package costs

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
)

var trueCostComparisons = check.Claim{
	ID: "true-cost.comparisons", Title: "Comparisons, and the whole sort", Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `A pass makes $n$ comparisons more than moves, less the left-to-right minima of its chains. For any gaps $(h,g,1)$, the program's ` +
		`rationals are the mean comparisons of each pass and the mean totals, and its enclosures contain them.`,
	Uses:   []string{"true-cost", "theorem-2.second"},
	Checks: cases.Try(anyGaps, totalsHold(0)),
	Decoys: []check.Decoy{check.Swap("(n − 1)", "n", cases.Try(anyGaps, totalsHold(1)))},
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
