package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/proof/criterion"
)

var propositionS9 = check.Claim{
	ID: "conjecture-2.criterion", Title: "Proposition S9: the criterion", Place: routePage + "Proposition S9′", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `If $n \le 2hs_0$, then $D \ge 0$; if $n \ge 2hs_0$, then $D \ge h(Gain-Loss)$. Here $s_0$, Gain and Loss are ` +
		`the numbers that the proof itself uses, from proof/criterion, and $D$ is exact or certified.`,
	Uses: []string{
		"conjecture-2.cost", "conjecture-2.moment", "conjecture-2.steps", "conjecture-2.extra", "conjecture-2.regular", "conjecture-2.shift",
		"conjecture-2.criterion.ends", "conjecture-2.criterion.decay", "conjecture-2.criterion.terms", "conjecture-2.criterion.sums",
	},
	Checks: propositionS9Checks(1, 2),
	Decoys: []check.Decoy{check.Swap("3 Gain", "Gain", propositionS9Checks(3, 2)), decoy.Named("the second bound at every n", "n ≥ 1", "n ≥ 2hs₀", propositionS9Checks(1, 0))},
}

var propositionS9Ends = check.Claim{
	ID: "conjecture-2.criterion.ends", Title: "Proposition S9: the worse end", Place: secondPage + "(20)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For $q \ge 1$, $0 \le z \le 1$, $Aη \ge 0$ and $-κ \le ξ_ν \le 1$, the term $-βξ_ν z^{q-1}+Aηξ_ν^2z^{2q-1}$ is at most ` +
		`the sum over $ξ=1$ and $ξ=-κ$ of $(-βξ)^+z^{q-1}+(Aηξ^2-(βξ)^+)^+z^{2q-1}$. ` +
		`The cases have $q=m$, $z=t$ and $Aη=p$, and each tries several $β$, $κ$ and $ξ_ν$.`,
	Checks: propositionS9EndsChecks(1, 1),
	Decoys: []check.Decoy{decoy.Named("only the end ξ = 1", "≤ at ξ = 1,", "≤ Σ", propositionS9EndsChecks(0, 1)), check.Swap("2(βξ)⁺", "(βξ)⁺", propositionS9EndsChecks(1, 2))},
}

var propositionS9Decay = check.Claim{
	ID: "conjecture-2.criterion.decay", Title: "Proposition S9: the decay", Place: secondPage + "(21)", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `With $z=1-4\sigma^2t(1-t)$, $m\int_{t_0}^{1/2} z^{m-1}dt \le e^{-2\sigma^2mt_0}/2\sigma^2$. The cases have $t_0=t$ and $\sigma^2=p$.`,
	Checks:    propositionS9DecayChecks(2, 2),
	Decoys:    []check.Decoy{check.Swap("4σ²mt₀", "2σ²mt₀", propositionS9DecayChecks(4, 2)), check.Swap("/3σ²", "/2σ²", propositionS9DecayChecks(2, 3))},
}

// The proof's finest effort: so many cells for Gain, and so many b_ν computed.
const criterionCells, criterionTerms = 256, 40

func propositionS9Cases(e check.Effort) []check.Source[check.Case] {
	hasS0 := check.Where("s₀ exists", func(c check.Case) bool {
		s0, _ := check.Must(criterion.Pair(c.H, c.G, 0)).Gain(criterionCells)
		return s0 > 0
	})
	// Near these pairs the criterion begins to hold.
	edge := append([][2]int{{3, 20}, {37, 3}, {101, 10}, {1001, 2}}, check.Pick(e, nil, [][2]int{{13, 38}, {14, 39}, {41, 40}, {3, 100}, {257, 16}})...)
	sizes := check.N.Near(check.H, check.Linear{Plus: 1}, check.Linear{Times: 1, Plus: -1}, check.Linear{Times: 1, Plus: 1},
		check.Linear{Times: 2}, check.Linear{Times: 5, Plus: 1}, check.Linear{Times: 40, Plus: -1}, check.Linear{Plus: 1e9})
	return cases.Of(
		check.Grid(check.Coprime(2, check.Pick(e, 9, 16), check.Pick(e, 7, 16)).And(check.Pairs(edge...)), hasS0, sizes),
		check.Draw(check.Pick(e, 10, 300), check.Coprime(2, check.Pick(e, 101, 201), check.Pick(e, 12, 32)), hasS0, check.N.Range(1, 1e6)),
	)
}

