package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaS6 = check.Claim{
	ID: "conjecture-2.extra", Title: "Lemma S6: the extra elements", Place: secondPage + "Lemma S6", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `Given the element's row, $E\lvert Q_d-f \rvert \le Φ_d(E Q_d) \le Φ_d(Nu)+X_d$. So $c_{ext} \le 2\psi+X$.`,
	Uses:      []string{"conjecture-2.facts", "conjecture-2.balance"},
	Checks:    cases.Join(lemmaS6RowChecks(rat.Int(1)), lemmaS6Checks(rat.Int(1))),
	Decoys: []check.Decoy{
		check.Swap("0.9X_d", "X_d", lemmaS6RowChecks(rat.Frac(9, 10))),
		check.Swap("− X/100", "+ X", lemmaS6Checks(rat.Frac(-1, 100))),
	},
}

func lemmaS6RowChecks(share *big.Rat) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			highest := rat.Add(w.Uniform(), rat.Mul(share, w.Rise()))
			for row, Q := range w.Given {
				binomial := w.Phi(window.Mean(Q))
				is.AtMostRat("E|Q_d − f| ≤ Φ_d(E Q_d), at d=%d R=%d", Q.MeanDistance(w.F), binomial, w.D, row.R)
				is.AtMostRat("Φ_d(E Q_d) ≤ Φ_d(Nu) + X_d, at d=%d R=%d", binomial, highest, w.D, row.R)
			}
		}
	})
}

func lemmaS6Checks(share *big.Rat) check.Checks {
	return cases.Try(window.Moments(window.HasExtra), func(is *check.T, c check.Case) {
		is.AtMostRat("c_ext ≤ 2ψ + X", window.Cost(c, window.Extra), rat.Add(window.TwoPsi(c.H, c.G), rat.Mul(share, window.X(c.H, c.G))))
	})
}
