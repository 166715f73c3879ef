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
	ID: "lemma-8.moments", Title: "Lemma 8, the moments",
	Place: "Section 8, proof of Lemma 8", Equations: []string{"8.7", "8.8"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Let $R=(a_{kj}-Y_{kl}(t)) \bmod g$, and couple it to a uniform $R^{\ast}$. With $\phi=\phi(t)$, @. ` +
		`The sum $S=\sum_k R^{\ast}_k-h(g-1)/2$ has @ and @. So $W=W_{jl}$ has @.`,
	Uses: []string{"perturbation"},
}.Stating(check.Formula{
	Holds: []string{"(8.7): E|R* − R| ≤ g Pr[R* ≠ R] < gφ"},
	Names: phiLetter, Parts: table(coupledRemainders, "j k", "j", "k", "E|R* − R|", "Pr[R* ≠ R]"),
	Cases: remainderCases, Wrong: []check.Edit{check.Put("≤ Pr", "≤ g Pr").Named("(8.7) without its first g")},
}, check.Formula{
	Holds: []string{"E(S^2) < hg²", "(8.8): E|S| < g√h"},
	Parts: table(momentsOfUniformSum, "", "E(S^2)", "E|S|"),
	Cases: func(e Effort) []check.Source[check.Case] {
		most := check.Pick(e, 16, 40)
		return cases.Of(check.Grid(check.Coprime(1, most, most)).By(Exact))
	},
	Wrong: []check.Edit{check.Put("g√h/5", "g√h").Named("g√h/5 in (8.8)")},
}, check.Formula{
	Holds: []string{"E|W| < √h + hφ"},
	Names: phiLetter, Parts: table(meanModuliOfW, "j", "j", "E|W|"),
	Cases: remainderCases, Wrong: []check.Edit{check.Put("hφ", "√h + hφ").Named("E|W| without √h")},
})

// centredMoments gives E|S| and E S², for S = sum − h(g−1)/2.
func centredMoments(sum law.Law, h, g int) (modulus, square *big.Rat) {
	twice := func(r int) int { return integer.Abs(2*r - h*(g-1)) }
	modulus = rat.Div(sum.Mean(twice), rat.Int(2))
	square = rat.Div(sum.Mean(func(r int) int { return twice(r) * twice(r) }), rat.Int(4))
	return modulus, square
}

func momentsOfUniformSum(_ *check.T, c check.Case) []row {
	modulus, square := centredMoments(law.Uniform(c.G).Repeated(c.H), c.H, c.G)
	return []row{{exactly(square), exactly(modulus)}}
}

// remainder is the law of R, given a_kj by k, for an X_l in class own.
func remainder(c check.Case, a []int, k, own int) law.Law {
	return law.Residues(law.Trials(c, k, own), c.T, a[k], -1, c.G)
}

func coupledRemainders(is *check.T, c check.Case) (rows []row) {
	for j, a := range law.Delays(c.H, c.G) {
		for k, own := range law.Classes(c) {
			joint, differ := couple(is, remainder(c, a, k, own).Chances(), law.Uniform(c.G).Chances())
			shift := new(big.Rat)
			for r := range joint {
				for rStar, chance := range joint[r] {
					if r != rStar && chance.Sign() != 0 {
						shift.Add(shift, rat.Mul(chance, rat.Int(integer.Abs(rStar-r))))
					}
				}
			}
			rows = append(rows, row{whole(j), whole(k), exactly(shift), exactly(differ)})
		}
	}
	return rows
}

func meanModuliOfW(_ *check.T, c check.Case) (rows []row) {
	for j, a := range law.Delays(c.H, c.G) {
		for own := law.Elsewhere; own < min(c.H, c.N); own++ {
			sum := law.Uniform(1)
			for k := range c.H {
				sum = sum.Plus(remainder(c, a, k, own))
			}
			modulus, _ := centredMoments(sum, c.H, c.G)
			rows = append(rows, row{whole(j), exactly(rat.Div(modulus, rat.Int(c.G)))})
		}
	}
	return rows
}

func remainderCases(e Effort) []check.Source[check.Case] {
	return cases.Moments(check.Pick(e, 3, 6), check.Pick(e, 4, 7), check.Pick(e, 5, 50))
}
