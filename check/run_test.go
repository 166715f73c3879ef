package check

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"runtime"
	"strings"
	"testing"

	"example.com/threepass/shellsort"
)

func claimOf(checks ...Check) Claim { return Claim{ID: "test", Checks: Always(checks...)} }

func resultOf(t *testing.T, checks ...Check) Result {
	t.Helper()
	return Run(t.Context(), []Claim{claimOf(checks...)}, Options{Seed: DefaultSeed})[0]
}

// answering is a check with a case for each statement.
func answering(statements ...func(*T)) Check {
	return On(Grid(N.Range(0, len(statements)-1)), func(t *T, c Case) { statements[c.N](t) })
}

func holds(t *T)     { t.AtMost("1 ≤ 1", Int(1), Int(1)) }
func fails(t *T)     { t.Below("1 < 1", Int(1), Int(1)) }
func straddles(t *T) { t.AtMost("x ≤ 1", Enclosure{Lo: 0.5, Hi: 1.5}, Int(1)) }

func onArrays(statement func(*T)) Check {
	return On(Arrays(5, 20), func(t *T, _ shellsort.Input) { statement(t) })
}

func onPermutations(maxN int, statement func(*T)) Check {
	return On(Permutations(maxN), func(t *T, _ shellsort.Input) { statement(t) })
}

func TestOnlyCasesThatAllHoldGiveHeld(t *testing.T) {
	failing := func(err error) func(*T) { return func(t *T) { holds(t); Must(0, err) } }
	for name, c := range map[string]struct {
		claim Claim
		want  Verdict
	}{
		"all hold":               {claimOf(answering(holds, holds), onArrays(holds)), Held},
		"a later check fails":    {claimOf(answering(holds), answering(holds, fails)), Refuted},
		"a failure after doubt":  {claimOf(answering(straddles, fails)), Refuted},
		"doubt in a check":       {claimOf(answering(straddles), answering(fails)), Refuted},
		"doubt within a case":    {claimOf(answering(func(t *T) { straddles(t); fails(t); holds(t) })), Refuted},
		"a panic after failure":  {claimOf(answering(func(t *T) { fails(t); panic("later") })), Refuted},
		"doubt":                  {claimOf(answering(holds, straddles), answering(holds)), Undecided},
		"doubt at random":        {claimOf(onArrays(straddles)), Undecided},
		"doubt in a permutation": {claimOf(onPermutations(2, straddles)), Undecided},
		"no cases":               {claimOf(answering(holds), answering()), Undecided},
		"no comparison":          {claimOf(answering(func(*T) {})), Undecided},
		"no checks":              {claimOf(), Undecided},
		"nil checks":             {Claim{}, Undecided},
		"a deadline":             {claimOf(answering(failing(context.DeadlineExceeded))), Undecided},
		"an error":               {claimOf(answering(failing(errors.New("broken")))), Error},
		"a bare Check":           {claimOf(Check{Scope: "everything"}), Error},
		"a panic in a case":      {claimOf(answering(holds, func(*T) { panic("in a case") })), Error},
		"a panic in the list":    {Claim{Checks: func(Effort) []Check { panic("in the list") }}, Error},
		"a panic at random":      {claimOf(onArrays(func(*T) { panic("at random") })), Error},
		"too many permutations":  {claimOf(onPermutations(15, holds)), Error},
	} {
		r := Run(t.Context(), []Claim{c.claim}, Options{})[0]
		if r.Verdict != c.want || (r.Witness != nil) != (c.want == Refuted) {
			t.Errorf("%s: %s, not %s; %s", name, r.Verdict, c.want, r.Reason)
		}
	}
	if r := Run(t.Context(), []Claim{claimOf(answering(holds))}, Options{Effort: "slow"})[0]; r.Verdict != Error {
		t.Errorf("an unknown effort gave %s", r.Verdict)
	}
}

