// Package work spreads tasks over the cores, with results that do not depend on
// how many there are, and reports progress.
package work

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Each runs task(0), …, task(n−1) on GOMAXPROCS cores. Tasks start in order, none
// starts after a failure, and those under way finish; so the error returned is
// that of the first task to fail in index order. A panic is its task's error.
func Each(ctx context.Context, n int, task func(ctx context.Context, i int) error) error {
	return EachWeighted(ctx, n, func(int) float64 { return 1 }, task)
}

// EachWeighted is Each for tasks of unequal cost, which the progress reflects.
func EachWeighted(
	ctx context.Context, n int, cost func(i int) float64, task func(ctx context.Context, i int) error,
) error {
	ctx, advance := trackTasks(ctx, n, cost)
	var (
		next   atomic.Int64
		mu     sync.Mutex
		failed = n
		cause  error
	)
	worker := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			err := Safely(func() error {
				if err := ctx.Err(); err != nil {
					return err
				}
				return task(ctx, i)
			})
			if err == nil {
				advance(i)
				continue
			}
			next.Store(int64(n))
			mu.Lock()
			if i < failed {
				failed, cause = i, err
			}
			mu.Unlock()
		}
	}
	var group sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n) - 1 {
		group.Go(worker)
	}
	worker()
	group.Wait()
	return cause
}

// Map is Each for tasks with results, which it returns in index order.
func Map[T any](ctx context.Context, n int, task func(ctx context.Context, i int) (T, error)) ([]T, error) {
	results := make([]T, n)
	err := Each(ctx, n, func(ctx context.Context, i int) (err error) {
		results[i], err = task(ctx, i)
		return err
	})
	return results, err
}
