package exhaustive

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"example.com/threepass/internal/integer"
)

// Variances holds the variances of a whole sort's costs, over all n! inputs.
type Variances struct{ Moves, Comparisons *big.Rat }

// LawsAndVariances is Laws, with the exact variances of the whole sort. The passes after the first
// are correlated, so their variances do not add up; but the first is independent of them.
func LawsAndVariances(ctx context.Context, n int, gaps []int) ([]Law, Variances, error) {
	laws, last, err := findLaws(ctx, n, gaps, true)
	if err != nil {
		return nil, Variances{}, err
	}
	v := firstVariances(n, gaps[firstWorking(n, gaps)])
	if last != nil {
		v.Moves.Add(v.Moves, last.moments[0].variance(ofMoves, last.paths[0]))
		v.Comparisons.Add(v.Comparisons, last.moments[0].variance(ofComparisons, last.paths[0]))
	}
	return laws, v, nil
}

// firstVariances sums over the elements, which are independent. One with i before it in its chain
// moves k = 0, …, i times with equal chances, and makes min(k + 1, i) comparisons.
func firstVariances(n, gap int) Variances {
	v := Variances{new(big.Rat), new(big.Rat)}
	for i := 1; i <= (n-1)/gap; i++ {
		elements := min(gap, n-i*gap)
		v.Moves.Add(v.Moves, integer.Frac(elements*i*(i+2), 12))
		sum, squares := i*(i+1)/2+i, i*(i+1)*(2*i+1)/6+i*i
		spread := integer.Frac((i+1)*squares-sum*sum, (i+1)*(i+1))
		v.Comparisons.Add(v.Comparisons, spread.Mul(spread, integer.Frac(elements, 1)))
	}
	return v
}

// moments are four long numbers, each a word longer than a count of paths. For the later passes'
// moves, and then for their comparisons, they are the sums over a state's paths of the cost and of
// its square. A cost is below 2^32, so they do not overflow.
type moments []big.Word

func (m moments) of(cost int) (sum, squares []big.Word) {
	width := len(m) / 4
	return m[2*cost*width:][:width], m[(2*cost+1)*width:][:width]
}

func (m moments) variance(cost int, paths []big.Word) *big.Rat {
	mean := func(sum []big.Word) *big.Rat { return new(big.Rat).SetFrac(longNumber(sum), longNumber(paths)) }
	sum, squares := m.of(cost)
	first, second := mean(sum), mean(squares)
	return second.Sub(second, first.Mul(first, first))
}

func longNumber(words []big.Word) *big.Int { return new(big.Int).SetBits(slices.Clone(words)) }

// extend adds the paths that come from an earlier state by a step of the given costs. A path of
// cost x then costs x + d, and Σ(x + d)² = Σx² + 2d·Σx + d²·Σ1.
func (m moments) extend(from moments, paths []big.Word, step [2]uint) {
	add(m, from)
	for cost, d := range step {
		if d == 0 {
			continue
		}
		sum, squares := m.of(cost)
		fromSum, _ := from.of(cost)
		addMultiple(sum, paths, d)
		addMultiple(squares, fromSum, 2*d)
		addMultiple(squares, paths, d*d)
	}
}

// addMultiple adds d·x to sum, which is as long as x or one word longer.
func addMultiple(sum, x []big.Word, d uint) {
	var carry uint
	for i, word := range x {
		high, low := bits.Mul(uint(word), d)
		low, first := bits.Add(low, carry, 0)
		low, second := bits.Add(low, uint(sum[i]), 0)
		sum[i], carry = big.Word(low), high+first+second
	}
	if len(sum) > len(x) {
		sum[len(x)] += big.Word(carry)
	}
}