func TestEachComparison(t *testing.T) {
	span := func(lo, hi float64) Enclosure { return Enclosure{Lo: lo, Hi: hi} }
	nan, whole, backward := span(math.NaN(), math.NaN()), span(math.Inf(-1), math.Inf(1)), span(5, -5)
	r := func(p int64) *big.Rat { return big.NewRat(p, 3) }
	for want, statements := range map[Verdict][]func(*T){
		Held: {
			func(t *T) { t.Equal("", 2, 2) },
			func(t *T) { t.AtMostInt("", 2, 2) },
			func(t *T) { t.EqualInts("", []int{1, 2}, []int{1, 2}) },
			func(t *T) { t.EqualText("", "a", "a") },
			func(t *T) { t.EqualRat("", r(1), r(1)) },
			func(t *T) { t.AtMostRat("", r(1), r(1)) },
			func(t *T) { t.BelowRat("", r(1), r(2)) },
			func(t *T) { t.AtMost("", span(0, 1), span(1, 2)) },
			func(t *T) { t.Below("", span(0, 1), span(2, 3)) },
			func(t *T) { t.Meets("", span(0, 1), span(1, 2)) },
			func(t *T) { t.Meets("", span(1, 2), span(0, 1)) },
			func(t *T) { t.Contains("", span(0, 1), r(3)) },
			func(t *T) { t.Within("", span(-1, 1), Int(1)) },
			func(t *T) { t.Inside("", span(-1, 0), Int(2)) },
			func(t *T) { t.WithinRat("", r(-1), r(1)) },
			func(t *T) { t.Decided("", Held, "", "") },
			func(t *T) { t.Equal("", 1, iverson(!t.Passes(fails) && t.Passes(holds))) },
		},
		Refuted: {
			func(t *T) { t.Equal("", 2, 3) },
			func(t *T) { t.AtMostInt("", 3, 2) },
			func(t *T) { t.EqualInts("", []int{1, 2}, []int{2, 1}) },
			func(t *T) { t.EqualText("", "a", "b") },
			func(t *T) { t.EqualRat("", r(1), r(2)) },
			func(t *T) { t.EqualRat("", r(2), r(1)) },
			func(t *T) { t.AtMostRat("", r(2), r(1)) },
			func(t *T) { t.BelowRat("", r(1), r(1)) },
			func(t *T) { t.AtMost("", span(2, 3), span(0, 1)) },
			func(t *T) { t.Below("", span(1, 2), span(0, 1)) },
			func(t *T) { t.Meets("", span(0, 1), span(2, 3)) },
			func(t *T) { t.Meets("", span(2, 3), span(0, 1)) },
			func(t *T) { t.Contains("", span(0, 1), r(4)) },
			func(t *T) { t.Within("", Int(-2), Int(1)) },
			func(t *T) { t.Inside("", Int(-1), Int(1)) },
			func(t *T) { t.WithinRat("", r(-2), r(1)) },
			func(t *T) { t.Decided("", Refuted, "", "") },
			func(t *T) { fails(t); t.Passes(holds) },
		},
		Undecided: {
			func(t *T) { t.AtMost("", span(1, 2), span(0, 1)) },
			func(t *T) { t.Below("", span(0, 1), span(1, 2)) },
			func(t *T) { t.Below("", whole, Int(1)) },
			func(t *T) { t.AtMost("", nan, Int(1)) },
			func(t *T) { t.AtMost("", Int(1), nan) },
			func(t *T) { t.AtMost("", backward, Int(1)) },
			func(t *T) { t.AtMost("", Int(1), backward) },
			func(t *T) { t.Within("", backward, Int(1)) },
			func(t *T) { t.Inside("", span(1, 0), Int(9)) },
			func(t *T) { t.Within("", nan, Int(1)) },
			func(t *T) { t.Within("", whole, whole.Abs()) },
			func(t *T) { t.Meets("", whole, Int(1)) },
			func(t *T) { t.Meets("", Int(1), whole) },
			func(t *T) { t.Contains("", whole, r(1)) },
			func(t *T) { t.Contains("", nan, r(1)) },
			func(t *T) { t.Decided("", Error, "", "") },
			func(t *T) { holds(t); t.Undecided("") },
			func(t *T) { t.AtMost("", span(math.Inf(1), math.Inf(1)), span(math.Inf(1), math.Inf(1))) },
		},
	} {
		for i, statement := range statements {
			if r := resultOf(t, answering(statement)); r.Verdict != want {
				t.Errorf("statement %d is %s, not %s; %s", i, r.Verdict, want, r.Reason)
			}
		}
	}
}

