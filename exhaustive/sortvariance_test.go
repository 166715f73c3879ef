package exhaustive

import (
	"math/big"
	"slices"
	"testing"
)

func TestSortVariancesAreThoseOfAllInputs(t *testing.T) {
	for n := range 8 {
		inputs := [][]int{{}}
		for v := range n {
			var longer [][]int
			for _, x := range inputs {
				for at := range v + 1 {
					longer = append(longer, slices.Insert(slices.Clone(x), at, v))
				}
			}
			inputs = longer
		}
		for _, gaps := range [][]int{{1}, {3, 1}, {5, 3, 1}, {2, 3, 1}, {9, 4, 2, 1}, {4, 3, 2, 1, 1}, {3, 2}} {
			var all moments
			all.paths.SetInt64(int64(len(inputs)))
			for _, x := range inputs {
				cost := sortCost(x, gaps)
				for c, k := range []int64{cost.Moves, cost.Comparisons} {
					all.sums[c].Add(&all.sums[c], big.NewInt(k))
					all.squares[c].Add(&all.squares[c], big.NewInt(k*k))
				}
			}
			got, err := SortVariances(t.Context(), n, gaps)
			if err != nil {
				t.Fatal(err)
			}
			if got.Moves.Cmp(all.variance(ofMoves)) != 0 || got.Comparisons.Cmp(all.variance(ofComparisons)) != 0 {
				t.Errorf("n = %d, gaps %v: got %v", n, gaps, got)
			}
			if n == 5 && len(gaps) == 1 && got.Moves.RatString() != "25/6" { // n(n − 1)(2n + 5)/72
				t.Errorf("straight insertion: got %v", got.Moves)
			}
		}
	}
}
