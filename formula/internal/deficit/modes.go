package deficit

import (
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// This file and drift.go follow docs/proofs/all-n.md, whose numbers (A1), … they cite.

// mode holds the constants of the Fourier coefficients j and g − j of a law mod g.
type mode struct {
	copies     interval.Interval // e_j: 2, or 1 if j = g − j
	sine       interval.Interval // σ_j = sin(πj/g)
	square     interval.Interval // σ_j²
	own, other interval.Interval // O_j and W_j of (A2)
	weight     interval.Interval // L_j = O_j + (h − 1) W_j
}

// ceiling is K of (A1).
func (p *Pair) ceiling() interval.Interval {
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
func (p *Pair) envelope(m mode, n int, t interval.Interval) interval.Interval {
	trials := interval.Frac(n-2*p.h, p.h)
	return numeric.ExpNeg(interval.Point(2).Mul(m.square).Mul(trials).Mul(t).Mul(interval.Point(1).Sub(t)))
}

// moments are upper bounds on ∫ s^k E(s) ds, for k = 0, 1, 2.
type moments [3]float64

// decayMoments returns M_k of (A5), which run from 0 to b/2, and the part of M_0 that
// lies beyond a/2. The rate is κ.
func decayMoments(rate interval.Interval, a, b int) (whole moments, late interval.Interval) {
	quarter, half, end := interval.Frac(a, 4), interval.Frac(a, 2), interval.Frac(b, 2)
	if b == Unbounded {
		end.Hi = interval.Whole().Hi
	}
	eighth := numeric.ExpNeg(rate.Mul(interval.Frac(a, 8)))
	third, fourth := eighth.Pow(3), eighth.Pow(4) // E(a/4) and E(a/2)
	first := pieceMoments(interval.Interval{}, quarter, rate.Mul(interval.Point(1.5)), interval.Point(1), third)
	second := pieceMoments(quarter, half, rate.Mul(interval.Point(0.5)), third, fourth)
	last := pieceMoments(half, end, rate, fourth, interval.Interval{})
	for k := range whole {
		whole[k] = numeric.UpTo(first[k]).Add(numeric.UpTo(second[k])).Add(numeric.UpTo(last[k])).Hi
	}
	return whole, numeric.UpTo(last[0])
}

// pieceMoments returns the moments from one point to another, between which E falls
// exponentially, at the given rate, from high to low or more. By parts,
//
//	rate·M_k ≤ k M_{k−1} + from^k·high − to^k·low;
//
// and M_k ≤ high·∫ s^k ds, which serves where that cancels or the rate is 0.
func pieceMoments(from, to, rate, high, low interval.Interval) (m moments) {
	var before interval.Interval
	left, right, flat := high, low, high
	for k := range m {
		byParts := before.Add(left).Sub(right).Div(rate)
		left, right, flat = left.Mul(from), right.Mul(to), flat.Mul(to)
		m[k] = min(byParts.Hi, flat.Sub(left).Div(interval.Int(k+1)).Hi)
		before = numeric.UpTo(m[k]).Mul(interval.Int(k + 1))
	}
	return m
}
