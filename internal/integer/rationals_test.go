package integer

import (
	"math/big"
	"testing"
)

// String shows the terms as they are stored, so these must be the lowest too.
func TestSumsAndProductsAreThoseOfBigRat(t *testing.T) {
	all := []*big.Rat{new(big.Rat)}
	for numerator := -12; numerator <= 12; numerator++ {
		for _, denominator := range []int{1, 2, 3, 4, 6, 9, 10, 12} {
			all = append(all, Frac(numerator, denominator))
		}
	}
	for _, x := range all {
		for _, y := range all {
			if got, want := AddRats(x, y), new(big.Rat).Add(x, y); got.String() != want.String() {
				t.Fatalf("%v + %v: got %v", x, y, got)
			}
			if got, want := MulRats(x, y), new(big.Rat).Mul(x, y); got.String() != want.String() {
				t.Fatalf("%v × %v: got %v", x, y, got)
			}
		}
	}
}
