package means

import (
	"testing"

	"example.com/threepass/exhaustive"
)

// With no time for the exact laws, the formulas must serve, whatever gaps do nothing or are erased.
func TestVariancesAgreeWithTheExactLaws(t *testing.T) {
	const n = 12
	for _, gaps := range [][]int{{5, 3, 1}, {3, 5, 1}, {4, 1}, {8, 4, 1}, {20, 3, 6, 1, 1}, {6, 3, 2, 1}, {1}} {
		laws, err := exhaustive.Laws(t.Context(), n, gaps)
		if err != nil {
			t.Fatal(err)
		}
		c := &computation{most: 1}
		result, _ := c.run(t.Context(), n, gaps)
		c.addVariances(t.Context())
		for p, pass := range result.Passes {
			if want := laws[p].Variance(); pass.Variance == nil || !pass.Variance.Enclosure.Contains(want) {
				t.Errorf("%v, pass %d: got %+v, want %v", gaps, p+1, pass.Variance, want)
			}
			if pass.Gap == 1 && laws[p].Max() > 0 && p > 0 && pass.Variance.Exact != nil {
				t.Errorf("%v: the formula was not used", gaps)
			}
		}
	}
}
