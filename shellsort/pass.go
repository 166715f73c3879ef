// Package shellsort is what happens: the passes of Shellsort, and the tables and
// counters with which Janson and Knuth describe them. It predicts nothing.
//
// A move is one inversion removed by straight insertion; a comparison is one
// between two keys. Gaps must be positive: the functions here panic on others.
package shellsort

import (
	"cmp"
	"slices"
)

// Cost is the work of one pass.
type Cost struct{ Moves, Comparisons int64 }

// Pass sorts each chain x[j], x[j+gap], x[j+2·gap], … by straight insertion.
func Pass[T cmp.Ordered](x []T, gap int) Cost {
	mustBePositive(gap)
	var cost Cost
	for i := gap; i < len(x); i++ {
		key, j := x[i], i
		for ; j >= gap; j -= gap {
			cost.Comparisons++
			if x[j-gap] <= key {
				break
			}
			x[j] = x[j-gap]
			cost.Moves++
		}
		x[j] = key
	}
	return cost
}

// FastPass has Pass's effect and returns Pass's cost, in O(n log n) time.
func FastPass[T cmp.Ordered](x []T, gap int) Cost {
	mustBePositive(gap)
	longest := len(x)/gap + 1
	if isShort(longest) {
		return Pass(x, gap)
	}
	var cost Cost
	chain, spare := make([]T, 0, longest), make([]T, longest)
	for j := range gap {
		// An insertion compares once a move, and once more to stop, unless it
		// brings a new minimum to the front.
		chain = append(chain[:0], x[j])
		least := x[j]
		for i := j + gap; i < len(x); i += gap {
			if x[i] >= least {
				cost.Comparisons++
			}
			least = min(least, x[i])
			chain = append(chain, x[i])
		}
		cost.Moves += mergeSort(chain, spare)
		for r, key := range chain {
			x[j+r*gap] = key
		}
	}
	cost.Comparisons += cost.Moves
	return cost
}

// Inversions counts the pairs k < l with x[k] > x[l].
func Inversions[T cmp.Ordered](x []T) int64 { return FastPass(slices.Clone(x), 1).Moves }

// isShort reports whether insertion is the quicker way to sort a chain.
func isShort(length int) bool { return length>>4 == 0 }

// mergeSort sorts x and returns the inversions that it had.
func mergeSort[T cmp.Ordered](x, spare []T) int64 {
	if isShort(len(x)) {
		return Pass(x, 1).Moves
	}
	half := len(x) / 2
	inversions := mergeSort(x[:half], spare) + mergeSort(x[half:], spare)
	left, right := spare[:copy(spare, x[:half])], x[half:]
	for i := 0; len(left) != 0; i++ {
		if len(right) != 0 && right[0] < left[0] {
			x[i], right = right[0], right[1:]
			inversions += int64(len(left))
		} else {
			x[i], left = left[0], left[1:]
		}
	}
	return inversions
}

func mustBePositive(gap int) {
	if gap < 1 {
		panic("shellsort: a gap must be positive")
	}
}
