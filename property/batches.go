package property

import (
	"context"
	"runtime"
	"sync"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/vector"
	"example.com/threepass/internal/work"
)

// A batch runs the trials from first up to end, and returns a function that records them.
type batch func(ctx context.Context, s *sampler, first, end int) (record func(), err error)

// inBatches runs the experiment in batches on all cores, and records one batch at a time.
// If the context ends it returns at once, and records no more; the batches under way
// stop after their current pass.
func (e experiment) inBatches(ctx context.Context, run batch) error {
	samplers := make(chan *sampler, runtime.GOMAXPROCS(0))
	for range cap(samplers) {
		samplers <- newSampler(e)
	}
	var mu sync.Mutex
	size, open, ended := e.batchSize(cap(samplers)), true, make(chan error, 1)
	go func() {
		ended <- work.Each(ctx, (e.trials+size-1)/size, func(ctx context.Context, i int) error {
			s := <-samplers
			defer func() { samplers <- s }()
			record, err := run(ctx, s, i*size, min((i+1)*size, e.trials))
			mu.Lock()
			defer mu.Unlock()
			if err == nil && open {
				record()
			}
			return err
		})
	}()
	select {
	case err := <-ended:
		return err
	case <-ctx.Done():
		mu.Lock()
		defer mu.Unlock()
		open = false
		return ctx.Err()
	}
}

// batchSize fills the lanes, as far as that leaves every core an equal share.
func (e experiment) batchSize(cores int) int {
	if e.n > laneN {
		return 1
	}
	passes := 0
	for _, gaps := range e.sorts {
		passes += len(gaps)
	}
	lanes := vector.Lanes(e.n)
	size := lanes * (1 + 500_000/(lanes*passes*(e.n+10)))
	rounds := (e.trials-1)/(size*cores) + 1
	return (e.trials-1)/(rounds*cores) + 1
}

// check refuses an experiment that is past a limit.
func (e experiment) check() error {
	for _, gaps := range e.sorts {
		if err := limit.Sort(e.n, gaps); err != nil {
			return err
		}
	}
	return limit.Sampling(e.n, e.trials)
}
