package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaS7 = check.Claim{
	ID: "conjecture-2.regular", Title: "Lemma S7: the regular elements", Place: routePage + "Lemma S7′", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $q \ge 1$, and $e_d=E Q_d-Nu$ for a random regular element. Then $E\lvert Q_d-f \rvert \le Φ_d(Nu+e_d)$, and ` +
		`so $c_{reg}-2\psi \le \sum_dΦ_d(Nu+e_d)-2\psi \le \sum_d φ_d e_d+A\sum_d e_d^2$.`,
	Uses:   []string{"conjecture-2.facts", "conjecture-2.trials", "conjecture-2.regular.taylor"},
	Checks: lemmaS7Checks(rat.Int(1), rat.Int(1)),
	Decoys: []check.Decoy{
		check.Swap("1.1 φ_d", "φ_d", lemmaS7Checks(rat.Frac(11, 10), rat.Int(1))),
		check.Swap("0.8A", "A", lemmaS7Checks(rat.Int(1), rat.Frac(8, 10))),
	},
}

var lemmaS7Taylor = check.Claim{
	ID: "conjecture-2.regular.taylor", Title: "Lemma S7: Taylor's remainder", Place: secondPage + "(14)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For every mean $Nu+e$ in $[0,N]$, $0 \le Φ_d(Nu+e)-Φ_d(Nu)-φ_d e \le min(3/5,A_d)e^2$. ` +
		`Each case tries the ends, the points $f$ and $f ± 1$, and $e=± 1/4g$.`,
	Uses:   []string{"conjecture-2.facts"},
	Checks: lemmaS7TaylorChecks(rat.Frac(3, 5), rat.Int(1)),
	Decoys: []check.Decoy{
		check.Swap("0.55", "3/5", lemmaS7TaylorChecks(rat.Frac(55, 100), rat.Int(1))),
		check.Swap("0.9A_d", "A_d", lemmaS7TaylorChecks(rat.Frac(3, 5), rat.Frac(9, 10))),
	},
}

func lemmaS7Checks(linear, quadratic *big.Rat) check.Checks {
	return cases.Try(window.Moments(window.HasRegular), func(is *check.T, c check.Case) {
		A, rise, bound := window.A(c.H, c.G), rat.Int(0), rat.Int(0)
		for _, w := range window.At(c) {
			Q := w.Q(window.Regular)
			e := rat.Sub(window.Mean(Q), w.Nu)
			binomial := w.Phi(rat.Add(w.Nu, e))
			is.AtMostRat("E|Q_d − f| ≤ Φ_d(Nu + e_d), at d=%d", Q.MeanDistance(w.F), binomial, w.D)
			rise = rat.Add(rise, rat.Sub(binomial, w.Uniform()))
			bound = rat.Add(bound, rat.Mul(linear, w.Slope(), e), rat.Mul(quadratic, A, e, e))
		}
		is.AtMostRat("Σ Φ_d(Nu + e_d) − 2ψ ≤ Σ φ_d e_d + A Σ e_d²", rise, bound)
	})
}

func lemmaS7TaylorChecks(threeFifths, share *big.Rat) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		near := rat.Frac(1, 4*c.G)
		for _, w := range window.Of(c.H, c.G) {
			value, slope, curvature := w.Uniform(), w.Slope(), rat.Min(threeFifths, rat.Mul(share, w.Peak()))
			for _, mean := range []*big.Rat{
				rat.Int(0), rat.Int(max(w.F-1, 0)), rat.Int(w.F), rat.Int(min(w.F+1, w.N)), rat.Int(w.N), rat.Sub(w.Nu, near), rat.Add(w.Nu, near),
			} {
				e := rat.Sub(mean, w.Nu)
				remainder := rat.Sub(w.Phi(mean), rat.Add(value, rat.Mul(slope, e)))
				is.AtMostRat("(14) 0 ≤ the remainder, at d=%d", rat.Int(0), remainder, w.D)
				is.WithinRat("(14) the remainder ≤ min(3/5, A_d) e², at d=%d", remainder, rat.Mul(curvature, e, e), w.D)
			}
		}
	})
}
