package conjecture1

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/relation"
)

var corollaryF4 = check.Claim{
	ID: "running-time", Title: "Corollary F4: the running time",
	Place: firstPage + "Corollary F4", Standing: check.ProvedHere, Source: check.Here(),
	Coq: "running_time", CoqNote: "only the Θ(·) of the whole sort",
	Statement: `Let $M_i$ be the mean number of moves in pass $i$. If $h=\Theta(n^{1/2})$ and $g=\Theta(n^{1/4})$ ` +
		`are coprime, then their sum is $\Theta(n^{3/2})$, and so is $M_3$ alone. No finite run shows an order: ` +
		`on rows of section 10's table, what is checked is @, and @. Those constants are observed.`,
	Uses: []string{
		"theorem-2.first", "theorem-2.second", "conjecture-1", "conjecture-1.one-time.sign", "running-time.variance",
	},
}.Stating(check.Formula{
	Holds: []string{"0.55 ≤ (M_1 + M_2 + M_3)/n^(3/2) ≤ 0.65", "0.12 ≤ M_3/n^(3/2) ≤ 0.16"},
	Names: check.Names{"M_1": truth.FirstPass, "M_2": truth.SecondPass, "M_3": truth.LastPass},
	Cases: func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(cases.TableRows(check.G.Range(4, check.Pick(e, 12, 32))))
	},
	Wrong: []check.Edit{
		check.Put(")/n^(23/15)", ")/n^(3/2)").Named("n^(23/15) in all"),
		check.Put("M_3/n^1.48", "M_3/n^(3/2)").Named("n^1.48 in the third pass"),
	},
})

var corollaryF4Variance = check.Claim{
	ID: "running-time.variance", Title: "Corollary F4: the third pass from below",
	Place: firstPage + "(I.11), (I.12)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Given the element's row, @ and @. Also @, and @.`,
	Uses:      []string{"conjecture-2.moment.poisson", "conjecture-2.moment.rows", "conjecture-2.moment.sum"},
}.Stating(check.Formula{
	Holds: []string{"(I.11): 4(1 − 1/h)Var Q_d/√(2πh) ≤ E|Q_d − f|", "v_d − 3/4 ≤ Var Q_d"},
	Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("6(1 − 1/h)", "4(1 − 1/h)"), check.Put("1/5", "3/4")},
}, check.Formula{
	Let:   []string{"B = gh(1 − z_1^q)/8"},
	Holds: []string{"(I.12): B ≤ Σ_d[v_d]", "(I.12): B = Σ_d[v_d], if g = 2 and r = 0"},
	Names: window.Names(check.Names{
		"z_1": func(is *check.T, c check.Case) relation.Value { return window.Waves(is, c)[0].Decay() },
	}),
	Sums: []check.Parts{window.EachWindowAt}, Cases: window.Moments(window.HasRegular),
	Wrong: []check.Edit{
		check.Put("/6", "/8").Named("gh(1 − z₁^q)/6 for gh(1 − z₁^q)/8"),
		check.Put("/9", "/8").Named("gh(1 − z₁^q)/9 for gh(1 − z₁^q)/8"),
	},
})
