// Package fast holds the fast twins of the claims about arrays. Each makes the
// comparisons of its plain statement in package claims, with running counters for
// tables and no allocation, so that it can try millions of inputs or a million elements.
// A test in claims shows that the two pass and fail together.
package fast

import (
	"slices"
	"sync"

	"example.com/threepass/check"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// A Twin is a statement about one input.
type Twin = func(*check.T, shellsort.Input)

// Offset is ⌊hd/g⌋, or a decoy's version of it.
type Offset = func(h, d, g int) int

// A sorting is an input that has really been sorted, with memory for a statement.
type sorting struct {
	shellsort.Input
	order            []int              // order[v] = l, where X_l = v
	hSorted, gSorted []int              // X' and X''
	counters, second shellsort.Counters // the first is ready, with no value entered

	memory []int
}

var sortings = sync.Pool{New: func() any { return new(sorting) }}

// unsorted makes a twin from a statement that needs only a sorting's memory.
func unsorted(statement func(*check.T, *sorting)) Twin {
	return func(is *check.T, in shellsort.Input) {
		s := sortings.Get().(*sorting)
		defer sortings.Put(s)
		s.Input, s.memory = in, s.memory[:0]
		statement(is, s)
	}
}

// sorted makes a twin from a statement about sortings.
func sorted(statement func(*check.T, *sorting)) Twin {
	return unsorted(func(is *check.T, s *sorting) {
		s.order = s.zeros(len(s.X))
		for l, v := range s.X {
			s.order[v] = l
		}
		s.hSorted = s.pass(s.X, s.H)
		s.gSorted = s.pass(s.hSorted, s.G)
		s.counters.Reset(s.H, s.G)
		statement(is, s)
	})
}

// zeros returns n zeros, which last until the statement returns.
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
		j++
		if j == g {
			j = 0
		}
	}
	return list
}

// offsets returns ⌊hd/g⌋, by d.
func (s *sorting) offsets(f Offset, h, g int) []int {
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
				counts[min(list[a], list[b])*g+max(list[a], list[b])] += integer.Iverson(a > b)
			}
		}
		return counts
	}
	lists := shellsort.Lists(x, g)
	for j := g - 1; j >= 0; j-- {
		counts[j*g+j] = int(shellsort.Inversions(lists[j]))
		for other := j + 1; other < g; other++ {
			together := int(shellsort.Inversions(shellsort.Interleave(lists[j], lists[other])))
			counts[j*g+other] = together - counts[j*g+j] - counts[other*g+other]
		}
	}
	return counts
}
