package variance

import (
	"testing"

	"example.com/threepass/internal/interval"
)

// The true errors seldom come near their bounds, so a real integral would not show a bound that was lost in a sum.
func TestASumHasRoomForEveryErrorAtItsWorst(t *testing.T) {
	for _, sign := range []int{-1, 1} {
		var sum bounded
		truth := 0
		for weight := 1; weight <= 4; weight++ {
			term, trueTerm := bounded{value: interval.Int(100 * weight)}, 100*weight
			for source := range errorSources {
				term.errors[source] = interval.Int(source + weight)
				trueTerm += sign * (source + weight)
			}
			sum, truth = sum.plus(interval.Int(weight), term), truth+weight*trueTerm
		}
		if got := sum.enclosure(); got.Lo > float64(truth) || got.Hi < float64(truth) {
			t.Errorf("%v misses %d", got, truth)
		}
	}
}
