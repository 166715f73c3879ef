package moves

import (
	"math"
	"math/big"
	"testing"

	"example.com/threepass/exhaustive"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
)

func TestMeansAreThoseOfTheExactLaws(t *testing.T) {
	ctx := t.Context()
	for n := range 12 {
		for h := 1; h <= 7; h++ {
			for g := 1; g <= 7; g++ {
				laws := Must(exhaustive.Laws(ctx, n, []int{h, g, 1}))
				means := []*big.Rat{Must(FirstPassMean(h, n)), Must(SecondPassMean(ctx, h, g, n))}
				if integer.GCD(h, g) == 1 {
					means = append(means, Must(ThirdPassMean(ctx, h, g, n)))
				}
				for p, mean := range means {
					if mean.Cmp(laws[p].Mean()) != 0 {
						t.Fatalf("(%d, %d, 1), n = %d, pass %d: got %v, want %v", h, g, n, p+1, mean, laws[p].Mean())
					}
				}
			}
		}
	}
}

// The values come from a separate program in PARI/GP.
func TestLongerThirdPassMeans(t *testing.T) {
	if got := Must(ThirdPassMean(t.Context(), 5, 3, 40)).String(); got != "7697262436652/274165202025" {
		t.Errorf("(5, 3, 40): %s", got)
	}
	for g, want := range map[int]float64{3: 94.5621027032003, 4: 562.731142346306} {
		if got := Float(Must(ThirdPassMean(t.Context(), g*g+1, g, g*g*(g*g+1)))); !Near(got, want, 1e-14) {
			t.Errorf("row %d: %v", g, got)
		}
	}
}

func TestTheThirdPassTakesEnoughPrimes(t *testing.T) {
	// At n = 41 the integer to be found is too long for the primes that lcm(1, …, n) alone would ask.
	got := Must(ThirdPassMean(t.Context(), 3, 20, 41))
	want := Must(exhaustive.Laws(t.Context(), 41, []int{3, 20, 1}))[2].Mean()
	if got.Cmp(want) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Near the limits, products such as h²q pass 64 bits. Floats cannot overflow there, and
// these closed forms lose few digits in them.
func TestClosedFormsDoNotOverflowAtTheLimits(t *testing.T) {
	for _, n := range []int{1e10 + 7, 1e12 + 7, 1e15 - 1, 1e15} {
		for _, gap := range []int{2, 1001, 1e6 + 3, 1e9 - 1} {
			h, q, r := float64(gap), float64(n/gap), float64(n%gap)
			first := (r*(q+1)*q + (h-r)*q*(q-1)) / 4
			factor := (h*(h-1)*q*(q+1) + r*(r-1)*(q+1) - (h-r)*(h-r-1)*q/2) / (8*q + 4)
			for name, sides := range map[string][2]float64{
				"the first pass":     {Float(Must(FirstPassMean(gap, n))), first},
				"Theorem H's factor": {Float(theoremHFactor(gap, n)), factor},
			} {
				if !(math.Abs(sides[0]/sides[1]-1) < 1e-12) {
					t.Errorf("%s, h = %d, n = %d: got %g, want %g", name, gap, n, sides[0], sides[1])
				}
			}
		}
	}
}
