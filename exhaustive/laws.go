package exhaustive

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Laws returns the exact law of every pass over all n! inputs, for any gaps. It
// visits the Π(m_k + 1) vectors of class counts rather than the inputs, and returns
// an error at once if they are too many.
func Laws(ctx context.Context, n int, gaps []int) ([]Law, error) {
	laws, _, err := findLaws(ctx, n, gaps, false)
	return laws, err
}

// findLaws also returns the lattice's last layer, or nil if there was no need of a lattice.
func findLaws(ctx context.Context, n int, gaps []int, withMoments bool) ([]Law, *layer, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return nil, nil, err
	}
	first := firstWorking(n, gaps)
	if err := checkCost(ctx, n, gaps[first:]); err != nil {
		return nil, nil, err
	}
	var laws []Law
	for _, gap := range gaps[:first+1] {
		law, err := firstLaw(ctx, n, gap)
		if err != nil {
			return nil, nil, err
		}
		laws = append(laws, law)
	}
	if len(laws) == len(gaps) {
		return laws, nil, nil
	}
	l := newLattice(n, gaps[first:])
	l.withMoments = withMoments
	later, last, err := l.laws(ctx)
	return append(laws, later...), last, err
}

// firstWorking passes over the leading gaps of n or more, which do nothing; but not over
// the last gap.
func firstWorking(n int, gaps []int) int {
	if first := slices.IndexFunc(gaps, func(gap int) bool { return gap < n }); first != -1 {
		return first
	}
	return len(gaps) - 1
}

// firstLaw multiplies the Mahonian laws of the chains: an element with i before it
// in its chain moves 0, …, i times with equal chances, and is a new minimum with
// chance 1/(i + 1).
func firstLaw(ctx context.Context, n, gap int) (Law, error) {
	counts, minima := []*big.Int{multinomial(n, min(gap, n+1))}, new(big.Rat)
	// An element's work is as the number of counts, which grows as its position squared.
	ctx, advance := work.Track(ctx, float64(n)*float64(n+1)*float64(2*n+1)/6)
	for position := range n {
		advance(float64((position + 1) * (position + 1)))
		if err := ctx.Err(); err != nil {
			return Law{}, err
		}
		i := position / gap
		minima.Add(minima, integer.Frac(1, i+1))
		// Multiply by (1 − z^(i+1))/(1 − z).
		for range i {
			counts = append(counts, new(big.Int))
		}
		for k := len(counts) - 1; k > i; k-- {
			counts[k].Sub(counts[k], counts[k-i-1])
		}
		for k, before := range counts[:len(counts)-1] {
			counts[k+1].Add(counts[k+1], before)
		}
	}
	return newLaw(n, gap, counts, minima)
}

// multinomial is the number of h-ordered permutations, n!/Π m_k!.
func multinomial(n, h int) *big.Int {
	return new(big.Int).Quo(integer.Factorial(n), orderings(n, h))
}

// orderings is Π m_k!, the number of inputs that h-sort to one array.
func orderings(n, h int) *big.Int {
	product := new(big.Int).Exp(integer.Factorial(n/h), integer.Big(h), nil)
	return product.Mul(product, integer.Pow(n/h+1, n%h))
}
