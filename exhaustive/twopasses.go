package exhaustive

import (
	"cmp"

	"example.com/threepass/internal/limit"
)

// A WorstCase is the most that a sort can cost. One input reaches all of these at once.
type WorstCase struct {
	PassMoves          [2]int
	Moves, Comparisons int   // of the whole sort
	Input              []int // a permutation of 0, …, n−1
}

// TwoPassWorstCase gives the worst case of the gaps (h, 1) in closed form, as SortTotals does by
// search. The proof is in docs/methods/means.md.
func TwoPassWorstCase(n, h int) (WorstCase, error) {
	if err := cmp.Or(limit.Within("n", n, 0, largestN), limit.Sort(n, []int{h, 1})); err != nil {
		return WorstCase{}, err
	}
	h = min(h, max(n, 1))
	q, r := n/h, n%h
	pairs := func(k int) int { return k * (k - 1) / 2 }
	first := h*pairs(q) + r*q
	last := pairs(h)*pairs(q+1) + (q+1)*pairs(r)
	longest := min(cmp.Or(r, h), n) // how many classes have the most elements

	// The least values fill the longest classes from the last to the first, and then the others likewise.
	var classes []int
	for i := range h {
		k := (longest - 1 - i + h) % h
		for position := k; position < n; position += h {
			classes = append(classes, k)
		}
	}
	w := WorstCase{
		PassMoves: [2]int{first, last}, Moves: first + last, Comparisons: first + last + n - longest,
		Input: fallingClasses(classes, h),
	}
	reached := Totals{
		Moves:       Total{Max: w.Moves, Worst: w.Input},
		Comparisons: Total{Max: w.Comparisons, Worst: w.Input},
	}
	return w, reached.confirm([]int{h, 1})
}
