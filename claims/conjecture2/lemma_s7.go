package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/relation"
)

const defineShift = "e_d = E Q_d − Nu"

var lemmaS7 = check.Claim{
	ID: "conjecture-2.regular", Title: "Lemma S7: the regular elements",
	Place: routePage + "Lemma S7′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Let $q \ge 1$. A random regular element has @. So $c_{reg}-2\psi$ is at most @.`,
	Uses:      []string{"conjecture-2.facts", "conjecture-2.trials", "conjecture-2.regular.taylor"},
}.Stating(check.Formula{
	Let:   []string{defineShift},
	Holds: []string{"E|Q_d − f| ≤ Φ_d(E Q_d)", "Σ_d[Φ_d(E Q_d)] − 2ψ ≤ Σ_d[φ_d e_d] + AΣ_d[e_d²]"},
	Names: window.Names(nil), Parts: window.EachWindowFor(window.Regular), Cases: window.Moments(window.HasRegular),
	Wrong: []check.Edit{check.Put("1.1 φ_d", "φ_d"), check.Put("0.8A", "A")},
})

var lemmaS7Taylor = check.Claim{
	ID: "conjecture-2.regular.taylor", Title: "Lemma S7: Taylor's remainder",
	Place: secondPage + "(14)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For every mean $Nu+e$ in $[0,N]$, @. Each case tries the ends, $f$ and the integers next to it, ` +
		`and a small $e$ of each sign.`,
	Uses: []string{"conjecture-2.facts"},
}.Stating(check.Formula{
	Holds: []string{"(14): 0 ≤ Φ_d(Nu + e) − Φ_d(Nu) − φ_d e ≤ min(3/5, A_d)e²"},
	Parts: check.Each(shiftedMeans, shiftedMeanNames, "d", "e"), Shares: true, Cases: window.Pairs,
	Wrong: []check.Edit{check.Put("0.55", "3/5"), check.Put("0.9A_d", "A_d")},
})

type shiftedMean struct {
	window.Window
	mean *big.Rat
}

var shiftedMeanNames = window.Extend(window.WindowNames, func(s shiftedMean) window.Window { return s.Window },
	window.Quantities[shiftedMean]{
		"e":           func(s shiftedMean) relation.Value { return relation.Exactly(rat.Sub(s.mean, s.Nu)) },
		"Φ_d(Nu + e)": func(s shiftedMean) relation.Value { return relation.Exactly(s.Phi(s.mean)) },
	})

func shiftedMeans(_ *check.T, c check.Case) (list []shiftedMean) {
	small := rat.Frac(1, 4*c.G)
	for _, w := range window.Of(c.H, c.G) {
		for _, mean := range []int{0, max(w.F-1, 0), w.F, min(w.F+1, w.N), w.N} {
			list = append(list, shiftedMean{w, rat.Int(mean)})
		}
		list = append(list, shiftedMean{w, rat.Sub(w.Nu, small)}, shiftedMean{w, rat.Add(w.Nu, small)})
	}
	return list
}
