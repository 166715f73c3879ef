package modular

import (
	"context"
	"errors"
	"math/big"
	"math/bits"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/work"
)

// A Polynomial gives the values of F in one field.
type Polynomial func(t uint64) uint64

// HalfIntegral returns ½∫F over [0, 1], given F in each field. F must have F(t) = F(1−t)
// and 0 ≤ ∫F ≤ n², and be an integer combination of the t^s (1−t)^(N−1−s) with N ≤ span.
//
// These have the integrals 1/(N·C(N−1, s)), which are multiples of 1/lcm(1, …, span).
// So lcm × ∫F is an integer in [0, lcm × n²], which is found modulo primes.
func HalfIntegral(ctx context.Context, span, n int, in func(Field) Polynomial) (*big.Rat, error) {
	lcm := big.NewInt(1)
	for k := range span {
		remainder := new(big.Int).Mod(lcm, integer.Big(k+1))
		lcm.Mul(lcm, integer.Big((k+1)/integer.GCD(k+1, int(remainder.Int64()))))
	}
	size := lcm.BitLen() + 2*bits.Len(uint(n))
	list := fields(size + spareBits)
	residues, err := work.Map(ctx, len(list), func(ctx context.Context, i int) (uint64, error) {
		return list[i].integral(ctx, span, in(list[i]))
	})
	if err != nil {
		return nil, err
	}
	total := reconstruct(list, residues, lcm)
	if total.BitLen() > size {
		return nil, errors.New("internal error: the residues of an exact mean do not fit its bound")
	}
	return new(big.Rat).SetFrac(total, lcm.Lsh(lcm, 1)), nil
}

// spareBits is how far the primes' product exceeds the proved bound. Residues that
// are not those of an integer within the bound pass with a chance of 2^−spareBits.
const spareBits = 20

// integral returns ∫F. As F(t) = F(1−t), F is a polynomial of degree below span/2 in
// t(1−t), and ∫ (t(1−t))^k = k!²/(2k+1)!.
func (f Field) integral(ctx context.Context, span int, at Polynomial) (uint64, error) {
	var points, moments []uint64
	moment := f.One
	for k := range (span + 1) / 2 {
		points, moments = append(points, f.Sub(0, f.Of(k*(k+1)))), append(moments, moment) // t = k + 1
		moment = f.Div(f.Mul(moment, f.Of(k+1)), f.Of(4*k+6))
	}
	var sum uint64
	for k, weight := range f.Rule(points, moments) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		sum = f.Add(sum, f.Mul(weight, at(f.Of(k+1))))
	}
	return sum, nil
}
