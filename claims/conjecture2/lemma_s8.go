package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/relation"
)

const defineXi = "ξ_ν = 1 − (r/h)(1 − z_ν) − (S_ν²/h)|1 − t + tζ^{rh′}|²"

var lemmaS8 = check.Claim{
	ID: "conjecture-2.shift", Title: "Lemma S8: the shift of the mean",
	Place: routePage + "Lemma S8′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Let $q \ge 1$. Then @. For a random regular element, the real part of (17) is @. So @; and @, ` +
		`while @. An equation holds if the enclosures of its two sides meet.`,
}.Stating(check.Formula{
	Let:   []string{defineXi},
	Holds: []string{"(16): −κ_ν ≤ ξ_ν ≤ 1"},
	Names: window.Names(nil), Parts: window.EachFrequency, Cases: window.Moments(window.HasRegular),
	Wrong: []check.Edit{check.Put("0", "−κ_ν").Named("κ = 0")},
}, check.Formula{
	Let: []string{defineShift, defineXi, "x = 2νd/g"},
	Holds: []string{
		"(17): e_d = Σ_ν[ξ_ν z_ν^(q − 1)((1/2 − t)(1 − cosπ(x)) − cos(πν/g)sinπ(x)/2σ_ν)]/g",
		"(15): Σ_d[φ_d e_d] = −Σ_ν[β_ν ξ_ν z_ν^(q − 1)]",
		"(15): Σ_d[e_d²] ≤ Σ_ν[η_ν ξ_ν² z_ν^(2q − 1)], if g > 2",
		"(15): Σ_d[e_d²] = Σ_ν[η_ν ξ_ν² z_ν^(2q − 1)], if g = 2",
	},
	Names: window.Names(nil), Parts: window.EachWindowFor(window.Regular), Sums: []check.Parts{window.EachFrequency},
	Functions: []relation.Function{ofAngle("cosπ", interval.CosPiFrac), ofAngle("sinπ", interval.SinPiFrac)},
	Meets:     true, Shares: true, Cases: window.Moments(window.HasRegular),
	Wrong: []check.Edit{
		check.Put("z_ν^q", "z_ν^(q − 1)").Named("z^q for z^(q−1)"),
		check.Put("Σ_ν[β_ν", "−Σ_ν[β_ν").Named("β with the other sign"),
		check.Put("≤ Σ_ν[(0.9 + ⌊σ_ν⌋/10)η_ν", "≤ Σ_ν[η_ν").Named("0.9η for η, where σ < 1"),
	},
})

// ofAngle is a function of πx, for a rational x.
func ofAngle(name string, function func(p, q int) check.Enclosure) relation.Function {
	return window.Function(name, func(x relation.Value) relation.Value {
		return relation.Enclosed(function(int(x.Exact.Num().Int64()), int(x.Exact.Denom().Int64())))
	})
}
