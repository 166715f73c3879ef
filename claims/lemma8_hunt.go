package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
)

var lemma8Hunt = Claim{
	ID: "lemma-8.hunt", Title: "Hunt's formula", Place: "Section 8, proof of Lemma 8", Standing: Proved,
	Source: check.Here(),
	Statement: `A random 2-ordered permutation of $2n$ elements has on average $n2^{2n-2}/\binom{2n}{n}$ inversions, and this is ` +
		`$\int_0^1 \sum_l \mathrm{E}\lvert \hat Z_l(t)-Z_l(t) \rvert dt$.`,
	Uses:   []string{"interleave"},
	Checks: huntChecks(0),
	Decoys: []Decoy{{Name: "n + 1 for the factor n", Checks: huntChecks(1).Reading("(n + 1) 2^", "n 2^")}},
}

func huntChecks(extra int) Checks {
	hunt := func(n int) *big.Rat {
		return rat.Div(rat.Mul(rat.Int(n+extra), rat.Pow(rat.Int(2), 2*n-2)), rat.Binomial(2*n, n))
	}
	byEnumeration := func(is *check.T, c check.Case) {
		total, count := 0, 0
		cases.TwoLists(is, c.N, c.N, func(first, second []int) { total, count = total+inversionsBetween(first, second), count+1 })
		is.EqualRat("the mean over all 2-ordered permutations = n 2^(2n−2)/C(2n, n)", rat.Frac(total, count), hunt(c.N))
	}
	byTheIntegral := func(is *check.T, c check.Case) {
		var sum law.Polynomial // Σ_l E|Ẑ − Z|, where Ẑ has n trials and Z has n − 1
		for z := range c.N {
			for zHat := range c.N + 1 {
				chance := law.Chance(c.N-1, func(y int) bool { return y == z }).Times(law.Chance(c.N, func(y int) bool { return y == zHat }))
				sum = sum.Plus(c.N*integer.Abs(zHat-z), chance)
			}
		}
		is.EqualRat("∫ Σ_l E|Ẑ − Z| dt = n 2^(2n−2)/C(2n, n)", sum.Integral(), hunt(c.N))
	}
	byTheoremH := func(is *check.T, c check.Case) {
		is.EqualRat("Knuth's Theorem H = n 2^(2n−2)/C(2n, n)", check.Must(formula.SecondPassMean(is.Context(), 2, 1, 2*c.N)), hunt(c.N))
	}
	return func(e Effort) []Check {
		return []Check{
			check.On(check.Grid(check.N.Range(1, check.Pick(e, 9, 12))).By(Exhaustive), byEnumeration),
			check.On(check.Grid(check.N.Range(1, 24)).By(Exact), byTheIntegral),
			check.On(check.Grid(check.N.Range(1, 500)).By(Exact), byTheoremH),
			check.On(check.Draw(check.Pick(e, 10, 200), check.N.Range(501, 10_000)), byTheoremH),
		}
	}
}
