package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/sampled"
	"example.com/threepass/exhaustive"
	"example.com/threepass/fixtures"
	"example.com/threepass/property"
)

var meansTableSpread = Claim{
	ID: "table-10.spread", Title: "Section 10's standard deviations", Place: "Section 10", Standing: Data,
	Source: check.Here(),
	Statement: `Allow a printed $\sigma$, from $r$ trials, its rounding and a fraction $4/\sqrt r$: four standard errors if the kurtosis ` +
		`is 5. For $g \le 2$ the true $\sigma$ is within that allowance; for larger $g$, a fresh sample's confidence interval meets it, which ` +
		`shows only that they do not conflict. For $g \ge 10$, $\sigma \approx \mu/15$, read as $12 \le \mu/\sigma \le 19$; and both grow as $g^6$, read as ` +
		`$0.14 \le \mu/g^6 \le 0.16$. These readings are ours.`,
	Uses:   []string{"table-10"},
	Checks: spreadChecks(rat.Int(1), 15),
	Decoys: []Decoy{
		{Name: "the true σ is 25% above the printed one", Checks: spreadChecks(rat.Frac(5, 4), 15).Reading("5/4 of the printed σ", "the printed σ")},
		{Name: "σ ≈ μ/10", Checks: spreadChecks(rat.Int(1), 10).Reading("μ/10", "μ/15")},
	},
}

// allowedSigma is the true σ that a row's printed one allows.
func allowedSigma(g int, scale *big.Rat) (centre, allowance check.Enclosure) {
	printed := fixtures.Table10()[g-1]
	centre = fixtures.Value(printed.Sigma).Mul(check.Rat(scale))
	return centre, fixtures.Rounding(printed.Sigma).Add(centre.Mul(check.Frac(4, max(printed.RootTrials, 1))))
}

func exactSpreadHolds(scale *big.Rat) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		variance := check.Must(exhaustive.Laws(is.Context(), c.N, []int{c.H, c.G, 1}))[2].Variance()
		centre, allowance := allowedSigma(c.G, scale)
		is.Within("|σ − the printed σ| ≤ its allowance", check.Rat(variance).Sqrt().Sub(centre), allowance)
	}
}

func sampledSpreadHolds(scale *big.Rat, divisor, trials int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		_, mu := tableMean(is, c)
		var squares []float64
		for _, moves := range check.Must(property.Simulate(is.Context(), c.N, []int{c.H, c.G, 1}, trials, is.Seed()))[2].Moves {
			squares = append(squares, check.Int(int(moves)).Sub(mu).Pow(2).Mid())
		}
		sigma := sampled.Mean(is, squares).Sqrt()
		centre, allowance := allowedSigma(c.G, scale)
		is.Meets("the sampled σ agrees with the printed σ", sigma, centre.Widen(allowance))
		if c.G >= 10 {
			ratio, growth := mu.Div(sigma).Mul(check.Frac(15, divisor)), mu.Div(check.Int(c.G).Pow(6))
			is.AtMost("σ ≈ μ/15, from above", check.Int(12), ratio)
			is.AtMost("σ ≈ μ/15, from below", ratio, check.Int(19))
			is.AtMost("0.14 ≤ μ/g⁶", check.Frac(14, 100), growth)
			is.AtMost("μ/g⁶ ≤ 0.16", growth, check.Frac(16, 100))
		}
	}
}

func spreadChecks(scale *big.Rat, divisor int) Checks {
	sample := func(rows check.Axis, trials int) Check {
		return check.On(cases.TableRows(rows).By(Statistical), sampledSpreadHolds(scale, divisor, trials))
	}
	return func(e Effort) []Check {
		exact := check.On(cases.TableRows(check.G.In(1, 2)).By(Exact), exactSpreadHolds(scale))
		if e == Full {
			return []Check{exact, sample(check.G.Range(3, 16), 10_000), sample(check.G.Range(17, 32), 2000)}
		}
		some := cases.TableRows(check.G.Range(3, 10).And(check.G.In(12))).By(Statistical)
		return []Check{exact, check.On(some, func(is *check.T, c check.Case) {
			is.Skipped("the rows g = 11 and 13 to 32")
			sampledSpreadHolds(scale, divisor, 4000)(is, c)
		})}
	}
}
