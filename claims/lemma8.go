package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/relation"
)

var lemma8 = Claim{
	ID: "lemma-8", Title: "Lemma 8", Place: "Section 8", Equations: []string{"8.1", "8.10", "8.11"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_8", CoqNote: "the lemma's O(·), not these constants",
	Statement: `After a $ch$-sort and a $cg$-sort, @. For one element, (8.10) is @, where $E=\mathrm{E}\lvert \hat ` +
		`Z-Z \rvert$ and $\phi=\phi(t)$; it is checked only for the last element, $l=n-1$. Its integral, for two ` +
		`arrays of $n$ elements each, is (8.11): @. The paper has $O(\cdot)$; the constants follow its proof. In ` +
		`every case tried the first error term of each formula is enough, so no run refutes the loss of the second, ` +
		`or a change of its exponents. (8.10) is exact at sizes too small to refute $1.001E$; (8.11) does that.`,
	Uses: []string{"common-factor", "lemma-8.counts", "lemma-8.moments", "lemma-8.hunt", "lemma-6"},
}.Stating(asymptotic.Formulas(lemma8Cross, lemma8OneElement, lemma8TwoArrays)...)

var lemma8Sharp = Claim{
	ID: "lemma-8.sharp", Title: "Lemma 8, with its true error",
	Place: "Not in the paper; beside Lemma 8", Standing: check.Observed,
	Source: check.Here(),
	Statement: `In Lemma 8, @: the error is of order $\sqrt n$, not $n$. And @, where $E=\mathrm{E}\lvert \hat Z-Z ` +
		`\rvert$.`,
	Uses: []string{"lemma-8"},
}.Stating(asymptotic.Formulas(lemma8SharpCross, lemma8SharpElement)...)

var (
	lemma8Cross = asymptotic.Formula{
		Label: "(8.1)", Of: "the mean cross-inversions",
		Main:  []asymptotic.Term{"1/8 √(πc) (1 − 1/c) n^(3/2)"},
		Error: []asymptotic.Term{"2(c−1)g√h n", "π²/3 c²g³h²"}, Spare: []asymptotic.Term{"π²/3 c²g³h²"},
		Truth: truth.Cross, Cases: commonFactorCases,
		Wrong: []check.Edit{check.Put("1/7", "1/8").Named("1/7 for 1/8"), check.Put("√h n^(1/4)", "√h n")},
	}
	lemma8TwoArrays = asymptotic.Formula{
		Label: "(8.11)", Of: "the mean cross-inversions of two arrays",
		Main:  []asymptotic.Term{"√π n^(3/2)/4"},
		Error: []asymptotic.Term{"4g√h n", "4π²/3 g³h²"}, Spare: []asymptotic.Term{"4π²/3 g³h²"},
		Truth: func(is *check.T, c check.Case) relation.Value {
			return truth.Cross(is, check.Case{H: c.H, G: c.G, C: 2, N: 2 * c.N})
		},
		Wrong: []check.Edit{check.Put("√h n^(1/4)", "√h n")},
		Cases: func(Effort) []check.Source[check.Case] {
			return cases.Of(check.Grid(check.N.In(1, 6, 150_000, 5e9), check.Pairs([2]int{3, 2}, [2]int{2, 3})))
		},
	}
	lemma8OneElement = asymptotic.Formula{
		Label: "(8.10)", Of: "E V_l(t)", Given: ", where E = E|Ẑ − Z| and l = n − 1",
		Main:  []asymptotic.Term{"E"},
		Error: []asymptotic.Term{"4g√h", "2ghφ"}, Spare: []asymptotic.Term{"E", "2ghφ"},
		Wrong: []check.Edit{check.Put("g√h/n²", "g√h")},
		Truth: func(_ *check.T, c check.Case) relation.Value { return crossOfOne(c) },
		Names: check.Names{"φ": phi, "E": func(_ *check.T, c check.Case) relation.Value {
			return crossOfOne(check.Case{H: 1, G: 1, N: c.N, T: c.T})
		}},
		Cases: func(Effort) []check.Source[check.Case] { return cases.Moments(3, 4, 10) },
	}

	sharpCrossError  = asymptotic.Term("(c−1)g²h√(cn)/8")
	lemma8SharpCross = lemma8Cross.Sharp([]asymptotic.Term{sharpCrossError},
		check.Put("√c n^0.45", "√(cn)"), check.Put("g", "g²"), check.Put("g²√h", "g²h"))
	lemma8SharpElement = lemma8OneElement.Sharp([]asymptotic.Term{"g√h/2"}, check.Put("√h", "g√h"))
)

// crossOfOne is E V_l(t) of (8.5), for l = n − 1. For h = g = 1 it is E|Ẑ − Z|.
func crossOfOne(c check.Case) relation.Value {
	own, sum := (c.N-1)%c.H, rat.Int(0)
	for j, chance := range law.Counter(c, own, own).Chances() {
		if chance.Sign() == 0 {
			continue
		}
		L := law.ListLength(c, j, own)
		for jPrime := range c.G {
			LHat := law.ListLength(c, jPrime, law.Elsewhere)
			sum.Add(sum, rat.Mul(chance, LHat.MeanApart(L, iverson(jPrime < j))))
		}
	}
	return exactly(sum)
}

func commonFactorCases(e Effort) []check.Source[check.Case] {
	factors := check.C.In(2, 3, 5)
	pairs := check.Pick(e,
		check.Pairs([2]int{1, 1}, [2]int{3, 2}, [2]int{2, 3}, [2]int{7, 5}),
		check.Coprime(1, 7, 7).And(check.Pairs([2]int{101, 10})))
	return cases.Of(
		check.Grid(factors, check.N.Range(1, check.Pick(e, 12, 40)), check.Coprime(1, 3, 3)).By(Exact),
		check.Grid(check.N.In(1000, 300_000, 1e9), factors, pairs),
		check.Draw(check.Pick(e, 10, 300), check.C.Range(2, 12), check.Coprime(2, 11, 6), check.N.Range(81, 1e9)),
	)
}
