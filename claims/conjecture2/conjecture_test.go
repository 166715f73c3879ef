package conjecture2

import (
	"testing"

	"example.com/threepass/check"
)

// For (2, 3) the deficit comes down to its limit of 1/9 from above, so the nearer the
// margin, the later the first witness.
func TestTheWalkOnwardHasNoLastSize(t *testing.T) {
	for _, c := range []struct {
		from  int
		bound string
		want  check.Verdict
	}{
		{1e4, "1/9 + 10^−10 ≤ D", check.Refuted},
		{1e15, "1/10 ≤ D", check.Held},
	} {
		walk := check.On(check.List(check.Case{H: 2, G: 3, N: c.from}), walkHolds(c.bound, true))
		r := check.Run(t.Context(), []check.Claim{{Checks: check.Always(walk)}}, check.Options{})[0]
		if r.Verdict != c.want {
			t.Errorf("from n = %d, %s: %s %s", c.from, c.bound, r.Verdict, r.Reason)
		}
	}
}
