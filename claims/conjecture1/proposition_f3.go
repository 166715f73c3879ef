package conjecture1

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/formula"
)

var propositionF3 = check.Claim{
	ID: "conjecture-1.limit", Title: "Proposition F3: the lower limit", Place: firstPage + "Proposition F3", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $g=2$ and $n=qh$. Given the element's row, $Q_1$ has the variance $N(1-(1-2t)^{2q})/4$. As $h$ and then $q$ tend to infinity, ` +
		`$D/g^3h^{3/2}$ tends to $(1-log 2)/16\sqrt{2\pi}$, which exceeds 0.00765. No finite run shows a limit: the ratio is checked to lie below it, ` +
		`by at most $(3/h+1/q)/100$; the side and the rate are only observed. At $h=30001$ and $q=10^6$ it exceeds 0.0076504.`,
	Uses:   []string{"conjecture-2.cost", "conjecture-2.balance"},
	Checks: cases.Join(propositionF3VarianceChecks(2), propositionF3Checks(rat.Int(16))),
	Decoys: []check.Decoy{
		check.Swap("(1 − 2t)^q", "(1 − 2t)^(2q)", propositionF3VarianceChecks(1)),
		decoy.Named("a limit 1% higher", "1.01 × the limit", "the limit", propositionF3Checks(rat.Frac(1600, 101))),
		decoy.Named("a limit 1% lower", "0.99 × the limit", "the limit", propositionF3Checks(rat.Frac(1600, 99))),
	},
}

func propositionF3VarianceChecks(two int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		sizes := check.N.Near(check.H, check.Linear{Times: 1}, check.Linear{Times: 2}, check.Linear{Times: 7})
		return cases.Of(
			check.Grid(check.Coprime(2, check.Pick(e, 9, 31), 2), sizes, check.Time.In(rat.Frac(1, 20), rat.Frac(1, 3), rat.Frac(1, 2))).By(check.Exact),
			check.Draw(check.Pick(e, 5, 100), check.Coprime(2, 21, 2), sizes, check.Time.Denominators(50)),
		)
	}, func(is *check.T, c check.Case) {
		variance := rat.Mul(rat.Frac(c.H-1, 4), rat.Complement(rat.Pow(rat.Complement(rat.Add(c.T, c.T)), two*c.N/c.H)))
		for row, Q := range window.At(c)[0].Given {
			is.EqualRat("Var Q_1 = N(1 − (1 − 2t)^(2q))/4, at R=%d", window.Variance(Q), variance, row.R)
		}
	})
}

// scaledDeficit is D/g³h^(3/2).
func scaledDeficit(deficit check.Enclosure, c check.Case) check.Enclosure {
	return deficit.Div(check.Int(c.G).Pow(3).Mul(check.Int(c.H).Sqrt().Pow(3)))
}

// deficitLimit is (1 − log 2)/16√(2π), with the given number for its 16.
func deficitLimit(sixteen *big.Rat) check.Enclosure {
	two := check.Int(2)
	return check.Int(1).Sub(two.Log()).Div(check.Rat(sixteen).Mul(two.Mul(check.Pi()).Sqrt()))
}

func propositionF3Checks(sixteen *big.Rat) check.Checks {
	return cases.Try(func(check.Effort) []check.Source[check.Case] {
		classes := check.H.In(11, 101, 1001, 30_001)
		return cases.Of(check.Grid(classes, check.G.In(2), check.N.Near(check.H, check.Linear{Times: 10}, check.Linear{Times: 1000}, check.Linear{Times: 1e6})))
	}, func(is *check.T, c check.Case) {
		D := check.Must(check.Must(formula.NewPair(c.H, c.G)).Deficit(is.Context(), c.N, 1e-6))
		ratio, limit := scaledDeficit(D, c), deficitLimit(sixteen)
		is.Below("D/g³h^(3/2) < the limit", ratio, limit)
		is.Within("the limit − D/g³h^(3/2) ≤ (3/h + 1/q)/100", limit.Sub(ratio), check.Frac(3, c.H).Add(check.Frac(c.H, c.N)).Div(check.Int(100)))
		if c.H > 30_000 && c.N/c.H >= 1e6 {
			is.Below("0.0076504 < D/g³h^(3/2), at the largest case", check.Frac(76_504, 1e7), ratio)
		}
	})
}
