package testkit

import (
	"fmt"
	"testing"

	"example.com/threepass/internal/pin"
)

// Usage is the greatest share of a bound that the truth has used. A test that
// reaches the share x would notice a bound made less than x times as large.
type Usage float64

// Check fails the test if the truth is above its bound, and notes the share.
func (seen *Usage) Check(t *testing.T, truth, bound float64, format string, args ...any) {
	t.Helper()
	if !(truth <= bound) {
		t.Errorf("%s: %g is above its bound of %g", fmt.Sprintf(format, args...), truth, bound)
	}
	if truth > 0 {
		*seen = max(*seen, Usage(truth/bound))
	}
}

// Reaches fails the test unless some truth has used that share of its bound.
func (seen *Usage) Reaches(t *testing.T, share Usage) {
	t.Helper()
	t.Logf("the truth reaches %.3g of the bound", *seen)
	if *seen < share && pin.On() {
		t.Errorf("no case used %g of the bound", share)
	}
}
