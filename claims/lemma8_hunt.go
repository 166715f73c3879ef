package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

var lemma8Hunt = Claim{
	ID: "lemma-8.hunt", Title: "Hunt's formula", Place: "Section 8, proof of Lemma 8", Standing: Proved,
	Source: check.Here(),
	Statement: `The mean number $M$ of inversions in a random 2-ordered permutation of $2n$ elements has @. ` +
		`So does $M=\int_0^1 \sum_l \mathrm{E}\lvert \hat Z_l(t)-Z_l(t) \rvert dt$. As usual, ` +
		binomialCoefficientTeX + `.`,
	Uses: []string{"interleave"},
	Checks: cases.Join(
		hunt("the integral", huntIntegral, check.Cases(check.Grid(check.N.Range(1, 24)).By(Exact))).Checks,
		hunt("Knuth's Theorem H", huntByTheoremH, func(e Effort) []check.Source[check.Case] {
			random := check.Draw(check.Pick(e, 10, 200), check.N.Range(501, 10_000))
			return cases.Of(check.Grid(check.N.Range(1, 500)).By(Exact), random)
		}).Checks,
	),
}.Stating(hunt("enumeration", huntByEnumeration, func(e Effort) []check.Source[check.Case] {
	return cases.Of(check.Grid(check.N.Range(1, check.Pick(e, 9, 12))).By(Exhaustive))
}))

// hunt is the formula, with one of three ways to the mean.
func hunt(way string, mean check.Quantity, list cases.List) check.Formula {
	return check.Formula{
		Holds: []string{"M = n·2^(2n − 2)/C(2n, n)"}, Given: ", with M by " + way,
		Names: check.Names{"M": mean}, Functions: binomialCoefficient, Cases: list,
		Wrong: []check.Edit{check.Put("(n + 1)·", "n·").Named("n + 1 for the factor n")},
	}
}

func huntByEnumeration(is *check.T, c check.Case) relation.Value {
	total, count := 0, 0
	cases.TwoLists(is, c.N, c.N, func(first, second []int) {
		total += inversionsBetween(first, second)
		count++
	})
	return exactly(rat.Frac(total, count))
}

// huntIntegral is ∫ Σ_l E|Ẑ − Z| dt, where Ẑ has n trials and Z has n − 1.
func huntIntegral(_ *check.T, c check.Case) relation.Value {
	chance := func(trials, value int) law.Polynomial {
		return law.Chance(trials, func(y int) bool { return y == value })
	}
	var sum law.Polynomial
	for z := range c.N {
		for zHat := range c.N + 1 {
			sum = sum.Plus(c.N*integer.Abs(zHat-z), chance(c.N-1, z).Times(chance(c.N, zHat)))
		}
	}
	return exactly(sum.Integral())
}

func huntByTheoremH(is *check.T, c check.Case) relation.Value {
	return exactly(check.Must(formula.SecondPassMean(is.Context(), 2, 1, 2*c.N)))
}
