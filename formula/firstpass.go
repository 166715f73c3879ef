package formula

import (
	"cmp"
	"math/big"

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
	for _, r := range runs(h, n) {
		pairs := integer.Big(r.classes * r.size)
		sum.Add(sum, pairs.Mul(pairs, integer.Big(r.size-1)))
	}
	return new(big.Rat).SetFrac(sum, big.NewInt(4)), nil
}
