package claims

import (
	"math/big"

	"example.com/threepass/internal/integer"
)

// Rational arithmetic that never changes its operands, so that formulas read plainly.

func frac(p, q int) *big.Rat { return integer.Frac(p, q) }

func whole(n int) *big.Rat { return frac(n, 1) }

func ratio(p, q *big.Int) *big.Rat { return new(big.Rat).SetFrac(p, q) }

func add(terms ...*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, term := range terms {
		sum.Add(sum, term)
	}
	return sum
}

func mul(factors ...*big.Rat) *big.Rat {
	product := whole(1)
	for _, factor := range factors {
		product.Mul(product, factor)
	}
	return product
}

func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }

func distance(a, b *big.Rat) *big.Rat { return new(big.Rat).Abs(sub(a, b)) }

func smaller(a, b *big.Rat) *big.Rat {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

func complement(t *big.Rat) *big.Rat { return sub(whole(1), t) }

func power(a *big.Rat, n int) *big.Rat {
	return ratio(new(big.Int).Exp(a.Num(), integer.Big(n), nil), new(big.Int).Exp(a.Denom(), integer.Big(n), nil))
}

func floor(a *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(a.Num(), a.Denom())) }

func ceiling(a *big.Rat) *big.Rat { return sub(whole(0), floor(sub(whole(0), a))) }

// offset is ⌊hd/g⌋, or a decoy's version of it.
type offset func(h, d, g int) int

func floorOffset(h, d, g int) int { return h * d / g }

func ceilingOffset(h, d, g int) int { return (h*d + g - 1) / g }

// iverson is the paper's bracket [·].
func iverson(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
