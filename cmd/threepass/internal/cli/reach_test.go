package cli

import (
	"testing"

	"example.com/threepass/exhaustive"
)

func TestMeansByFormulaAreThoseOfTheSearch(t *testing.T) {
	const n = 17
	for _, gaps := range [][]int{{4, 1}, {5, 3, 1}, {20, 6, 4, 1}, {2, 7, 1}} {
		got, err := meansByFormula(t.Context(), n, throughFirstPass(n, gaps), gaps)
		if err != nil {
			t.Fatal(err)
		}
		want, err := exhaustive.SortTotals(t.Context(), n, gaps)
		if err != nil {
			t.Fatal(err)
		}
		if got.Moves.Mean.Cmp(want.Moves.Mean) != 0 || got.Comparisons.Mean.Cmp(want.Comparisons.Mean) != 0 {
			t.Errorf("%v: got %v, want %v", gaps, got, want)
		}
	}
}
