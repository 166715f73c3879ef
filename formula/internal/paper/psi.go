// Package paper computes the quantities that the paper defines: ψ, φ, Lemma 5's coupling, and
// the gaps of sections 9 and 10.
package paper

import (
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Psi returns ψ(h, g) of equation (0.2), for coprime h and g.
//
// By (7.1), 2ψ = Σ_d E|Z − f|, where Z is binomial (h−1, d/g) and f = ⌊hd/g⌋. The
// terms for d and g − d are equal, and E|Z − f| = E Z − f + 2 E(f − Z)⁺.
func Psi(ctx context.Context, h, g int) (*big.Rat, error) {
	if err := limit.Coprime(h, g); err != nil {
		return nil, err
	}
	if h == 1 { // Z = f = 0
		return new(big.Rat), nil
	}
	if err := limit.Time(ctx, fmt.Sprintf("ψ(%d, %d)", h, g), estimate.Psi(h, g)); err != nil {
		return nil, err
	}
	scale := integer.Pow(g, h)
	tasks := min(g/2, 256)
	parts, err := work.Map(ctx, tasks, func(ctx context.Context, task int) (*big.Int, error) {
		sum := new(big.Int)
		for d := task + 1; 2*d <= g && ctx.Err() == nil; d += tasks {
			term := deviation(h, g, d, scale)
			sum.Add(sum, term)
			if 2*d != g {
				sum.Add(sum, term)
			}
		}
		return sum, ctx.Err()
	})
	if err != nil {
		return nil, err
	}
	total := new(big.Int)
	for _, part := range parts {
		total.Add(total, part)
	}
	return lowestTerms(total, scale.Lsh(scale, 1), 2*g), nil
}

// lowestTerms is top/bottom, where every prime of bottom divides base. It needs only
// short gcds; SetFrac's long one is quadratic, and uses one core.
func lowestTerms(top, bottom *big.Int, base int) *big.Rat {
	r := big.NewRat(1, 2) // so that Num and Denom are references
	r.Num().Set(top)
	r.Denom().Set(bottom)
	for common := new(big.Int); ; {
		common.GCD(nil, nil, r.Num(), integer.Big(base))
		if common.GCD(nil, nil, r.Denom(), common).BitLen() == 1 {
			return r
		}
		r.Num().Quo(r.Num(), common)
		r.Denom().Quo(r.Denom(), common)
	}
}

// deviation returns g^h E|Z − f|, given scale = g^h.
func deviation(h, g, d int, scale *big.Int) *big.Int {
	m, f := h-1, h*d/g
	// g^m E(f − Z)⁺ = (g−d)^m Σ_{r<f} (f − r) C(m, r) (d/(g−d))^r, and the sum's
	// denominator is f! (g−d)^f.
	sum := shortfall{m, f, d, g - d}.split(0, f, false, false).t
	sum.Quo(sum, integer.Factorial(f)).Mul(sum, integer.Pow(g-d, m-f)).Mul(sum, integer.Big(2*g))
	excess := new(big.Int).Quo(scale, integer.Big(g))
	return sum.Add(sum, excess.Mul(excess, integer.Big(m*d-f*g)))
}

// shortfall is the series Σ (f − r) Π_{i<r} p_i/q_i, with p_i = (m − i)a and
// q_i = (i + 1)b.
type shortfall struct{ m, f, a, b int }

// partial is a stretch of that series: p and q are its products, t/q its sum.
type partial struct{ p, q, t *big.Int }

// split sums the terms lo ≤ r < hi by binary splitting. Its p and q are right only if
// they are wanted: the largest products are not.
func (s shortfall) split(lo, hi int, wantP, wantQ bool) partial {
	if (hi-lo)>>5 != 0 {
		middle := (lo + hi) / 2
		x, y := s.split(lo, middle, true, wantQ), s.split(middle, hi, wantP, true)
		x.t.Add(x.t.Mul(x.t, y.q), y.t.Mul(x.p, y.t))
		if wantP {
			x.p.Mul(x.p, y.p)
		}
		if wantQ {
			x.q.Mul(x.q, y.q)
		}
		return x
	}
	x := partial{big.NewInt(1), big.NewInt(1), new(big.Int)}
	var word, term big.Int
	for r := lo; r < hi; r++ {
		x.t.Add(x.t, term.Mul(x.p, word.SetInt64(int64(s.f-r))))
		word.SetInt64(int64((r + 1) * s.b))
		x.t.Mul(x.t, &word)
		x.q.Mul(x.q, &word)
		x.p.Mul(x.p, word.SetInt64(int64((s.m-r)*s.a)))
	}
	return x
}
