// Package window computes the quantities of docs/proofs/second-conjecture.md and
// first-conjecture.md, with the variants of second-route.md: laws exactly, and what involves a
// sine as an enclosure. It shares no code with proof/criterion, which it is to test.
//
// This file holds what does not depend on the size or the time.
package window

import (
	"math/big"

	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// Window is one length d, for a coprime pair h, g ≥ 2.
type Window struct {
	D, N, F      int      // d, h − 1 and ⌊hu⌋
	U, Theta, Nu *big.Rat // d/g, hu − f and N·u
}

// Of lists the windows of a pair, for 1 ≤ d < g.
func Of(h, g int) []Window {
	var list []Window
	for d := 1; d < g; d++ {
		list = append(list, Window{d, h - 1, h * d / g, rat.Frac(d, g), rat.Frac(h*d%g, g), rat.Frac((h-1)*d, g)})
	}
	return list
}

// Sum adds up a term for each item of a list, such as each window.
func Sum[V any](list []V, term func(V) *big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, item := range list {
		sum.Add(sum, term(item))
	}
	return sum
}

// Phi is Φ_d(μ) = E|Bin(N, μ/N) − f|.
func (w Window) Phi(mu *big.Rat) *big.Rat {
	return law.Binomial(w.N, rat.Div(mu, rat.Int(w.N))).MeanDistance(w.F)
}

// Uniform is Φ_d(Nu), the window's share of 2ψ.
func (w Window) Uniform() *big.Rat { return w.Phi(w.Nu) }

// Slope is φ_d = 2 Pr[Bin(N − 1, u) ≥ f] − 1.
func (w Window) Slope() *big.Rat {
	return law.Binomial(w.N-1, w.U).Mean(func(y int) int { return 2*integer.Iverson(y >= w.F) - 1 })
}

// Peak is A_d, the largest value of Pr[Bin(N − 2, x) = f − 1].
func (w Window) Peak() *big.Rat {
	if w.F == 0 || w.F == w.N {
		return rat.Int(0)
	}
	return Chance(w.N-2, rat.Frac(w.F-1, max(w.N-2, 1)), w.F-1)
}

// Rise is X_d: how far Φ_d exceeds Φ_d(Nu) on [f − 1, f + 1] ∩ [0, N].
func (w Window) Rise() *big.Rat {
	return rat.Sub(rat.Max(w.Phi(rat.Int(max(w.F-1, 0))), w.Phi(rat.Int(min(w.F+1, w.N)))), w.Uniform())
}

// Chance is Pr[Bin(m, x) = a], for 0 ≤ a ≤ m.
func Chance(m int, x *big.Rat, a int) *big.Rat {
	return rat.Mul(rat.Binomial(m, a), rat.Pow(x, a), rat.Pow(rat.Complement(x), m-a))
}

// TwoPsi is 2ψ = Σ_d Φ_d(Nu).
func TwoPsi(h, g int) *big.Rat { return Sum(Of(h, g), Window.Uniform) }

// X is Σ_d X_d.
func X(h, g int) *big.Rat { return Sum(Of(h, g), Window.Rise) }

// A is min(3/5, max_d A_d).
func A(h, g int) *big.Rat {
	most := rat.Int(0)
	for _, w := range Of(h, g) {
		most = rat.Max(most, w.Peak())
	}
	return rat.Min(most, rat.Frac(3, 5))
}
