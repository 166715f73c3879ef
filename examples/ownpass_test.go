package examples_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"sync/atomic"

	"example.com/threepass/exhaustive"
)

// myPass is the code under test: one pass of Shellsort, which returns its moves.
func myPass(x []int, gap int) (moves int) {
	for i := gap; i < len(x); i++ {
		for j := i; j >= gap && x[j-gap] > x[j]; j -= gap {
			x[j-gap], x[j] = x[j], x[j-gap]
			moves++
		}
	}
	return moves
}

func Example_ownPass() {
	const n = 8
	ctx, gaps := context.Background(), []int{5, 3, 1}
	var seen [3][n * n]atomic.Int64 // by pass and moves; the visits are concurrent
	if _, err := exhaustive.Permutations(ctx, n, func(input []int) error {
		x := slices.Clone(input)
		for p, gap := range gaps {
			seen[p][myPass(x, gap)].Add(1)
		}
		return nil
	}); err != nil {
		log.Fatal(err)
	}

	laws, err := exhaustive.Laws(ctx, n, gaps)
	if err != nil {
		log.Fatal(err)
	}
	for p, law := range laws {
		agrees := true
		for moves, count := range law.Counts {
			agrees = agrees && seen[p][moves].Load() == count.Int64()
		}
		fmt.Printf("gap %d: mean %v, agrees: %v\n", law.Gap, law.Mean(), agrees)
	}
	// Output:
	// gap 5: mean 3/2, agrees: true
	// gap 3: mean 11/6, agrees: true
	// gap 1: mean 29/6, agrees: true
}
