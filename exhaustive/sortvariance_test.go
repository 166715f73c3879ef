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
			var sums, squares [2]int64
			for _, x := range inputs {
				cost := sortCost(x, gaps)
				for c, k := range []int64{cost.Moves, cost.Comparisons} {
					sums[c], squares[c] = sums[c]+k, squares[c]+k*k
				}
			}
			all := int64(len(inputs))
			want := func(c int) *big.Rat { return big.NewRat(all*squares[c]-sums[c]*sums[c], all*all) }
			_, got, err := LawsAndVariances(t.Context(), n, gaps)
			if err != nil {
				t.Fatal(err)
			}
			if got.Moves.Cmp(want(ofMoves)) != 0 || got.Comparisons.Cmp(want(ofComparisons)) != 0 {
				t.Errorf("n = %d, gaps %v: got %v", n, gaps, got)
			}
			if n == 5 && len(gaps) == 1 && got.Moves.RatString() != "25/6" { // n(n − 1)(2n + 5)/72
				t.Errorf("straight insertion: got %v", got.Moves)
			}
		}
	}
}

// With one later pass the variances do add up. Here the sums are several words long.
func TestSortVariancesOfTwoPassesAddUp(t *testing.T) {
	laws, got, err := LawsAndVariances(t.Context(), 100, []int{3, 1})
	if err != nil {
		t.Fatal(err)
	}
	if want := new(big.Rat).Add(laws[0].Variance(), laws[1].Variance()); got.Moves.Cmp(want) != 0 {
		t.Errorf("got %v, not %v", got.Moves, want)
	}
}
