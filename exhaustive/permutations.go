// Package exhaustive visits every case: permutations, tuples and interleavings, and
// the exact laws of Shellsort's passes over all n! inputs.
//
// Each enumeration checks its own size, and fails if it has the wrong one.
package exhaustive

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

// Check tries a predicate on every permutation of n ≤ maxN elements, with every
// coprime h, g ≤ n + 1, on all cores. It returns the number of cases tried and the
// first error or panic, with its input; smaller n come first. The predicate must be
// safe for concurrent use. It may change X, but must not keep it.
func Check(ctx context.Context, maxN int, predicate func(shellsort.Input) error) (cases int64, err error) {
	if err := limit.Within("n", maxN, 0, limit.EnumeratedMax); err != nil {
		return 0, err
	}
	for n := range maxN + 1 {
		pairs := integer.CoprimePairs(1, n+1, 1, n+1)
		_, tried, err := permute(ctx, n, func(x, spare []int) (tried int64, _ error) {
			for _, p := range pairs {
				tried++
				copy(spare, x)
				input := shellsort.Input{H: p.H, G: p.G, X: spare}
				if err := work.Safely(func() error { return predicate(input) }); err != nil {
					return tried, fmt.Errorf("counterexample %v: %w", shellsort.Input{H: p.H, G: p.G, X: x}, err)
				}
			}
			return tried, nil
		})
		cases += tried
		if err != nil {
			return cases, err
		}
	}
	return cases, nil
}

// Permutations visits every permutation of 0, …, n−1, on all cores. It returns the
// first error in lexicographic order, and how many permutations passed before it; a
// panic is an error that names its permutation. The visitor must be safe for
// concurrent use. It may change x, but must not keep it.
func Permutations(ctx context.Context, n int, visit func(x []int) error) (int64, error) {
	if err := limit.Within("n", n, 0, limit.EnumeratedMax); err != nil {
		return 0, err
	}
	passed, _, err := permute(ctx, n, func(x, spare []int) (_ int64, err error) {
		copy(spare, x)
		panicked := work.Safely(func() error {
			err = visit(spare)
			return nil
		})
		if panicked != nil {
			return 0, fmt.Errorf("at %v: %w", x, panicked)
		}
		return 0, err
	})
	return passed, err
}

// permute counts the permutations that passed, and sums the cases that their visits
// tried, as far as the first error.
func permute(ctx context.Context, n int, visit func(x, spare []int) (int64, error)) (passed, tried int64, err error) {
	free := min(n, max(6, n-4)) // a task arranges the last so many places
	each := integer.Factorial(free).Int64()
	counts := make([]struct{ passed, tried int64 }, integer.Factorial(n).Int64()/each)
	err = work.Each(ctx, len(counts), func(_ context.Context, task int) error {
		x, spare, count := unrank(n, int64(task)*each), make([]int, n), counts[task]
		defer func() { counts[task] = count }()
		for more := true; more; more = nextPermutation(x[n-free:]) {
			cases, err := visit(x, spare)
			count.tried += cases
			if err != nil {
				return err
			}
			count.passed++
		}
		return nil
	})
	for _, count := range counts {
		passed += count.passed
		tried += count.tried
		if count.passed != each {
			break
		}
	}
	if err != nil {
		return passed, tried, err
	}
	return passed, tried, checkSize(big.NewInt(passed), integer.Factorial(n))
}

func checkSize(visited, size *big.Int) error {
	if visited.Cmp(size) != 0 {
		return fmt.Errorf("internal error: an enumeration visited %v cases of %v", visited, size)
	}
	return nil
}

// unrank returns the permutation with the given place in lexicographic order.
func unrank(n int, rank int64) []int {
	x := make([]int, n)
	for i := n - 1; i >= 0; i-- { // the factorial digits, from the last
		x[i], rank = int(rank%int64(n-i)), rank/int64(n-i)
		for k, later := range x[i+1:] {
			if later >= x[i] {
				x[i+1+k]++
			}
		}
	}
	return x
}

// nextPermutation steps x, which may have repeats, to its lexicographic successor,
// and reports whether there was one.
func nextPermutation(x []int) bool {
	i := len(x) - 2
	for i >= 0 && x[i] >= x[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	j := len(x) - 1
	for x[j] <= x[i] {
		j--
	}
	x[i], x[j] = x[j], x[i]
	slices.Reverse(x[i+1:])
	return true
}
