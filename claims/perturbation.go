package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var perturbation = Claim{
	ID: "perturbation", Title: "Uniform counters, coupled to the true ones", Place: "Section 5", Equations: []string{"5.1", "5.2"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Lemma 5, applied to the law of $J_{kl}(t)$, gives a $J^{\ast}_{kl}(t)$ that is uniform on $0,\dots,g-1$ and ` +
		`differs from $J_{kl}(t)$ with probability below $\phi(t)$.`,
	Uses:   []string{"lemma-5", "corollary-3"},
	Checks: perturbationChecks(0),
	Decoys: []Decoy{check.Swap("φ/g²", "φ", perturbationChecks(2))},
}

func perturbationHolds(exponent int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		bound := phi(c, 4).Div(check.Int(c.G).Pow(exponent))
		for k, own := range law.Classes(c) {
			pPrime, moved := couple(is, law.Counter(c, k, own).Chances(), law.Uniform(c.G).Chances())
			for j := range c.G {
				chance := new(big.Rat)
				for _, row := range pPrime {
					chance.Add(chance, row[j])
				}
				is.EqualRat("(5.1) Pr[J* = j] = 1/g, at k=%d j=%d", chance, rat.Frac(1, c.G), k, j)
			}
			is.Inside("(5.2) Pr[J* ≠ J] < φ, at k=%d", check.Rat(moved), bound, k)
		}
	}
}

func perturbationChecks(exponent int) Checks {
	return cases.Try(func(e Effort) []check.Source[check.Case] {
		return cases.Moments(check.Pick(e, 4, 8), check.Pick(e, 5, 9), check.Pick(e, 20, 300))
	}, perturbationHolds(exponent))
}
