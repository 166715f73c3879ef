package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaS8 = check.Claim{
	ID: "conjecture-2.shift", Title: "Lemma S8: the shift of the mean", Place: routePage + "Lemma S8′", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $q \ge 1$, and $ξ_ν=1-(r/h)(1-z_ν)-(S_ν^2/h)\lvert 1-t+tζ^{rh'} \rvert^2$. Then $-κ_ν \le ξ_ν \le 1$, ` +
		`(17) gives each $e_d$, $\sum_d φ_d e_d=-\sum_ν β_νξ_ν z_ν^{q-1}$, and $\sum_d e_d^2 \le \sum_ν η_νξ_ν^2 z_ν^{2q-1}$, ` +
		`with equality if $g=2$. An equation holds if the enclosure of its right side contains its exact left side.`,
	Checks: lemmaS8Checks(func(*shiftTerm) {}),
	Decoys: []check.Decoy{
		check.Swap("z^q", "z^(q−1)", lemmaS8Checks(func(m *shiftTerm) { m.power = m.power.Mul(m.z) })),
		decoy.Named("κ = 0", "0", "−κ_ν", lemmaS8Checks(func(m *shiftTerm) { m.Kappa = check.Int(0) })),
		decoy.Named("β with the other sign", "Σ β", "−Σ β", lemmaS8Checks(func(m *shiftTerm) { m.Beta = m.Beta.Neg() })),
		decoy.Named("0.9η for η, where σ < 1", "0.9η", "η", lemmaS8Checks(func(m *shiftTerm) {
			if m.Sigma.Hi < 1 {
				m.Eta = m.Eta.Mul(check.Frac(9, 10))
			}
		})),
	},
}

// A shiftTerm is one frequency at one size and time.
type shiftTerm struct {
	window.Mode
	z, power, xi check.Enclosure // z_ν, z_ν^(q−1) and ξ_ν
}

func shiftTerms(c check.Case, change func(*shiftTerm)) (terms []shiftTerm) {
	h, g, q, r, t, one := c.H, c.G, c.N/c.H, c.N%c.H, check.Rat(c.T), check.Int(1)
	for _, mode := range window.Modes(h, g) {
		z := mode.Z(t)
		turned := window.FrequencyOf(mode.Nu*r*window.Inverse(h, g), g).Z(t) // |1 − t + tζ^(rh′)|²
		xi := one.Sub(check.Frac(r, h).Mul(one.Sub(z))).Sub(mode.S.Pow(2).Div(check.Int(h)).Mul(turned))
		term := shiftTerm{mode, z, z.Pow(q - 1), xi}
		change(&term)
		terms = append(terms, term)
	}
	return terms
}

func lemmaS8Checks(change func(*shiftTerm)) check.Checks {
	return cases.Try(window.Moments(window.HasRegular), func(is *check.T, c check.Case) {
		g, terms, half := c.G, shiftTerms(c, change), check.Frac(1, 2)
		for _, m := range terms {
			is.AtMost("(16) −κ_ν ≤ ξ_ν, at ν=%d", m.Kappa.Neg(), m.xi, m.Nu)
			is.AtMost("(16) ξ_ν ≤ 1, at ν=%d", m.xi, check.Int(1), m.Nu)
		}
		linear, squares := rat.Int(0), rat.Int(0)
		for _, w := range window.At(c) {
			e := rat.Sub(window.Mean(w.Q(window.Regular)), w.Nu)
			linear, squares = rat.Add(linear, rat.Mul(w.Slope(), e)), rat.Add(squares, rat.Mul(e, e))
			is.Contains("(17) e_d = Σ ê_ν (1 − ζ^(−d)), at d=%d", window.Total(terms, func(m shiftTerm) check.Enclosure {
				turn := window.FrequencyOf(2*m.Nu*w.D, g) // ζ^d; the sum is real, so real parts suffice
				even, odd := half.Sub(check.Rat(c.T)).Mul(check.Int(1).Sub(turn.Cos)), half.Mul(m.Cos).Div(m.Sigma).Mul(turn.Sigma)
				return m.xi.Mul(m.power).Mul(even.Sub(odd)).Div(check.Int(g))
			}), e, w.D)
		}
		first := window.Total(terms, func(m shiftTerm) check.Enclosure { return m.Beta.Mul(m.xi).Mul(m.power).Neg() })
		second := window.Total(terms, func(m shiftTerm) check.Enclosure { return m.Eta.Mul(m.xi.Mul(m.power).Pow(2)).Mul(m.z) })
		is.Contains("(15) Σ φ_d e_d = −Σ β ξ z^(q−1)", first, linear)
		if g == 2 {
			is.Contains("(15) Σ e_d² = Σ η ξ² z^(2q−1), if g = 2", second, squares)
		} else {
			is.Within("(15) Σ e_d² ≤ Σ η ξ² z^(2q−1)", check.Rat(squares), second)
		}
	})
}
