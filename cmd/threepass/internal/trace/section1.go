package trace

import (
	"context"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/shellsort"
)

// The table of Y, J and Q is left out past TableValues values, or a gap past TableGap.
const (
	TableValues = 200
	TableGap    = 64
)

// largestGap is the largest for which section 1 is worked at all.
const largestGap = 10_000_000

// All the pairs of lists are taken for at most so many lists, and so many pairs × (n + h).
const mostLists, mostPairSteps = 200, 2_000_000_000

// Section1 compares two lists after an h-sort and a g-sort.
type Section1 struct {
	H, G int
	Pair
	Lists   [][]int
	Columns []shellsort.Column // nil for a long array
	Pairs   []Pair             // every pair of lists, after CompareAll

	class []int32 // by value: its position in the input, mod h
}

// A Pair is two lists, and the inversions between them.
type Pair struct {
	J, JPrime       int
	Window          []int // the set H
	Floor           int   // ⌊hd/g⌋
	Inversions, Sum int64 // the two sides of (1.4)
}

// Applies explains why section 1 says nothing about the gaps, or returns "".
func Applies(gaps []int) (why string) {
	switch {
	case len(gaps) != 3 || gaps[2] != 1:
		return "the gaps are not of the form (h, g, 1)"
	case integer.GCD(gaps[0], gaps[1]) != 1:
		return "h and g are not coprime"
	case gaps[1] == 1:
		return "g = 1 makes a single list"
	case max(gaps[0], gaps[1]) > largestGap:
		return "a gap is above 10^7"
	}
	return ""
}

// CheckLists refuses a pair of lists that the gaps do not have.
func CheckLists(g, j, jPrime int) error {
	if j < 0 || j >= jPrime || jPrime >= g {
		return limit.Refuse("the lists j, j' need 0 ≤ j < j' < g = %d, and %d, %d were given; try --lists 0,1",
			g, j, jPrime)
	}
	return nil
}

// CheckAllPairs refuses to compare every pair of lists, if that is too much.
func CheckAllPairs(h, g, n int) error {
	if g > mostLists {
		return limit.Refuse("--lists all takes at most %d lists, and g = %d; name two, as in --lists 0,1", mostLists, g)
	}
	if steps := g * (g - 1) / 2 * (n + h); steps > mostPairSteps {
		return limit.Refuse("--lists all is out of reach: the pairs of lists × (n + h) are %d, and the limit is %d; "+
			"name two lists, as in --lists 0,1", steps, mostPairSteps)
	}
	return nil
}

// Work computes section 1 for a permutation x of 0, …, n−1, given x after both sorts.
func Work(x, sorted []int, h, g, j, jPrime int) *Section1 {
	s := &Section1{H: h, G: g, Lists: shellsort.Lists(sorted, g), class: make([]int32, len(x))}
	for l, v := range x {
		s.class[v] = int32(l % h)
	}
	if len(x) <= TableValues && max(h, g) <= TableGap {
		s.Columns = shellsort.Columns(x, h, g)
	}
	s.Pair = s.compare(j, jPrime)
	return s
}

// compare counts the inversions between two lists: directly, and by (1.4).
func (s *Section1) compare(j, jPrime int) Pair {
	p := Pair{J: j, JPrime: jPrime, Window: shellsort.Window(s.H, s.G, j, jPrime)}
	p.Floor = s.H * len(p.Window) / s.G
	p.Inversions = Inversions(shellsort.Interleave(s.Lists[j], s.Lists[jPrime]))

	var counters shellsort.Counters
	counters.Reset(s.H, s.G)
	q, inWindow := 0, make([]int, s.G)
	for _, list := range p.Window {
		inWindow[list] = 1
		q += counters.At[list]
	}
	for _, k := range s.class {
		list := counters.Enter(int(k))
		if list == j {
			p.Sum += int64(integer.Abs(q - p.Floor))
		}
		q += inWindow[counters.J[k]] - inWindow[list]
	}
	return p
}

// CompareAll sets Pairs, unless the context ends first.
func (s *Section1) CompareAll(ctx context.Context) error {
	var pairs []Pair
	for j := range s.G {
		for jPrime := j + 1; jPrime < s.G; jPrime++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			pairs = append(pairs, s.compare(j, jPrime))
		}
	}
	s.Pairs = pairs
	return nil
}

// Totals adds up each side of (1.4) over Pairs.
func (s *Section1) Totals() (inversions, sum int64) {
	for _, p := range s.Pairs {
		inversions += p.Inversions
		sum += p.Sum
	}
	return inversions, sum
}

// Holds reports whether (1.4) holds for each pair that was compared; and, if all were, whether
// they add up to the moves of the last pass.
func (s *Section1) Holds(lastMoves int64) bool {
	differs := func(p Pair) bool { return p.Sum != p.Inversions }
	if differs(s.Pair) || slices.ContainsFunc(s.Pairs, differs) {
		return false
	}
	_, sum := s.Totals()
	return s.Pairs == nil || sum == lastMoves
}
