package property

import (
	"cmp"
	"context"
	"slices"

	"example.com/threepass/internal/limit"
	"example.com/threepass/shellsort"
)

// Contender holds one sort's work in a comparison.
type Contender struct {
	Total Costs
	// Excess[j] is of this sort's cost less that of sort j, input by input; its standard
	// error is therefore the paired one. The list ends with this sort itself.
	Excess []Costs
}

func newContenders(count int) []Contender {
	contenders := make([]Contender, count)
	for i := range contenders {
		contenders[i].Excess = make([]Costs, i+1)
	}
	return contenders
}

// Compare runs each list of gaps on the same uniformly random inputs, which depend only
// on n and the seed. Memory and interruptions are as for SimulateSort.
func Compare(ctx context.Context, n int, sorts [][]int, trials int, seed uint64) ([]Contender, error) {
	e := experiment{n: n, trials: trials, seed: seed}
	for _, gaps := range sorts {
		e.sorts = append(e.sorts, slices.Clone(gaps))
	}
	if err := cmp.Or(limit.Within("the number of sequences", len(sorts), 1, limit.Compared), e.check()); err != nil {
		return nil, err
	}
	all := newContenders(len(sorts))
	err := e.inBatches(ctx, func(ctx context.Context, s *sampler, first, end int) (func(), error) {
		batch, err := s.compare(ctx, first, end)
		return func() {
			for i, c := range batch {
				all[i].Total.merge(c.Total)
				for j, excess := range c.Excess {
					all[i].Excess[j].merge(excess)
				}
			}
		}, err
	})
	if all[0].Total.Moves.Trials == 0 {
		return nil, err
	}
	return all, err
}

// compare runs every sort in the trials from first up to end.
func (s *sampler) compare(ctx context.Context, first, end int) ([]Contender, error) {
	batch, totals := newContenders(len(s.sorts)), make([][]shellsort.Cost, len(s.sorts))
	for i, gaps := range s.sorts {
		costs, err := s.run(ctx, i, first, end)
		if err != nil {
			return nil, err
		}
		for trial := range end - first {
			cost := total(costs[trial*len(gaps):][:len(gaps)])
			totals[i] = append(totals[i], cost)
			batch[i].Total.add(cost)
			for j := range batch[i].Excess {
				other := totals[j][trial]
				batch[i].Excess[j].add(shellsort.Cost{
					Moves:       cost.Moves - other.Moves,
					Comparisons: cost.Comparisons - other.Comparisons,
				})
			}
		}
	}
	return batch, nil
}
