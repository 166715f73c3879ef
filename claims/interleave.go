package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var interleave = Claim{
	ID: "interleave", Title: "Inversions of two interleaved lists", Place: "Section 1", Standing: Proved,
	Source: check.Here(),
	Statement: `Interleave two ordered lists of distinct elements, of lengths $m$ and $m$ or $m-1$. If $s_r$ ` +
		`elements of the second are below element $r$ of the first, counted from 0, there are ` +
		`$\sum_{r=0}^{m-1} \lvert r-s_r \rvert$ inversions.`,
	Checks: interleaveChecks(0),
	Decoys: []Decoy{{Name: "r counted from 1", Checks: interleaveChecks(1).Reading("r + 1 − s_r", "r − s_r")}},
}

func interleaveHolds(is *check.T, first, second []int, origin int) {
	sum := 0
	for r, value := range first {
		s, _ := slices.BinarySearch(second, value)
		sum += integer.Abs(r + origin - s)
	}
	is.Equal("inversions = Σ|r − s_r|", inversionsBetween(first, second), sum)
}

func interleaveChecks(origin int) Checks {
	everyWay := func(is *check.T, c check.Case) {
		cases.TwoLists(is, (c.N+1)/2, c.N/2, func(first, second []int) { interleaveHolds(is, first, second, origin) })
	}
	evenAndOddPlaces := func(is *check.T, in shellsort.Input) {
		lists := shellsort.Lists(sorted(in.X, 2), 2)
		interleaveHolds(is, lists[0], lists[1], origin)
	}
	return func(e Effort) []Check {
		return []Check{
			check.On(check.Grid(check.N.Range(0, check.Pick(e, 16, 24))).By(Exhaustive), everyWay),
			check.On(cases.LongArrays(e), evenAndOddPlaces),
		}
	}
}
