package claims

import (
	"fmt"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/exhaustive"
)

var theorem2First = Claim{
	ID: "theorem-2.first", Title: "Theorem 2, the first pass",
	Place: "Section 9", Equations: []string{"9.1"}, Standing: Proved,
	Source: check.Here(), Coq: "theorem_2", CoqNote: "the printed O(·), not this constant",
	Statement: `The mean number of inversions that the first pass of $(ch,cg,1)$-Shellsort removes has @. The paper ` +
		`has $O(n)$; the constant follows from its proof, and is attained.`,
	Checks: tiedToSorting(1, truth.FirstPass),
}.Stating(asymptotic.Formulas(firstPass)...)

var theorem2Second = Claim{
	ID: "theorem-2.second", Title: "Theorem 2, the second pass",
	Place: "Section 9", Equations: []string{"9.2"}, Standing: Proved,
	Source: check.Here(), Coq: "theorem_2", CoqNote: "the printed O(·), not this constant",
	Statement: `For coprime $h,g$, @. The paper has $O(hn)$; the constant is ours.`,
	Uses:      []string{"common-factor"},
	Checks:    tiedToSorting(2, truth.SecondPass),
}.Stating(asymptotic.Formulas(secondPass)...)

var theorem2Third = Claim{
	ID: "theorem-2.third", Title: "Theorem 2, the third pass",
	Place: "Section 9", Equations: []string{"9.3"}, Standing: Proved,
	Source: check.Here(), Coq: "theorem_2", CoqNote: "the printed O(·), not these constants",
	Statement: `For coprime $h,g$ and $\psi=\psi(h,g)$, @. The paper has $O(\cdot)$; the constants are those of ` +
		`Theorem 1 and Lemma 8.`,
	Uses: []string{"theorem-1", "lemma-8"},
}.Stating(asymptotic.Formulas(thirdPass)...)

var firstPass = asymptotic.Formula{
	Label: "(9.1)", Of: "the first pass's mean",
	Main:  []asymptotic.Term{"n²/4ch"},
	Error: []asymptotic.Term{"n/4"},
	Truth: truth.FirstPass, Cases: firstPassCases, Tight: true,
	Wrong: []check.Edit{check.Put("(ch + 1)", "ch").Named("ch + 1 for ch"), check.Put("n^0.99/4", "n/4")},
}

var secondPass = asymptotic.Formula{
	Label: "(9.2)", Of: "the second pass's mean",
	Main:  []asymptotic.Term{"1/8g √(π/ch) (h−1) n^(3/2)"},
	Error: []asymptotic.Term{"hn/2"},
	Truth: truth.SecondPass, Cases: secondPassCases,
	Wrong: []check.Edit{check.Put("h", "(h−1)").Named("h for h − 1"), check.Put("h n^(1/3)", "hn")},
}

var thirdPass = asymptotic.Formula{
	Label: "(9.3)", Of: "the third pass's mean",
	Main:  []asymptotic.Term{"ψn", "1/8 √(π/c) (c−1) n^(3/2)"},
	Error: []asymptotic.Term{"2(c−1)g√h n", "π²/3 c²g³h²"},
	Truth: truth.LastPass, Names: psiLetter, Cases: thirdPassCases(1e12),
	Wrong: []check.Edit{
		psiSlightlyOff, check.Put("1/7", "1/8").Named("1/7 for 1/8"),
		check.Put("√h n^(1/4)", "√h n"), check.Put("g²h", "g³h²"),
	},
}

// tiedToSorting compares the true mean of a pass with that from sorting all n! inputs.
func tiedToSorting(pass int, mean check.Quantity) Checks {
	return cases.Try(func(e Effort) []check.Source[check.Case] {
		n := cases.Enumerated(e)
		words := fmt.Sprintf("h, g ≤ n + 1 if c = 1, and ch, cg ≤ %d otherwise", n)
		short := check.Where(words, func(c check.Case) bool {
			return c.C == 1 && max(c.H, c.G) <= c.N+1 || c.C > 1 && c.C*max(c.H, c.G) <= n
		})
		gaps := check.Coprime(1, n+1, 1+n*(pass-1)) // g = 1 is enough for the first pass
		return cases.Of(check.Grid(check.C.Range(1, 3), check.N.Range(0, n), gaps, short).By(Exhaustive))
	}, func(is *check.T, c check.Case) {
		laws := check.Must(exhaustive.Enumerate(is.Context(), c.N, []int{c.C * c.H, c.C * c.G}[:pass]))
		is.EqualRat("the mean from sorting all n! inputs = the exact mean", laws[pass-1].Mean(), mean(is, c).Exact)
	})
}

var theorem2Factors = check.C.In(1, 2, 3, 5)

func firstPassCases(e Effort) []check.Source[check.Case] {
	sizes := check.N.Range(1, 60).And(check.N.In(1001, 1e6+3, 1e12))
	return cases.Of(
		check.Grid(theorem2Factors, sizes, check.H.Range(1, 30).And(check.H.In(1025))).By(Exact),
		check.Draw(check.Pick(e, 200, 10_000), check.C.Range(1, 1000), check.H.Range(1, 1e6), check.N.Range(1, 1e15)),
	)
}

func secondPassCases(e Effort) []check.Source[check.Case] {
	large := check.Pairs([2]int{2, 3}, [2]int{3, 2}, [2]int{5, 1}, [2]int{101, 10}, [2]int{1025, 32})
	return cases.Of(
		check.Grid(theorem2Factors, check.N.Range(1, 30).And(check.N.In(1001)), check.Coprime(1, 7, 7)).By(Exact),
		check.Grid(check.N.In(100_003, 1e8, check.Pick[int](e, 1e9, 1e10)), theorem2Factors, large),
		check.Draw(check.Pick(e, 50, 2000), check.C.Range(1, 12), check.Coprime(2, 10_001, 300), check.N.Range(1, 1e9)),
	)
}

// thirdPassCases has Theorem 1's large sizes, to a given n, and Lemma 8's cases.
func thirdPassCases(far int) cases.List {
	return func(e Effort) []check.Source[check.Case] {
		return append(cases.Of(longSizes(e, far), largeDeficit), commonFactorCases(e)...)
	}
}
