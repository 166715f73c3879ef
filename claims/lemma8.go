package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
)

var lemma8 = Claim{
	ID: "lemma-8", Title: "Lemma 8", Place: "Section 8", Equations: []string{"8.1", "8.10", "8.11"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_8", CoqNote: "the lemma's O(·), not these constants",
	Statement: `After a $ch$-sort and a $cg$-sort, the mean number of cross-inversions is within ` +
		`$2(c-1)g\sqrt h n+\frac{\pi^2}{3}c^2g^3h^2$ of $\frac18 \sqrt{\pi c}(1-1/c)n^{3/2}$. Two arrays of $n$ elements each give (8.11), the ` +
		`integral of (8.10): $\mathrm{E}V_l(t)$ is within $4g\sqrt h+2gh\phi(t)$ of $E=\mathrm{E}\lvert \hat Z-Z \rvert$. ` +
		`(8.10) is checked only for the last element, $l=n-1$. ` +
		`The paper has $O(\cdot)$; the constants follow its proof. In every case tried the first error term of each formula is enough, ` +
		`so no run refutes the loss of the second, or a change of its exponents. (8.10) is exact at sizes too small to refute $1.001E$; (8.11) does that.`,
	Uses:   []string{"common-factor", "lemma-8.counts", "lemma-8.moments", "lemma-8.hunt", "lemma-6"},
	Checks: asymptotic.Checks(lemma8Cross, lemma8OneElement, lemma8TwoArrays),
	Decoys: asymptotic.Decoys(lemma8Cross, lemma8OneElement, lemma8TwoArrays),
}

var lemma8Sharp = Claim{
	ID: "lemma-8.sharp", Title: "Lemma 8, with its true error", Place: "Not in the paper; beside Lemma 8", Standing: check.Observed,
	Source: check.Here(),
	Statement: `The mean number of cross-inversions is within $\frac18 (c-1)g^2h\sqrt{cn}$ of $\frac18 \sqrt{\pi c}(1-1/c)n^{3/2}$: ` +
		`the error is of order $\sqrt n$, not $n$. And $\mathrm{E}V_l(t)$ is within $g\sqrt h/2$ of $\mathrm{E}\lvert \hat Z-Z \rvert$.`,
	Uses:   []string{"lemma-8"},
	Checks: asymptotic.Checks(lemma8SharpCross, lemma8SharpElement),
	Decoys: asymptotic.Decoys(lemma8SharpCross, lemma8SharpElement),
}

var (
	lemma8Cross = asymptotic.Formula{
		Label: "(8.1)", Of: "the mean cross-inversions",
		Main:  []asymptotic.Term{"1/8 √(πc) (1 − 1/c) n^(3/2)"},
		Error: []asymptotic.Term{"2(c−1)g√h n", "π²/3 c²g³h²"}, Spare: []asymptotic.Term{"π²/3 c²g³h²"},
		Truth: truth.Cross, Cases: commonFactorCases,
		Wrong: []asymptotic.Swap{{Name: "1/7 for 1/8", Wrong: "1/7", Right: "1/8"}, {Wrong: "√h n^(1/4)", Right: "√h n"}},
	}
	lemma8TwoArrays = asymptotic.Formula{
		Label: "(8.11)", Of: "the mean cross-inversions of two arrays",
		Main:  []asymptotic.Term{"√π n^(3/2)/4"},
		Error: []asymptotic.Term{"4g√h n", "4π²/3 g³h²"}, Spare: []asymptotic.Term{"4π²/3 g³h²"},
		Truth: func(is *check.T, c check.Case) asymptotic.Value {
			return truth.Cross(is, check.Case{H: c.H, G: c.G, C: 2, N: 2 * c.N})
		},
		Wrong: []asymptotic.Swap{{Wrong: "√h n^(1/4)", Right: "√h n"}},
		Cases: func(Effort) []check.Source[check.Case] {
			return cases.Of(check.Grid(check.N.In(1, 6, 150_000, 5e9), check.Pairs([2]int{3, 2}, [2]int{2, 3})))
		},
	}
	lemma8OneElement = asymptotic.Formula{
		Label: "(8.10)", Of: "E V_l(t)", Given: ", where E = E|Ẑ − Z| and l = n − 1",
		Main:  []asymptotic.Term{"E"},
		Error: []asymptotic.Term{"4g√h", "2ghφ"}, Spare: []asymptotic.Term{"E", "2ghφ"},
		Wrong: []asymptotic.Swap{{Wrong: "g√h/n²", Right: "g√h"}},
		Truth: func(_ *check.T, c check.Case) asymptotic.Value { return crossOfOne(c) },
		Letters: map[rune]asymptotic.Quantity{'φ': phiLetter, 'E': func(_ *check.T, c check.Case) asymptotic.Value {
			return crossOfOne(check.Case{H: 1, G: 1, N: c.N, T: c.T})
		}},
		Cases: func(Effort) []check.Source[check.Case] { return cases.Moments(3, 4, 10) },
	}

	sharpCrossError  = asymptotic.Term("(c−1)g²h√(cn)/8")
	lemma8SharpCross = lemma8Cross.Sharp([]asymptotic.Term{sharpCrossError},
		asymptotic.Swap{Wrong: "√c n^0.45", Right: "√(cn)"}, asymptotic.Swap{Wrong: "g", Right: "g²"}, asymptotic.Swap{Wrong: "g²√h", Right: "g²h"})
	lemma8SharpElement = lemma8OneElement.Sharp([]asymptotic.Term{"g√h/2"}, asymptotic.Swap{Wrong: "√h", Right: "g√h"})
)

// crossOfOne is E V_l(t) of (8.5), for l = n − 1. For h = g = 1 it is E|Ẑ − Z|.
func crossOfOne(c check.Case) asymptotic.Value {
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
	return asymptotic.Exactly(sum)
}

func commonFactorCases(e Effort) []check.Source[check.Case] {
	factors := check.C.In(2, 3, 5)
	pairs := check.Pick(e, check.Pairs([2]int{1, 1}, [2]int{3, 2}, [2]int{2, 3}, [2]int{7, 5}), check.Coprime(1, 7, 7).And(check.Pairs([2]int{101, 10})))
	return cases.Of(
		check.Grid(factors, check.N.Range(1, check.Pick(e, 12, 40)), check.Coprime(1, 3, 3)).By(Exact),
		check.Grid(check.N.In(1000, 300_000, 1e9), factors, pairs),
		check.Draw(check.Pick(e, 10, 300), check.C.Range(2, 12), check.Coprime(2, 11, 6), check.N.Range(81, 1e9)),
	)
}
