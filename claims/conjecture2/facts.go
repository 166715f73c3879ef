package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

var standardFacts = check.Claim{
	ID: "conjecture-2.facts", Title: "Three facts about binomials",
	Place: "docs/proofs/binomials.md", Standing: check.Added, Source: check.Here(),
	Statement: `Hoeffding: if $S$ is a sum of $m$ independent trials, and $B_m$ the binomial of $m$ trials with the ` +
		`same mean, then @ for each integer $a$. The median: if $Y$ is $Bin(m,a/m)$, then @ and @. Stirling: @. ` +
		`These are known results: the page sketches the first and the third, and quotes the second.`,
}.Stating(check.Formula{
	Holds: []string{"E|S − a| ≤ E|B_m − a|"},
	Parts: check.Each(trialSums, window.Quantities[lawAt]{
		"a":                func(s lawAt) relation.Value { return relation.Int(s.a) },
		"E|S − a|":         func(s lawAt) relation.Value { return relation.Exactly(s.MeanDistance(s.a)) },
		"E|B_m − a|":       func(s lawAt) relation.Value { return s.binomialDistance(s.m) },
		"E|B_{m − 1} − a|": func(s lawAt) relation.Value { return s.binomialDistance(s.m - 1) },
	}, "a"),
	Cases: func(e check.Effort) []check.Source[check.Case] {
		trials, chances := check.M.Range(2, check.Pick(e, 6, 12)), check.Chance.Denominators(check.Pick(e, 5, 12))
		return cases.Of(check.Grid(trials, check.Time.Denominators(3), chances).By(check.Exact))
	},
	Wrong: []check.Edit{check.Put("B_{m − 1}", "B_m").Named("a binomial of one trial fewer")},
}, check.Formula{
	Holds: []string{
		"Pr[Y ≤ a − 1] ≤ 1/2",
		"Pr[Y ≥ a + 1] ≤ 1/2",
		"Pr[Y = a] ≤ 1/√(2πa(m − a)/m), if 0 < a < m",
	},
	Parts: check.Each(binomialsOfWholeMean, window.Quantities[lawAt]{
		"a":             func(y lawAt) relation.Value { return relation.Int(y.a) },
		"Pr[Y ≤ a − 1]": func(y lawAt) relation.Value { return y.between(0, y.a-1) },
		"Pr[Y = a]":     func(y lawAt) relation.Value { return y.between(y.a, y.a) },
		"Pr[Y ≥ a]":     func(y lawAt) relation.Value { return y.between(y.a, y.m) },
		"Pr[Y ≥ a + 1]": func(y lawAt) relation.Value { return y.between(y.a+1, y.m) },
	}, "a"),
	Shares: true,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Grid(check.M.Range(2, check.Pick(e, 30, 200))).By(check.Exhaustive))
	},
	Wrong: []check.Edit{check.Put("Y ≥ a", "Y ≥ a + 1").Named("the mean less 1 is a median"), check.Put("2.1π", "2π")},
})

var costIntegral = check.Claim{
	ID: "conjecture-2.cost", Title: "The deficit as an integral of costs",
	Place: secondPage + "(1)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For coprime $h,g \ge 2$, let $c$ be the mean of $\sum_d \lvert Q_d-f \rvert$ for a random element of ` +
		`value $t$. Then @, where the integral is over $0 \le t \le 1/2$; and @. This ties the laws of $Q_d$, on ` +
		`which both proofs are checked, to the sort.`,
	Uses: []string{"lemma-1", "lemma-2"},
}.Stating(check.Formula{
	Holds: []string{"(1): D = n∫(2ψ − c) dt"},
	Names: check.Names{
		"D": truth.Deficit, "∫(2ψ − c) dt": savings(window.Any), "∫(2ψ − c_{reg}) dt": savings(window.Regular),
	},
	Cases: func(e check.Effort) []check.Source[check.Case] {
		pairs := check.Coprime(2, check.Pick(e, 5, 8), check.Pick(e, 4, 8))
		return cases.Of(check.Grid(pairs, check.N.Range(1, check.Pick(e, 11, 24))).By(check.Exact))
	},
	Wrong: []check.Edit{check.Put("c_{reg}", "c").Named("c_reg for c")},
}, check.Formula{
	Holds: []string{"nc = qhc_{reg} + rc_{ext}"},
	Names: window.Names(nil), Cases: window.FewerMoments(window.HasExtra),
})

// A lawAt is the law of a sum of m trials, and an integer a.
type lawAt struct {
	law.Law
	m, a int
}

// trialSums gives the trials the chances t, p, t², p², and so on.
func trialSums(_ *check.T, c check.Case) (list []lawAt) {
	sum, bases := law.Of(1), []*big.Rat{c.T, c.P}
	for i := range c.M {
		sum = sum.Plus(law.Binomial(1, rat.Pow(bases[i%2], 1+i/2)))
	}
	for a := range c.M + 1 {
		list = append(list, lawAt{sum, c.M, a})
	}
	return list
}

func binomialsOfWholeMean(_ *check.T, c check.Case) (list []lawAt) {
	for a := range c.M + 1 {
		list = append(list, lawAt{law.Binomial(c.M, rat.Frac(a, c.M)), c.M, a})
	}
	return list
}

// binomialDistance is E|B − a|, for the binomial of so many trials whose mean is nearest the law's.
func (l lawAt) binomialDistance(trials int) relation.Value {
	chance := rat.Min(rat.Div(window.Mean(l.Law), rat.Int(trials)), rat.Int(1))
	return relation.Exactly(law.Binomial(trials, chance).MeanDistance(l.a))
}

func (l lawAt) between(least, most int) relation.Value {
	return relation.Exactly(l.Mean(func(y int) int { return integer.Iverson(least <= y && y <= most) }))
}

// savings integrates 2ψ less an element's cost, which is a polynomial in t of degree n − 1.
func savings(element window.Element) check.Quantity {
	return window.Rational(func(c check.Case) *big.Rat {
		twoPsi := window.TwoPsi(c.H, c.G)
		return window.Integral(c.N-1, rat.Int(0), rat.Frac(1, 2), func(t *big.Rat) *big.Rat {
			c.T = t
			return rat.Sub(twoPsi, window.Cost(c, element))
		})
	})
}
