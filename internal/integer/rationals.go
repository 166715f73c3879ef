package integer

import "math/big"

// big.Rat reduces every result by a gcd of its whole numerator and denominator, which takes
// quadratic time. These functions take only the gcds that can differ from 1 (Knuth, §4.5.1), and
// so are quick when one operand is short.

// Reduced returns the rational of a numerator and a positive denominator that have no common factor.
func Reduced(numerator, denominator *big.Int) *big.Rat {
	r := new(big.Rat).SetInt(numerator)
	r.Denom().Set(denominator)
	return r
}

// cancel divides a and b by their greatest common divisor, and returns it too. It needs b > 0.
func cancel(a, b *big.Int) (restOfA, restOfB, divisor *big.Int) {
	divisor = new(big.Int).GCD(nil, nil, a, b)
	return new(big.Int).Quo(a, divisor), new(big.Int).Quo(b, divisor), divisor
}

// AddRats returns x + y.
func AddRats(x, y *big.Rat) *big.Rat {
	onlyX, onlyY, shared := cancel(x.Denom(), y.Denom())
	sum := new(big.Int).Mul(x.Num(), onlyY)
	sum.Add(sum, new(big.Int).Mul(y.Num(), onlyX))
	numerator, denominator, _ := cancel(sum, shared)
	return Reduced(numerator, denominator.Mul(denominator, onlyX).Mul(denominator, onlyY))
}

// MulRats returns x·y.
func MulRats(x, y *big.Rat) *big.Rat {
	aboveX, belowY, _ := cancel(x.Num(), y.Denom())
	aboveY, belowX, _ := cancel(y.Num(), x.Denom())
	return Reduced(aboveX.Mul(aboveX, aboveY), belowX.Mul(belowX, belowY))
}
