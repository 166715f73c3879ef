package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaS12Variation = check.Claim{
	ID: "conjecture-2.variation", Title: "Lemma S12(c): one g for another", Place: routePage + "Lemma S12′(c)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For $g$ and $m$ coprime to $h$, $\lvert 2\psi(h,g)/g-2\psi(h,m)/m \rvert \le h(1/g+1/m)$, and ` +
		`$\lvert b_ν(h,g)-b_ν(h,m) \rvert \le (Λ+2ν)(1/g+1/m)$, where $Λ=2\sum_{a=1}^N\Pr[Bin(N-1,a/h)=a-1]$. The proof takes $m=4001$.`,
	Checks: lemmaS12VariationChecks(1, 1),
	Decoys: []check.Decoy{decoy.Named("1/m alone, for ψ", "1/m", "1/g + 1/m", lemmaS12VariationChecks(0, 1)), decoy.Named("1/m alone, for b", "1/m", "1/g + 1/m", lemmaS12VariationChecks(1, 0))},
}

func lemmaS12VariationChecks(forPsi, forB int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.Coprime(2, check.Pick(e, 5, 16), check.Pick(e, 9, 24)), check.M.In(check.Pick(e, 67, 211))),
			check.Draw(check.Pick(e, 4, 50), check.Coprime(2, 16, 30), check.M.In(31, 47)),
		)
	}, func(is *check.T, c check.Case) {
		h, g, m := c.H, c.G, c.M
		spacing := func(withG int) *big.Rat { return rat.Add(rat.Frac(withG, g), rat.Frac(1, m)) }
		difference := rat.Sub(rat.Div(window.TwoPsi(h, g), rat.Int(g)), rat.Div(window.TwoPsi(h, m), rat.Int(m)))
		is.WithinRat("(25) |2ψ(h, g)/g − 2ψ(h, m)/m| ≤ h(1/g + 1/m)", difference, rat.Mul(rat.Int(h), spacing(forPsi)))
		Lambda, other := rat.Int(0), window.Modes(h, m)
		for a := 1; a < h; a++ {
			Lambda.Add(Lambda, rat.Mul(rat.Int(2), window.Chance(h-2, rat.Frac(a, h), a-1)))
		}
		for i, mode := range window.Modes(h, g)[:g/2] {
			allowance := rat.Mul(rat.Add(Lambda, rat.Int(2*mode.Nu)), spacing(forB))
			is.Within("(25) |b_ν(h, g) − b_ν(h, m)| ≤ (Λ + 2ν)(1/g + 1/m), at ν=%d", mode.B.Sub(other[i].B), check.Rat(allowance), mode.Nu)
		}
	})
}
