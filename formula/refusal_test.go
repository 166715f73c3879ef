package formula

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"example.com/threepass/formula/internal/estimate"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/limit"
)

func TestBadSearchesAndCostsAreRefused(t *testing.T) {
	ctx := t.Context()
	for i, err := range []error{
		ErrorOf(BestGaps(ctx, "swaps", 3, 9, 1)), ErrorOf(BestGaps(ctx, Moves, 4, 9, 1)),
		ErrorOf(BestGaps(ctx, Moves, 3, -1, 1)),
		ErrorOf(BestGaps(ctx, Moves, 3, 9, 0)), ErrorOf(BestGaps(ctx, Moves, 3, 1e9, 1)),
		ErrorOf(TotalMean(ctx, Moves, nil, 9)),
		ErrorOf(TotalMean(ctx, Moves, []int{7, 5, 3, 1}, 9)), ErrorOf(PassMean(ctx, Comparisons, []int{7, 5, 3}, 9)),
		ErrorOf(EncloseTotalMean(ctx, Moves, []int{3, 1}, 9, 0)),
		ErrorOf(EncloseMinima(ctx, []int{3, 1}, 9, math.NaN())),
		ErrorOf(Minima(ctx, []int{1}, 1e9)), ErrorOf(Minima(ctx, []int{10001, 1000}, 1e9)),
		ErrorOf(Minima(ctx, []int{0}, 9)),
	} {
		if !limit.Refused(err) {
			t.Errorf("request %d: got %v", i, err)
		}
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	ctx, pair := t.Context(), Must(NewPair(5, 3))
	vast := Must(NewPair(999_999_999, 2))
	for i, err := range []error{
		ErrorOf(Psi(ctx, 6, 4)), ErrorOf(Psi(ctx, 999_999_999, 2)), ErrorOf(NewPair(6, 4)),
		ErrorOf(FirstPassMean(0, 1)),
		ErrorOf(SecondPassMean(ctx, 2, 3, -1)), ErrorOf(SecondPassMean(ctx, 2, 3, 1e9)),
		ErrorOf(SecondPassMean(ctx, 2, 1, 1e9)),
		ErrorOf(SecondPassMean(ctx, 0, 1, 1)), ErrorOf(EncloseSecondPassMean(ctx, 2, 0, 1)),
		ErrorOf(EncloseSecondPassMean(limit.WithSeconds(ctx, 0), 2, 1, 9)),
		ErrorOf(ThirdPassMean(ctx, 4, 2, 9)), ErrorOf(ThirdPassMean(ctx, 5, 3, 1e6)),
		ErrorOf(pair.ExactDeficit(ctx, -1)),
		ErrorOf(pair.Deficit(ctx, -1, 1)), ErrorOf(pair.Deficit(ctx, 9, 0)),
		ErrorOf(pair.Deficit(ctx, 9, math.NaN())), ErrorOf(pair.Deficit(ctx, 9, 2)),
		ErrorOf(Must(NewPair(10001, 10000)).Limit(ctx, 1)), ErrorOf(Must(NewPair(10001, 10000)).Slope(ctx)),
		ErrorOf(vast.Deficit(ctx, 9, 1)), ErrorOf(vast.ExactDeficit(ctx, 9)),
	} {
		if !limit.Refused(err) {
			t.Errorf("request %d: got %v", i, err)
		}
	}
}

// The estimates decide what is refused, so a change in them is a change in behaviour.
func TestCostEstimates(t *testing.T) {
	got := fmt.Sprintf("%.6g %.6g %.6g",
		estimate.Psi(10001, 100), estimate.Psi(2, 10001), estimate.ThirdPass(26, 5, 1000))
	if got != "0.0915371 0.00500697 0.145756" {
		t.Errorf("got %s", got)
	}
	for g, seconds := range map[int]float64{3: 1e-5, 1: 1e-7} { // q = 100
		_, enough := SecondPassMean(limit.WithSeconds(t.Context(), 1.01*seconds), 4, g, 401)
		_, short := SecondPassMean(limit.WithSeconds(t.Context(), 0.99*seconds), 4, g, 401)
		if enough != nil || short == nil {
			t.Errorf("g = %d: %v and %v", g, enough, short)
		}
	}
	for seconds, refused := range map[float64]bool{3.9e-5: true, 4.1e-5: false} {
		_, err := EncloseSecondPassMean(limit.WithSeconds(t.Context(), seconds), 4, 3, 401)
		if limit.Refused(err) != refused {
			t.Errorf("in %g s: %v", seconds, err)
		}
	}
	// An idle pass leaves only Theorem H's cost.
	if _, err := ThirdPassMean(limit.WithSeconds(t.Context(), 1e-5), 1000, 3, 1000); err != nil {
		t.Error(err)
	}
}

func TestCancellationStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	pair := Must(NewPair(5, 3))
	Must(pair.PsiTimes(ctx, 1))
	cancel()
	for i, err := range []error{
		ErrorOf(Psi(ctx, 5, 3)), ErrorOf(SecondPassMean(ctx, 5, 3, 20)), ErrorOf(EncloseSecondPassMean(ctx, 5, 3, 20)),
		ErrorOf(ThirdPassMean(ctx, 5, 3, 20)), ErrorOf(pair.Deficit(ctx, 20, 1)),
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("request %d: got %v", i, err)
		}
	}
}
