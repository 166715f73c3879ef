package conjecture2

import (
	"context"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof/criterion"
	"example.com/threepass/relation"
)

var propositionS9 = check.Claim{
	ID: "conjecture-2.criterion", Title: "Proposition S9: the criterion",
	Place: routePage + "Proposition S9′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `The deficit has @, and @. Here $s_0$, Gain and Loss are the numbers that the proof itself uses, from ` +
		`proof/criterion, and $D$ is exact or certified.`,
	Uses: []string{
		"conjecture-2.cost", "conjecture-2.moment", "conjecture-2.steps", "conjecture-2.extra",
		"conjecture-2.regular", "conjecture-2.shift", "conjecture-2.criterion.ends", "conjecture-2.criterion.decay",
		"conjecture-2.criterion.terms", "conjecture-2.criterion.sums",
	},
}.Stating(check.Formula{
	Holds: []string{"0 ≤ D, if n ≤ 2hs_0", "h(Gain − Loss) ≤ D, if n ≥ 2hs_0"},
	Names: check.Names{"D": truth.Deficit},
	Parts: window.Together(func(_ *check.T, c check.Case) criterion.Balance {
		return check.Must(criterion.Pair(c.H, c.G, criterionTerms)).Weigh(criterionCells)
	}, balanceNames),
	Cases: propositionS9Cases,
	Wrong: []check.Edit{
		check.Put("3 Gain", "Gain"),
		check.Put("n ≥ 1", "n ≥ 2hs_0").Named("the second bound at every n"),
	},
})

var propositionS9Ends = check.Claim{
	ID: "conjecture-2.criterion.ends", Title: "Proposition S9: the worse end",
	Place: secondPage + "(20)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $q \ge 1$, $0 \le z \le 1$, $Aη \ge 0$ and $-κ \le ξ \le 1$, @. ` +
		`Each case tries several $β$, $κ$ and $ξ$.`,
}.Stating(check.Formula{
	Let: []string{
		"q = m", "z = t", "Aη = p",
		"B(1) = max(−β, 0)z^(q − 1) + max(Aη − max(β, 0), 0)z^(2q − 1)",
		"B(−κ) = max(βκ, 0)z^(q − 1) + max(Aηκ² − max(−βκ, 0), 0)z^(2q − 1)",
	},
	Holds: []string{"(20): −βξz^(q − 1) + Aηξ²z^(2q − 1) ≤ B(1) + B(−κ)"},
	Parts: check.Each(endSamples, window.Quantities[endSample]{
		"β": func(s endSample) relation.Value { return relation.Exactly(s.beta) },
		"κ": func(s endSample) relation.Value { return relation.Int(s.kappa) },
		"ξ": func(s endSample) relation.Value { return relation.Exactly(s.xi) },
	}, "β", "κ", "ξ"),
	Cases: func(e check.Effort) []check.Source[check.Case] {
		times, chances := check.Time.Denominators, check.Chance.Denominators
		return cases.Of(
			check.Grid(check.M.Range(1, 3), times(check.Pick(e, 3, 8)), chances(check.Pick(e, 2, 8))).By(check.Exact),
			check.Draw(check.Pick(e, 10, 300), check.M.Range(1, 20), times(100), chances(100)),
		)
	},
	Wrong: []check.Edit{
		check.Put("B(1)", "B(1) + B(−κ)").Named("only the end ξ = 1"),
		check.Put("− 2max(", "− max(").Named("2(βξ)⁺ for (βξ)⁺"),
	},
})

