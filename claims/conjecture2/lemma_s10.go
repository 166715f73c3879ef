package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/relation"
)

const defineAlpha = "α_d = 1/√P(2π(hu(1 − u) − 2))"

var lemmaS10 = check.Claim{
	ID: "conjecture-2.large-h", Title: "Lemma S10: bounds for large h",
	Place: routePage + "Lemma S10", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `(a) @, and @. (b) @, @ and @. (c) @. With these go the rest of (22): @; and @, since at the first ` +
		`frequency it can be an equation. $P(x)$ is $x$ if that is positive, and one otherwise.`,
	Uses: []string{"conjecture-2.facts", "conjecture-2.moment.poisson"},
}.Stating(check.Formula{
	Holds: []string{
		"√(2Nu(1 − u)/π)(1 − 1/4Nu(1 − u)) ≤ Φ_d(Nu)",
		"√(πN/32)(1 − 2/N) ≤ 2ψ/(g − 1)",
	},
	Names: window.Names(nil), Parts: window.EachWindow, Cases: window.Pairs,
	Wrong: []check.Edit{check.Put("12Nu", "4Nu"), check.Put("πN/28", "πN/32")},
}, check.Formula{
	Let:   []string{defineAlpha},
	Holds: []string{"|A_d| ≤ α_d", "|φ_d| ≤ min(1, 4α_d)", "|X_d| ≤ min(2, 4α_d)"},
	Parts: window.EachWindow, Functions: []relation.Function{positiveOrOne}, Cases: window.Pairs,
	Wrong: []check.Edit{
		check.Put("hu(1 − u)", "(hu(1 − u) − 2)").Named("α_d without its − 2"),
		check.Put("min(1, α_d)", "min(1, 4α_d)"),
		check.Put("min(2, α_d)", "min(2, 4α_d)"),
	},
}, check.Formula{
	Let:   []string{defineAlpha},
	Holds: []string{"|b_ν| ≤ Σ_d[min(1, 4α_d)]/g ≤ 6.71/√h", "(22): S_ν ≤ h", "(22): S_ν ≤ ν, if ν > 1"},
	Parts: window.EachFrequency, Sums: []check.Parts{window.EachWindow}, Functions: []relation.Function{positiveOrOne},
	Shares: true, Cases: window.Pairs,
	Wrong: []check.Edit{
		check.Put("4", "6.71"), check.Put("S_ν ≤ h − 1/2", "S_ν ≤ h"), check.Put("S_ν ≤ ν − 1/2", "S_ν ≤ ν"),
	},
})

var positiveOrOne = window.Function("P", func(x relation.Value) relation.Value {
	switch {
	case x.Lo > 0:
		return x
	case x.Hi <= 0:
		return relation.Int(1)
	}
	return relation.Enclosed(interval.Whole())
})
