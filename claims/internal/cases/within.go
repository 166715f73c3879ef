package cases

import (
	"errors"
	"fmt"

	"example.com/threepass/check"
	"example.com/threepass/exhaustive"
)

// The functions here run through many small cases within one, and count them.

var errFailed = errors.New("failed")

// each makes a visitor for package exhaustive, which stops at the first failure and names it.
func each(is *check.T, visit func([]int), name func([]int) string) func([]int) error {
	return func(x []int) error {
		visit(x)
		if is.Failed() {
			is.Where(func() string { return name(x) })
			return errFailed
		}
		return is.Context().Err()
	}
}

// record puts what was visited in the evidence.
func record(is *check.T, what string, visited int64, err error) {
	is.Note(what)
	is.Visited(visited)
	if !is.Failed() {
		check.Must(visited, err)
	}
}

// Tuples visits all tuples of so many digits below a base.
func Tuples(is *check.T, base, length int, visit func(tuple []int)) {
	name := func(x []int) string { return fmt.Sprint("tuple=", x) }
	visited, err := exhaustive.Tuples(base, length, each(is, visit, name))
	record(is, "every tuple of each", visited, err)
}

// TwoLists visits every way to deal 0, 1, … into ordered lists of lengths a and b.
func TwoLists(is *check.T, a, b int, visit func(first, second []int)) {
	var lists [2][]int
	deal := func(word []int) {
		lists[0], lists[1] = lists[0][:0], lists[1][:0]
		for value, list := range word {
			lists[list] = append(lists[list], value)
		}
		visit(lists[0], lists[1])
	}
	name := func([]int) string { return fmt.Sprint("lists=", lists) }
	visited, err := exhaustive.Interleavings(a, b, each(is, deal, name))
	record(is, "every pair of ordered lists of each", visited, err)
}

// SmallLaws visits all pairs of laws on m values with weights from 0 to 3.
func SmallLaws(is *check.T, m int, visit func(*check.T, TwoLaws)) {
	split := func(w []int) TwoLaws { return TwoLaws{w[:m], w[m:]} }
	valid := int64(0)
	_, err := exhaustive.Tuples(4, 2*m, each(is, func(w []int) {
		if split(w).valid() {
			valid++
			visit(is, split(w))
		}
	}, func(w []int) string { return split(w).String() }))
	record(is, "every pair of vectors with weights from 0 to 3", valid, err)
}
