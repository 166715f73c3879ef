package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
)

var theorem2SecondSharp = Claim{
	ID: "theorem-2.second.sharp", Title: "The second pass, with its true error",
	Place: "Not in the paper; beside (9.2)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In (9.2), @: the error is of order $\sqrt n$, not $n$.`,
	Uses:      []string{"theorem-2.second"},
}.Stating(asymptotic.Formulas(secondPassSharp)...)

var theorem2ThirdSharp = Claim{
	ID: "theorem-2.third.sharp", Title: "The third pass, with its true error",
	Place: "Not in the paper; beside (9.3)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In (9.3), @. So the term $\psi n$, which the paper's error hides when $c \gt 1$, is really there.`,
	Uses:      []string{"theorem-2.third", "theorem-1.sharp", "lemma-8.sharp"},
	Decoys: []Decoy{{
		Name:   "1.001 times ψn where c > 1",
		Checks: thirdPassSharp.On(commonFactorCases).With("1.001ψ", "ψ").Checks,
	}},
}.Stating(asymptotic.Formulas(thirdPassSharp)...)

var (
	secondPassSharp = secondPass.Sharp([]asymptotic.Term{"gh^(3/2)√(cn)/16"}, check.Put("√c n^(1/3)", "√(cn)"))
	thirdPassSharp  = thirdPass.On(thirdPassCases(1e8)).Sharp([]asymptotic.Term{sharpCrossError, "cg³h^(3/2)/128"},
		check.Put("√c n^0.45", "√(cn)"), check.Put("h^1.49", "h^(3/2)"))
)
