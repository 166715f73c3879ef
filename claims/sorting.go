package claims

import (
	"slices"
	"sync"

	"example.com/threepass/shellsort"
)

// A sorting is an input that has really been sorted, with memory for a predicate.
type sorting struct {
	shellsort.Input
	order            []int              // order[v] = l, where X_l = v
	hSorted, gSorted []int              // X' and X''
	counters, second shellsort.Counters // the first is ready, with no value entered

	memory []int
}

var sortings = sync.Pool{New: func() any { return new(sorting) }}

// unsorted makes a predicate on inputs from one that needs only a sorting's memory.
func unsorted(predicate func(*sorting) error) func(shellsort.Input) error {
	return func(in shellsort.Input) error {
		s := sortings.Get().(*sorting)
		defer sortings.Put(s)
		s.Input, s.memory = in, s.memory[:0]
		return predicate(s)
	}
}

// sorted makes a predicate on inputs from one on sortings.
func sorted(predicate func(*sorting) error) func(shellsort.Input) error {
	return unsorted(func(s *sorting) error {
		s.order = s.zeros(len(s.X))
		for l, v := range s.X {
			s.order[v] = l
		}
		s.hSorted = s.pass(s.X, s.H)
		s.gSorted = s.pass(s.hSorted, s.G)
		s.counters.Reset(s.H, s.G)
		return predicate(s)
	})
}

// zeros returns n zeros, which last until the predicate returns.
func (s *sorting) zeros(n int) []int {
	start := len(s.memory)
	s.memory = slices.Grow(s.memory, n)[:start+n]
	clear(s.memory[start:])
	return s.memory[start : start+n : start+n]
}

// pass returns a copy of x, sorted with the gap.
func (s *sorting) pass(x []int, gap int) []int {
	result := s.zeros(len(x))
	copy(result, x)
	shellsort.FastPass(result, gap)
	return result
}

// listOf returns, for each value of a permutation, its position mod g.
func (s *sorting) listOf(x []int, g int) []int {
	list, j := s.zeros(len(x)), 0
	for _, v := range x {
		list[v] = j
		if j++; j == g {
			j = 0
		}
	}
	return list
}

// offsets returns ⌊hd/g⌋, by d.
func (s *sorting) offsets(f offset, h, g int) []int {
	values := s.zeros(g)
	for d := range values {
		values[d] = f(h, d, g)
	}
	return values
}

// inversionsBetween counts the inversions of a permutation directly. Entry jg + j',
// for j ≤ j', counts those with one end in list j and the other in list j'.
func (s *sorting) inversionsBetween(x []int, g int) []int {
	counts := s.zeros(g * g)
	if len(x) <= 32 {
		list := s.listOf(x, g)
		for k, a := range x {
			for _, b := range x[k+1:] {
				counts[min(list[a], list[b])*g+max(list[a], list[b])] += iverson(a > b)
			}
		}
		return counts
	}
	lists := shellsort.Lists(x, g)
	for j := g - 1; j >= 0; j-- {
		counts[j*g+j] = int(shellsort.Inversions(lists[j]))
		for other := j + 1; other < g; other++ {
			counts[j*g+other] = int(shellsort.Inversions(interleaved(lists[j], lists[other]))) - counts[j*g+j] - counts[other*g+other]
		}
	}
	return counts
}

// interleaved is a_0, b_0, a_1, b_1, …, where b is as long as a or one shorter.
func interleaved(a, b []int) []int {
	x := make([]int, 0, len(a)+len(b))
	for r, value := range a {
		x = append(append(x, value), b[r:min(r+1, len(b))]...)
	}
	return x
}
