package property

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/work"
)

func mustSimulate(t *testing.T, n int, gaps []int, trials int) []Sample {
	t.Helper()
	samples, err := Simulate(t.Context(), n, gaps, trials, 1)
	if err != nil {
		t.Fatal(err)
	}
	return samples
}

func TestSamplesFollowTheExactLaws(t *testing.T) {
	const trials = 100_000
	for n, gaps := range map[int][]int{20: {5, 3, 1}, 15: {6, 4, 1}, 7: {2, 1}, 12: {1}} {
		laws, err := exhaustive.Laws(t.Context(), n, gaps)
		if err != nil {
			t.Fatal(err)
		}
		for p, sample := range mustSimulate(t, n, gaps, trials) {
			seen := make([]float64, len(laws[p].Counts))
			for _, moves := range sample.Moves {
				seen[moves]++
			}
			statistic, cells := 0.0, 0.0
			for moves, count := range laws[p].Counts {
				if chance, _ := new(big.Rat).SetFrac(count, integer.Factorial(n)).Float64(); chance*trials >= 20 {
					excess := seen[moves] - chance*trials
					statistic += excess * excess / (chance * trials)
					cells++
				}
			}
			if tail := (distuv.ChiSquared{K: cells}).Survival(statistic); tail < 1e-6 {
				t.Errorf("%v, pass %d: χ² = %.1f on %v cells", gaps, p+1, statistic, cells)
			}
		}
	}
}

func TestSamplesAgreeWithTheEnclosures(t *testing.T) {
	const h, g, n = 101, 10, 10_100
	samples := mustSimulate(t, n, []int{h, g, 1}, 1500)
	pair, _ := formula.NewPair(h, g)
	first, _ := formula.FirstPassMean(h, n)
	second, _ := formula.EncloseSecondPassMean(t.Context(), h, g, n)
	deficit, _ := pair.Deficit(t.Context(), n, 1e-6)
	psiN, _ := pair.PsiTimes(t.Context(), n)
	exact := func(r *big.Rat) float64 { f, _ := r.Float64(); return f }
	for p, want := range []float64{exact(first), second.Mid(), exact(psiN) - deficit.Mid()} {
		if s := samples[p]; !(math.Abs(s.Mean()-want) < 5*s.StandardError()) {
			t.Errorf("pass %d: %v ± %v, for %v", p+1, s.Mean(), s.StandardError(), want)
		}
	}
}

func TestSquaresPassAnInt64(t *testing.T) {
	const n = 1e6
	s := mustSimulate(t, n, []int{1}, 60)[0]
	want := math.Sqrt(n * (n - 1) * (2*n + 5) / 72)
	if math.Abs(s.SD()/want-1) > 0.4 || math.Abs(s.Mean()-n*(n-1)/4) > want {
		t.Errorf("mean %g and sd %g, for an sd of %g", s.Mean(), s.SD(), want)
	}
}

func TestTheCoresChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	describe := func() string {
		s := mustSimulate(t, 501, []int{7, 3, 1}, 1000)[2]
		return fmt.Sprint(s.Mean(), s.SD(), s.Moves)
	}
	one := describe()
	runtime.GOMAXPROCS(5)
	if describe() != one {
		t.Error("five cores give another sample")
	}
}

func TestSmallSizes(t *testing.T) {
	for n := range 2 {
		s := mustSimulate(t, n, []int{5, 3, 1}, 1)[2]
		if s.Mean() != 0 || !math.IsNaN(s.SD()) || !slices.Equal(s.Moves, []int64{0}) {
			t.Errorf("n = %d: %+v", n, s)
		}
	}
}

func TestAnInterruptionKeepsTheFinishedTrials(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ctx = work.WithMeter(ctx, func(done float64) {
		if done > 0 {
			cancel()
		}
	})
	samples, err := Simulate(ctx, 10_000, []int{3, 1}, 50_000, 1)
	done := samples[1].Trials
	if !errors.Is(err, context.Canceled) || done == 0 || done == 50_000 || len(samples[1].Moves) != done {
		t.Errorf("got %v", err)
	}
}
