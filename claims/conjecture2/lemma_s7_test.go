package conjecture2

import (
	"math/big"
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

// The statement lists the means that a case tries, and the scope does not.
func TestTaylorsRemainderIsTriedWhereItsStatementSays(t *testing.T) {
	const h, g = 7, 5
	for _, w := range window.Of(h, g) {
		var tried []*big.Rat
		smallSigns := map[int]bool{}
		for _, s := range shiftedMeans(nil, check.Case{H: h, G: g}) {
			if s.D != w.D {
				continue
			}
			tried = append(tried, s.mean)
			if rat.Distance(s.mean, w.Nu).Cmp(rat.Frac(1, g)) < 0 {
				smallSigns[s.mean.Cmp(w.Nu)] = true
			}
		}
		for _, mean := range []int{0, w.F - 1, w.F, w.F + 1, w.N} {
			if !slices.ContainsFunc(tried, func(x *big.Rat) bool { return x.Cmp(rat.Int(mean)) == 0 }) {
				t.Errorf("at d = %d, the mean %d is not among %v", w.D, mean, tried)
			}
		}
		if !smallSigns[-1] || !smallSigns[1] {
			t.Errorf("at d = %d, %v lacks a mean just above %v or just below", w.D, tried, w.Nu)
		}
	}
}
