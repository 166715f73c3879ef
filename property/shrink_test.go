package property

import (
	"context"
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/shellsort"
)

// A failure that needs all of the array's length can shrink only by its inversions.
func TestShrinkingRemovesOneInversionAtATime(t *testing.T) {
	in := shellsort.Input{H: 1, G: 1, X: []int{2, 0, 4, 3, 1}}
	var got [][]int
	for simpler := range Inputs(1, 1, 1).Shrink(in) {
		if len(simpler.X) == len(in.X) {
			got = append(got, simpler.X)
		}
	}
	if want := [][]int{{0, 2, 4, 3, 1}, {2, 0, 3, 4, 1}, {2, 0, 4, 1, 3}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v", got)
	}
}

func TestShrinkingEndsOrSaysThatItDidNot(t *testing.T) {
	const interruptAt = 6000
	for from, want := range map[int]string{
		5000:        "counterexample 10 (seed 1): false",
		1_000_000:   "counterexample 900000 (seed 1): false; shrinking stopped after 100000 steps, so a simpler",
		interruptAt: "counterexample 6000 (seed 1): false; shrinking was interrupted, so a simpler",
	} {
		ctx, interrupt := context.WithCancel(t.Context())
		byOne := Generator[int]{
			Draw:   func(*rand.Rand, float64) int { return from },
			Shrink: func(n int) iter.Seq[int] { return slices.Values([]int{n - 1}) },
		}
		_, err := Check(ctx, 1, 1, byOne, func(n int) error {
			if n == interruptAt {
				interrupt()
			}
			if n >= 10 {
				return errFalse
			}
			return nil
		})
		interrupt()
		if got := strings.TrimSuffix(fmt.Sprint(err), " case may fail too"); got != want {
			t.Errorf("from %d: %v", from, err)
		}
	}
}
