package fast

import (
	"fmt"
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/exhaustive"
	"example.com/threepass/shellsort"
)

// inClaim runs the body with a judge.
func inClaim(t *testing.T, body func(*check.T)) {
	t.Helper()
	one := check.On(check.List(0), func(is *check.T, _ int) {
		body(is)
		is.Equal("the body ran", 0, 0)
	})
	r := check.Run(t.Context(), []check.Claim{{Checks: check.Always(one)}}, check.Options{})[0]
	if r.Verdict != check.Held {
		t.Errorf("%s: %s", r.Verdict, r.Reason)
	}
}

func TestEverySumIsComparedOnBothSides(t *testing.T) {
	const g = 4
	inClaim(t, func(is *check.T) {
		for i := range g * g {
			for _, sign := range []int{-1, 1} {
				sums := make([]int, g*g)
				sums[i] = sign
				passes := is.Passes(func(is *check.T) { compareSums(is, "at j=%d j'=%d", make([]int, g*g), sums, g) })
				if j, jPrime := i/g, i%g; passes == (j < jPrime) {
					t.Errorf("off by %+d at j = %d, j' = %d: passes = %v", sign, j, jPrime, passes)
				}
			}
		}
	})
}

// No parameter makes the counters wrong, but an array with repeated values does, in either direction.
func TestCountersAreComparedOnBothSides(t *testing.T) {
	const n = 4
	listsAgree := func(x []int, h, g, f int) bool {
		var s sorting
		var first, second shellsort.Counters
		first.Reset(h, g)
		second.Reset(g, f)
		var counted, sorted []int
		gSorted := s.pass(s.pass(x, h), g)
		for v, k := range s.listOf(x, h) {
			j := first.Enter(k)
			counted = append(counted, j, second.Enter(j))
			sorted = append(sorted, s.listOf(gSorted, g)[v], s.listOf(s.pass(gSorted, f), f)[v])
		}
		return slices.Equal(counted, sorted)
	}
	inClaim(t, func(is *check.T) {
		check.Must(exhaustive.Tuples(n, n+3, func(digits []int) error {
			x, h, g, f := digits[:n], digits[n]+1, digits[n+1]+1, digits[n+2]+1
			passes := is.Passes(func(is *check.T) { FourPasses(is, shellsort.Input{H: h, G: g, X: x}, f, false) })
			if passes != listsAgree(x, h, g, f) {
				return fmt.Errorf("%v, with the gaps (%d, %d, %d): passes = %v", x, h, g, f, passes)
			}
			return nil
		}))
	})
}
