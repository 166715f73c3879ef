package conjecture1

import (
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

var lemmaF1 = check.Claim{
	ID: "conjecture-1.one-time", Title: "Lemma F1: one time", Place: routePage + "Lemma F1′", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `For coprime $h,g \ge 2$ and $𝒰=\sum_ν z_ν^{q/2}$, $-g𝒰/2 \le 2\psi-c \le 0.4144g\sqrt h min(1,𝒰)$.`,
	Uses:      []string{"conjecture-2.facts", "conjecture-1.one-time.shift", "conjecture-1.one-time.sign", "conjecture-1.one-time.copy"},
	Checks:    lemmaF1Checks(4144, 1),
	Decoys:    []check.Decoy{check.Swap("0.2", "0.4144", lemmaF1Checks(2000, 1)), check.Swap("𝒰³", "𝒰", lemmaF1Checks(4144, 3))},
}

var lemmaF1Shift = check.Claim{
	ID: "conjecture-1.one-time.shift", Title: "Lemma F1: the shift given a row", Place: firstPage + "(I.1)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `The true unevenness $g max_y\lvert \Pr[Bin(q,t) \equiv y]-1/g \rvert$ is at most $𝒰$; equality occurs, so this is checked to one part in $10^9$. ` +
		`Every row has $\lvert p-u \rvert \le 𝒰‖u‖$, and given it $\lvert E Q_d-Nu \rvert \le 𝒰(‖u‖+‖θ‖)$. ` +
		`These are checked exactly, and more strongly: with the true unevenness for $𝒰$.`,
	Uses:   []string{"lemma-3.fourier", "conjecture-2.balance"},
	Checks: cases.Join(unevennessChecks(1), lemmaF1ShiftChecks(0, 1)),
	Decoys: []check.Decoy{
		check.Swap("Σ z^q", "Σ z^(q/2)", unevennessChecks(2)),
		decoy.Named("q + 1 trials in 𝒰", "𝒰(q + 1)", "𝒰", lemmaF1ShiftChecks(1, 1)),
		decoy.Named("without ‖θ‖", "‖u‖", "‖u‖ + ‖θ‖", lemmaF1ShiftChecks(0, 0)),
	},
}

var lemmaF1Sign = check.Claim{
	ID: "conjecture-1.one-time.sign", Title: "Lemma F1: the binomial's sign", Place: routePage + "(I.2)–(I.4)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `The sign $𝒮$ of $ℬ-f$ has $\lvert E𝒮 \rvert \le 1-2/e$, and $E(ℬ-Nu)𝒮 \le \sqrt{Nu(1-u)}$. ` +
		`Over $d$, $\sum(‖u‖+‖θ‖) \le g/2$, $\sum\lvert θ-u \rvert \le g/2$ and $\sum\sqrt{u(1-u)} \le \pi g/8$.`,
	Checks: cases.Join(lemmaF1SignChecks(rat.Int(2), 1), lemmaF1SumsChecks(rat.Frac(1, 2), rat.Frac(1, 2), rat.Frac(1, 8))),
	Decoys: []check.Decoy{
		check.Swap("1 − 2.25/e", "1 − 2/e", lemmaF1SignChecks(rat.Frac(9, 4), 1)),
		check.Swap("Nu(1 − u)/2", "Nu(1 − u)", lemmaF1SignChecks(rat.Int(2), 2)),
		check.Swap("0.49g", "g/2", lemmaF1SumsChecks(rat.Frac(49, 100), rat.Frac(1, 2), rat.Frac(1, 8))),
		check.Swap("g/3", "g/2", lemmaF1SumsChecks(rat.Frac(1, 2), rat.Frac(1, 3), rat.Frac(1, 8))),
		check.Swap("πg/9", "πg/8", lemmaF1SumsChecks(rat.Frac(1, 2), rat.Frac(1, 2), rat.Frac(1, 9))),
	},
}

var lemmaF1Copy = check.Claim{
	ID: "conjecture-1.one-time.copy", Title: "Lemma F1: a row's cost from both sides", Place: routePage + "Lemma F1′, (I.5)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Given the row, let $ℳ_d=E Q_d-Nu$. Then $E\lvert Q_d-f \rvert \le Φ_d(Nu)+\lvert ℳ_d \rvert$; and if $𝒰 \le 1$, ` +
		`$E\lvert Q_d-f \rvert \ge Φ_d(Nu)-𝒰 E(ℬ-Nu)𝒮+ℳ_d E𝒮$. The second is checked more strongly: for $𝒰$ it has ` +
		`the true unevenness of conjecture-1.one-time.shift, or 1 if that is less.`,
	Uses:   []string{"conjecture-2.facts", "conjecture-1.one-time.shift"},
	Checks: lemmaF1CopyChecks(rat.Int(1), rat.Int(1)),
	Decoys: []check.Decoy{
		check.Swap("𝒰/2", "𝒰", lemmaF1CopyChecks(rat.Frac(1, 2), rat.Int(1))),
		check.Swap("0.9|ℳ|", "|ℳ|", lemmaF1CopyChecks(rat.Int(1), rat.Frac(9, 10))),
	},
}

// nearerEnd is ‖x‖.
func nearerEnd(x *big.Rat) *big.Rat { return rat.Min(x, rat.Complement(x)) }

// trueUnevenness is the least number that can serve for 𝒰, with so many trials more than q.
func trueUnevenness(c check.Case, more int) *big.Rat {
	return rat.Mul(rat.Int(c.G), law.Residues(c.N/c.H+more, c.T, 0, 1, c.G).Farthest())
}

// signMoments gives E 𝒮 and E(ℬ − Nu)𝒮.
func signMoments(w window.Window) (mean, covariance *big.Rat) {
	B := law.Binomial(w.N, w.U)
	apart := B.Mean(func(y int) int { return min(max(y-w.F, -1), 1) })
	tie := window.Chance(w.N, w.U, w.F)
	mean = rat.Sub(apart, rat.Max(rat.Min(apart, tie), rat.Neg(tie))) // the tie cancels what it can
	return mean, rat.Sub(B.MeanDistance(w.F), rat.Mul(rat.Sub(w.Nu, rat.Int(w.F)), mean))
}

func lemmaF1Checks(tenThousandths, power int) check.Checks {
	return cases.Try(window.Moments(), func(is *check.T, c check.Case) {
		U := window.Uneven(window.Frequencies(c.G), c.N/c.H, check.Rat(c.T)).Pow(power)
		gain := check.Rat(rat.Sub(window.TwoPsi(c.H, c.G), window.Cost(c, window.Any)))
		is.AtMost("−g𝒰/2 ≤ 2ψ − c", U.Mul(check.Frac(-c.G, 2)), gain)
		is.AtMost("2ψ − c ≤ 0.4144g√h min(1, 𝒰)", gain, check.Frac(tenThousandths*c.G, 10_000).Mul(check.Int(c.H).Sqrt()).Mul(U.Min(check.Int(1))))
	})
}

func unevennessChecks(power int) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		U := window.Uneven(window.Frequencies(c.G), power*(c.N/c.H), check.Rat(c.T))
		is.AtMost("g max |Pr[Bin(q, t) ≡ y] − 1/g| ≤ (1 + 1/10^9) Σ z^(q/2)", check.Rat(trueUnevenness(c, 0)), U.Mul(check.Frac(1e9+1, 1e9)).Abs())
	})
}

