package property

import (
	"context"
	"runtime"
	"slices"

	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

// EachTrial runs the very trials that SimulateSort sums up, and hands each one's costs, by pass,
// to visit. Trials are counted from 0, and come in order. It stops at visit's first error.
func EachTrial(
	ctx context.Context, n int, gaps []int, trials int, seed uint64,
	visit func(trial int, costs []shellsort.Cost) error,
) error {
	e := experiment{n: n, trials: trials, seed: seed, sorts: [][]int{slices.Clone(gaps)}, apart: true}
	if err := e.check(); err != nil {
		return err
	}
	samplers := make(chan *sampler, runtime.GOMAXPROCS(0))
	for range cap(samplers) {
		samplers <- newSampler(e)
	}
	size, trial := e.batchSize(cap(samplers)), 0
	run := func(ctx context.Context, batch int) ([]shellsort.Cost, error) {
		s := <-samplers
		defer func() { samplers <- s }()
		costs, err := s.run(ctx, 0, batch*size, min((batch+1)*size, trials))
		return slices.Clone(costs), err
	}
	return work.InOrder(ctx, (trials+size-1)/size, run, func(batch []shellsort.Cost) error {
		for costs := range slices.Chunk(batch, len(gaps)) {
			if err := visit(trial, costs); err != nil {
				return err
			}
			trial++
		}
		return nil
	})
}
