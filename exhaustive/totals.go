package exhaustive

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/shellsort"
)

// Totals holds exact means and maxima over all n! inputs.
type Totals struct {
	Passes             []PassTotals
	Moves, Comparisons Total // of the whole sort
}

// PassTotals is the part of a Law that needs no counts.
type PassTotals struct {
	Gap                int
	Moves, Comparisons *big.Rat // the means
	MaxMoves           int
}

// Total describes one cost of the whole sort.
type Total struct {
	Mean  *big.Rat
	Max   int
	Worst []int // a permutation of 0, …, n−1 that costs Max
}

// PassMeans is SortTotals for a caller who wants only the passes' means, and its refusal says so.
func PassMeans(ctx context.Context, n int, gaps []int) ([]PassTotals, error) {
	totals, err := sortTotals(ctx, "the exact mean", n, gaps)
	if err != nil {
		return nil, err
	}
	return totals.Passes, nil
}

// SortTotals finds the means of every pass and the worst cases of the whole sort, for
// any gaps. It visits the states that Laws does, but keeps only a few bytes for each;
// and it returns an error at once if they are too many.
func SortTotals(ctx context.Context, n int, gaps []int) (*Totals, error) {
	return sortTotals(ctx, "the exact worst case", n, gaps)
}

func sortTotals(ctx context.Context, wanted string, n int, gaps []int) (*Totals, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return nil, err
	}
	first := firstWorking(n, gaps)
	if err := checkReach(ctx, wanted, n, gaps[first:], surveyCost); err != nil {
		return nil, err
	}
	t := &Totals{Moves: Total{Mean: new(big.Rat)}, Comparisons: Total{Mean: new(big.Rat)}}
	for _, gap := range gaps[:first+1] {
		t.Passes = append(t.Passes, firstTotals(n, gap))
	}
	// With every class falling, each insertion of the first pass passes all before it: the
	// most moves, and the most comparisons. The later passes see only the classes.
	h := min(gaps[first], n+1)
	classes := [2][]int{make([]int, n), make([]int, n)}
	for v := range n {
		classes[0][v], classes[1][v] = v%h, v%h
	}
	most := [2]int{t.Passes[first].MaxMoves, t.Passes[first].MaxMoves}
	if first+1 < len(gaps) {
		s := newSurvey(newGrid(n, gaps[first:]))
		if err := s.walk(ctx); err != nil {
			return nil, err
		}
		t.Passes = append(t.Passes, s.passes()...)
		for c := range classes {
			classes[c] = s.worstPath(c)
			most[c] += s.most(c)
		}
	}
	for _, pass := range t.Passes {
		t.Moves.Mean.Add(t.Moves.Mean, pass.Moves)
		t.Comparisons.Mean.Add(t.Comparisons.Mean, pass.Comparisons)
	}
	t.Moves.Max, t.Moves.Worst = most[ofMoves], fallingClasses(classes[ofMoves], h)
	t.Comparisons.Max, t.Comparisons.Worst = most[ofComparisons], fallingClasses(classes[ofComparisons], h)
	return t, t.confirm(gaps)
}

// firstTotals sums over the elements. One with i before it in its chain moves 0, …, i
// times with equal chances, and is stopped by a comparison unless it moves i times.
func firstTotals(n, gap int) PassTotals {
	most, stops := 0, new(big.Rat)
	for i := 1; i <= (n-1)/gap; i++ {
		elements := min(gap, n-i*gap)
		most += elements * i
		stops.Add(stops, integer.Frac(elements*i, i+1))
	}
	moves := integer.Frac(most, 2)
	return PassTotals{gap, moves, stops.Add(stops, moves), most}
}

// fallingClasses is the input that has each value in the given class, and every class
// in decreasing order.
func fallingClasses(classes []int, h int) []int {
	x, used := make([]int, len(classes)), make([]int, h)
	for v := len(x) - 1; v >= 0; v-- {
		k := classes[v]
		x[k+h*used[k]] = v
		used[k]++
	}
	return x
}

// confirm really sorts the worst inputs.
func (t *Totals) confirm(gaps []int) error {
	moves, comparisons := sortCost(t.Moves.Worst, gaps).Moves, sortCost(t.Comparisons.Worst, gaps).Comparisons
	if moves != int64(t.Moves.Max) || comparisons != int64(t.Comparisons.Max) {
		return fmt.Errorf("internal error: the worst inputs take %d moves and %d comparisons, not %d and %d",
			moves, comparisons, t.Moves.Max, t.Comparisons.Max)
	}
	return nil
}

func sortCost(input, gaps []int) (sum shellsort.Cost) {
	x := append([]int(nil), input...)
	for _, gap := range gaps {
		cost := shellsort.FastPass(x, gap)
		sum.Moves += cost.Moves
		sum.Comparisons += cost.Comparisons
	}
	return sum
}
