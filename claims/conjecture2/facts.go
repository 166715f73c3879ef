package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

var standardFacts = check.Claim{
	ID: "conjecture-2.facts", Title: "Three facts about binomials", Place: "docs/proofs/binomials.md", Standing: check.Added,
	Source: check.Here(),
	Statement: `Hoeffding: a sum of $m$ independent trials is, in mean, no further from any integer than the binomial of the same mean. ` +
		`The median: an integer mean of a binomial is a median. Stirling: $\Pr[Bin(m,a/m)=a] \le (2\pi a(m-a)/m)^{-1/2}$ for $0 \lt a \lt m$. ` +
		`These are known results: the page sketches the first and the third, and quotes the second.`,
	Checks: cases.Join(hoeffdingChecks(0), medianChecks(0), stirlingBoundChecks(rat.Int(2))),
	Decoys: []check.Decoy{
		decoy.Named("a binomial of one trial fewer", "Bin(m − 1)", "binomial", hoeffdingChecks(1)),
		decoy.Named("the mean less 1 is a median", "mean − 1", "median", medianChecks(1)),
		check.Swap("2.1π", "2π", stirlingBoundChecks(rat.Frac(21, 10))),
	},
}

var costIntegral = check.Claim{
	ID: "conjecture-2.cost", Title: "The deficit as an integral of costs", Place: secondPage + "(1)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For coprime $h,g \ge 2$, let $c$ be the mean of $\sum_d \lvert Q_d-f \rvert$ for a random element of value $t$. Then ` +
		`$D=n\int_0^{1/2}(2\psi-c)dt$, and $nc=qh c_{reg}+r c_{ext}$. This ties the laws of $Q_d$, on which both proofs are checked, to the sort.`,
	Uses:   []string{"lemma-1", "lemma-2"},
	Checks: costIntegralChecks(window.Any),
	Decoys: []check.Decoy{check.Swap("c_reg", "c", costIntegralChecks(window.Regular))},
}

// hoeffdingChecks gives the trials the chances t, p, t², p², and so on.
func hoeffdingChecks(fewer int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Grid(check.M.Range(2, check.Pick(e, 6, 12)), check.Time.Denominators(3), check.Chance.Denominators(check.Pick(e, 5, 12))).By(check.Exact))
	}, func(is *check.T, c check.Case) {
		sum := law.Of(1)
		for i := range c.M {
			sum = sum.Plus(law.Binomial(1, rat.Pow([]*big.Rat{c.T, c.P}[i%2], 1+i/2)))
		}
		binomial := law.Binomial(c.M-fewer, rat.Min(rat.Div(window.Mean(sum), rat.Int(c.M-fewer)), rat.Int(1)))
		for a := range c.M + 1 {
			is.AtMostRat("E|sum − a| ≤ E|binomial − a|, at a=%d", sum.MeanDistance(a), binomial.MeanDistance(a), a)
		}
	})
}

func manyTrials(e check.Effort) []check.Source[check.Case] {
	return cases.Of(check.Grid(check.M.Range(2, check.Pick(e, 30, 200))).By(check.Exhaustive))
}

func medianChecks(less int) check.Checks {
	return cases.Try(manyTrials, func(is *check.T, c check.Case) {
		for a := range c.M + 1 {
			Y, median := law.Binomial(c.M, rat.Frac(a, c.M)), a-less
			is.AtMostRat("Pr[Y < median] ≤ 1/2, at a=%d", Y.Mean(func(y int) int { return integer.Iverson(y < median) }), rat.Frac(1, 2), a)
			is.AtMostRat("Pr[Y > median] ≤ 1/2, at a=%d", Y.Mean(func(y int) int { return integer.Iverson(y > median) }), rat.Frac(1, 2), a)
		}
	})
}

func stirlingBoundChecks(two *big.Rat) check.Checks {
	return cases.Try(manyTrials, func(is *check.T, c check.Case) {
		for m, a := c.M, 1; a < m; a++ {
			bound := check.Int(1).Div(check.Rat(two).Mul(check.Pi()).Mul(check.Frac(a*(m-a), m)).Sqrt())
			is.Within("Pr[Bin(m, a/m) = a] ≤ 1/√(2πa(m − a)/m), at a=%d", check.Rat(window.Chance(m, rat.Frac(a, m), a)), bound, a)
		}
	})
}

func costIntegralChecks(element window.Element) check.Checks {
	return cases.Join(
		cases.Try(func(e check.Effort) []check.Source[check.Case] {
			return cases.Of(check.Grid(check.Coprime(2, check.Pick(e, 5, 8), check.Pick(e, 4, 8)), check.N.Range(1, check.Pick(e, 11, 24))).By(check.Exact))
		}, func(is *check.T, c check.Case) {
			twoPsi := window.TwoPsi(c.H, c.G)
			integral := window.Integral(c.N-1, rat.Int(0), rat.Frac(1, 2), func(t *big.Rat) *big.Rat {
				c.T = t
				return rat.Sub(twoPsi, window.Cost(c, element))
			})
			is.EqualRat("(1) D = n ∫ (2ψ − c) dt", truth.Deficit(is, c).Exact, rat.Mul(rat.Int(c.N), integral))
		}),
		cases.Try(window.FewerMoments(window.HasExtra), func(is *check.T, c check.Case) {
			r := c.N % c.H
			regular, extra := rat.Mul(rat.Int(c.N-r), window.Cost(c, window.Regular)), rat.Mul(rat.Int(r), window.Cost(c, window.Extra))
			is.EqualRat("n·c = qh·c_reg + r·c_ext", rat.Mul(rat.Int(c.N), window.Cost(c, element)), rat.Add(regular, extra))
		}),
	)
}
