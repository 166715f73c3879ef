package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof/criterion"
)

var regionsBoundPairs = check.Claim{
	ID: "conjecture-2.regions", Title: "A region's bounds serve each of its pairs", Place: routePage + "Corollary S11′, Lemma S12′", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $h \ge 256$ or $g \ge 256$. After scaling, the bounds that proof/criterion gives the pair's region lie on the safe side of the pair's own ` +
		`$2\psi$, $c̄(s)$, $A$, $X$, $\sigma_ν$, $β_ν$, $η_ν$, $κ_ν$ and Loss. ` +
		`Corollary S11 and Lemma S12(a) and (b) are checked only in this way, with both sides from the program.`,
	Uses:   []string{"conjecture-2.large-h", "conjecture-2.variation", "conjecture-2.criterion.terms", "conjecture-2.criterion.sums"},
	Checks: regionChecks(func(*criterion.Bounds) {}),
	Decoys: []check.Decoy{
		corrupted("2ψ raised by 2%", regionChecks(func(b *criterion.Bounds) { b.TwoPsi = b.TwoPsi.Mul(check.Frac(102, 100)) })),
		corrupted("c̄ lowered by 1%", regionChecks(func(b *criterion.Bounds) {
			ceiling := b.Ceiling
			b.Ceiling = func(s check.Enclosure) check.Enclosure { return ceiling(s).Mul(check.Frac(99, 100)) }
		})),
		corrupted("A halved", regionChecks(func(b *criterion.Bounds) { b.A = b.A.Div(check.Int(2)) })),
		corrupted("X divided by 3", regionChecks(func(b *criterion.Bounds) { b.X = b.X.Div(check.Int(3)) })),
		corrupted("τ at its upper end", regionChecks(eachMode(func(m *criterion.Mode) { m.Sigma.Lo = m.Sigma.Hi }))),
		corrupted("β at the middle of its interval", regionChecks(eachMode(func(m *criterion.Mode) { m.Beta = interval.Point(m.Beta.Mid()) }))),
		corrupted("η halved", regionChecks(eachMode(func(m *criterion.Mode) { m.Eta = m.Eta.Div(check.Int(2)) }))),
		corrupted("the last frequency dropped", regionChecks(func(b *criterion.Bounds) { b.Modes = b.Modes[:len(b.Modes)-1] })),
		corrupted("κ halved", regionChecks(eachMode(func(m *criterion.Mode) { m.Kappa = m.Kappa.Div(check.Int(2)) }))),
	},
}

func eachMode(corrupt func(*criterion.Mode)) func(*criterion.Bounds) {
	return func(b *criterion.Bounds) {
		for i := range b.Modes {
			corrupt(&b.Modes[i])
		}
	}
}

// regionCases has the regions' corners, where the bounds are tightest, and then regions II, III and IV.
func regionCases(e check.Effort) []check.Source[check.Case] {
	const G = criterion.Large
	small, count := check.Pick(e, 8, 255), check.Pick(e, 4, 150)
	largeH, largeG := check.H.Range(G, check.Pick(e, 601, 1021)), check.G.Range(G, check.Pick(e, 599, 2999))
	return cases.Of(
		check.Grid(check.Pairs([2]int{2, 257}, [2]int{3, 256}, [2]int{29, 256}, [2]int{255, 256}, [2]int{256, 3}, [2]int{257, 2}, [2]int{256, 255}, [2]int{257, 256}, [2]int{256, 257})),
		check.Draw(count, check.H.Range(2, small), largeG, window.Coprime),
		check.Draw(count, largeH, check.G.Range(2, G-1), window.Coprime),
		check.Draw(count, largeH, largeG, window.Coprime),
	)
}

func regionChecks(corrupt func(*criterion.Bounds)) check.Checks {
	lower := func(x check.Enclosure) check.Enclosure { return interval.Point(x.Lo) }
	upper := func(x check.Enclosure) check.Enclosure { return interval.Point(x.Hi) }
	return cases.Try(regionCases, func(is *check.T, c check.Case) {
		const G = criterion.Large
		h, g := c.H, c.G
		pair, region := check.Must(criterion.Pair(h, g, g)), check.Must(criterion.Region(min(h, G), min(g, G), criterionTerms))
		b := region.Weigh(criterionCells)
		corrupt(&region)

		// For large h, the costs grow as √h. For large g, they are in units of g − 1, and s is in units of g².
		growth, windows, unit, frequencies := check.Frac(max(h, G), G).Sqrt(), check.Int(1), check.Int(1), g/2
		if g >= G {
			windows, unit, frequencies = check.Int(g-1), check.Int(g), 1000
		}
		scale, volume := growth.Mul(windows), windows.Mul(unit.Pow(2))
		is.AtMost("the region's 2ψ ≤ the pair's", lower(region.TwoPsi).Mul(scale), pair.TwoPsi)
		for part := 1; part <= 1<<16; part *= 2 {
			s := interval.Point(b.S0 / float64(part))
			is.AtMost("the pair's c̄(s) ≤ the region's, at s=s₀/%d", pair.Ceiling(s.Mul(unit.Pow(2))), upper(region.Ceiling(s)).Mul(scale), part)
		}
		is.AtMost("the pair's A ≤ the region's", pair.A, upper(region.A))
		is.AtMost("the pair's X ≤ the region's", pair.X.Div(volume), upper(region.X))
		is.Equal("the region's frequencies = g/2, or 1000 if g ≥ 256", len(region.Modes), frequencies)
		for i, m := range pair.Modes[:min(len(pair.Modes), len(region.Modes))] {
			nu, bound := i+1, region.Modes[i]
			if 2*nu == g {
				m.Sigma = check.Int(1)
			}
			is.AtMost("the pair's weight ≤ the region's, at ν=%d", m.Weight.Mul(unit.Div(windows)), upper(bound.Weight), nu)
			is.AtMost("the region's σ or τ ≤ the pair's, at ν=%d", lower(bound.Sigma), m.Sigma.Mul(unit), nu)
			is.AtMost("the region's least β ≤ the pair's β, at ν=%d", lower(bound.Beta), m.Beta.Div(unit), nu)
			is.AtMost("the pair's β ≤ the region's greatest, at ν=%d", m.Beta.Div(unit), upper(bound.Beta), nu)
			is.AtMost("the pair's η ≤ the region's, at ν=%d", m.Eta.Div(unit), upper(bound.Eta), nu)
			is.AtMost("the pair's κ ≤ the region's, at ν=%d", m.Kappa, upper(bound.Kappa), nu)
		}
		loss := interval.Point(pair.Loss(interval.Point(b.S0).Mul(unit.Pow(2)).Lo))
		is.Within("the pair's Loss ≤ the region's", loss.Div(volume), interval.Point(b.Loss))
	})
}