func lemmaF1ShiftChecks(more, withTheta int) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		U := trueUnevenness(c, more)
		for _, w := range window.At(c) {
			forRow := rat.Mul(U, nearerEnd(w.U))
			forShift := rat.Add(forRow, rat.Mul(rat.Int(withTheta), U, nearerEnd(w.Theta)))
			for _, row := range slices.Concat(w.Lists...) {
				is.AtMostRat("|p − u| ≤ 𝒰‖u‖, at d=%d R=%d", rat.Distance(row.P(), w.U), forRow, w.D, row.R)
			}
			for row, Q := range w.Given {
				is.AtMostRat("(1) |E Q_d − Nu| ≤ 𝒰(‖u‖ + ‖θ‖), at d=%d R=%d", rat.Distance(window.Mean(Q), w.Nu), forShift, w.D, row.R)
			}
		}
	})
}

func lemmaF1SignChecks(two *big.Rat, divisor int) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		bound := check.Int(1).Sub(check.Rat(two).Div(check.Int(1).Exp()))
		for _, w := range window.Of(c.H, c.G) {
			mean, covariance := signMoments(w)
			is.Within("(3) |E 𝒮| ≤ 1 − 2/e, at d=%d", check.Rat(mean), bound, w.D)
			is.AtMostRat("(4) (E(ℬ − Nu)𝒮)² ≤ Nu(1 − u), at d=%d", rat.Pow(covariance, 2), rat.Mul(rat.Frac(w.N, divisor), rat.Spread(w.U)), w.D)
		}
	})
}

func lemmaF1SumsChecks(forEnds, forGaps, forRoots *big.Rat) check.Checks {
	return cases.Try(window.Pairs, func(is *check.T, c check.Case) {
		windows, g := window.Of(c.H, c.G), rat.Int(c.G)
		ends := window.Sum(windows, func(w window.Window) *big.Rat { return rat.Add(nearerEnd(w.U), nearerEnd(w.Theta)) })
		gaps := window.Sum(windows, func(w window.Window) *big.Rat { return rat.Distance(w.Theta, w.U) })
		roots := window.Total(windows, func(w window.Window) check.Enclosure { return check.Rat(rat.Spread(w.U)).Sqrt() })
		is.AtMostRat("(2) Σ (‖u‖ + ‖θ‖) ≤ g/2", ends, rat.Mul(forEnds, g))
		is.AtMostRat("(2) Σ |θ − u| ≤ g/2", gaps, rat.Mul(forGaps, g))
		is.AtMost("(2) Σ √(u(1 − u)) ≤ πg/8", roots, check.Pi().Mul(check.Rat(rat.Mul(forRoots, g))))
	})
}

func lemmaF1CopyChecks(share, slope *big.Rat) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		U := rat.Min(trueUnevenness(c, 0), rat.Int(1))
		for _, w := range window.At(c) {
			mean, covariance := signMoments(w.Window)
			uniform := w.Uniform()
			copied := rat.Sub(uniform, rat.Mul(share, U, covariance))
			for row, Q := range w.Given {
				cost, shift := Q.MeanDistance(w.F), rat.Sub(window.Mean(Q), w.Nu)
				lower, upper := rat.Add(copied, rat.Mul(shift, mean)), rat.Add(uniform, rat.Mul(slope, new(big.Rat).Abs(shift)))
				is.AtMostRat("E|Q_d − f| ≤ Φ_d(Nu) + |ℳ|, at d=%d R=%d", cost, upper, w.D, row.R)
				is.AtMostRat("(5) Φ_d(Nu) − 𝒰 E(ℬ − Nu)𝒮 + ℳ E 𝒮 ≤ E|Q_d − f|, at d=%d R=%d", lower, cost, w.D, row.R)
			}
		}
	})
}
