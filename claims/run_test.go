package claims

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	_ "example.com/threepass/internal/testseed"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

func claimOf(checks ...Check) Claim {
	return Claim{ID: "test", Checks: func(Effort) []Check { return checks }}
}

// answering is a check whose cases give these answers.
func answering(answers ...func() error) Check {
	return over(Exact, "", span(0, len(answers)-1), pure(func(i int) error { return answers[i]() }))
}

func TestOnlyCasesThatAllHoldGiveHeld(t *testing.T) {
	one, around := interval.Point(1), interval.Interval{Lo: 0.5, Hi: 1.5}
	holds := func() error { return atMost("", one, one) }
	fails := func() error { return below("", one, one) }
	straddles := func() error { return atMost("", around, one) }
	list := []Claim{
		claimOf(answering(holds, holds)),
		claimOf(answering(holds), answering(holds, fails)),
		claimOf(answering(straddles, fails)),
		claimOf(answering(straddles), answering(fails)),
		claimOf(answering(holds, straddles), answering(holds)),
		claimOf(answering(holds), answering()),
		claimOf(),
		claimOf(answering(func() error { return context.DeadlineExceeded })),
		claimOf(answering(func() error { return below("", interval.Whole(), one) })),
		claimOf(answering(func() error { return errors.New("broken") })),
		claimOf(answering(holds, func() error { panic("in a case") })),
		{ID: "test", Checks: func(Effort) []Check { panic("in the list") }},
		claimOf(random("", 5, property.Inputs(9, 9, 9), pure(func(shellsort.Input) error { panic("at random") }))),
		claimOf(random("", 5, property.Inputs(9, 9, 9), pure(func(shellsort.Input) error { return straddles() }))),
		claimOf(answering(holds)),
	}
	var got []Verdict
	for _, r := range Run(t.Context(), list, Options{}) {
		got = append(got, r.Verdict)
	}
	if want := "[held refuted refuted refuted undecided undecided undecided undecided undecided error error error error undecided held]"; fmt.Sprint(got) != want {
		t.Errorf("got  %v\nwant %s", got, want)
	}
}

func TestAnInterruptedClaimIsUndecided(t *testing.T) {
	stopped, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range All() {
		for _, check := range c.Checks(Quick) {
			if out := check.run(stopped, 1); !errors.Is(out.err, context.Canceled) {
				t.Errorf("%s, %s: got %v", c.ID, check.Scope, out.err)
			}
		}
	}
	if r := Run(stopped, []Claim{lemma1}, Options{})[0]; r.Verdict != Undecided {
		t.Errorf("got %s", r.Verdict)
	}
}

// A decoy stops at the first check that refutes it, so the later ones are tried here.
func TestRandomChecksRefuteAndShrink(t *testing.T) {
	for _, c := range []Claim{interleave, lists, lemma1, corollary1, commonFactor, lemma8Counts, counters11, lemma1Floor, lemma3, lemma5} {
		for _, check := range c.Decoys[0].Checks(Quick) {
			if check.Method != Random {
				continue
			}
			r := Run(t.Context(), []Claim{claimOf(check)}, Options{Seed: DefaultSeed})[0]
			if r.Verdict != Refuted || len(r.Witness.Input) > 60 || !strings.HasPrefix(r.Witness.Replay, "threepass check test") {
				t.Errorf("%s: %s, %+v", c.ID, r.Verdict, r.Witness)
			}
		}
	}
}

func TestTheCoresChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	describe := func() (text string) {
		for _, decoys := range []bool{false, true} {
			for _, r := range Run(t.Context(), []Claim{lemma1Step, lemma3, theorem2First, corollary7Euler}, Options{Seed: 7, Decoys: decoys}) {
				text += fmt.Sprintln(r.Verdict, r.Evidence, r.Witness)
			}
		}
		return text
	}
	one := describe()
	if runtime.GOMAXPROCS(6); describe() != one {
		t.Error("six cores give other results")
	}
}

func TestThePredicatesUnderRapid(t *testing.T) {
	predicates := map[string]func(shellsort.Input) error{
		"lemma-1":        sorted(lemma1Holds(floorOffset)),
		"corollary-1":    sorted(corollary1Holds(floorOffset)),
		"common-factor":  unsorted(func(s *sorting) error { return splitsBy(s, 3, 3*s.G) }),
		"lemma-8.counts": func(in shellsort.Input) error { return crossCountsHold(in, 1) },
		"counters-11":    unsorted(func(s *sorting) error { return countersHold(s, s.H+1, s.G+1, 1) }),
	}
	rapid.Check(t, func(t *rapid.T) {
		h, g := rapid.IntRange(1, 1500).Draw(t, "h"), rapid.IntRange(1, 20).Draw(t, "g")
		for integer.GCD(h, g) != 1 {
			h++
		}
		x := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)).Perm(rapid.IntRange(0, 20_000).Draw(t, "n"))
		for id, predicate := range predicates {
			if err := predicate(shellsort.Input{H: h, G: g, X: x}); err != nil {
				t.Fatalf("%s: %v", id, err)
			}
		}
	})
}

func TestConfidenceIsStudents(t *testing.T) {
	// With one degree of freedom the law is Cauchy's, whose tails are 2/πt.
	if got, want := confidence([]float64{-1, 1}).Hi, 2/3.141592653589793/level; got < 0.999*want || got > 1.001*want {
		t.Errorf("got %g, want %g", got, want)
	}
}
