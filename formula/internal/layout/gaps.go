package layout

import (
	"cmp"
	"slices"

	"example.com/threepass/internal/limit"
)

// WorkingGaps leaves out the passes that move nothing. A sort survives later ones, so
// they are those whose gap is a multiple of an earlier one, or is n or more.
func WorkingGaps(gaps []int, n int) (working []int) {
	for _, gap := range gaps {
		if gap < n && !slices.ContainsFunc(working, func(earlier int) bool { return gap%earlier == 0 }) {
			working = append(working, gap)
		}
	}
	return working
}

// MovingGaps returns the working gaps if the last gap is one of them, and otherwise none.
func MovingGaps(gaps []int, n int) ([]int, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return nil, err
	}
	working := WorkingGaps(gaps, n)
	if len(working) == len(WorkingGaps(gaps[:len(gaps)-1], n)) {
		return nil, nil
	}
	if len(working) > 3 {
		return nil, limit.Refuse("no formula gives the mean of a pass after the third")
	}
	return working, nil
}
