// Package quadrature encloses the nodes and weights of Gauss's and Fejér's rules, and bounds
// the error of Gauss's. It knows no integrand.
package quadrature

import (
	"math"
	"math/big"
	"sync"

	"gonum.org/v1/gonum/integrate/quad"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// GaussPoints is the number of nodes of GaussRule.
const GaussPoints = 32

// A GaussNode is a node of a rule on [−1, 1], and its weight.
type GaussNode struct{ X, Weight interval.Interval }

// GaussRule encloses the nodes and weights of Gauss–Legendre quadrature on [−1, 1].
// gonum's nodes are only guesses: each is refined, then certified by a change of
// sign of the Legendre polynomial P_N in exact arithmetic.
var GaussRule = sync.OnceValue(newGaussRule)

func newGaussRule() []GaussNode {
	guesses, unused := make([]float64, GaussPoints), make([]float64, GaussPoints)
	quad.Legendre{}.FixedLocations(guesses, unused, -1, 1)
	rule := make([]GaussNode, GaussPoints)
	for i, guess := range guesses {
		rule[i] = certifyNode(guess)
		if i != 0 && rule[i].X.Sub(rule[i-1].X).Mul(interval.Point(guesses[1]-guesses[0])).Lo <= 0 {
			panic("formula: the Gauss nodes are not distinct")
		}
	}
	return rule
}

// nodeBits is the number of binary places to which a node is located.
const nodeBits = 80

func certifyNode(guess float64) GaussNode {
	// Each step along a chord doubles the digits, until the node lies between lo and lo + 1.
	lo, _ := big.NewFloat(math.Ldexp(guess, nodeBits)).Int(nil)
	for step := 0; ; step++ {
		left, right := legendre(GaussPoints, lo), legendre(GaussPoints, new(big.Int).Add(lo, big.NewInt(1)))
		if left.Sign() != right.Sign() {
			break
		}
		if step == 3 {
			panic("formula: no Gauss node near its guess")
		}
		if right.Sub(left, right).Sign() < 0 {
			left.Neg(left)
		}
		lo.Add(lo, left.Div(left, right.Abs(right)))
	}
	// The weight is 2(1 − x²)/(N P_{N−1}(x))², and |P'_{N−1}| < N² on [−1, 1].
	exact, slack := new(big.Rat).SetFrac(lo, integer.Pow(2, nodeBits)), interval.Point(0x1p-70)
	scale := new(big.Int).Lsh(integer.Factorial(GaussPoints-1), nodeBits*(GaussPoints-1))
	previous := interval.Rat(new(big.Rat).SetFrac(legendre(GaussPoints-1, lo), scale)).Widen(slack)
	rest := interval.Rat(new(big.Rat).Sub(big.NewRat(1, 1), new(big.Rat).Mul(exact, exact))).Widen(slack)
	return GaussNode{
		X:      interval.Rat(exact).Widen(slack),
		Weight: rest.Mul(interval.Point(2)).Div(previous.Mul(interval.Int(GaussPoints)).Pow(2)),
	}
}

// legendre returns R_n = n! u^n P_n(x/u), where u = 2^nodeBits, by the recurrence
// R_{k+1} = (2k + 1) x R_k − k² u² R_{k−1}.
func legendre(n int, x *big.Int) *big.Int {
	before, now, term := new(big.Int), big.NewInt(1), new(big.Int)
	for k := range n {
		before.Mul(before, integer.Big(k*k)).Lsh(before, 2*nodeBits)
		before.Sub(term.Mul(now, x).Mul(term, integer.Big(2*k+1)), before)
		before, now = now, before
	}
	return now
}

// GaussError bounds Gauss's error, per unit of length, for a function
// that is at most largest on the panel's Bernstein ellipse of parameter ρ. It is (X7) of
// docs/proofs/common-factors.md.
func GaussError(largest, rho interval.Interval) interval.Interval {
	scale := rho.Pow(2*len(GaussRule()) - 2).Mul(rho.Pow(2).Sub(interval.Point(1)))
	return interval.Frac(32, 15).Mul(largest).Div(scale)
}
