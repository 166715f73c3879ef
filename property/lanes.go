package property

import (
	"context"
	"math"

	"example.com/threepass/internal/vector"
	"example.com/threepass/shellsort"
)

// laneN is the most elements that are sorted in lanes, which take 64 bytes for each.
const laneN = 1 << 22

// A lanePlan says when to sort in lanes, and how. It changes only the speed.
type lanePlan struct {
	leastLanes int   // the fewest trials for which sorting is quicker than counting
	depths     []int // by pass, for vector.Rows.Pass
}

// planLanes weighs sorting against counting, given one trial's costs. The times are
// nanoseconds an element, from BenchmarkSampler.
func (s *sampler) planLanes(gaps []int, costs []shellsort.Cost) *lanePlan {
	if vector.InUse() == vector.Portable || s.n < 2 || s.n > laneN || s.apart && len(gaps) == 1 {
		return &lanePlan{leastLanes: math.MaxInt}
	}
	count, step := 2.5, 0.8 // for a pass of one trial; for a step of all lanes
	if vector.InUse() == vector.AVX2 {
		count, step = 4, 1.1
	}
	plan, counting, sorting := new(lanePlan), 0.0, 0.0
	for p, gap := range gaps {
		// The slowest lane's key goes several times as far as the mean.
		moves := float64(costs[p].Moves) / float64(s.n)
		plan.depths = append(plan.depths, int(4+4.5*moves))
		if gap < s.n {
			counting += count
			sorting += 1 + step*min(2+5*moves, float64(s.n/gap)/2)
		}
	}
	plan.leastLanes = 1 + int(sorting/max(counting, 1))
	return plan
}

// sortInLanes finds the costs of several trials from first on, with one in each lane.
// Spare lanes keep their sorted arrays or their zeros.
func (s *sampler) sortInLanes(ctx context.Context, gaps, depths []int, first int, costs []shellsort.Cost) error {
	if s.rows == nil {
		s.rows = vector.NewRows(s.n)
	}
	lanes := len(costs) / len(gaps)
	for lane := range lanes {
		costs[lane*len(gaps)] = s.draw(gaps, first+lane)
		s.rows.Load(lane, s.order)
	}
	var counts vector.Counts
	for p, gap := range gaps {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.rows.Pass(gap, depths[p], &counts)
		s.advance(float64(lanes))
		if p == 0 && s.apart {
			continue
		}
		insertions := int64(max(s.n-gap, 0))
		for lane, moves := range counts.Moves[:lanes] {
			comparisons := moves + insertions - counts.Overtakes[lane]
			costs[lane*len(gaps)+p] = shellsort.Cost{Moves: moves, Comparisons: comparisons}
		}
	}
	return nil
}