var propositionS9Decay = check.Claim{
	ID: "conjecture-2.criterion.decay", Title: "Proposition S9: the decay",
	Place: secondPage + "(21)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For a positive whole $m$, @.`,
}.Stating(check.Formula{
	Let:       []string{"σ² = p", "k = 4σ²"},
	Holds:     []string{"(21): m∫_t^{1/2} (1 − kx(1 − x))^{m − 1} dx ≤ exp(−2σ²mt)/2σ²"},
	Functions: []relation.Function{decayIntegral}, Shares: true,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		starts := check.Time.In(rat.Int(0), rat.Frac(1, 20), rat.Frac(1, 5), rat.Frac(1, 3), rat.Frac(9, 20))
		squares := check.Chance.In(rat.Frac(1, 50), rat.Frac(1, 3), rat.Frac(6, 7), rat.Int(1))
		powers := check.M.Range(1, check.Pick(e, 12, 24))
		return cases.Of(
			check.Grid(check.M.Range(1, check.Pick(e, 6, 24)), starts, squares),
			check.Draw(check.Pick(e, 10, 200), powers, starts, check.Chance.Denominators(100)),
		)
	},
	Wrong: []check.Edit{check.Put("4σ²mt", "2σ²mt").Named("4σ²mt₀ for 2σ²mt₀"), check.Put("/3σ²", "/2σ²")},
})

// The proof's finest effort: so many cells for Gain, and so many b_ν computed.
const criterionCells, criterionTerms = 256, 40

var balanceNames = window.Quantities[criterion.Balance]{
	"s_0":  func(b criterion.Balance) relation.Value { return relation.Exactly(new(big.Rat).SetFloat64(b.S0)) },
	"Gain": func(b criterion.Balance) relation.Value { return relation.Enclosed(interval.Point(b.Gain)) },
	"Loss": func(b criterion.Balance) relation.Value { return relation.Enclosed(interval.Point(b.Loss)) },
}

func propositionS9Cases(e check.Effort) []check.Source[check.Case] {
	hasS0 := check.Where("s₀ exists", func(c check.Case) bool {
		s0, _ := check.Must(criterion.Pair(c.H, c.G, 0)).Gain(criterionCells)
		return s0 > 0
	})
	// Near these pairs the criterion begins to hold.
	edge := [][2]int{{3, 20}, {37, 3}, {101, 10}, {1001, 2}}
	edge = append(edge, check.Pick(e, nil, [][2]int{{13, 38}, {14, 39}, {41, 40}, {3, 100}, {257, 16}})...)
	sizes := check.N.Near(check.H, []check.Linear{
		{Plus: 1}, {Times: 1, Plus: -1}, {Times: 1, Plus: 1}, {Times: 2}, {Times: 5, Plus: 1}, {Times: 40, Plus: -1},
		{Plus: 1e9},
	}...)
	small := check.Coprime(2, check.Pick(e, 9, 16), check.Pick(e, 7, 16))
	large := check.Coprime(2, check.Pick(e, 101, 201), check.Pick(e, 12, 32))
	return cases.Of(
		check.Grid(small.And(check.Pairs(edge...)), hasS0, sizes),
		check.Draw(check.Pick(e, 10, 300), large, hasS0, check.N.Range(1, 1e6)),
	)
}

type endSample struct {
	beta, xi *big.Rat
	kappa    int
}

func endSamples(*check.T, check.Case) (samples []endSample) {
	for quarters := -4; quarters <= 4; quarters++ {
		for kappa := range 3 {
			for halves := -2 * kappa; halves <= 2; halves++ {
				samples = append(samples, endSample{beta: rat.Frac(quarters, 4), xi: rat.Frac(halves, 2), kappa: kappa})
			}
		}
	}
	return samples
}

// decayIntegral takes k from the formula's own definition.
var decayIntegral = relation.Function{
	Names: []string{"∫_t^{1/2} (1 − kx(1 − x))^{m − 1} dx"}, Parameters: []string{"k", "m", "t"},
	Value: func(_ context.Context, of []relation.Value, _ int) (relation.Value, error) {
		k, power, t := of[0].Exact, rat.Whole(of[1].Exact)-1, of[2].Exact
		integrand := func(x *big.Rat) *big.Rat { return rat.Pow(rat.Complement(rat.Mul(k, rat.Spread(x))), power) }
		return relation.Exactly(window.Integral(2*power, t, rat.Frac(1, 2), integrand)), nil
	},
}