func iverson(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func TestAWitnessIsTheFirstFailure(t *testing.T) {
	wrong := Always(On(Grid(N.Range(1, 9), Pairs([2]int{3, 2})), func(t *T, c Case) {
		t.AtMostInt("n ≤ 4, at j=%d l=%d", c.N, 4, 7, 8)
		t.Where(func() string { return "here" })
		t.Equal("n = 0", c.N/5, 0)
		t.Where(func() string { return "there" })
	}))
	c := Claim{ID: "test", Decoys: []Decoy{Swap("4", "9", wrong), Swap("≤ 4.0", "≤ 4", wrong)}}
	results := Run(t.Context(), []Claim{c}, Options{Decoys: true})
	for i, want := range []string{
		"4 for 9: h=3 g=2 n=5 here; n ≤ 4, at j=7 l=8, with 4 for 9; 5, 4; 5",
		"≤ 4.0 for ≤ 4: h=3 g=2 n=5 here; n ≤ 4.0, at j=7 l=8; 5, 4; 5",
	} {
		r, w := results[i], results[i].Witness
		got := fmt.Sprintf("%s: %s; %s; %s, %s; %d", r.Decoy, w.Input, w.Relation, w.Left, w.Right, r.Cases())
		if got != want || r.Expected != Refuted {
			t.Errorf("got %s", got)
		}
	}
}

func TestAnInterruptedClaimIsUndecided(t *testing.T) {
	sources := []Source[shellsort.Input]{Permutations(8), Arrays(50, 50), List(make([]shellsort.Input, 100)...)}
	for _, source := range sources {
		ctx, cancel := context.WithCancel(t.Context())
		c := claimOf(On(source, func(t *T, _ shellsort.Input) {
			holds(t)
			cancel()
		}))
		report := Report{Results: Run(ctx, []Claim{c, c, c, c}, Options{})}
		got := strings.Join(strings.Fields(report.Text()), " ")
		if got != "4 claims at quick effort, seed 0: 4 undecided. Interrupted, with 4 unfinished." {
			t.Errorf("%s: %s", source.scope, got)
		}
	}
}

func TestTheCoresChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	describe := func() string {
		var list []Claim
		for _, most := range []int{6, 21} {
			for _, source := range []Source[shellsort.Input]{Permutations(7), Arrays(50, 7)} {
				list = append(list, claimOf(On(source, func(t *T, in shellsort.Input) {
					t.Within("few inversions", Int(int(shellsort.Inversions(in.X))*(len(in.X)/7)), Int(most))
				})))
			}
			small := func(t *T, c Case) { t.Within("small", Int(c.N%20), Int(most)) }
			list = append(list, claimOf(On(Grid(N.Range(1, 500)), small)))
		}
		return Report{Results: Run(t.Context(), list, Options{Seed: 7}), Detailed: true}.Text()
	}
	one := describe()
	runtime.GOMAXPROCS(6)
	if describe() != one {
		t.Errorf("six cores do not give\n%s", one)
	}
}

func TestSelect(t *testing.T) {
	claim := func(id string, uses ...string) Claim {
		return Claim{ID: id, Uses: uses, Checks: Always(), Decoys: []Decoy{{}}}
	}
	for want, list := range map[string][]Claim{
		"<nil>":         {claim("a", "ab"), claim("ab"), claim("a.b", "a")},
		"nearest are b": {claim("b")},
		"two claims":    {claim("a"), claim("a")},
		"unknown claim": {claim("a", "b")},
		"a cycle":       {claim("a", "b"), claim("b", "c"), claim("c", "b")},
		"lacks":         {{ID: "a", Checks: Always()}},
	} {
		got, err := Select(list, "a")
		wrongChoice := err == nil && (len(got) != 2 || got[1].ID != "a.b" || list[1].ID != "ab")
		if !strings.Contains(fmt.Sprint(err), want) || wrongChoice {
			t.Errorf("got %v, %v; want %s", got, err, want)
		}
	}
}
