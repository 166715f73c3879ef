package work

import (
	"context"
	"sync"
)

// A Meter is told, one call at a time, what fraction of a job is done. It is told
// 0 when a job starts.
type Meter func(done float64)

type meterKey struct{}

// WithMeter returns a context whose outermost jobs report to m.
func WithMeter(ctx context.Context, m Meter) context.Context {
	return context.WithValue(ctx, meterKey{}, m)
}

// Track starts a job of the given total cost. It returns a context in which
// nested jobs stay silent, and a function to call with the cost of each finished
// part, from any goroutine.
func Track(ctx context.Context, total float64) (context.Context, func(cost float64)) {
	meter, _ := ctx.Value(meterKey{}).(Meter)
	if meter == nil {
		return ctx, func(float64) {}
	}
	var mu sync.Mutex
	done := 0.0
	meter(0)
	return WithMeter(ctx, nil), func(cost float64) {
		mu.Lock()
		defer mu.Unlock()
		done += cost
		meter(min(done/total, 1))
	}
}

// trackTasks tracks n tasks. A single task is left to report for itself.
func trackTasks(ctx context.Context, n int, cost func(int) float64) (context.Context, func(int)) {
	if meter, _ := ctx.Value(meterKey{}).(Meter); meter == nil || n < 2 {
		return ctx, func(int) {}
	}
	total := 0.0
	for i := range n {
		total += cost(i)
	}
	ctx, advance := Track(ctx, total)
	return ctx, func(i int) { advance(cost(i)) }
}
