package costs

import (
	"testing"

	"example.com/threepass/check"
)

// The scope names only n, so it would not show that rivals were left out.
func TestTheBestGapsMeetEveryRival(t *testing.T) {
	for n := 1; n <= 5; n++ {
		for passCount, rivals := range map[int]int{2: n, 3: n * n} {
			for _, cost := range costs {
				search := check.On(check.Grid(check.N.In(n)), func(is *check.T, c check.Case) {
					noneBeats(is, cost, passCount, c.N, 1)
				})
				r := check.Run(t.Context(), []check.Claim{{Checks: check.Always(search)}}, check.Options{})[0]
				if r.Verdict != check.Held || r.Evidence[0].Cases != int64(rivals) {
					t.Errorf("the %s of %d passes at n = %d: %s, by %+v", cost, passCount, n, r.Verdict, r.Evidence)
				}
			}
		}
	}
}
