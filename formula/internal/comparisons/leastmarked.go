package comparisons

import (
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
)

// An exactRace counts the sets of s elements that can be the s least of its classes
// and hold no marked one: open[s] is their number, and won[s] that of the ways to
// go on from one with a marked element that wins.
type exactRace struct {
	size      int
	open, won []*big.Int
}

func newExactRace() *exactRace { return &exactRace{open: []*big.Int{big.NewInt(1)}} }

// enter adds a class, whose marked element has the given number below it.
func (r *exactRace) enter(size, rank int, wins bool) {
	below := []*big.Int{big.NewInt(1)} // C(size, y)
	for y := range rank {
		next := new(big.Int).Mul(below[y], integer.Big(size-y))
		below = append(below, next.Quo(next, integer.Big(y+1)))
	}
	won := addProduct(nil, r.won, below, 0)
	if wins {
		won = addProduct(won, r.open, []*big.Int{new(big.Int).Mul(below[rank], integer.Big(size-rank))}, rank)
	}
	*r = exactRace{r.size + size, addProduct(nil, r.open, below, 0), won}
}

// addProduct adds z^shift·a·b to a polynomial.
func addProduct(sum, a, b []*big.Int, shift int) []*big.Int {
	var term big.Int
	for i, x := range a {
		for len(sum) < shift+i+len(b) {
			sum = append(sum, new(big.Int))
		}
		for j, y := range b {
			sum[shift+i+j].Add(sum[shift+i+j], term.Mul(x, y))
		}
	}
	return sum
}

// chance is Σ won[s]/(N·C(N−1, s)), by Horner's rule.
func (r *exactRace) chance() *big.Rat {
	top, bottom, term := new(big.Int), big.NewInt(1), new(big.Int)
	for s, ways := range slices.Backward(r.won) {
		top.Mul(top, integer.Big(s+1)).Add(top, term.Mul(ways, bottom))
		bottom.Mul(bottom, integer.Big(r.size-s))
	}
	return new(big.Rat).SetFrac(top, bottom)
}
