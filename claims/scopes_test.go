package claims

import (
	"maps"
	"slices"
	"strconv"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

// visitedBy holds the cases that a source yields, by their text.
func visitedBy(t *testing.T, source check.Source[check.Case]) map[string]check.Case {
	t.Helper()
	var mu sync.Mutex
	seen := map[string]check.Case{}
	check.Run(t.Context(), []Claim{{Checks: check.Always(check.On(source, func(_ *check.T, c check.Case) {
		mu.Lock()
		defer mu.Unlock()
		seen[c.String()] = c
	}))}}, Options{})
	return seen
}

// The words of a Where or an Is go into the scope unread. So each is read again here, as
// a condition on a plain grid that is wider.
func TestConditionsKeepTheCasesThatTheirWordsName(t *testing.T) {
	wide := []check.Axis{check.H.Range(1, 8), check.G.Range(1, 8), check.N.Range(0, 9)}
	only := func(where check.Axis) check.Source[check.Case] { return check.Grid(wide[0], wide[1], wide[2], where) }
	coprime := func(c check.Case) bool { return integer.GCD(c.H, c.G) == 1 }
	times := check.Time.In(rat.Frac(1, 20), rat.Frac(1, 4), rat.Frac(1, 2))
	for words, test := range map[string]struct {
		source, wider check.Source[check.Case]
		keep          func(check.Case) bool
	}{
		"h, g ≤ n + 1": {cases.Enumerable(6), check.Grid(wide...), func(c check.Case) bool {
			return c.N <= 6 && c.H <= c.N+1 && c.G <= c.N+1 && coprime(c)
		}},
		"q ≥ 1":   {only(window.HasRegular), check.Grid(wide...), func(c check.Case) bool { return c.N/c.H >= 1 }},
		"r ≥ 1":   {only(window.HasExtra), check.Grid(wide...), func(c check.Case) bool { return c.N > c.N/c.H*c.H }},
		"coprime": {only(window.Coprime), check.Grid(wide...), coprime},
		"h = g² + 1, n = g²h": {
			cases.TableRows(check.G.Range(1, 3)),
			check.Grid(check.G.Range(1, 3), check.H.Range(1, 11), check.N.Range(1, 91)),
			func(c check.Case) bool { return c.H-1 == c.G*c.G && c.N == c.H*(c.H-1) },
		},
		"g ≥ 2": {
			lemma6Cases(Quick)[0], check.Grid(check.Coprime(1, 7, 7), lemma6Sizes),
			func(c check.Case) bool { return c.G != 1 },
		},
		"p ≤ 1/2 and mp > 1": {lemma7Stirling.Cases(Quick)[0], lemma7Below.Cases(Quick)[0], func(c check.Case) bool {
			return c.P.Cmp(rat.Complement(c.P)) <= 0 && c.P.Cmp(rat.Frac(1, c.M)) > 0
		}},
		"g > h": {
			window.ManyLists(Quick)[0], check.Grid(check.Coprime(2, 4, 7), check.N.Range(1, 9), times),
			func(c check.Case) bool { return c.H < c.G },
		},
	} {
		got, want := visitedBy(t, test.source), visitedBy(t, test.wider)
		maps.DeleteFunc(want, func(_ string, c check.Case) bool { return !test.keep(c) })
		diff := cmp.Diff(slices.Sorted(maps.Keys(want)), slices.Sorted(maps.Keys(got)))
		if diff != "" || len(want) == 0 {
			t.Errorf("%s, with %d cases: %s", words, len(want), diff)
		}
	}
}

// A bound for every n may fail only between the small sizes and the far ones, as the deficit peaks near g²h.
func TestBoundsOnTheDeficitLeaveOutNoOrderOfMagnitude(t *testing.T) {
	for _, claim := range All() {
		if claim.ID != "conjecture-1" && claim.ID != "conjecture-1.sharp" {
			continue
		}
		digits := map[integer.Pair]map[int]bool{} // of the sizes at which each pair is tried
		for _, c := range visitedBy(t, claim.Formulas[0].Cases(Quick)[1]) {
			pair := integer.Pair{H: c.H, G: c.G}
			if digits[pair] == nil {
				digits[pair] = map[int]bool{}
			}
			digits[pair][len(strconv.Itoa(c.N))] = true
		}
		for pair, tried := range digits {
			for length := 1; length <= len(strconv.Itoa(100*pair.G*pair.G*pair.H)); length++ {
				if !tried[length] {
					t.Errorf("%s tries %v at no size of %d digits", claim.ID, pair, length)
				}
			}
		}
	}
}
