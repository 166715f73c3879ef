package claims

import (
	"context"
	"fmt"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var interleave = Claim{
	ID: "interleave", Title: "Inversions of two interleaved lists", Place: "Section 1", Standing: Proved,
	Statement: `Interleave two ordered lists of distinct elements, of lengths $m$ and $m$ or $m-1$. If $s_r$ elements of the ` +
		`second are below the $(r+1)$st of the first, there are $\sum_{r=0}^{m-1} \lvert r-s_r \rvert$ inversions.`,
	Checks: interleaveChecks(0),
	Decoys: []Decoy{{"r counted from 1", interleaveChecks(1)}},
}

func interleaveChecks(origin int) Checks {
	holds := func(first, second []int) error {
		sum := 0
		for r, value := range first {
			s, _ := slices.BinarySearch(second, value)
			sum += integer.Abs(r + origin - s)
		}
		x := interleaved(first, second)
		return at(x, equal("inversions = Σ|r − s_r|", int(shellsort.Inversions(x)), sum))
	}
	return func(e Effort) []Check {
		most := pick(e, 16, 24)
		return []Check{
			overGroups(Exhaustive, fmt.Sprintf("all interleavings of up to %d elements", most), span(0, most),
				func(_ context.Context, n int) (int64, error) { return allLists((n+1)/2, n/2, holds) }),
			randomInputs(e, "; the lists are the even and the odd places, sorted", func(in shellsort.Input) error {
				x := slices.Clone(in.X)
				shellsort.FastPass(x, 2)
				lists := shellsort.Lists(x, 2)
				return holds(lists[0], lists[1])
			}),
		}
	}
}

// allLists visits every way to deal 0, 1, … into ordered lists of lengths a and b.
func allLists(a, b int, visit func(first, second []int) error) (int64, error) {
	var lists [2][]int
	return exhaustive.Interleavings(a, b, func(word []int) error {
		lists[0], lists[1] = lists[0][:0], lists[1][:0]
		for value, list := range word {
			lists[list] = append(lists[list], value)
		}
		return visit(lists[0], lists[1])
	})
}
