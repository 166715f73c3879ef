package property

import (
	"context"
	"slices"

	"example.com/threepass/internal/vector"
	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

// An experiment runs sorts on random inputs of n elements.
type experiment struct {
	n, trials int
	seed      uint64
	sorts     [][]int // the gaps of each

	// If apart is set, an input is drawn in two independent parts: the order within the
	// classes of the first gap, which is all that the first pass sees; and which class
	// holds each value, which is all that the later passes see. A shuffle gives the
	// second part. Otherwise the shuffle is the input, whatever the gaps.
	apart bool
}

// A sampler runs an experiment's trials on one core. It counts the work of one trial at
// a time, or sorts many at once in vector lanes; the costs are the same either way.
type sampler struct {
	experiment
	stream  stream
	order   []uint32
	tally   shellsort.Tally
	rows    *vector.Rows
	plans   []*lanePlan // by sort; nil until a trial has shown what its passes cost
	costs   []shellsort.Cost
	advance func(passes float64)
}

func newSampler(e experiment) *sampler {
	return &sampler{experiment: e, plans: make([]*lanePlan, len(e.sorts))}
}

// run returns the costs of a sort in the trials from first up to end, by trial and then
// by pass. They last until the next call.
func (s *sampler) run(ctx context.Context, sort, first, end int) ([]shellsort.Cost, error) {
	gaps := s.sorts[sort]
	size := (end - first) * len(gaps)
	s.costs = slices.Grow(s.costs[:0], size)[:size]
	ctx, s.advance = work.Track(ctx, float64(size))
	for trial := first; trial < end; {
		costs, lanes := s.costs[(trial-first)*len(gaps):], min(vector.Lanes(s.n), end-trial)
		var err error
		if plan := s.plans[sort]; plan != nil && lanes >= plan.leastLanes {
			err = s.sortInLanes(ctx, gaps, plan.depths, trial, costs[:lanes*len(gaps)])
			trial += lanes
		} else {
			err = s.count(ctx, gaps, trial, costs)
			trial++
		}
		if err != nil {
			return nil, err
		}
		if s.plans[sort] == nil {
			s.plans[sort] = s.planLanes(gaps, costs)
		}
	}
	return s.costs, nil
}

// draw starts a trial, and shuffles the order if any pass needs it. If the first pass is
// drawn apart, it returns that pass's cost.
func (s *sampler) draw(gaps []int, trial int) (first shellsort.Cost) {
	s.stream.seed(s.seed, trial)
	if s.apart {
		first = s.stream.firstPass(s.n, gaps[0])
		if len(gaps) == 1 {
			return first
		}
	}
	if s.order == nil {
		s.order = vector.Make[uint32](s.n)
	}
	s.stream.shuffle(s.order)
	return first
}

// count finds one trial's costs without sorting.
func (s *sampler) count(ctx context.Context, gaps []int, trial int, costs []shellsort.Cost) error {
	costs[0] = s.draw(gaps, trial)
	for p, gap := range gaps {
		if err := ctx.Err(); err != nil {
			return err
		}
		if p != 0 || !s.apart {
			costs[p] = s.tally.Pass(s.order, gap)
		} else if len(gaps) != 1 {
			s.tally.Advance(s.order, gap)
		}
		s.advance(1)
	}
	return nil
}
