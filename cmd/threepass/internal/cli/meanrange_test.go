package cli

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/internal/limit"
	"example.com/threepass/means"
)

func TestARefusedRangeBlamesExactOnlyWhereEnclosuresServe(t *testing.T) {
	for _, gaps := range [][]int{{5, 3, 1}, {7, 5, 3, 1}} {
		gapsAt := func(int) ([]int, error) { return gaps, nil }
		_, exact := meanRows(t.Context(), 1e6, 1e6+1, gapsAt, true)
		_, enclosed := meanRows(t.Context(), 1e6, 1e6+1, gapsAt, false)
		if !limit.Refused(exact) || strings.Contains(exact.Error(), "leave out --exact") != (enclosed == nil) {
			t.Errorf("%v: got %v, and without --exact %v", gaps, exact, enclosed)
		}
	}
}

func TestAnInterruptedRangeKeepsItsFinishedRows(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	rows, err := meanRows(ctx, 1, 50, func(n int) ([]int, error) {
		if n == 20 {
			cancel()
		}
		return []int{5, 3, 1}, nil
	}, false)
	unfinished := func(r *means.Result) bool { return r.N == 20 || r.Comparisons == nil }
	if !errors.Is(err, context.Canceled) || len(rows) == 0 || slices.ContainsFunc(rows, unfinished) {
		t.Errorf("got %d rows and %v", len(rows), err)
	}
}
