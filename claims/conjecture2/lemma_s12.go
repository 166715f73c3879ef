package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/relation"
)

var lemmaS12Variation = check.Claim{
	ID: "conjecture-2.variation", Title: "Lemma S12(c): one g for another",
	Place: routePage + "Lemma S12′(c)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $g$ and $m$ coprime to $h$, @, and @. The sum is over $1 \le a \le N$.`,
}.Stating(check.Formula{
	Let: []string{"Λ = 2Σ_a Pr[Bin(N − 1, a/h) = a − 1]"},
	Holds: []string{
		"(25): |2ψ(h, g)/g − 2ψ(h, m)/m| ≤ h(1/g + 1/m)",
		"(25): |b_ν(h, g) − b_ν(h, m)| ≤ (Λ + 2ν)(1/g + 1/m), if 2ν ≤ g",
	},
	Names: check.Names{
		"ψ(h, g)": window.Rational(func(c check.Case) *big.Rat { return window.Psi(c.H, c.G) }),
		"ψ(h, m)": window.Rational(func(c check.Case) *big.Rat { return window.Psi(c.H, c.M) }),

		"Σ_a Pr[Bin(N − 1, a/h) = a − 1]": window.Rational(slopeJumps),
	},
	Parts: check.Each(window.Waves, window.Quantities[window.Wave]{
		"ν":         window.WaveNames["ν"],
		"b_ν(h, g)": window.WaveNames["b_ν"],
		"b_ν(h, m)": func(w window.Wave) relation.Value {
			return relation.Enclosed(window.Modes(w.Case.H, w.Case.M)[w.Nu-1].B)
		},
	}, "ν"),
	Cases: func(e check.Effort) []check.Source[check.Case] {
		pairs := check.Coprime(2, check.Pick(e, 5, 16), check.Pick(e, 9, 24))
		return cases.Of(
			check.Grid(pairs, check.M.In(check.Pick(e, 67, 211))),
			check.Draw(check.Pick(e, 4, 50), check.Coprime(2, 16, 30), check.M.In(31, 47)),
		)
	},
	Wrong: []check.Edit{
		check.Put("h(1/m)", "h(1/g + 1/m)").Named("1/m alone, for ψ"),
		check.Put("ν)(1/m)", "ν)(1/g + 1/m)").Named("1/m alone, for b"),
	},
})

func slopeJumps(c check.Case) *big.Rat {
	sum := rat.Int(0)
	for a := 1; a < c.H; a++ {
		sum.Add(sum, window.Chance(c.H-2, rat.Frac(a, c.H), a-1))
	}
	return sum
}
