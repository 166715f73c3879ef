package rat

import (
	"math/big"
	"testing"
)

// The results are compared as text, so they must be in lowest terms.
func TestShortCutsAgreeWithPlainArithmetic(t *testing.T) {
	values := []*big.Rat{new(big.Rat)}
	for p := -6; p <= 6; p++ {
		values = append(values, Int(p), Frac(p, 4), Frac(p, 9))
	}
	for _, a := range values {
		before, complement := a.String(), new(big.Rat).Sub(Int(1), a)
		pairs := [][2]*big.Rat{
			{Complement(a), complement}, {Spread(a), new(big.Rat).Mul(a, complement)}, {Mul(a), a}, {Mul(), Int(1)},
		}
		for _, b := range values {
			pairs = append(pairs, [2]*big.Rat{Sub(a, b), new(big.Rat).Sub(a, b)})
		}
		for i, pair := range pairs {
			if pair[0].String() != pair[1].String() || a.String() != before {
				t.Errorf("result %d for %s, now %v: got %v, want %v", i, before, a, pair[0], pair[1])
			}
		}
	}
}
