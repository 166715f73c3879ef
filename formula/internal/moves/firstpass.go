// Package moves finds the mean moves of a first pass, of a second, and exactly, of a third
// that follows coprime gaps.
package moves

import (
	"cmp"
	"math/big"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// FirstPassMean returns the mean moves of an h-sort: m(m−1)/4 for each class of m
// elements.
func FirstPassMean(h, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Gaps(h), limit.Size(n)); err != nil {
		return nil, err
	}
	sum := new(big.Int)
	for _, r := range layout.Runs(h, n) {
		pairs := integer.Big(r.Classes * r.Size)
		sum.Add(sum, pairs.Mul(pairs, integer.Big(r.Size-1)))
	}
	return new(big.Rat).SetFrac(sum, big.NewInt(4)), nil
}
