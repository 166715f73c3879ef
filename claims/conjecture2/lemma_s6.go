package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/window"
)

var lemmaS6 = check.Claim{
	ID: "conjecture-2.extra", Title: "Lemma S6: the extra elements",
	Place: secondPage + "Lemma S6", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Given the element's row, @. So @.`,
	Uses:      []string{"conjecture-2.facts", "conjecture-2.balance"},
}.Stating(check.Formula{
	Holds: []string{"E|Q_d − f| ≤ Φ_d(E Q_d) ≤ Φ_d(Nu) + X_d"},
	Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("0.9X_d", "X_d")},
}, check.Formula{
	Holds: []string{"c_{ext} ≤ 2ψ + X"},
	Names: window.Names(nil), Cases: window.Moments(window.HasExtra),
	Wrong: []check.Edit{check.Put("− X/100", "+ X")},
})
