package sampled

import (
	"math"
	"testing"

	"example.com/threepass/check"
)

func TestTheIntervalIsStudents(t *testing.T) {
	// With one degree of freedom the law is Cauchy's, whose tails are 2/πt.
	got, want := Mean(new(check.T), []float64{-1, 1}), 2/math.Pi/level
	if math.Abs(got.Hi/want-1) > 0.001 || got.Lo != -got.Hi {
		t.Errorf("got %v, want ±%g", got, want)
	}
	// With many it is just above the normal law's.
	for _, freedom := range []int{4000, 23_257, 1e9} {
		if got := quantile(freedom); math.Erfc(got/math.Sqrt2) > level || got > 6.13 {
			t.Errorf("%d degrees of freedom: %g", freedom, got)
		}
	}
}
