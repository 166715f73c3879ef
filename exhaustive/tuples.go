package exhaustive

import (
	"cmp"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// Tuples visits all base^length tuples of digits below base, until the first error,
// and returns how many it visited. The visitor may change the tuple, but must not keep it.
func Tuples(base, length int, visit func(tuple []int) error) (int64, error) {
	err := cmp.Or(limit.Within("the base", base, 1, limit.Gap), limit.Within("the length", length, 0, 64))
	if err != nil {
		return 0, err
	}
	return visitAll(make([]int, length), integer.Pow(base, length), visit, func(tuple []int) bool {
		for i := range tuple {
			tuple[i]++
			if tuple[i] != base {
				return true
			}
			tuple[i] = 0
		}
		return false
	})
}

// Interleavings visits every way to merge ordered lists of lengths a and b, until
// the first error, and returns how many it visited. Entry v of a word is 0 if the
// value of rank v is in the first list, and 1 if in the second. The visitor may
// change the word, but must not keep it.
func Interleavings(a, b int, visit func(word []int) error) (int64, error) {
	if err := cmp.Or(limit.Within("a length", a, 0, 32), limit.Within("a length", b, 0, 32)); err != nil {
		return 0, err
	}
	first := append(make([]int, a), slices.Repeat([]int{1}, b)...)
	return visitAll(first, integer.Binomial(a+b, a), visit, nextPermutation)
}

func visitAll(x []int, size *big.Int, visit func([]int) error, next func([]int) bool) (count int64, err error) {
	spare := make([]int, len(x))
	for more := true; more; more = next(x) {
		count++
		copy(spare, x)
		if err := visit(spare); err != nil {
			return count, err
		}
	}
	return count, checkSize(big.NewInt(count), size)
}
