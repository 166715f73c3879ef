package means

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
	_ "example.com/threepass/internal/testseed"
)

func TestAnyGapsGetTheMeansOfEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 8).Draw(t, "n")
		gaps := append(rapid.SliceOfN(rapid.IntRange(1, 9), 0, 4).Draw(t, "gaps"), 1)
		laws, _ := exhaustive.Enumerate(t.Context(), n, gaps)
		result, err := Compute(t.Context(), n, gaps, Options{})
		if err != nil {
			t.Fatal(err)
		}
		moves, comparisons := new(big.Rat), new(big.Rat)
		for p, pass := range result.Passes {
			if pass.Comparisons.Exact.Cmp(laws[p].Comparisons) != 0 {
				t.Fatalf("pass %d: got %+v comparisons, want %v", p+1, pass.Comparisons, laws[p].Comparisons)
			}
			moves.Add(moves, laws[p].Mean())
			comparisons.Add(comparisons, laws[p].Comparisons)
			if pass.Moves.Exact.Cmp(laws[p].Mean()) != 0 || !pass.Moves.Enclosure.Contains(laws[p].Mean()) {
				t.Fatalf("pass %d: got %+v, want %v", p+1, pass.Moves, laws[p].Mean())
			}
		}
		if result.Moves.Exact.Cmp(moves) != 0 || result.Comparisons.Exact.Cmp(comparisons) != 0 {
			t.Fatalf("the totals are %v and %v", result.Moves, result.Comparisons)
		}
		if d := result.Deficit; d != nil && new(big.Rat).Add(d.Exact, laws[2].Mean()).Cmp(result.PsiN.Exact) != 0 {
			t.Fatalf("the deficit is %v", d.Exact)
		}
	})
}

func TestTheEnclosureContainsTheSlowRational(t *testing.T) {
	const n = 3000
	result, _ := Compute(t.Context(), n, []int{5, 3, 1}, Options{})
	want, _ := formula.ThirdPassMean(t.Context(), 5, 3, n)
	if mean := result.Passes[2].Moves; mean.Exact != nil || !mean.Enclosure.Contains(want) ||
		!result.Deficit.Enclosure.Contains(want.Sub(result.PsiN.Exact, want)) {
		t.Errorf("got %+v and %+v", mean, result.Deficit)
	}
}

// With no time for rationals, every value is an enclosure.
func TestEnclosuresContainTheRationals(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(13, 60).Draw(t, "n")
		gaps := []int{rapid.IntRange(2, 12).Draw(t, "H"), rapid.IntRange(2, 12).Draw(t, "G"), 1}
		want, _ := Compute(t.Context(), n, gaps, Options{Exact: true})
		got, _ := (&computation{most: limit.Seconds}).run(t.Context(), n, gaps)
		pairs := [][2]*Value{{got.Moves, want.Moves}, {got.Comparisons, want.Comparisons}}
		for p, pass := range got.Passes {
			pairs = append(pairs, [2]*Value{pass.Moves, want.Passes[p].Moves})
			pairs = append(pairs, [2]*Value{pass.Comparisons, want.Passes[p].Comparisons})
		}
		for i, pair := range pairs {
			x := pair[0].Enclosure
			if !x.Contains(pair[1].Exact) || x.Width() > 1e-8*x.Hi || i == 1 && pair[0].Exact != nil {
				t.Fatalf("value %d: got %+v, want %v", i, pair[0], pair[1].Exact)
			}
		}
	})
}

func TestPassesOutOfReachLeaveTheOthers(t *testing.T) {
	for _, exact := range []bool{false, true} {
		result, _ := Compute(t.Context(), 1e6, []int{6, 4, 12, 3, 1}, Options{Exact: exact})
		p := result.Passes
		if p[0].Moves.Exact == nil || p[1].Comparisons == nil || p[2].Moves.Exact.Sign() != 0 ||
			p[4].Moves != nil || !limit.Refused(p[4].Unknown) ||
			p[4].Comparisons != nil || result.Moves != nil || result.Comparisons != nil {
			t.Errorf("got %+v", p)
		}
	}
}

// The count is out of reach, so the formulas serve. The gap 2 erases the gap 4 for the last pass, but
// not for its own, whose value is from a separate program.
func TestTheThirdOfFourPasses(t *testing.T) {
	result, _ := (&computation{quick: 0.1, most: 0.1}).run(t.Context(), 31, []int{9, 4, 2, 1})
	last, _ := formula.ThirdPassMean(t.Context(), 9, 2, 31)
	third := result.Passes[2]
	if result.Last().Moves.Exact.Cmp(last) != 0 || third.Moves.Exact.RatString() != "1398150892/98423325" ||
		third.Comparisons.Exact == nil {
		t.Errorf("got %+v", result.Passes)
	}
}

// It takes seconds, and an estimate that grew too fast with g would refuse it.
func TestALargeSecondGapIsInReach(t *testing.T) {
	ended, end := context.WithCancel(t.Context())
	end()
	r, err := Compute(ended, 20000, []int{2, 2501, 1}, Options{})
	if err != nil || !errors.Is(r.Last().Unknown, context.Canceled) {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestAMeanIsExactWhereverItsLawIsInReach(t *testing.T) {
	impatient := &computation{quick: 0, most: limit.Seconds}
	result, err := impatient.run(t.Context(), 20, []int{7, 5, 3, 1})
	if err != nil {
		t.Fatal(err)
	}
	for p, pass := range result.Passes {
		if pass.Moves.Exact == nil || pass.Comparisons.Exact == nil {
			t.Errorf("pass %d is only enclosed", p+1)
		}
	}
}
