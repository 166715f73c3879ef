package means

import (
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/limit"
)

// near reports whether a value is within half a unit of a decimal's last place, and narrow.
func near(v *Value, decimal, lastPlace float64) bool {
	return v != nil && v.Enclosure.Lo <= decimal+lastPlace/2 && decimal-lastPlace/2 <= v.Enclosure.Hi &&
		v.Enclosure.Width() <= 1e-9*decimal
}

// The totals are from a separate program.
func TestTotalsOfLongerLists(t *testing.T) {
	type row struct {
		n           int
		gaps        []int
		last, total float64
	}
	rows := []row{
		{1000, []int{15, 7, 3, 1}, 853.023994, 22035.183485},
		{1000, []int{20, 9, 4, 1}, 1368.685415, 18137.484280},
		{1000, []int{23, 10, 4, 1}, 1452.207573, 16742.310874},
		{1024, []int{8, 4, 2, 1}, 5134.828173, 43847.881745},
	}
	if os.Getenv("THREEPASS_FULL") != "" {
		rows = append(rows, row{1000, []int{40, 13, 4, 1}, 1753.403420, 13502.063186})
	}
	for _, r := range rows {
		got, err := Compute(t.Context(), r.n, r.gaps, Options{SharedBy: 100})
		if err != nil || !near(got.Last().Moves, r.last, 1e-6) || !near(got.Moves, r.total, 1e-6) ||
			got.Comparisons == nil {
			t.Errorf("%v: got %+v, %v", r.gaps, got, err)
		}
	}
}

func TestErasedGapsCostNothing(t *testing.T) {
	const want = 4955.39781641 // the second pass of (2, 1)
	for _, gaps := range [][]int{{8, 4, 2, 1}, {46, 8, 2, 1}, {512, 256, 128, 64, 32, 16, 8, 4, 2, 1}} {
		got, _ := Compute(t.Context(), 1000, gaps, Options{})
		if !near(got.Last().Moves, want, 1e-8) || got.Last().Moves.Exact == nil || got.Comparisons == nil {
			t.Errorf("%v: got %+v", gaps, got.Passes)
		}
	}
}

// With no time for counts or rationals, the formulas serve every list that they can.
func TestFormulasForLongerListsContainTheCounts(t *testing.T) {
	served := 0
	rapid.Check(t, func(t *rapid.T) {
		n, factor := rapid.IntRange(10, 18).Draw(t, "n"), rapid.IntRange(1, 2).Draw(t, "factor")
		gaps := rapid.SliceOfNDistinct(rapid.IntRange(2, 9-2*factor), 3, 4, rapid.ID).Draw(t, "gaps")
		for i := range gaps {
			gaps[i] *= factor
		}
		gaps = append(gaps, factor)
		want, err := exhaustive.SortTotals(t.Context(), n, gaps)
		if err != nil {
			t.Fatal(err)
		}
		got, _ := (&computation{most: limit.Seconds}).run(t.Context(), n, gaps)
		for p, pass := range got.Passes {
			if !pass.Moves.Enclosure.Contains(want.Passes[p].Moves) ||
				!pass.Comparisons.Enclosure.Contains(want.Passes[p].Comparisons) {
				t.Fatalf("pass %d: got %v and %v, want %+v", p+1, pass.Moves, pass.Comparisons, want.Passes[p])
			}
			if p >= 3 && pass.Moves.Exact == nil {
				served++
			}
		}
	})
	if served == 0 {
		t.Error("no later pass was enclosed")
	}
}

func TestCountsServeWhatNoFormulaDoes(t *testing.T) {
	got, _ := Compute(t.Context(), 24, []int{6, 4, 3, 1}, Options{})
	want, _ := exhaustive.SortTotals(t.Context(), 24, []int{6, 4, 3, 1})
	if got.Moves.Exact.Cmp(want.Moves.Mean) != 0 || got.Comparisons.Exact.Cmp(want.Comparisons.Mean) != 0 {
		t.Errorf("got %v and %v", got.Moves, got.Comparisons)
	}
}

func TestPastTheReachTheMeanIsNearPsi(t *testing.T) {
	gaps := []int{31, 15, 7, 3, 1}
	small, _ := Compute(t.Context(), 10_000, gaps, Options{SharedBy: 100})
	if last := small.Last(); last.Moves != nil || last.NearPsi || !limit.Refused(last.Unknown) {
		t.Errorf("at a small size got %+v", last)
	}
	large, _ := Compute(t.Context(), 1e9, gaps, Options{})
	const psiN = 0.841725598818e9
	last := large.Last()
	if x := last.Moves.Enclosure; !last.NearPsi || math.Abs(x.Mid()-psiN) > 1e5 || x.Width() > 1e5 ||
		large.Passes[2].NearPsi || large.Comparisons == nil {
		t.Errorf("at a large size got %+v, of %v", last, x)
	}
}

func TestPsiOfAnyGaps(t *testing.T) {
	for want, lists := range map[string][][]int{
		"20/81": {{5, 3, 2, 1}, {10, 6, 4, 2}, {20, 5, 3, 2, 1}, {5, 3, 6, 2, 1}},
		"1/4":   {{3, 2, 1}, {3, 4, 2, 1}},
		"0":     {{5, 3, 1, 1}, {5, 3, 2, 7}},
	} {
		for _, gaps := range lists {
			if got, err := Psi(t.Context(), gaps); err != nil || got.Exact.RatString() != want {
				t.Errorf("%v: got %v, %v; want %s", gaps, got, err, want)
			}
		}
	}
	for _, gaps := range [][]int{{8, 4, 2, 1}, {6, 4, 3, 1}, {1750, 701, 301, 132, 1}, {5, 0, 1}, {}} {
		if got, err := Psi(t.Context(), gaps); !limit.Refused(err) {
			t.Errorf("%v: got %v, %v", gaps, got, err)
		}
	}
}
