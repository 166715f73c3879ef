package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/window"
)

var guessPointwise = check.Claim{
	ID: "guess-pointwise", Title: "A stronger guess", Place: secondPage + "remarks", Standing: check.Open,
	Source: check.Here(),
	Statement: `For coprime $h,g \ge 2$, an element of any value $t$ takes part on average in $c \le 2\psi$ of the ` +
		`inversions that two passes leave. This is not proved. It would give the second conjecture with no computation.`,
	Uses:   []string{"conjecture-2.cost"},
	Checks: guessPointwiseChecks((*check.T).AtMostRat, window.Any),
	Decoys: []check.Decoy{
		check.Swap("<", "≤", guessPointwiseChecks((*check.T).BelowRat, window.Any)),
		decoy.Named("later classes weighted more", "c with class k weighted by k", "c", guessPointwiseChecks((*check.T).AtMostRat, func(q, _, k int) int { return k * q }, window.HasRegular)),
	},
}

func guessPointwiseChecks(compare func(*check.T, string, *big.Rat, *big.Rat, ...int), element window.Element, where ...check.Axis) check.Checks {
	return cases.Try(window.Moments(where...), func(is *check.T, c check.Case) {
		compare(is, "c ≤ 2ψ", window.Cost(c, element), window.TwoPsi(c.H, c.G))
	})
}
