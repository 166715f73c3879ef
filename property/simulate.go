package property

import (
	"cmp"
	"context"
	"math/big"
	"runtime"
	"sync"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Simulate samples the moves of every pass on uniformly random inputs, without
// sorting. It takes at most 12 bytes an element for each core. If the context ends,
// it returns the trials that had finished, with the context's error.
//
// With one seed, gap lists that share their first gap see the same inputs.
func Simulate(ctx context.Context, n int, gaps []int, trials int, seed uint64) ([]Sample, error) {
	if err := cmp.Or(limit.Gaps(gaps...), limit.Within("n", n, 0, limit.SampledN), limit.Within("trials", trials, 1, limit.Trials),
		limit.Within("n × trials", n*trials, 0, limit.SampledTotal)); err != nil {
		return nil, err
	}
	samples := newSamples(gaps)
	kept := make([]int64, min(trials, keptTrials)*len(gaps))
	samplers := make(chan *sampler, runtime.GOMAXPROCS(0))
	for range cap(samplers) {
		samplers <- &sampler{n: n, gaps: gaps}
	}
	var mu sync.Mutex
	batch := 1 + 100_000/(n+10) // trials in a task
	tasks := (trials + batch - 1) / batch
	done := make([]bool, min(tasks, keptTrials/batch+1))
	err := work.Each(ctx, tasks, func(ctx context.Context, task int) error {
		s := <-samplers
		defer func() { samplers <- s }()
		first, mine := task*batch, newSamples(gaps)
		count := min(batch, trials-first)
		var word, square big.Int
		for trial := first; trial < first+count; trial++ {
			moves, err := s.trial(ctx, seed, trial)
			if err != nil {
				return err
			}
			if trial < keptTrials {
				copy(kept[trial*len(gaps):], moves)
			}
			for p, m := range moves {
				mine[p].sum.Add(mine[p].sum, word.SetInt64(m))
				mine[p].squares.Add(mine[p].squares, square.Mul(&word, &word))
			}
		}
		mu.Lock()
		defer mu.Unlock()
		for p := range samples {
			samples[p].Trials += count
			samples[p].sum.Add(samples[p].sum, mine[p].sum)
			samples[p].squares.Add(samples[p].squares, mine[p].squares)
		}
		if task < len(done) {
			done[task] = true
		}
		return nil
	})
	if samples[0].Trials == 0 {
		return nil, err
	}
	for i, moves := range kept {
		if s := &samples[i%len(gaps)]; done[i/len(gaps)/batch] {
			s.Moves = append(s.Moves, moves)
		}
	}
	return samples, err
}
