package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaS10 = check.Claim{
	ID: "conjecture-2.large-h", Title: "Lemma S10: bounds for large h", Place: routePage + "Lemma S10", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $α_d=(2\pi(hu(1-u)-2))^{-1/2}$ if $hu(1-u) \gt 2$, and 1 otherwise. (a) $Φ_d(Nu) \ge \sqrt{2Nu(1-u)/\pi}(1-1/(4Nu(1-u)))$, and ` +
		`$2\psi/(g-1) \ge \sqrt{\pi N/32}(1-2/N)$. (b) $A_d \le α_d$, $\lvert φ_d \rvert \le min(1,4α_d)$ and $X_d \le min(2,4α_d)$. ` +
		`(c) $\lvert b_ν \rvert \le \frac1g\sum_d min(1,4α_d) \le 6.71/\sqrt h$. With these go the rest of (22): $S_ν \le h$ and $S_ν \le ν$.`,
	Uses:   []string{"conjecture-2.facts", "conjecture-2.moment.poisson"},
	Checks: cases.Join(lemmaS10aChecks(4, 32), lemmaS10bChecks(2, rat.Int(4), rat.Int(4)), lemmaS10cChecks(671), sinesChecks(0, 0)),
	Decoys: []check.Decoy{
		check.Swap("12Nu", "4Nu", lemmaS10aChecks(12, 32)),
		check.Swap("πN/28", "πN/32", lemmaS10aChecks(4, 28)),
		decoy.Named("α_d without its − 2", "1/√(2πhu(1 − u))", "α_d", lemmaS10bChecks(0, rat.Int(4), rat.Int(4))),
		check.Swap("min(1, α_d)", "min(1, 4α_d)", lemmaS10bChecks(2, rat.Int(1), rat.Int(4))),
		check.Swap("min(2, α_d)", "min(2, 4α_d)", lemmaS10bChecks(2, rat.Int(4), rat.Int(1))),
		check.Swap("4", "6.71", lemmaS10cChecks(400)),
		check.Swap("S_ν ≤ h − 1/2", "S_ν ≤ h", sinesChecks(1, 0)),
		check.Swap("S_ν ≤ ν − 1/2", "S_ν ≤ ν", sinesChecks(0, 1)),
	},
}

// largeAlpha is α_d, with the given number for its 2.
func largeAlpha(w window.Window, two int) check.Enclosure {
	excess := rat.Sub(rat.Mul(rat.Int(w.N+1), rat.Spread(w.U)), rat.Int(two))
	if excess.Sign() <= 0 {
		return check.Int(1)
	}
	return check.Int(1).Div(check.Int(2).Mul(check.Pi()).Mul(check.Rat(excess)).Sqrt())
}

func lemmaS10aChecks(four, thirtyTwo int) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		N := c.H - 1
		for _, w := range window.Of(c.H, c.G) {
			variance := rat.Mul(rat.Int(N), rat.Spread(w.U))
			root := check.Rat(rat.Add(variance, variance)).Div(check.Pi()).Sqrt()
			lower := root.Mul(check.Rat(rat.Complement(rat.Div(rat.Frac(1, four), variance))))
			is.AtMost("√(2Nu(1 − u)/π)(1 − 1/(4Nu(1 − u))) ≤ Φ_d(Nu), at d=%d", lower, check.Rat(w.Uniform()), w.D)
		}
		lower := check.Pi().Mul(check.Frac(N, thirtyTwo)).Sqrt().Mul(check.Frac(N-2, N))
		is.AtMost("√(πN/32)(1 − 2/N) ≤ 2ψ/(g − 1)", lower, check.Rat(window.TwoPsi(c.H, c.G)).Div(check.Int(c.G-1)))
	})
}

func lemmaS10bChecks(two int, forSlope, forRise *big.Rat) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		for _, w := range window.Of(c.H, c.G) {
			alpha := largeAlpha(w, two)
			is.Within("A_d ≤ α_d, at d=%d", check.Rat(w.Peak()), alpha, w.D)
			is.Within("|φ_d| ≤ min(1, 4α_d), at d=%d", check.Rat(w.Slope()), check.Int(1).Min(check.Rat(forSlope).Mul(alpha)), w.D)
			is.Within("X_d ≤ min(2, 4α_d), at d=%d", check.Rat(w.Rise()), check.Int(2).Min(check.Rat(forRise).Mul(alpha)), w.D)
		}
	})
}

func lemmaS10cChecks(hundredths int) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		average := window.Total(window.Of(c.H, c.G), func(w window.Window) check.Enclosure {
			return check.Int(1).Min(check.Int(4).Mul(largeAlpha(w, 2)))
		}).Div(check.Int(c.G))
		for _, m := range window.Modes(c.H, c.G) {
			is.AtMost("|b_ν| ≤ Σ min(1, 4α_d)/g, at ν=%d", m.B.Abs(), average, m.Nu)
		}
		is.Within("Σ min(1, 4α_d)/g ≤ 6.71/√h", average, check.Frac(hundredths, 100).Div(check.Int(c.H).Sqrt()))
	})
}

// sinesChecks lowers each bound by so many halves. It leaves out S_1 ≤ 1, which can be an equality.
func sinesChecks(offH, offNu int) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		for _, m := range window.Modes(c.H, c.G) {
			if is.Within("(22) S_ν ≤ h, at ν=%d", m.S, check.Frac(2*c.H-offH, 2), m.Nu); m.Nu > 1 {
				is.Within("(22) S_ν ≤ ν, at ν=%d", m.S, check.Frac(2*m.Nu-offNu, 2), m.Nu)
			}
		}
	})
}
