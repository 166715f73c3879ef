package property

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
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
	panics := func(shellsort.Input) error { panic("in the predicate") }
	stopped, cancel := context.WithCancel(t.Context())
	cancel()
	broken := Generator[shellsort.Input]{Draw: func(*rand.Rand, float64) shellsort.Input { panic("in the generator") }}
	report := func(_ int64, err error) string { return fmt.Sprint(err) }
	for want, got := range map[string]string{
		"at least 1":       report(Check(t.Context(), 1, 0, Inputs(9, 9, 9), holds)),
		"canceled":         report(Check(stopped, 1, 9, Inputs(9, 9, 9), holds)),
		"in the generator": report(Check(t.Context(), 1, 9, broken, holds)),
		"in the predicate": report(Check(t.Context(), 1, 9, Inputs(9, 9, 9), panics)),
	} {
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSeedsThatGopterConfusesDiffer(t *testing.T) {
	seen := map[uint64]bool{}
	for _, seed := range []uint64{1, 1 << 31, 1 << 62, 1<<64 - 1} {
		first := Generator[uint64]{Draw: func(rng *rand.Rand, _ float64) uint64 { return rng.Uint64() }}
		record := func(x uint64) error {
			seen[x] = true
			return nil
		}
		if _, err := Check(t.Context(), seed, 1, first, record); err != nil {
			t.Fatal(err)
		}
	}
	if len(seen) != 4 {
		t.Errorf("four seeds gave %d cases", len(seen))
	}
}

func TestTheGeneratorsReachTheirBounds(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, most := range []int{9, 1e5, 1e15} {
		var thirds [3]int // of the logarithm's range
		for range 3000 {
			thirds[int(3*math.Log(float64(Scale(rng, most))+0.5)/math.Log(float64(most)+1))]++
		}
		if slices.Min(thirds[:]) < 700 {
			t.Errorf("Scale to %d: %v", most, thirds)
		}
	}
	wide := 0
	for range 1000 {
		if in := Inputs(10, 30, 30).Draw(rng, 1); in.G > in.H {
			wide++
		}
	}
	if n := len(Inputs(1e6, 9, 9).Draw(rng, 1).X); n != 1e6 || wide < 400 {
		t.Errorf("n reaches %d, and g > h in %d cases of 1000", n, wide)
	}
}

func TestAPredicateThatSortsItsInput(t *testing.T) {
	_, err := Check(t.Context(), 1, 100, Inputs(100, 1, 1), func(in shellsort.Input) error {
		if shellsort.Pass(in.X, 1).Moves > 0 {
			return errFalse
		}
		return nil
	})
	if !strings.HasSuffix(fmt.Sprint(err), "X=[1 0] (seed 1): false") {
		t.Errorf("got %v", err)
	}
	// A case without a Clone method is reported as it was drawn, or as it was when shrunk.
	own := Generator[[]int]{
		Draw:   func(*rand.Rand, float64) []int { return []int{3, 2, 1} },
		Shrink: func(x []int) iter.Seq[[]int] { return slices.Values([][]int{slices.Clone(x[1:])}) },
	}
	for length, want := range map[int]string{3: "[3 2 1]", 2: "[2 1]"} {
		_, err = Check(t.Context(), 1, 1, own, func(x []int) error {
			if len(x) == length {
				slices.Sort(x)
			}
			return errFalse
		})
		text := fmt.Sprint(err)
		if !strings.Contains(text, "counterexample "+want) || !strings.Contains(text, "changed its input") {
			t.Errorf("got %v", err)
		}
	}
}
