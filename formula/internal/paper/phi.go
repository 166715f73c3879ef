package paper

import (
	"math"
	"math/big"

	"example.com/threepass/internal/interval"
)

// Phi encloses 2 Σ_{k≥1} exp(−k²x), for x ≥ 0: the φ of (3.2) and (3.7), given the
// factor x of k². The series diverges at x = 0, and the upper end is then +∞.
func Phi(x *big.Rat) interval.Interval {
	rate := interval.Rat(x)
	// The terms fall by the ratios e^(−3x), e^(−5x), …, so what is left is at most
	// a geometric series.
	term, ratio, square := rate.Neg().Exp(), rate.Mul(interval.Int(-3)).Exp(), rate.Mul(interval.Int(-2)).Exp()
	sum := interval.Point(0)
	for range int(min(math.Sqrt(40/math.Abs(rate.Hi)), 1e4)) + 1 {
		sum, term, ratio = sum.Add(term), term.Mul(ratio), ratio.Mul(square)
	}
	rest := term.Div(interval.Point(1).Sub(ratio))
	return sum.Add(interval.Interval{Hi: rest.Hi}).Mul(interval.Point(2))
}

// PhiIntegral encloses the integral of Phi(a·t(1−t)) over 0 ≤ t ≤ 1, for a > 0.
//
// It is 2 Σ_k I(ak²), where I(A) = ∫ exp(−A t(1−t)) dt. Since t(1−t) ≤ min(t, 1−t),
// I(A) ≥ (2/A)(1 − e^(−A/2)) ≥ 2/A − 4/A². With x = t(1−t), dt/dx = (1 − 4x)^(−1/2)
// is at most 1 + 4x for x ≤ 1/8, and the other t give at most e^(−A/8) ≤ 35/A²; so
// I(A) ≤ 2/A + 43/A². These bounds serve from A = 2,000 on.
func PhiIntegral(a *big.Rat) interval.Interval {
	rate, sum := interval.Rat(a), interval.Point(0)
	// Σ k^−2 and Σ k^−4 over the terms that are left.
	squares, fourths := interval.Pi().Pow(2).Div(interval.Int(6)), interval.Pi().Pow(4).Div(interval.Int(90))
	for k := range int(min(math.Sqrt(2000/rate.Hi), 1e4)) {
		square := interval.Int(k + 1).Pow(2)
		sum = sum.Add(bellIntegral(rate.Mul(square)))
		squares, fourths = squares.Sub(interval.Point(1).Div(square)), fourths.Sub(interval.Point(1).Div(square.Pow(2)))
	}
	secondOrder := fourths.Mul(interval.Interval{Lo: -4, Hi: 43}).Div(rate.Pow(2))
	rest := squares.Mul(interval.Point(2)).Div(rate).Add(secondOrder)
	return sum.Add(rest).Mul(interval.Point(2))
}

// bellIntegral encloses I(A) = E 1/(2P + 1), where P is Poisson with mean A/4.
func bellIntegral(a interval.Interval) interval.Interval {
	mean := a.Div(interval.Point(4))
	chance, rest, sum := mean.Neg().Exp(), interval.Point(1), interval.Point(0)
	for i := range int(2*mean.Hi) + 40 {
		sum, rest = sum.Add(chance.Div(interval.Int(2*i+1))), rest.Sub(chance)
		chance = chance.Mul(mean).Div(interval.Int(i + 1))
	}
	return sum.Add(interval.Interval{Hi: rest.Hi})
}
