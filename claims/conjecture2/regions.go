package conjecture2

import (
	"fmt"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof/criterion"
)

// regionFrequencies is how many frequencies a region of large g treats one by one.
const regionFrequencies = 1000

var regionsBoundPairs = check.Claim{
	ID: "conjecture-2.regions", Title: "A region's bounds serve each of its pairs",
	Place: routePage + "Corollary S11′, Lemma S12′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: fmt.Sprintf(`Let $h \ge %d$ or $g \ge %[1]d$. `, criterion.Large) +
		`After scaling, the bounds that proof/criterion gives the pair's region lie on the safe side of the pair's ` +
		`own $2\psi$, $c̄(s)$, $A$, $X$, $\sigma_ν$, $β_ν$, $η_ν$, $κ_ν$ and Loss. ` +
		`Corollary S11 and Lemma S12(a) and (b) are checked only in this way, with both sides from the program.`,
	Uses: []string{
		"conjecture-2.large-h", "conjecture-2.variation", "conjecture-2.criterion.terms", "conjecture-2.criterion.sums",
	},
	Checks: regionServes(func(*criterion.Bounds) {}),
	Decoys: []check.Decoy{
		corrupted("2ψ raised by 2%", regionServes, func(b *criterion.Bounds) { scale(&b.TwoPsi, 102, 100) }),
		corrupted("c̄ lowered by 1%", regionServes, func(b *criterion.Bounds) {
			ceiling := b.Ceiling
			b.Ceiling = func(s check.Enclosure) check.Enclosure { return ceiling(s).Mul(check.Frac(99, 100)) }
		}),
		corrupted("A halved", regionServes, func(b *criterion.Bounds) { scale(&b.A, 1, 2) }),
		corrupted("X divided by 3", regionServes, func(b *criterion.Bounds) { scale(&b.X, 1, 3) }),
		corrupted("τ at its upper end", regionServes, eachMode(func(m *criterion.Mode) { m.Sigma.Lo = m.Sigma.Hi })),
		corrupted("β at the middle of its interval", regionServes, eachMode(func(m *criterion.Mode) {
			m.Beta = interval.Point(m.Beta.Mid())
		})),
		corrupted("η halved", regionServes, eachMode(func(m *criterion.Mode) { scale(&m.Eta, 1, 2) })),
		corrupted("the last frequency dropped", regionServes, func(b *criterion.Bounds) {
			b.Modes = b.Modes[:len(b.Modes)-1]
		}),
		corrupted("κ halved", regionServes, eachMode(func(m *criterion.Mode) { scale(&m.Kappa, 1, 2) })),
	},
}

// regionCases has the regions' corners, where the bounds are tightest, and then regions II, III and IV.
func regionCases(e check.Effort) []check.Source[check.Case] {
	const G = criterion.Large
	corners := [][2]int{
		{2, G + 1}, {3, G}, {29, G}, {G - 1, G}, {G, 3}, {G + 1, 2}, {G, G - 1}, {G + 1, G}, {G, G + 1},
	}
	small, count := check.Pick(e, 8, G-1), check.Pick(e, 4, 150)
	largeH, largeG := check.H.Range(G, check.Pick(e, 601, 1021)), check.G.Range(G, check.Pick(e, 599, 2999))
	return cases.Of(
		check.Grid(check.Pairs(corners...)),
		check.Draw(count, check.H.Range(2, small), largeG, window.Coprime),
		check.Draw(count, largeH, check.G.Range(2, G-1), window.Coprime),
		check.Draw(count, largeH, largeG, window.Coprime),
	)
}

func lowerEnd(x check.Enclosure) check.Enclosure { return interval.Point(x.Lo) }
func upperEnd(x check.Enclosure) check.Enclosure { return interval.Point(x.Hi) }

func regionServes(corrupt func(*criterion.Bounds)) check.Checks {
	return cases.Try(regionCases, func(is *check.T, c check.Case) {
		const G = criterion.Large
		h, g := c.H, c.G
		pair := check.Must(criterion.Pair(h, g, g))
		region := check.Must(criterion.Region(min(h, G), min(g, G), criterionTerms))
		balance := region.Weigh(criterionCells)
		corrupt(&region)

		// For large h, the costs grow as √h. For large g, they are in units of g − 1, and s is in units of g².
		windows, unit, frequencies := check.Int(1), check.Int(1), g/2
		if g >= G {
			windows, unit, frequencies = check.Int(g-1), check.Int(g), regionFrequencies
		}
		costUnit, timeUnit := check.Frac(max(h, G), G).Sqrt().Mul(windows), unit.Pow(2)
		lossUnit := windows.Mul(timeUnit)

		is.AtMost("the region's 2ψ ≤ the pair's", lowerEnd(region.TwoPsi).Mul(costUnit), pair.TwoPsi)
		for part := 1; part <= 1<<16; part *= 2 {
			s := interval.Point(balance.S0 / float64(part))
			ceiling := upperEnd(region.Ceiling(s)).Mul(costUnit)
			is.AtMost("the pair's c̄(s) ≤ the region's, at s=s₀/%d", pair.Ceiling(s.Mul(timeUnit)), ceiling, part)
		}
		is.AtMost("the pair's A ≤ the region's", pair.A, upperEnd(region.A))
		is.AtMost("the pair's X ≤ the region's", pair.X.Div(lossUnit), upperEnd(region.X))
		counted := fmt.Sprintf("the region's frequencies = g/2, or %d if g ≥ %d", regionFrequencies, G)
		is.Equal(counted, len(region.Modes), frequencies)
		for i, m := range pair.Modes[:min(len(pair.Modes), len(region.Modes))] {
			nu, bound := i+1, region.Modes[i]
			if 2*nu == g {
				m.Sigma = check.Int(1)
			}
			weight, beta := m.Weight.Mul(unit.Div(windows)), m.Beta.Div(unit)
			is.AtMost("the pair's weight ≤ the region's, at ν=%d", weight, upperEnd(bound.Weight), nu)
			is.AtMost("the region's σ or τ ≤ the pair's, at ν=%d", lowerEnd(bound.Sigma), m.Sigma.Mul(unit), nu)
			is.AtMost("the region's least β ≤ the pair's β, at ν=%d", lowerEnd(bound.Beta), beta, nu)
			is.AtMost("the pair's β ≤ the region's greatest, at ν=%d", beta, upperEnd(bound.Beta), nu)
			is.AtMost("the pair's η ≤ the region's, at ν=%d", m.Eta.Div(unit), upperEnd(bound.Eta), nu)
			is.AtMost("the pair's κ ≤ the region's, at ν=%d", m.Kappa, upperEnd(bound.Kappa), nu)
		}
		loss := interval.Point(pair.Loss(interval.Point(balance.S0).Mul(timeUnit).Lo))
		is.Within("the pair's Loss ≤ the region's", loss.Div(lossUnit), interval.Point(balance.Loss))
	})
}
