package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

var lemmaS1 = check.Claim{
	ID: "conjecture-2.balance", Title: "Lemma S1: the classes balance",
	Place: secondPage + "Lemma S1", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Over the rows of list $j$, @, where $I=h Bin(q,t)+r Bin(1,t)$. Over all rows, @. ` +
		`Given the element's row, @.`,
}.Stating(check.Formula{
	Holds: []string{"(2): Σ p = f + Pr[(j − I) mod g ≥ g − gθ]"},
	Parts: window.EachList(window.Quantities[window.List]{
		"Pr[(j − I) mod g ≥ g − gθ]":           func(l window.List) relation.Value { return overflow(l, 1) },
		"Pr[(j − h Bin(q, t)) mod g ≥ g − gθ]": func(l window.List) relation.Value { return overflow(l, 0) },
	}),
	Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("h Bin(q, t)", "I").Named("I without its last trial")},
}, check.Formula{
	Holds: []string{"Σ_R p/g = hu"},
	Parts: window.EachWindowAt, Cases: window.FewerMoments(),
}, check.Formula{
	Holds: []string{"|E Q_d − f| ≤ 1"},
	Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("≤ 0.9", "≤ 1")},
})

// overflow is Pr[(j − I) mod g ≥ g − gθ], for I = h Bin(q, t) + r Bin(lastTrials, t).
func overflow(l window.List, lastTrials int) relation.Value {
	h, g, n, t := l.Case.H, l.Case.G, l.Case.N, l.Case.T
	residues := law.Residues(n/h, t, 0, h, g).Plus(law.Residues(lastTrials, t, 0, n%h, g))
	gTheta := h * l.D % g
	overflows := func(I int) int { return integer.Iverson(integer.Mod(l.J-I, g) >= g-gTheta) }
	return relation.Exactly(residues.Mean(overflows))
}
