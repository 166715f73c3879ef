package work

import (
	"context"
	"runtime"
	"sync"
)

// InOrder is Map for results that are too many to keep. It hands each to use, one at a time and
// in index order, as soon as those before it are done; only a few for each core are ever held.
// After a failure of task or of use, no later result is used.
func InOrder[T any](
	ctx context.Context, n int, task func(ctx context.Context, i int) (T, error), use func(T) error,
) error {
	var (
		mu      sync.Mutex
		moved   = sync.NewCond(&mu)
		waiting = map[int]T{}
		next    int // the result that use is to get
		end     = n // the first index that failed
	)
	ahead := 8 * runtime.GOMAXPROCS(0)
	mayStart := func(i int) bool {
		mu.Lock()
		defer mu.Unlock()
		for i >= next+ahead && i < end {
			moved.Wait()
		}
		return i < end
	}
	finish := func(i int, result T, failure error) error {
		mu.Lock()
		defer mu.Unlock()
		defer moved.Broadcast()
		if failure != nil {
			end = min(end, i)
			return failure
		}
		waiting[i] = result
		for ; next < end; next++ {
			ready, found := waiting[next]
			if !found {
				break
			}
			delete(waiting, next)
			if err := Safely(func() error { return use(ready) }); err != nil {
				end = next
				return err
			}
		}
		return nil
	}
	// Each would skip a task once the context ends, and the tasks that wait for it would never wake.
	tracked, advance := trackTasks(ctx, n, func(int) float64 { return 1 })
	return Each(WithMeter(context.WithoutCancel(ctx), nil), n, func(_ context.Context, i int) error {
		if !mayStart(i) {
			return nil
		}
		var result T
		err := Safely(func() (err error) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			result, err = task(tracked, i)
			return err
		})
		advance(i)
		return finish(i, result, err)
	})
}
