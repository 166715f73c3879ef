package paper

import (
	"math/big"

	"example.com/threepass/internal/limit"
)

// Coupling returns Lemma 5's matrix for two probability vectors: its rows sum to p
// and its columns to q, with as much as possible on the diagonal.
//
// The diagonal takes min(p_j, q_j). What p_i has over goes to the j that fall
// short, in proportion to their shortfall.
func Coupling(p, q []*big.Rat) ([][]*big.Rat, error) {
	if len(p) != len(q) || !isLaw(p) || !isLaw(q) {
		return nil, limit.Refuse("a coupling needs two vectors of one length, each nonnegative with sum 1")
	}
	over, short, moved := make([]*big.Rat, len(p)), make([]*big.Rat, len(p)), new(big.Rat)
	for j := range p {
		over[j], short[j] = positivePart(p[j], q[j]), positivePart(q[j], p[j])
		moved.Add(moved, over[j])
	}
	matrix := make([][]*big.Rat, len(p))
	for i := range p {
		for j := range q {
			entry := new(big.Rat).Mul(over[i], short[j])
			if entry.Sign() != 0 {
				entry.Quo(entry, moved)
			}
			matrix[i] = append(matrix[i], entry)
		}
		matrix[i][i].Sub(p[i], over[i])
	}
	return matrix, nil
}

// positivePart is (a − b)⁺.
func positivePart(a, b *big.Rat) *big.Rat {
	if a.Cmp(b) == 1 {
		return new(big.Rat).Sub(a, b)
	}
	return new(big.Rat)
}

func isLaw(p []*big.Rat) bool {
	sum := new(big.Rat)
	for _, x := range p {
		if x.Sign() < 0 {
			return false
		}
		sum.Add(sum, x)
	}
	return sum.Cmp(big.NewRat(1, 1)) == 0
}
