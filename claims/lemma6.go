package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

var lemma6 = Claim{
	ID: "lemma-6", Title: "Lemma 6", Place: "Section 6", Standing: Proved,
	Source: check.Here(), Coq: "lemma_6", CoqNote: "the printed O(·), not this constant",
	Statement: `The integral of $\phi(t)$ from 0 to 1 has @ for $g \ge 2$, and @ if $g=1$. The paper has ` +
		`$O(g^2h/n)$; the constant is its proof's, and is twice that of the limit.`,
	Uses:   []string{"corollary-3"},
	Decoys: []Decoy{{Name: "g = 1 allowed", Checks: lemma6Bound.On(lemma6OneList.Cases).Checks}},
}.Stating(slices.Concat(asymptotic.Formulas(lemma6Bound), asymptotic.Formulas(lemma6OneList))...)

var (
	lemma6Bound = asymptotic.Formula{
		Of: "∫φ", Error: []asymptotic.Term{"π²/3 g²h/n"}, Truth: phiIntegral, Cases: lemma6Cases, Tight: true,
		Wrong: []check.Edit{
			check.Put("π²/6", "π²/3").Named("π²/6, the constant of the limit"),
			check.Put("g", "g²"), check.Put("√h", "h"), check.Put("n^1.1", "n"),
		},
	}
	lemma6OneList = asymptotic.Formula{
		Of: "∫φ", Error: []asymptotic.Term{"4g²h/n"}, Truth: phiIntegral,
		Wrong: []check.Edit{check.Put("n^1.1", "n").Named("n^1.1 for n, where g = 1")},
		Cases: func(Effort) []check.Source[check.Case] {
			return cases.Of(check.Grid(check.Coprime(1, 24, 1), lemma6Sizes))
		},
	}
)

func phiIntegral(_ *check.T, c check.Case) relation.Value {
	if !phiIsASeries(c) {
		return whole(c.G)
	}
	return enclosed(formula.PhiIntegral(rat.Frac(phiRate*c.N, c.G*c.G*c.H)))
}

var lemma6Sizes = cases.Around4h(check.Linear{Times: 100}, check.Linear{Plus: 1e6}, check.Linear{Plus: 1e12})

func lemma6Cases(e Effort) []check.Source[check.Case] {
	most := check.Pick(e, 7, 24)
	severalLists := check.Where("g ≥ 2", func(c check.Case) bool { return c.G >= 2 })
	return cases.Of(
		check.Grid(check.Coprime(1, most, most), severalLists, lemma6Sizes),
		check.Draw(check.Pick(e, 40, 2000), check.Coprime(2, 10_001, 32), check.N.Range(1, 1e15)),
	)
}
