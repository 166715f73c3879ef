package examples_test

import (
	"context"
	"fmt"
	"log"

	"example.com/threepass/means"
)

func Example_means() {
	result, err := means.Compute(context.Background(), 20, []int{5, 2, 1}, means.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, pass := range result.Passes {
		fmt.Println(pass.Gap, pass.Moves.Exact, pass.Comparisons.Exact)
	}
	fmt.Println("deficit", result.Deficit.Exact)
	// Output:
	// 5 15/1 295/12
	// 2 608/35 25147151/746130
	// 1 364/51 6563/255
	// deficit 37/102
}
