package cli

import (
	"slices"
	"testing"

	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/shellsort"
)

// Among these lists, sameCost finds just the pairs that agree on all inputs.
func TestSameCostIsEqualityOnEveryInput(t *testing.T) {
	const n = 7
	inputs := [][]int{{}}
	for v := range n {
		var longer [][]int
		for _, x := range inputs {
			for at := range v + 1 {
				longer = append(longer, slices.Insert(slices.Clone(x), at, v))
			}
		}
		inputs = longer
	}
	lists := [][]int{
		{1}, {7, 1}, {1, 1}, {1, 3, 1}, {2, 1}, {20, 2, 1}, {2, 4, 1}, {4, 2, 1}, {2, 2, 4, 1}, {2, 4, 2, 1},
		{2, 3, 1}, {3, 2, 1}, {2, 3, 5, 1}, {3, 5, 2, 1}, {3, 2, 9, 1},
	}
	for _, comparisons := range []bool{false, true} {
		costs := make([][]int64, len(lists))
		for i, gaps := range lists {
			for _, input := range inputs {
				costs[i] = append(costs[i], costOf(slices.Clone(input), gaps, comparisons))
			}
			for j, other := range lists[:i] {
				got := sameCost(render.Sort{N: n, Gaps: gaps}, render.Sort{N: n, Gaps: other}, comparisons)
				if got != slices.Equal(costs[i], costs[j]) {
					t.Errorf("%v and %v, comparisons %v: got %v", gaps, other, comparisons, got)
				}
			}
		}
	}
}

func costOf(x, gaps []int, comparisons bool) (total int64) {
	for _, gap := range gaps {
		cost := shellsort.FastPass(x, gap)
		if comparisons {
			total += cost.Comparisons
		} else {
			total += cost.Moves
		}
	}
	return total
}
