package deficit

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/product"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
	"example.com/threepass/internal/work"
)

func TestEnclosuresContainTheExactDeficit(t *testing.T) {
	rng, cases := rand.New(rand.NewPCG(7, 8)), 3000
	if testing.Short() {
		cases = 60
	}
	for cases > 0 {
		h, g, n := 1+rng.IntN(1+rng.IntN(40)), 1+rng.IntN(1+rng.IntN(12)), rng.IntN(1+rng.IntN(200))
		if integer.GCD(h, g) != 1 {
			continue
		}
		cases--
		pair := Must(NewPair(h, g))
		want := Must(pair.ExactDeficit(t.Context(), n))
		for _, accuracy := range []float64{1, 1e-3, 1e-9, 1e-15} {
			got := Must(pair.Deficit(t.Context(), n, accuracy))
			if !got.Contains(want) || pin.Width(got) > max(accuracy, 1e-8)*max(1, Float(want)) {
				t.Fatalf("(%d, %d, %d) at %g: %v, for %v", h, g, n, accuracy, got, Float(want))
			}
		}
	}
}

// Large sizes have no rationals, but the two rules, and every accuracy, must agree.
func TestAccuraciesAgreeAtTheCorners(t *testing.T) {
	for _, p := range [][2]int{{1025, 32}, {1025, 2}, {1024, 3}, {2, 31}, {3, 32}, {31, 32}, {3, 2}} {
		pair := Must(NewPair(p[0], p[1]))
		for _, n := range []int{1, p[0] - 1, 4*p[0] + 1, 1e4 + 7, 1e6 + 3, 1e12} {
			rough, fine := Must(pair.Deficit(t.Context(), n, 1e-2)), Must(pair.Deficit(t.Context(), n, 1e-9))
			size := max(1, fine.Lo)
			if !(Overlap(rough, fine) && pin.Width(fine) <= 1e-6*size && pin.Width(rough) <= 1e-2*size) {
				t.Errorf("%v, n = %d: %v and %v", p, n, rough, fine)
			}
		}
	}
}

// One node of this pair has a thousand windows, and the first rule has many nodes.
func TestDeficitReportsProgressAndStops(t *testing.T) {
	pair := Must(NewPair(3, 2000))
	Must(pair.PsiTimes(t.Context(), 1))
	ctx, cancel := context.WithCancel(t.Context())
	most := 0.0
	ctx = work.WithMeter(ctx, func(done float64) {
		most = done
		if done > 0 {
			cancel()
		}
	})
	if _, err := pair.Deficit(ctx, 5000, 1e-3); !errors.Is(err, context.Canceled) || most == 0 || most > 0.5 {
		t.Errorf("%v, at %g of the work", err, most)
	}
	if got := newKernel(3, 2000, 5000, 1).cost(ctx, interval.Point(0.25)); got != interval.Whole() {
		t.Errorf("a node was finished after the context ended: %v", got)
	}
}

// The rationals are from the manuscript that docs/results.md names.
func TestLimits(t *testing.T) {
	for pair, want := range map[[2]int]*big.Rat{
		{3, 2}: big.NewRat(1, 8), {2, 3}: big.NewRat(1, 9), {5, 4}: big.NewRat(16631, 7680),
		{4, 3}: big.NewRat(55, 81), {2, 9}: big.NewRat(80*76, 96*9), {1, 4}: new(big.Rat),
	} {
		got := Must(Must(NewPair(pair[0], pair[1])).Limit(t.Context(), 1e-9))
		if !got.Contains(want) || pin.Width(got) > 1e-8*Float(want) {
			t.Errorf("%v: %v", pair, got)
		}
		// Here only the drift keeps the limit inside.
		if got := Must(Must(NewPair(pair[0], pair[1])).limitFrom(t.Context(), 1000, 1e-9)); !got.Contains(want) {
			t.Errorf("%v, from n = 1000: %v", pair, got)
		}
	}
}

// The work is counted, not timed: 2 ns for each slot of a plan or a window, and 3 µs for a node.
func TestDeficitSecondsFollowsTheWork(t *testing.T) {
	for _, c := range [][3]int{
		{5, 3, 1e15}, {3, 200, 300}, {3, 40, 1e12}, {131, 13, 1e4}, {1025, 9, 1e12}, {301, 50, 200}, {2001, 7, 1e5},
	} {
		for _, accuracy := range []float64{1e-2, 1e-10} {
			pair, n := Must(NewPair(c[0], c[1])), c[2]
			rule, k := pair.prepare(n, accuracy)
			s, runs := k.newWindowSums(), 0
			s.multiply = func([]product.LaneFloat, []product.LaneFloat, complex128) (_ [product.Lanes]complex128) {
				runs++
				return
			}
			for i := 0; i < len(rule.samples); i += product.Lanes {
				for lane := range product.Lanes {
					s.start(lane, rule.samples[i+lane].T)
				}
				for d := 1; 2*d <= k.g; d++ {
					s.next(d)
				}
			}
			counted := 2e-9*float64(runs*k.plan.Slots()+len(rule.samples)*k.g*k.g/2) + 3e-6*float64(len(rule.samples))
			ratio := (pair.DeficitSeconds(n, accuracy) - estimate.Psi(c[0], c[1])) / counted
			if !(ratio > 1.0/3 && ratio < 3) {
				t.Errorf("%v at %g: the estimate is %.2g times the work", c, accuracy, ratio)
			}
		}
	}
	// Here nearly all the work is ψ.
	if got := Must(NewPair(100001, 200)).DeficitSeconds(300, 1e-10); got < estimate.Psi(100001, 200) {
		t.Errorf("%g s leaves out ψ", got)
	}
}
