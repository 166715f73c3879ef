// Package rat is rational arithmetic that never changes its operands, so that formulas
// read plainly.
package rat

import (
	"math/big"

	"example.com/threepass/internal/integer"
)

// Frac is p/q.
func Frac(p, q int) *big.Rat { return integer.Frac(p, q) }

// Int is n.
func Int(n int) *big.Rat { return new(big.Rat).SetInt64(int64(n)) }

// Ratio is p/q.
func Ratio(p, q *big.Int) *big.Rat { return new(big.Rat).SetFrac(p, q) }

// Binomial is C(n, k).
func Binomial(n, k int) *big.Rat { return new(big.Rat).SetInt(integer.Binomial(n, k)) }

// Add is the sum.
func Add(terms ...*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, term := range terms {
		sum.Add(sum, term)
	}
	return sum
}

// Mul is the product.
func Mul(factors ...*big.Rat) *big.Rat {
	if len(factors) < 2 {
		return Mul(append([]*big.Rat{Int(1)}, factors...)...)
	}
	product := new(big.Rat).Mul(factors[0], factors[1])
	for _, factor := range factors[2:] {
		product.Mul(product, factor)
	}
	return product
}

// Sub is a − b.
func Sub(a, b *big.Rat) *big.Rat {
	if a.IsInt() && b.IsInt() {
		difference := new(big.Rat)
		difference.Num().Sub(a.Num(), b.Num())
		return difference
	}
	return new(big.Rat).Sub(a, b)
}

// Div is a/b, for b ≠ 0.
func Div(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

// Neg is −a.
func Neg(a *big.Rat) *big.Rat { return new(big.Rat).Neg(a) }

// Distance is |a − b|.
func Distance(a, b *big.Rat) *big.Rat { return new(big.Rat).Abs(Sub(a, b)) }

// Min is the smaller.
func Min(a, b *big.Rat) *big.Rat {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

// Max is the larger.
func Max(a, b *big.Rat) *big.Rat {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

// Complement is 1 − t.
func Complement(t *big.Rat) *big.Rat {
	complement := new(big.Rat).Set(t) // (q − p)/q is in lowest terms, as p/q is
	complement.Num().Sub(t.Denom(), t.Num())
	return complement
}

// Spread is t(1 − t).
func Spread(t *big.Rat) *big.Rat {
	spread := Complement(t) // p(q − p)/q² is in lowest terms too
	spread.Num().Mul(spread.Num(), t.Num())
	spread.Denom().Mul(t.Denom(), t.Denom())
	return spread
}

// Pow is a^n, for n ≥ 0.
func Pow(a *big.Rat, n int) *big.Rat {
	return Ratio(new(big.Int).Exp(a.Num(), integer.Big(n), nil), new(big.Int).Exp(a.Denom(), integer.Big(n), nil))
}

// Floor is ⌊a⌋.
func Floor(a *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(a.Num(), a.Denom())) }

// Ceiling is ⌈a⌉.
func Ceiling(a *big.Rat) *big.Rat { return Neg(Floor(Neg(a))) }

// Whole returns a small integer as an int.
func Whole(a *big.Rat) int { return int(a.Num().Int64()) }