func propositionS9Checks(gains, two int) check.Checks {
	return cases.Try(propositionS9Cases, func(is *check.T, c check.Case) {
		b, D := check.Must(criterion.Pair(c.H, c.G, criterionTerms)).Weigh(criterionCells), truth.Deficit(is, c).Enclosure
		if rat.Int(c.N).Cmp(rat.Mul(rat.Int(two*c.H), new(big.Rat).SetFloat64(b.S0))) < 0 {
			is.AtMost("0 ≤ D, if n ≤ 2hs₀", check.Int(0), D)
			return
		}
		Gain, Loss := check.Int(gains).Mul(interval.Point(b.Gain)), interval.Point(b.Loss)
		is.AtMost("h(Gain − Loss) ≤ D, if n ≥ 2hs₀", check.Int(c.H).Mul(Gain.Sub(Loss)), D)
	})
}

func propositionS9EndsChecks(lowerEnds, credit int) check.Checks {
	plus := func(x *big.Rat) *big.Rat { return rat.Max(x, rat.Int(0)) }
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.M.Range(1, 3), check.Time.Denominators(check.Pick(e, 3, 8)), check.Chance.Denominators(check.Pick(e, 2, 8))).By(check.Exact),
			check.Draw(check.Pick(e, 10, 300), check.M.Range(1, 20), check.Time.Denominators(100), check.Chance.Denominators(100)),
		)
	}, func(is *check.T, c check.Case) {
		slow, fast, curve := rat.Pow(c.T, c.M-1), rat.Pow(c.T, 2*c.M-1), c.P
		for quarters := -4; quarters <= 4; quarters++ {
			beta := rat.Frac(quarters, 4)
			bound := func(xi *big.Rat) *big.Rat {
				shift := rat.Mul(beta, xi)
				return rat.Add(rat.Mul(plus(rat.Neg(shift)), slow), rat.Mul(plus(rat.Sub(rat.Mul(curve, xi, xi), rat.Mul(rat.Int(credit), plus(shift)))), fast))
			}
			for kappa := range 3 {
				ends := rat.Add(bound(rat.Int(1)), rat.Mul(rat.Int(lowerEnds), bound(rat.Int(-kappa))))
				for halves := -2 * kappa; halves <= 2; halves++ {
					xi := rat.Frac(halves, 2)
					term := rat.Sub(rat.Mul(curve, xi, xi, fast), rat.Mul(beta, xi, slow))
					is.AtMostRat("(20) the term ≤ Σ (−βξ)⁺z^(q−1) + (Aηξ² − (βξ)⁺)⁺z^(2q−1), at β=%d/4 κ=%d ξ=%d/2", term, ends, quarters, kappa, halves)
				}
			}
		}
	})
}

func propositionS9DecayChecks(rate, divisor int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		starts := check.Time.In(rat.Int(0), rat.Frac(1, 20), rat.Frac(1, 5), rat.Frac(1, 3), rat.Frac(9, 20))
		return cases.Of(
			check.Grid(check.M.Range(1, check.Pick(e, 6, 24)), starts, check.Chance.In(rat.Frac(1, 50), rat.Frac(1, 3), rat.Frac(6, 7), rat.Int(1))),
			check.Draw(check.Pick(e, 10, 200), check.M.Range(1, check.Pick(e, 12, 24)), starts, check.Chance.Denominators(100)),
		)
	}, func(is *check.T, c check.Case) {
		m, t0, sigmaSquared := c.M, c.T, c.P
		integral := window.Integral(2*m-2, t0, rat.Frac(1, 2), func(t *big.Rat) *big.Rat {
			return rat.Pow(rat.Complement(rat.Mul(rat.Int(4), sigmaSquared, rat.Spread(t))), m-1)
		})
		bound := check.Rat(rat.Mul(rat.Int(-rate*m), sigmaSquared, t0)).Exp().Div(check.Rat(rat.Mul(rat.Int(divisor), sigmaSquared)))
		is.Within("(21) m ∫ z^(m−1) dt ≤ exp(−2σ²mt₀)/2σ²", check.Rat(rat.Mul(rat.Int(m), integral)), bound)
	})
}
