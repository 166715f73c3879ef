package property

import (
	"context"
	"maps"
	"slices"

	"example.com/threepass/shellsort"
)

// Simulation holds a sort's work over random inputs.
type Simulation struct {
	Passes []Sample
	Total  Costs // of each input's whole sort
}

// Simulate is SimulateSort without the totals.
func Simulate(ctx context.Context, n int, gaps []int, trials int, seed uint64) ([]Sample, error) {
	simulation, err := SimulateSort(ctx, n, gaps, trials, seed)
	if simulation == nil {
		return nil, err
	}
	return simulation.Passes, err
}

// SimulateSort samples the moves and comparisons of every pass, and of the whole sort,
// on uniformly random inputs. For each core it takes up to about 12 bytes an element, and
// up to 256 MiB more. If the context ends, it returns at once the trials that had
// finished, or nil if none had, with the context's error.
//
// With one seed, gap lists that share their first gap see the same inputs. Compare
// gives the same inputs to any lists.
func SimulateSort(ctx context.Context, n int, gaps []int, trials int, seed uint64) (*Simulation, error) {
	e := experiment{n: n, trials: trials, seed: seed, sorts: [][]int{slices.Clone(gaps)}, apart: true}
	if err := e.check(); err != nil {
		return nil, err
	}
	passes := len(gaps)
	all, kept := &Simulation{Passes: make([]Sample, passes)}, map[int][]Sample{} // kept holds the early batches
	err := e.inBatches(ctx, func(ctx context.Context, s *sampler, first, end int) (func(), error) {
		costs, err := s.run(ctx, 0, first, end)
		if err != nil {
			return nil, err
		}
		batch := summarise(costs, passes, max(min(end, keptTrials)-first, 0))
		return func() {
			all.Total.merge(batch.Total)
			for p, sample := range batch.Passes {
				all.Passes[p].Cost.merge(sample.Cost)
			}
			if first < keptTrials {
				kept[first] = batch.Passes
			}
		}, nil
	})
	if all.Total.Moves.Trials == 0 {
		return nil, err
	}
	firsts := slices.Sorted(maps.Keys(kept))
	for p, gap := range gaps {
		sample := &all.Passes[p]
		sample.Gap, sample.Trials = gap, all.Total.Moves.Trials
		sample.Moves = make([]int64, 0, min(trials, keptTrials))
		for _, first := range firsts {
			sample.Moves = append(sample.Moves, kept[first][p].Moves...)
		}
	}
	return all, err
}

// summarise sums a batch's costs, and lists the moves of its first few trials.
func summarise(costs []shellsort.Cost, passes, listed int) Simulation {
	batch := Simulation{Passes: make([]Sample, passes)}
	for trial := range slices.Chunk(costs, passes) {
		for p, cost := range trial {
			batch.Passes[p].Cost.add(cost)
		}
		batch.Total.add(total(trial))
	}
	for p := range batch.Passes {
		moves := make([]int64, listed)
		for trial := range moves {
			moves[trial] = costs[trial*passes+p].Moves
		}
		batch.Passes[p].Moves = moves
	}
	return batch
}
