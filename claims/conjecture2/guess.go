package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/window"
)

var guessPointwise = check.Claim{
	ID: "guess-pointwise", Title: "A stronger guess",
	Place: secondPage + "remarks", Standing: check.Open, Source: check.Here(),
	Statement: `For coprime $h,g \ge 2$, let $c$ be the mean number of the inversions that two passes leave in which ` +
		`an element of value $t$ takes part. Then @ for every $t$. This is not proved. It would give the second ` +
		`conjecture with no computation.`,
	Uses:   []string{"conjecture-2.cost"},
	Decoys: []check.Decoy{{Name: "later classes weighted more", Checks: weightedGuess().Checks}},
}.Stating(pointwise)

var pointwise = check.Formula{
	Holds: []string{"c ≤ 2ψ"},
	Names: window.Names(nil), Cases: window.Moments(),
	Wrong: []check.Edit{check.Put("<", "≤")},
}

func weightedGuess() check.Formula {
	const name = "c with class k weighted by k"
	cost := func(c check.Case) *big.Rat { return window.Cost(c, func(q, _, k int) int { return k * q }) }
	guess := pointwise.With(name, "c")
	guess.Names, guess.Cases = window.Names(check.Names{name: window.Rational(cost)}), window.Moments(window.HasRegular)
	return guess
}
