package claims

import (
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// A twin calls on the judge only where its two sides differ. So it must be shown errors of each sign, away from the
// one comparison that it always makes, which has d = 1.
func TestTwinsSeeErrorsOfBothSigns(t *testing.T) {
	for _, sign := range []int{-1, 1} {
		onlyAtTwo := func(h, d, g int) int { return h*d/g + sign*integer.Iverson(d == 2) }
		for id, pair := range twins(onlyAtTwo, sign) {
			together := func(is *check.T, in shellsort.Input) {
				if id == "counters-11" && integer.GCD(in.G, in.G+1+sign) != 1 {
					return // P has no meaning; package fast tests this twin's comparisons
				}
				plain := is.Passes(func(is *check.T) { pair[0](is, in) })
				twin := is.Passes(func(is *check.T) { pair[1](is, in) })
				is.Equal("the plain statement passes = its twin passes", integer.Iverson(plain), integer.Iverson(twin))
			}
			if r := verdictOn(t, check.Permutations(5), together); r.Verdict != Held {
				t.Errorf("%s, off by %+d: %s, %s %+v", id, sign, r.Verdict, r.Reason, r.Witness)
			}
			if r := verdictOn(t, check.Permutations(5), pair[1]); r.Verdict != Refuted && id != "counters-11" {
				t.Errorf("%s, off by %+d: its twin is %s", id, sign, r.Verdict)
			}
		}
	}
}
