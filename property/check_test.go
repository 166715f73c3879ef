package property

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var errFalse = errors.New("false")

func TestInputsAreValidAndVaried(t *testing.T) {
	shapes := map[string]int{}
	longest, widest := 0, 0
	tried, err := Check(t.Context(), 1, 300, Inputs(5000, 3000, 30), func(in shellsort.Input) error {
		n := len(in.X)
		for i, v := range slices.Sorted(slices.Values(in.X)) {
			if v != i || integer.GCD(in.H, in.G) != 1 || in.H > 3000 || in.G > 30 {
				return errFalse
			}
		}
		longest, widest = max(longest, n), max(widest, in.H)
		if n >= 1000 {
			switch inversions := int(shellsort.Inversions(in.X)); {
			case inversions == 0:
				shapes["sorted"]++
			case inversions == n*(n-1)/2:
				shapes["reversed"]++
			case inversions < 10*n:
				shapes["nearly sorted"]++
			default:
				shapes["uniform"]++
			}
		}
		return nil
	})
	if tried != 300 || err != nil || longest != 5000 || widest <= 1000 || len(shapes) != 4 {
		t.Errorf("%d cases, %v; n to %d, h to %d, shapes %v", tried, err, longest, widest, shapes)
	}
}

func TestACounterexampleIsShrunk(t *testing.T) {
	large := Inputs(2000, 50, 50)
	draw := large.Draw
	large.Draw = func(rng *rand.Rand, _ float64) shellsort.Input { return draw(rng, 1) }
	for seed := range uint64(5) {
		_, err := Check(t.Context(), seed, 100, large, func(in shellsort.Input) error {
			if in.H >= 3 && shellsort.Inversions(in.X) > 0 {
				return errFalse
			}
			return nil
		})
		if !errors.Is(err, errFalse) || !strings.Contains(err.Error(), "h=3 g=1 X=[1 0] (seed") {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestASeedRepeatsItsCases(t *testing.T) {
	cases := func(seed uint64) (seen string) {
		if _, err := Check(t.Context(), seed, 20, Inputs(30, 9, 9), func(in shellsort.Input) error {
			seen += in.String()
			return nil
		}); err != nil {
			t.Fatal(err)
		}
		return seen
	}
	if first := cases(4); first != cases(4) || first == cases(5) {
		t.Error("the cases do not follow the seed")
	}
}

func TestNothingPassesByAccident(t *testing.T) {
	holds := func(shellsort.Input) error { return nil }
	stopped, cancel := context.WithCancel(t.Context())
	cancel()
	broken := Generator[shellsort.Input]{Draw: func(*rand.Rand, float64) shellsort.Input { panic("in the generator") }}
	report := func(_ int64, err error) string { return fmt.Sprint(err) }
	for want, got := range map[string]string{
		"at least 1":       report(Check(t.Context(), 1, 0, Inputs(9, 9, 9), holds)),
		"canceled":         report(Check(stopped, 1, 9, Inputs(9, 9, 9), holds)),
		"in the generator": report(Check(t.Context(), 1, 9, broken, holds)),
		"in the predicate": report(Check(t.Context(), 1, 9, Inputs(9, 9, 9), func(shellsort.Input) error { panic("in the predicate") })),
	} {
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
