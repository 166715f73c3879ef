package check

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// Two intervals with small whole ends stand in every relation that intervals can. A verdict
// must be true of all their points, or of none.
func TestEnclosuresThatTouch(t *testing.T) {
	var all []Enclosure
	for hi := range 4 {
		for lo := range hi + 1 {
			all = append(all, Enclosure{Lo: float64(lo), Hi: float64(hi)})
		}
	}
	comparisons := []func(*T, string, Enclosure, Enclosure, ...int){(*T).AtMost, (*T).Below, (*T).Meets}
	verdictOf := map[[2]bool]Verdict{{true, false}: Held, {false, true}: Refuted, {true, true}: Undecided}
	for _, a := range all {
		for _, b := range all {
			var atMost, below [2]bool // whether some points make it true, and some false
			meet := Refuted
			for x := a.Lo; x <= a.Hi; x++ {
				for y := b.Lo; y <= b.Hi; y++ {
					atMost[iverson(x > y)], below[iverson(x >= y)] = true, true
					if x == y {
						meet = Held
					}
				}
			}
			want := []Verdict{verdictOf[atMost], verdictOf[below], meet}
			for i, compare := range comparisons {
				if got := resultOf(t, answering(func(t *T) { compare(t, "", a, b) })).Verdict; got != want[i] {
					t.Errorf("comparison %d of %v and %v: got %s, want %s", i, a, b, got, want[i])
				}
			}
		}
	}
}

func TestDrawMeetsEveryValueOfItsAxesAndNoOther(t *testing.T) {
	for _, axis := range []Axis{N.Range(3, 8), N.Range(4, 5), N.Range(7, 7), Coprime(2, 4, 5)} {
		names := func(source Source[Case]) []string {
			cases, _ := visited(t, source)
			set := map[string]bool{}
			for _, c := range cases {
				set[c.String()] = true
			}
			return slices.Sorted(maps.Keys(set))
		}
		if drawn, all := names(Draw(400, axis)), names(Grid(axis)); !slices.Equal(drawn, all) {
			t.Errorf("%s: drew %v", axis.text, drawn)
		}
	}
}

func TestAShrunkCaseKeepsItsDependentLetters(t *testing.T) {
	for _, c := range []struct {
		n    func(Case) int
		want string
	}{{func(c Case) int { return 2 * c.H }, ""}, {func(Case) int { return 5 }, "h=500 n=5"}} {
		source := Draw(50, H.Range(1, 1000), N.Is("f(h)", c.n))
		w := resultOf(t, On(source, func(t *T, c Case) { t.AtMostInt("h < 500", c.H, 499) })).Witness
		var got Case
		_, err := fmt.Sscanf(w.Input, "h=%d n=%d", &got.H, &got.N)
		if err != nil || got.N != c.n(got) || c.want != "" && w.Input != c.want {
			t.Errorf("got %s", w.Input)
		}
	}
}

func TestArraysHaveTheGapsAndLengthsThatTheyState(t *testing.T) {
	for maxN, want := range map[int]Reach{
		8: {N: 8, H: 3, G: 2}, 36: {N: 36, H: 10, G: 9}, 100: {N: 100, H: 26, G: 25}, 800: {N: 800, H: 201, G: 32},
	} {
		if cases, e := visited(t, Arrays(100, maxN)); e.Reached != want || integer.GCD(cases[99].H, cases[99].G) != 1 {
			t.Errorf("n ≤ %d: reached %v", maxN, e.Reached)
		}
	}
	cases, _ := visited(t, Arrays(100, 100_000))
	if first := len(cases[0].X); first < 100 || first > 102 || len(cases[98].X) >= 100_000 {
		t.Errorf("the lengths should rise from 100, and start at %d", first)
	}
}

func TestEachRandomCaseHasItsOwnSeed(t *testing.T) {
	seeds := map[uint64]bool{}
	resultOf(t, On(Draw(50, N.Range(1, 9)), func(t *T, _ Case) { holds(t); seeds[t.Seed()] = true }))
	if len(seeds) != 50 {
		t.Errorf("%d seeds for 50 cases", len(seeds))
	}
}

func TestTalliesAddUpInAnyOrder(t *testing.T) {
	parts := []tally{
		{used: 0.5, usedAt: "a"}, {used: 0.7, usedAt: "c", doubt: "y"}, {used: 0.7, usedAt: "b"}, {doubt: "x"},
	}
	for range 2 {
		var sum tally
		for _, part := range parts {
			sum.add(part)
		}
		if sum.used != 0.7 || sum.usedAt != "b" || sum.doubt != "x" {
			t.Errorf("got %+v", sum)
		}
		slices.Reverse(parts)
	}
}

func TestAnEquationsNumberFindsItsClaimFirst(t *testing.T) {
	list := []Claim{{ID: "1.2"}, {ID: "x1.2"}, {ID: "lemma", Equations: []string{"1.2"}}}
	if got := strings.Join(nearest(list, "1.2"), " "); got != "lemma 1.2 x1.2" {
		t.Errorf("got %s", got)
	}
}

func TestPermutationsPlanWhatTheyTry(t *testing.T) {
	for maxN := range 6 {
		_, e := visited(t, Permutations(maxN))
		if cases, reach := Permutations(maxN).plan(); cases != e.Cases || reach != e.Reached {
			t.Errorf("n ≤ %d: planned %d and %v, and tried %d and %v", maxN, cases, reach, e.Cases, e.Reached)
		}
	}
	// Before the last permutation of 3 come 1 + 3 + 2·7 + 5·11 cases.
	few := func(t *T, in shellsort.Input) { t.AtMostInt("", int(shellsort.Inversions(in.X)), 2) }
	r := resultOf(t, On(Permutations(3), few))
	if r.Cases() != 74 {
		t.Errorf("%d cases up to the failure", r.Cases())
	}
}
