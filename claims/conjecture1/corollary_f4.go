package conjecture1

import (
	"fmt"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
)

var corollaryF4 = check.Claim{
	ID: "running-time", Title: "Corollary F4: the running time", Place: firstPage + "Corollary F4", Standing: check.ProvedHere,
	Source: check.Here(), Coq: "running_time", CoqNote: "only the Θ(·) of the whole sort",
	Statement: `If $h=\Theta(n^{1/2})$ and $g=\Theta(n^{1/4})$ are coprime, the mean number of moves is $\Theta(n^{3/2})$, and so is that of the third pass alone. ` +
		`No finite run shows an order: for $h=g^2+1$, $n=g^2h$ and $g \ge 4$, the true means are checked to lie between $0.55n^{3/2}$ and $0.65n^{3/2}$, ` +
		`and between $0.12n^{3/2}$ and $0.16n^{3/2}$. Those constants are observed.`,
	Uses:   []string{"theorem-2.first", "theorem-2.second", "conjecture-1", "conjecture-1.one-time.sign", "running-time.variance"},
	Checks: corollaryF4Checks(rat.Frac(3, 2), rat.Frac(3, 2)),
	Decoys: []check.Decoy{
		{Name: "n^(23/15) in all", Checks: corollaryF4Checks(rat.Frac(23, 15), rat.Frac(3, 2)).Reading("n^(23/15)", "n^(3/2)")},
		{Name: "n^1.48 in the third pass", Checks: corollaryF4Checks(rat.Frac(3, 2), rat.Frac(148, 100)).Reading("n^1.48", "n^(3/2)")},
	},
}

var corollaryF4Variance = check.Claim{
	ID: "running-time.variance", Title: "Corollary F4: the third pass from below", Place: firstPage + "(I.11), (I.12)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Given the element's row, $E\lvert Q_d-f \rvert \ge 4(1-1/h) Var Q_d/\sqrt{2\pi h}$ and $Var Q_d \ge v_d-3/4$. Also ` +
		`$\sum_d v_d \ge gh(1-z_1^q)/8$, with equality if $g=2$ and $r=0$.`,
	Uses:   []string{"conjecture-2.moment.poisson", "conjecture-2.moment.rows", "conjecture-2.moment.sum"},
	Checks: cases.Join(corollaryF4RowChecks(4, rat.Frac(3, 4)), corollaryF4SumChecks(8)),
	Decoys: []check.Decoy{
		check.Swap("6(1 − 1/h)", "4(1 − 1/h)", corollaryF4RowChecks(6, rat.Frac(3, 4))),
		check.Swap("1/5", "3/4", corollaryF4RowChecks(4, rat.Frac(1, 5))),
		check.Swap("gh(1 − z₁^q)/6", "gh(1 − z₁^q)/8", corollaryF4SumChecks(6)),
		check.Swap("gh(1 − z₁^q)/9", "gh(1 − z₁^q)/8", corollaryF4SumChecks(9)),
	},
}

func corollaryF4Checks(inAll, inThird *big.Rat) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(cases.TableRows(check.G.Range(4, check.Pick(e, 12, 32))))
	}, func(is *check.T, c check.Case) {
		between := func(of string, mean check.Enclosure, exponent *big.Rat, least, most int) {
			ratio := mean.Div(check.Int(c.N).Log().Mul(check.Rat(exponent)).Exp())
			is.AtMost(fmt.Sprintf("0.%d ≤ %s/n^(3/2)", least, of), check.Frac(least, 100), ratio)
			is.AtMost(fmt.Sprintf("%s/n^(3/2) ≤ 0.%d", of, most), ratio, check.Frac(most, 100))
		}
		third := truth.LastPass(is, c).Enclosure
		between("all the moves", truth.FirstPass(is, c).Add(truth.SecondPass(is, c).Enclosure).Add(third), inAll, 55, 65)
		between("the third pass's moves", third, inThird, 12, 16)
	})
}

func corollaryF4RowChecks(four int, threeQuarters *big.Rat) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		factor := check.Frac(four*(c.H-1), c.H).Div(check.Int(2 * c.H).Mul(check.Pi()).Sqrt())
		for _, w := range window.At(c) {
			least := rat.Sub(w.V(), threeQuarters)
			for row, Q := range w.Given {
				variance := window.Variance(Q)
				is.AtMost("(11) 4(1 − 1/h) Var Q_d/√(2πh) ≤ E|Q_d − f|, at d=%d R=%d", factor.Mul(check.Rat(variance)), check.Rat(Q.MeanDistance(w.F)), w.D, row.R)
				is.AtMostRat("v_d − 3/4 ≤ Var Q_d, at d=%d R=%d", least, variance, w.D, row.R)
			}
		}
	})
}

// For g = 2, z₁ is the rational (1 − 2t)², and equality can be decided.
func corollaryF4SumChecks(eight int) check.Checks {
	const relation = "(12) gh(1 − z₁^q)/8 ≤ Σ v_d"
	return cases.Try(window.Moments(window.HasRegular), func(is *check.T, c check.Case) {
		q, sum, factor := c.N/c.H, window.Sum(window.At(c), window.Rows.V), rat.Frac(c.G*c.H, eight)
		if c.G == 2 {
			bound := rat.Mul(factor, rat.Complement(rat.Pow(rat.Complement(rat.Add(c.T, c.T)), 2*q)))
			is.AtMostRat(relation, bound, sum)
			if c.N%c.H == 0 {
				is.EqualRat("(12) gh(1 − z₁^q)/8 = Σ v_d, if g = 2 and r = 0", bound, sum)
			}
			return
		}
		z := window.FrequencyOf(1, c.G).Z(check.Rat(c.T))
		is.AtMost(relation, check.Rat(factor).Mul(check.Int(1).Sub(z.Pow(q))), check.Rat(sum))
	})
}
