package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var perturbation = Claim{
	ID: "perturbation", Title: "Uniform counters, coupled to the true ones",
	Place: "Section 5", Equations: []string{"5.1", "5.2"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Lemma 5, applied to the law of $J=J_{kl}(t)$, gives a $J^{\ast}$ that is uniform on $0,\dots,g-1$ ` +
		`and has @, where $\phi=\phi(t)$.`,
	Uses: []string{"lemma-5", "corollary-3"},
}.Stating(check.Formula{
	Holds: []string{"(5.2): |Pr[J* ≠ J]| < φ"},
	Names: phiLetter, Parts: table(coupledCounters, "k", "k", "Pr[J* ≠ J]"),
	Wrong: []check.Edit{check.Put("φ/g²", "φ")},
	Cases: func(e Effort) []check.Source[check.Case] {
		return cases.Moments(check.Pick(e, 4, 8), check.Pick(e, 5, 9), check.Pick(e, 20, 300))
	},
})

func coupledCounters(is *check.T, c check.Case) (rows []row) {
	for k, own := range law.Classes(c) {
		joint, differ := couple(is, law.Counter(c, k, own).Chances(), law.Uniform(c.G).Chances())
		for j := range c.G {
			chance := new(big.Rat)
			for _, givenJ := range joint {
				chance.Add(chance, givenJ[j])
			}
			is.EqualRat("(5.1) Pr[J* = j] = 1/g, at k=%d j=%d", chance, rat.Frac(1, c.G), k, j)
		}
		rows = append(rows, row{whole(k), exactly(differ)})
	}
	return rows
}
