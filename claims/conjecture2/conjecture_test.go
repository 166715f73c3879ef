package conjecture2

import (
	"math/big"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
)

// For (2, 3) the deficit comes down to its limit of 1/9 from above, so the nearer the
// margin, the later the first witness.
func TestTheWalkOnwardHasNoLastSize(t *testing.T) {
	for _, c := range []struct {
		from   int
		margin *big.Rat
		want   check.Verdict
	}{
		{1e4, rat.Add(rat.Frac(1, 9), rat.Frac(1, 1e10)), check.Refuted},
		{1e15, rat.Frac(1, 10), check.Held},
	} {
		walk := check.On(check.List(check.Case{H: 2, G: 3, N: c.from}), walkHolds(c.margin, true))
		if r := check.Run(t.Context(), []check.Claim{{Checks: check.Always(walk)}}, check.Options{})[0]; r.Verdict != c.want {
			t.Errorf("from n = %d, with the margin %v: %s %s", c.from, c.margin, r.Verdict, r.Reason)
		}
	}
}
