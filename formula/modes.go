package formula

import (
	"math"

	"example.com/threepass/internal/interval"
)

// This file and drift.go follow docs/proofs/all-n.md, whose numbers (A1), … they cite.

// mode holds the constants of the Fourier coefficients j and g − j of a law mod g.
type mode struct {
	copies     Enclosure // e_j: 2, or 1 if j = g − j
	sine       Enclosure // σ_j = sin(πj/g)
	square     Enclosure // σ_j²
	own, other Enclosure // O_j and W_j of (A2)
	weight     Enclosure // L_j = O_j + (h − 1) W_j
}

// ceiling is K of (A1).
func (p *Pair) ceiling() Enclosure {
	return interval.Int(p.h + 3).Sqrt().Mul(interval.Frac(p.g-1, 2))
}

func (p *Pair) newModes() (modes []mode) {
	two := interval.Point(2)
	for j := 1; 2*j <= p.g; j++ {
		m := mode{copies: two, sine: interval.SinPiFrac(j, p.g)}
		if 2*j == p.g {
			m.copies = interval.Point(1)
		}
		m.square = m.sine.Pow(2)
		m.own, m.other = p.ceiling().Mul(m.copies.Sqrt()).Div(two), m.copies.Div(two.Mul(m.sine))
		m.weight = m.own.Add(interval.Int(p.h - 1).Mul(m.other))
		modes = append(modes, m)
	}
	return modes
}

// envelope bounds |ŷ_j| at the chance t, for every class at the size n ≥ 2h.
func (p *Pair) envelope(m mode, n int, t Enclosure) Enclosure {
	trials := interval.Frac(n-2*p.h, p.h)
	return fall(interval.Point(2).Mul(m.square).Mul(trials).Mul(t).Mul(interval.Point(1).Sub(t)))
}

// moments are upper bounds on ∫ s^k E(s) ds, for k = 0, 1, 2.
type moments [3]float64

// decayMoments returns M_k of (A5), which run from 0 to b/2, and the part of M_0 that
// lies beyond a/2. The rate is κ.
func decayMoments(rate Enclosure, a, b int) (whole moments, late Enclosure) {
	quarter, half, end := interval.Frac(a, 4), interval.Frac(a, 2), interval.Frac(b, 2)
	if b == Unbounded {
		end.Hi = interval.Whole().Hi
	}
	eighth := fall(rate.Mul(interval.Frac(a, 8)))
	third, fourth := eighth.Pow(3), eighth.Pow(4) // E(a/4) and E(a/2)
	first := piece(Enclosure{}, quarter, rate.Mul(interval.Point(1.5)), interval.Point(1), third)
	second := piece(quarter, half, rate.Mul(interval.Point(0.5)), third, fourth)
	last := piece(half, end, rate, fourth, Enclosure{})
	for k := range whole {
		whole[k] = upTo(first[k]).Add(upTo(second[k])).Add(upTo(last[k])).Hi
	}
	return whole, upTo(last[0])
}

// piece returns the moments from one point to another, between which E falls
// exponentially, at the given rate, from high to low or more. By parts,
//
//	rate·M_k ≤ k M_{k−1} + from^k·high − to^k·low;
//
// and M_k ≤ high·∫ s^k ds, which serves where that cancels or the rate is 0.
func piece(from, to, rate, high, low Enclosure) (m moments) {
	var before Enclosure
	left, right, flat := high, low, high
	for k := range m {
		byParts := before.Add(left).Sub(right).Div(rate)
		left, right, flat = left.Mul(from), right.Mul(to), flat.Mul(to)
		m[k] = min(byParts.Hi, flat.Sub(left).Div(interval.Int(k+1)).Hi)
		before = upTo(m[k]).Mul(interval.Int(k + 1))
	}
	return m
}

// upTo encloses a number from 0 to x.
func upTo(x float64) Enclosure { return Enclosure{Hi: x} }

// fall encloses e^−x, for x ≥ 0, to the few digits that a bound needs: Exp takes several
// times as long. For 0 ≤ y ≤ 1, e^y = 1 + y(1 + y/2 (1 + y/3 (1 + y/4·c))), with 1 ≤ c ≤ 1 + y/4.
func fall(x Enclosure) Enclosure {
	if !(x.Lo >= 0 && x.Hi <= 1e9) {
		return x.Neg().Exp()
	}
	_, exponent := math.Frexp(x.Hi)
	halvings := max(exponent+4, 0)
	one, y := interval.Point(1), x.Div(interval.Int(1<<halvings))
	sum := one.Add(upTo(y.Hi).Div(interval.Point(4)))
	for k := 4.0; k != 0; k-- {
		sum = one.Add(y.Mul(sum).Div(interval.Point(k)))
	}
	for range halvings {
		sum = sum.Mul(sum)
	}
	return one.Div(sum)
}
