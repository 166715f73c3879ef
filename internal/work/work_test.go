package work

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestMapKeepsOrder(t *testing.T) {
	got, err := Map(t.Context(), 5, func(_ context.Context, i int) (int, error) { return i * i, nil })
	if err != nil || !slices.Equal(got, []int{0, 1, 4, 9, 16}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestTheFirstFailureWins(t *testing.T) {
	for range 200 {
		err := Each(t.Context(), 100, func(_ context.Context, i int) error {
			if i >= 37 {
				return fmt.Errorf("task %d", i)
			}
			return nil
		})
		if fmt.Sprint(err) != "task 37" {
			t.Fatalf("got %v", err)
		}
	}
}

func TestPanicAndCancellationAreErrors(t *testing.T) {
	err := Each(t.Context(), 4, func(context.Context, int) error { panic("boom") })
	if !strings.Contains(fmt.Sprint(err), "panic: boom") {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Each(ctx, 4, func(context.Context, int) error { return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestOnlyTheOutermostJobReports(t *testing.T) {
	var seen []float64
	ctx := WithMeter(t.Context(), func(done float64) { seen = append(seen, done) })
	err := Each(ctx, 4, func(ctx context.Context, _ int) error {
		return Each(ctx, 3, func(context.Context, int) error { return nil })
	})
	if err != nil || !slices.Equal(seen, []float64{0, 0.25, 0.5, 0.75, 1}) {
		t.Errorf("got %v, %v", seen, err)
	}
}

func TestTwoTasksReportEachHalf(t *testing.T) {
	var reports []float64
	ctx := WithMeter(t.Context(), func(done float64) { reports = append(reports, done) })
	err := Each(ctx, 2, func(context.Context, int) error { return nil })
	if err != nil || !slices.Equal(reports, []float64{0, 0.5, 1}) {
		t.Errorf("got %v and %v", reports, err)
	}
}
