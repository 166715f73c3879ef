package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

var lemmaS1 = check.Claim{
	ID: "conjecture-2.balance", Title: "Lemma S1: the classes balance", Place: secondPage + "Lemma S1", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `The sum of $p$ over the rows of list $j$ is $f+\Pr[(j-I) \bmod g \ge g-gθ]$, where $I=h Bin(q,t)+r Bin(1,t)$. ` +
		`Its average over the lists is $hu$. Given the element's row, $\lvert E Q_d-f \rvert \le 1$.`,
	Checks: cases.Join(listSumChecks(1), rowMeanChecks(rat.Int(1))),
	Decoys: []check.Decoy{
		decoy.Named("I without its last trial", "h Bin(q, t)", "I", listSumChecks(0)),
		check.Swap("≤ 0.9", "≤ 1", rowMeanChecks(rat.Frac(9, 10))),
	},
}

func listSumChecks(lastTrials int) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		h, g, q, r := c.H, c.G, c.N/c.H, c.N%c.H
		I := law.Residues(q, c.T, 0, h, g).Plus(law.Residues(lastTrials, c.T, 0, r, g))
		for _, w := range window.At(c) {
			gTheta, total := h*w.D%g, rat.Int(0)
			for j, rows := range w.Lists {
				sum := window.Sum(rows, window.Row.P)
				want := I.Mean(func(I int) int { return w.F + integer.Iverson(integer.Mod(j-I, g) >= g-gTheta) })
				is.EqualRat("(2) Σ p = f + Pr[(j − I) mod g ≥ g − gθ], at d=%d j=%d", sum, want, w.D, j)
				total.Add(total, sum)
			}
			is.EqualRat("the lists' sums average hu, at d=%d", rat.Div(total, rat.Int(g)), rat.Mul(rat.Int(h), w.U), w.D)
		}
	})
}

func rowMeanChecks(one *big.Rat) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			for row, Q := range w.Given {
				is.WithinRat("|E Q_d − f| ≤ 1, at d=%d R=%d", rat.Sub(window.Mean(Q), rat.Int(w.F)), one, w.D, row.R)
			}
		}
	})
}
