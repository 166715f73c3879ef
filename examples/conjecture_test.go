package examples_test

import (
	"context"
	"fmt"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

// The conjecture: after an h-sort and a g-sort, the last pass has no more moves than
// the other two together. It is false.
func lastPassIsCheaper(in shellsort.Input) error {
	x := slices.Clone(in.X)
	before := shellsort.FastPass(x, in.H).Moves + shellsort.FastPass(x, in.G).Moves
	if last := shellsort.FastPass(x, 1).Moves; last > before {
		return fmt.Errorf("the last pass makes %d, the others %d", last, before)
	}
	return nil
}

func Example_conjecture() {
	ctx := context.Background()
	_, err := exhaustive.Check(ctx, 8, lastPassIsCheaper) // every input with n ≤ 8
	fmt.Println(err)
	_, err = property.Check(ctx, 1, 200, property.Inputs(100_000, 1000, 30), lastPassIsCheaper) // random, then shrunk
	fmt.Println(err)
	// Output:
	// counterexample h=2 g=3 X=[1 0]: the last pass makes 1, the others 0
	// counterexample h=3 g=2 X=[1 0] (seed 1): the last pass makes 1, the others 0
}
