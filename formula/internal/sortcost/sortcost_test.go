package sortcost

import (
	"testing"

	"example.com/threepass/exhaustive"
	. "example.com/threepass/formula/internal/testkit"
)

// The worst cases come from a separate program.
func TestTotalComparisonsAreThoseOfTheWholeSort(t *testing.T) {
	for n, worst := range map[int]int{8: 25, 12: 49} {
		gaps := []int{5, 3, 1}
		got := Must(TotalMean(t.Context(), Comparisons, gaps, n))
		want := Must(exhaustive.SortTotals(t.Context(), n, gaps)).Comparisons
		if got.Cmp(want.Mean) != 0 || want.Max != worst {
			t.Errorf("n = %d: got %v, against %+v", n, got, want)
		}
	}
}
