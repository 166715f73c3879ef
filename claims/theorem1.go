package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/truth"
)

var theorem1 = Claim{
	ID: "theorem-1", Title: "Theorem 1", Place: "Section 6", Equations: []string{"0.1", "0.3"}, Standing: Proved,
	Source: check.Here(), Coq: "theorem_1", CoqNote: "the O(·) of (0.3), not these constants",
	Statement: `For coprime $h,g$, the mean number of inversions left by an $h$-sort and a $g$-sort has @, where ` +
		`$\psi=\psi(h,g)$. The paper has $O(g^3h^2)$; the constant is what (6.2) and Lemma 6 yield. This sharpens ` +
		`Yao's (0.1), which is checked as @; no finite run can refute a lower exponent of $n$ there, as 0 is true.`,
	Uses: []string{"lemma-2", "lemma-4", "perturbation.effect", "lemma-6"},
}.Stating(asymptotic.Formulas(theorem1Mean, yaosMean)...)

var theorem1Sharp = Claim{
	ID: "theorem-1.sharp", Title: "Theorem 1, with its true error",
	Place: "Not in the paper; beside Theorem 1", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In Theorem 1, @. The order is proved (conjecture-1), and no constant below 0.00765 will do.`,
	Uses:      []string{"theorem-1"},
}.Stating(asymptotic.Formulas(theorem1SharpMean)...)

var (
	theorem1Mean = asymptotic.Formula{
		Label: "(0.3)", Of: "the mean", Main: []asymptotic.Term{"ψn"}, Error: []asymptotic.Term{"π²/3 g³h²"},
		Truth: truth.LastPass, Names: psiLetter, Cases: theorem1Cases(1e12),
		Wrong: []check.Edit{psiSlightlyOff, check.Put("g²h", "g³h²")},
	}
	yaosMean = asymptotic.Formula{
		Label: "(0.1)", Of: "the mean", Main: []asymptotic.Term{"ψn"}, Error: []asymptotic.Term{"g²h n^(2/3)/10"},
		Truth: truth.LastPass, Names: psiLetter,
		Cases: func(e Effort) []check.Source[check.Case] { return cases.Of(shortSizes(e), longSizes(e, 1e12)) },
		Wrong: []check.Edit{check.Put("g²", "g²h")},
	}
	theorem1SharpMean = theorem1Mean.On(theorem1Cases(1e8)).Sharp([]asymptotic.Term{"g³h^(3/2)/128"},
		check.Put("g^2.9", "g³"), check.Put("h^1.49", "h^(3/2)"))

	psiLetter      = check.Names{"ψ": truth.Psi}
	psiSlightlyOff = check.Put("1.000001ψ", "ψ").Named("ψ off by one part in 10^6")
)

// theorem1Cases goes to a given n, since ψn is known to about 12 digits.
func theorem1Cases(far int) cases.List {
	return func(e Effort) []check.Source[check.Case] {
		random := check.Draw(check.Pick(e, 30, 1000), check.Coprime(2, 301, 12), check.N.Range(1, far))
		return cases.Of(shortSizes(e), longSizes(e, far), largeDeficit, random)
	}
}

func smallGaps(e Effort) check.Axis {
	return check.Coprime(1, check.Pick(e, 7, 12), check.Pick(e, 7, 12))
}

func shortSizes(e Effort) check.Source[check.Case] {
	return check.Grid(check.N.Range(1, check.Pick(e, 24, 80)), smallGaps(e)).By(Exact)
}

func longSizes(e Effort, far int) check.Source[check.Case] {
	large := append([][2]int{{101, 10}, {3, 32}, {1025, 2}}, check.Pick(e, nil, [][2]int{{31, 32}, {1025, 32}})...)
	return check.Grid(smallGaps(e).And(check.Pairs(large...)), check.N.In(100, 10_001, 1e6, far/1000+7, far))
}

// largeDeficit is a case in which the mean is more than g²h below ψn.
var largeDeficit = check.Grid(check.Pairs([2]int{60_001, 2}), check.N.In(400_000))
