package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

var lemma8Moments = Claim{
	ID: "lemma-8.moments", Title: "Lemma 8, the moments", Place: "Section 8, proof of Lemma 8", Equations: []string{"8.7", "8.8"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Let $R_k=(a_{kj}-Y_{kl}(t)) \bmod g$, and couple it to a uniform $R^{\ast}_k$. Then ` +
		`$\mathrm{E}\lvert R^{\ast}_k-R_k \rvert \le g\Pr[R^{\ast}_k \ne R_k] \lt g\phi(t)$. The sum $\sum_k R^{\ast}_k-h(g-1)/2$ has a ` +
		`mean square below $hg^2$ and a mean modulus below $g\sqrt h$. So $\mathrm{E}\lvert W_{jl} \rvert \lt \sqrt h+h\phi(t)$.`,
	Uses:   []string{"perturbation"},
	Checks: lemma8MomentsChecks(1),
	Decoys: []Decoy{{Name: "g√h/5 in (8.8)", Checks: lemma8MomentsChecks(5).Reading("(g√h/5)²", "(g√h)²")}},
}

// centredMoment is E|sum − h(g−1)/2|^power, for the power 1 or 2.
func centredMoment(sum law.Law, h, g, power int) *big.Rat {
	twice := func(r int) int { return integer.Abs(2*r - h*(g-1)) }
	if power == 1 {
		return rat.Div(sum.Mean(twice), rat.Int(2))
	}
	return rat.Div(sum.Mean(func(r int) int { return twice(r) * twice(r) }), rat.Int(4))
}

func uniformSumHolds(divisor int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		h, g := c.H, c.G
		sum := law.Uniform(g).Repeated(h)
		is.BelowRat("E(Σ R* − h(g−1)/2)² < hg²", centredMoment(sum, h, g, 2), rat.Int(h*g*g))
		is.BelowRat("(8.8) (E|Σ R* − h(g−1)/2|)² < (g√h)²", rat.Pow(centredMoment(sum, h, g, 1), 2), rat.Frac(h*g*g, divisor*divisor))
	}
}

func remaindersHold(is *check.T, c check.Case) {
	h, g, phi := c.H, c.G, phi(c, 4)
	for j, a := range law.Delays(h, g) {
		R := func(k, own int) law.Law { return law.Residues(law.Trials(c, k, own), c.T, a[k], -1, g) }
		for k, own := range law.Classes(c) {
			joint, differ := couple(is, R(k, own).Chances(), law.Uniform(g).Chances())
			shift := new(big.Rat)
			for r, row := range joint {
				for rStar, chance := range row {
					shift.Add(shift, rat.Mul(chance, rat.Int(integer.Abs(rStar-r))))
				}
			}
			is.AtMostRat("(8.7) E|R* − R| ≤ g Pr[R* ≠ R], at j=%d k=%d", shift, rat.Mul(rat.Int(g), differ), j, k)
			is.Below("(8.7) Pr[R* ≠ R] < φ, at j=%d k=%d", check.Rat(differ), phi, j, k)
		}
		for own := law.Elsewhere; own < min(h, c.N); own++ {
			sum := law.Uniform(1)
			for k := range h {
				sum = sum.Plus(R(k, own))
			}
			W := check.Rat(rat.Div(centredMoment(sum, h, g, 1), rat.Int(g)))
			is.Below("E|W| < √h + hφ, at j=%d", W, check.Int(h).Sqrt().Add(check.Int(h).Mul(phi)), j)
		}
	}
}

func lemma8MomentsChecks(divisor int) Checks {
	return cases.Join(
		func(e Effort) []Check {
			most := check.Pick(e, 16, 40)
			return []Check{check.On(check.Grid(check.Coprime(1, most, most)).By(Exact), uniformSumHolds(divisor))}
		},
		cases.Try(func(e Effort) []check.Source[check.Case] {
			return cases.Moments(check.Pick(e, 3, 6), check.Pick(e, 4, 7), check.Pick(e, 5, 50))
		}, remaindersHold),
	)
}
