package cli

import (
	"slices"

	"example.com/threepass/cmd/threepass/internal/render"
)

// sameCost reports whether two sorts of one size are sure to cost the same on every input: their
// passes that move something agree, and if comparisons count, the others make equally many.
func sameCost(a, b render.Sort, comparisons bool) bool {
	aGaps, aIdle := workingGaps(a)
	bGaps, bIdle := workingGaps(b)
	return slices.Equal(aGaps, bGaps) && (!comparisons || aIdle == bIdle)
}

// workingGaps leaves out the passes that move nothing, and counts their comparisons.
func workingGaps(s render.Sort) (working []int, idleComparisons int) {
	for _, gap := range s.Gaps {
		if gap >= s.N || isSum(gap, working) {
			idleComparisons += max(s.N-gap, 0)
		} else {
			working = append(working, gap)
		}
	}
	return working, idleComparisons
}

// isSum reports whether a gap is a sum of earlier gaps, with repeats. An array that is ordered
// at those distances is ordered at this one.
func isSum(gap int, earlier []int) bool {
	if len(earlier) == 0 || gap < slices.Min(earlier) {
		return false
	}
	reached := make([]bool, gap+1)
	reached[0] = true
	for _, part := range earlier {
		for sum := part; sum <= gap; sum++ {
			reached[sum] = reached[sum] || reached[sum-part]
		}
	}
	return reached[gap]
}
