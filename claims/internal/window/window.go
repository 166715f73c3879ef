// Package window computes the quantities of docs/proofs/second-conjecture.md and
// first-conjecture.md, with the variants of second-route.md: laws exactly, and what involves a
// sine as an enclosure. It shares no code with proof/criterion, which it is to test.
//
// This file holds what does not depend on the size or the time. The file notation.go gives the
// quantities the names by which the claims' formulas call them.
package window

import (
	"math/big"
	"sync"

	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// Window is one length d, for a coprime pair h, g ≥ 2. Its numbers are shared, so not to be changed.
type Window struct {
	D, N, F      int      // d, h − 1 and ⌊hu⌋
	U, Theta, Nu *big.Rat // d/g, hu − f and N·u

	Uniform func() *big.Rat // Φ_d(Nu), the window's share of 2ψ
	Slope   func() *big.Rat // φ_d
	Peak    func() *big.Rat // A_d
	Rise    func() *big.Rat // X_d
	Sign    func() SignMoments
}

// SignMoments are E𝒮 and E(ℬ − Nu)𝒮, where 𝒮 is the sign of ℬ − f and ℬ is Bin(N, u).
type SignMoments struct{ Mean, Covariance *big.Rat }

// byPair remembers a list for each pair, since every size and time asks for the same one.
type byPair[V any] struct{ lists sync.Map }

func (b *byPair[V]) get(h, g int, compute func(h, g int) []V) []V {
	list, _ := b.lists.LoadOrStore([2]int{h, g}, sync.OnceValue(func() []V { return compute(h, g) }))
	return list.(func() []V)()
}

var knownWindows byPair[Window]

// Of lists the windows of a pair, for 1 ≤ d < g.
func Of(h, g int) []Window { return knownWindows.get(h, g, windowsOf) }

func windowsOf(h, g int) (list []Window) {
	for d := 1; d < g; d++ {
		w := Window{D: d, N: h - 1, F: h * d / g}
		w.U, w.Theta, w.Nu = rat.Frac(d, g), rat.Frac(h*d%g, g), rat.Frac(w.N*d, g)
		w.Uniform = sync.OnceValue(func() *big.Rat { return w.Phi(w.Nu) })
		w.Slope, w.Peak, w.Rise = sync.OnceValue(w.slope), sync.OnceValue(w.peak), sync.OnceValue(w.rise)
		w.Sign = sync.OnceValue(w.sign)
		list = append(list, w)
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

// slope is φ_d = 2 Pr[Bin(N − 1, u) ≥ f] − 1.
func (w Window) slope() *big.Rat {
	return law.Binomial(w.N-1, w.U).Mean(func(y int) int { return 2*integer.Iverson(y >= w.F) - 1 })
}

// peak is A_d, the largest value of Pr[Bin(N − 2, x) = f − 1].
func (w Window) peak() *big.Rat {
	if w.F == 0 || w.F == w.N {
		return rat.Int(0)
	}
	return Chance(w.N-2, rat.Frac(w.F-1, max(w.N-2, 1)), w.F-1)
}

// rise is X_d: how far Φ_d exceeds Φ_d(Nu) on [f − 1, f + 1] ∩ [0, N].
func (w Window) rise() *big.Rat {
	return rat.Sub(rat.Max(w.Phi(rat.Int(max(w.F-1, 0))), w.Phi(rat.Int(min(w.F+1, w.N)))), w.Uniform())
}

// sign lets the tie ℬ = f cancel what it can of E𝒮.
func (w Window) sign() SignMoments {
	apart := law.Binomial(w.N, w.U).Mean(func(y int) int { return min(max(y-w.F, -1), 1) })
	tie := Chance(w.N, w.U, w.F)
	mean := rat.Sub(apart, rat.Max(rat.Min(apart, tie), rat.Neg(tie)))
	offset := rat.Sub(w.Nu, rat.Int(w.F))
	return SignMoments{mean, rat.Sub(w.Uniform(), rat.Mul(offset, mean))}
}

// Chance is Pr[Bin(m, x) = a], for 0 ≤ a ≤ m.
func Chance(m int, x *big.Rat, a int) *big.Rat {
	return rat.Mul(rat.Binomial(m, a), rat.Pow(x, a), rat.Pow(rat.Complement(x), m-a))
}

// TwoPsi is 2ψ = Σ_d Φ_d(Nu).
func TwoPsi(h, g int) *big.Rat { return Sum(Of(h, g), func(w Window) *big.Rat { return w.Uniform() }) }

// Psi is ψ.
func Psi(h, g int) *big.Rat { return rat.Div(TwoPsi(h, g), rat.Int(2)) }

// X is Σ_d X_d.
func X(h, g int) *big.Rat { return Sum(Of(h, g), func(w Window) *big.Rat { return w.Rise() }) }

// A is min(3/5, max_d A_d).
func A(h, g int) *big.Rat {
	most := rat.Int(0)
	for _, w := range Of(h, g) {
		most = rat.Max(most, w.Peak())
	}
	return rat.Min(most, rat.Frac(3, 5))
}
