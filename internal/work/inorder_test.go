package work

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"
)

func TestInOrderHoldsFewResults(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	var used atomic.Int64
	err := InOrder(t.Context(), 5000, func(_ context.Context, i int) (int, error) {
		if lead := i - int(used.Load()); lead > 32 {
			t.Errorf("task %d started %d ahead", i, lead)
		}
		if i%100 == 0 {
			runtime.Gosched()
		}
		return i, nil
	}, func(i int) error {
		if want := used.Add(1) - 1; int64(i) != want {
			t.Errorf("got %d, not %d", i, want)
		}
		return nil
	})
	if err != nil || used.Load() != 5000 {
		t.Errorf("%d were used: %v", used.Load(), err)
	}
}

func TestInOrderStopsAtAFailure(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	for _, where := range []string{"task", "use", "context"} {
		ctx, cancel := context.WithCancel(t.Context())
		last := -1
		err := InOrder(ctx, 5000, func(_ context.Context, i int) (int, error) {
			if where == "task" && i == 101 {
				return 0, context.Canceled
			}
			return i, nil
		}, func(i int) error {
			last = i
			if where == "use" && i == 100 {
				return context.Canceled
			}
			if where == "context" && i == 100 {
				cancel()
			}
			return nil
		})
		cancel()
		if !errors.Is(err, context.Canceled) || last < 100 || last > 100 && where != "context" || last > 132 {
			t.Errorf("%s: the last used is %d: %v", where, last, err)
		}
	}
}

func TestInOrderFinishesOnManyCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(64))
	sum := 0
	err := InOrder(t.Context(), 100, func(_ context.Context, i int) (int, error) { return i, nil }, func(i int) error {
		sum += i
		return nil
	})
	if err != nil || sum != 4950 {
		t.Errorf("got %d and %v", sum, err)
	}
}
