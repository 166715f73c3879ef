package moves

import (
	"cmp"
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Knuth's Theorem H (The Art of Computer Programming, §5.2.1): with n = qh + r, an
// h-ordered permutation has on average
//
//	4^q / C(2q, q) × (C(h,2) q(q+1) + C(r,2)(q+1) − C(h−r,2) q/2) / (4q + 2)
//
// inversions.

func theoremH(ctx context.Context, h, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Gaps(h), limit.Size(n)); err != nil {
		return nil, err
	}
	q := n / h
	if h == 1 {
		return new(big.Rat), nil
	}
	if err := limit.Time(ctx, "the exact mean by Theorem H", estimate.TheoremH(q)); err != nil {
		return nil, err
	}
	central := integer.Binomial(2*q, q)
	twos := central.TrailingZeroBits() // all that it shares with 4^q
	ratio := integer.Reduced(integer.Pow(2, 2*q-int(twos)), central.Rsh(central, twos))
	return integer.MulRats(ratio, theoremHFactor(h, n)), nil
}

func encloseTheoremH(ctx context.Context, h, n int) (interval.Interval, error) {
	if (n/h)>>14 != 0 {
		return RoughTheoremH(h, n), nil
	}
	mean, err := theoremH(ctx, h, n)
	if err != nil {
		return interval.Whole(), err
	}
	return interval.Rat(mean), nil
}

// RoughTheoremH takes no time, and has a relative width of 1/64q². It needs h ≤ n.
func RoughTheoremH(h, n int) interval.Interval {
	return wallis(n / h).Mul(interval.Rat(theoremHFactor(h, n)))
}

// wallis encloses a_q = 4^q / C(2q, q), for q ≥ 1. By Wallis's product a_q²/(q + 1/4)
// tends to π; from q to q + 1 it falls by the factor 1 + 1/(4(q+1)²(4q+1)), and
// that excess is below (1/q² − 1/(q+1)²)/32.
func wallis(q int) interval.Interval {
	excess := interval.Interval{Hi: 0.03125}.Div(interval.Int(q).Pow(2)).Exp()
	return interval.Pi().Mul(interval.Frac(4*q+1, 4)).Mul(excess).Sqrt()
}

func theoremHFactor(h, n int) *big.Rat {
	q, r := n/h, n%h
	pairs := func(k, times int) *big.Int { return new(big.Int).Mul(integer.Big(k*(k-1)), integer.Big(times)) }
	sum := pairs(h, 2*q) // four times the bracket
	sum.Mul(sum, integer.Big(q+1)).Add(sum, pairs(r, 2*q+2)).Sub(sum, pairs(h-r, q))
	return new(big.Rat).SetFrac(sum, integer.Big(16*q+8))
}
