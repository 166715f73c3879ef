package numeric

import (
	"testing"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

func TestExpNegContainsExp(t *testing.T) {
	for x := 1e-9; x < 1e12; x *= 1.3 {
		got, want := ExpNeg(interval.Point(x)), interval.Point(-x).Exp()
		if got.Lo > want.Hi || got.Hi < want.Lo || x < 50 && pin.Width(got) > 1e-4*got.Lo {
			t.Errorf("x = %g: %v, for %v", x, got, want)
		}
	}
}
