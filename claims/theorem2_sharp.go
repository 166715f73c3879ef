package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
)

var theorem2SecondSharp = Claim{
	ID: "theorem-2.second.sharp", Title: "The second pass, with its true error", Place: "Not in the paper; beside (9.2)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `The second pass's mean is within $gh^{3/2}\sqrt{cn}/16$ of its main term in (9.2): the error is of order $\sqrt n$, not $n$.`,
	Uses:      []string{"theorem-2.second"},
	Checks:    secondPassSharp.Checks,
	Decoys:    asymptotic.Decoys(secondPassSharp),
}

var theorem2ThirdSharp = Claim{
	ID: "theorem-2.third.sharp", Title: "The third pass, with its true error", Place: "Not in the paper; beside (9.3)", Standing: check.Observed,
	Source: check.Here(),
	Statement: `The third pass's mean is within $\frac18 (c-1)g^2h\sqrt{cn}+cg^3h^{3/2}/128$ of its two main terms in (9.3). ` +
		`So the term $\psi n$, which the paper's error hides when $c \gt 1$, is really there.`,
	Uses:   []string{"theorem-2.third", "theorem-1.sharp", "lemma-8.sharp"},
	Checks: thirdPassSharp.Checks,
	Decoys: append(asymptotic.Decoys(thirdPassSharp), Decoy{Name: "1.001 times ψn where c > 1", Checks: thirdPassSharp.On(commonFactorCases).With("1.001ψ", "ψ").Checks}),
}

var (
	secondPassSharp = secondPass.Sharp([]asymptotic.Term{"gh^(3/2)√(cn)/16"}, asymptotic.Swap{Wrong: "√c n^(1/3)", Right: "√(cn)"})
	thirdPassSharp  = thirdPass.On(thirdPassCases(1e8)).Sharp([]asymptotic.Term{sharpCrossError, "cg³h^(3/2)/128"},
		asymptotic.Swap{Wrong: "√c n^0.45", Right: "√(cn)"}, asymptotic.Swap{Wrong: "h^1.49", Right: "h^(3/2)"})
)
