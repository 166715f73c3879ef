package commonfactor

import (
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/interval"
)

// Gauss's true error is far below its bound, so no true mean shows a bound that is lost or
// wrongly scaled. Here the bound is raised, and both ends must move out by W times as much.
func TestTheCrossIntegralCarriesItsQuadratureError(t *testing.T) {
	for _, p := range []factored{{2, 3, 2, 40}, {3, 2, 5, 100}, {5, 3, 4, 1000}} {
		q := p.newCrossIntegral(1e-3)
		q.quadrature = interval.Interval{}
		bare := Must(q.enclose(t.Context()))
		q.quadrature = interval.Point(1)
		got, pairs := Must(q.enclose(t.Context())), float64(p.g*(p.c-1)*p.n)
		if !(got.Lo <= bare.Lo-0.999*pairs && got.Hi >= bare.Hi+0.999*pairs) {
			t.Errorf("%+v: an error of 1 in ∫M takes %v only to %v, where W = %g", p, bare, got, pairs)
		}
	}
}
