package claims

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/internal/integer"
	_ "example.com/threepass/internal/testseed"
	"example.com/threepass/shellsort"
)

type statement = func(*check.T, shellsort.Input)

// twins pairs each plain statement about arrays with its fast one, for given wrong parts.
func twins(floor offset, wrong int) map[string][2]statement {
	list := func(k, h, y int) int { return k + (h+wrong)*y }
	second := func(c, g int) int { return (c + wrong) * g }
	fourPasses := func(holds func(*check.T, shellsort.Input, int, bool)) statement {
		return func(is *check.T, in shellsort.Input) { holds(is, in, in.G+1+wrong, true) }
	}
	return map[string][2]statement{
		"lists":         {listsHold(list), fast.Lists(list)},
		"lemma-1":       {lemma1Holds(floor), fast.Lemma1(floor)},
		"corollary-1":   {lemma1CorollaryHolds(floor), fast.Corollary1(floor)},
		"common-factor": {commonFactorHolds(2, second), fast.CommonFactor(2, second)},
		"counters-11":   {fourPasses(fourPassesHold), fourPasses(fast.FourPasses)},
	}
}

func verdictOn(t *testing.T, source check.Source[shellsort.Input], s statement) check.Result {
	return check.Run(t.Context(), []Claim{{Checks: check.Always(check.On(source, s))}}, Options{})[0]
}

func TestTwinsPassAndFailTogether(t *testing.T) {
	onlyAtThree := func(h, d, g int) int { return h*d/g + iverson(d == 3) }
	for id, pair := range twins(onlyAtThree, 1) {
		together := func(is *check.T, in shellsort.Input) {
			plain := is.Passes(func(is *check.T) { pair[0](is, in) })
			twin := is.Passes(func(is *check.T) { pair[1](is, in) })
			// For gcd(g, f) > 1 the paper gives P no meaning, and the two read it differently.
			if id != "counters-11" || integer.GCD(in.G, in.G+2) == 1 {
				is.Equal("the plain statement passes = its twin passes", iverson(plain), iverson(twin))
			}
		}
		for _, source := range []check.Source[shellsort.Input]{check.Permutations(5), check.Arrays(100, 60)} {
			if r := verdictOn(t, source, together); r.Verdict != Held {
				t.Errorf("%s: %s, %s %+v", id, r.Verdict, r.Reason, r.Witness)
			}
		}
		// A decoy stops at its first check, so the later ones are tried here.
		r := verdictOn(t, check.Arrays(100, 2000), pair[1])
		if r.Verdict != Refuted || len(r.Witness.Input) > 60 {
			t.Errorf("%s, made wrong: %s, %+v", id, r.Verdict, r.Witness)
		}
	}
}

// inputs draws the array itself, so that rapid can shrink it.
var inputs = rapid.Custom(func(t *rapid.T) shellsort.Input {
	h, g := rapid.IntRange(1, 40).Draw(t, "h"), rapid.IntRange(1, 12).Draw(t, "g")
	for integer.GCD(h, g) != 1 {
		h++
	}
	keys := slices.Concat(rapid.SliceOf(rapid.SliceOf(rapid.IntRange(0, 999))).Draw(t, "keys")...)
	x := make([]int, len(keys)) // their ranks
	for l, key := range keys {
		for k, other := range keys {
			x[l] += iverson(other < key || other == key && k < l)
		}
	}
	return shellsort.Input{H: h, G: g, X: x}
})

func TestTheStatementsUnderRapid(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		in := inputs.Draw(r, "input")
		for id, pair := range twins(floorOffset, 0) {
			for _, s := range append(pair[:], lemma8CountsHold(1)) {
				result := verdictOn(t, check.List(in), s)
				if result.Verdict == Refuted || result.Verdict == Error {
					r.Fatalf("%s: %s %+v", id, result.Reason, result.Witness)
				}
			}
		}
	})
}

// quiet lets rapid fail without failing the test.
type quiet struct{ *testing.T }

func (quiet) Errorf(string, ...any) {}
func (quiet) Logf(string, ...any)   {}
func (quiet) FailNow()              {}
func (quiet) Failed() bool          { return false }

func TestRapidShrinksTheArray(t *testing.T) {
	var last shellsort.Input
	rapid.Check(quiet{t}, func(r *rapid.T) {
		in := inputs.Draw(r, "input")
		if verdictOn(t, check.List(in), lemma8CountsHold(0)).Verdict == Refuted {
			last = in
			r.Fatal()
		}
	})
	if len(last.X) == 0 || len(last.X) > 4 {
		t.Errorf("a fault that three elements show was reported at %v", last)
	}
}
