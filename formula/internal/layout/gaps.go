package layout

import (
	"cmp"
	"slices"

	"example.com/threepass/internal/integer"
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

// DecidingGaps returns the gaps on which the last pass's work depends, and then its own; or none
// if it moves nothing. They are the working gaps, less those that are erased: a pass whose gap
// divides the one before sorts whole chains of that one, and so leaves no trace of it.
func DecidingGaps(gaps []int, n int) ([]int, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return nil, err
	}
	earlier := WorkingGaps(gaps[:len(gaps)-1], n)
	if len(WorkingGaps(gaps, n)) == len(earlier) {
		return nil, nil
	}
	var deciding []int
	for _, gap := range earlier {
		for len(deciding) > 0 && deciding[len(deciding)-1]%gap == 0 {
			deciding = deciding[:len(deciding)-1]
		}
		deciding = append(deciding, gap)
	}
	return append(deciding, gaps[len(gaps)-1]), nil
}

// CommonFactor returns the greatest common divisor of the gaps, and the gaps divided by it. The
// passes sort that many interleaved subarrays apart, by the divided gaps.
func CommonFactor(gaps []int) (factor int, divided []int) {
	for _, gap := range gaps {
		factor = integer.GCD(factor, gap)
	}
	for _, gap := range gaps {
		divided = append(divided, gap/factor)
	}
	return factor, divided
}
