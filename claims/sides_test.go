package claims

import (
	"context"
	"maps"
	"math/big"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/exhaustive"
	"example.com/threepass/relation"
)

// A decoy spoils one side of an equation, in one direction. These tests spoil the ties to real sorts in both, and
// look for sides that have one source.

func TestLemma2HeedsTheSortedInputs(t *testing.T) {
	for _, extraMoves := range []int{-1, 0, 1} {
		spoilt := func(ctx context.Context, n int, gaps []int) ([]exhaustive.Law, error) {
			laws, err := exhaustive.Enumerate(ctx, n, gaps)
			if err == nil && laws[2].Max() >= 2 { // an input that needs one move is miscounted
				counts := laws[2].Counts
				counts[1].Sub(counts[1], big.NewInt(1))
				counts[1+extraMoves].Add(counts[1+extraMoves], big.NewInt(1))
			}
			return laws, err
		}
		checks := check.Always(check.On(cases.Enumerable(4), lemma2Holds(floorOffset, spoilt)))
		if got := verdictOf(t, checks); got != refutedUnless(extraMoves == 0) {
			t.Errorf("with %+d moves for one input: %s", extraMoves, got)
		}
	}
}

func refutedUnless(isTrue bool) Verdict {
	if isTrue {
		return Held
	}
	return Refuted
}

func TestTheorem2sMeansAreTiedToSortingOnBothSides(t *testing.T) {
	for pass, mean := range map[int]check.Quantity{1: truth.FirstPass, 2: truth.SecondPass} {
		for _, slip := range []*big.Rat{rat.Frac(-1, 1e9), rat.Frac(1, 1e9)} {
			spoilt := func(is *check.T, c check.Case) relation.Value {
				return exactly(rat.Add(mean(is, c).Exact, slip))
			}
			if got := verdictOf(t, tiedToSorting(pass, spoilt)); got != Refuted {
				t.Errorf("pass %d, with a mean that is off by %v: %s", pass, slip, got)
			}
		}
	}
}

// someCases spreads a few cases over a formula's first source.
func someCases(t *testing.T, f check.Formula) (some []check.Case) {
	t.Helper()
	all := visitedBy(t, f.Cases(Quick)[0])
	texts := slices.Sorted(maps.Keys(all))
	for i := 0; i < len(texts); i += len(texts)/12 + 1 {
		some = append(some, all[texts[i]])
	}
	return some
}

// An enclosure and the rational that it is compared with would agree just as well if one stood for both.
func TestSidesThatNeedOnlyMeetHaveTwoSources(t *testing.T) {
	for _, claim := range All() {
		for _, f := range claim.Formulas {
			if !f.Meets || f.Checks(Quick)[0].Method == Statistical {
				continue
			}
			isUnused := func(name string) bool { return !strings.Contains(strings.Join(f.Holds, "\n"), name) }
			some, names := someCases(t, f), slices.DeleteFunc(slices.Sorted(maps.Keys(f.Names)), isUnused)
			for i, name := range names {
				for _, other := range names[:i] {
					alike := func(is *check.T, c check.Case) {
						is.EqualText("they are alike", f.Names[name](is, c).String(), f.Names[other](is, c).String())
					}
					if got := verdictOf(t, check.Always(check.On(check.List(some...), alike))); got != Refuted {
						t.Errorf("%s: that %q is always %q is %s", claim.ID, name, other, got)
					}
				}
			}
		}
	}
}
