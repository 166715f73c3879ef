package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/relation"
)

var psi = Claim{
	ID: "psi", Title: "ψ as a sum of mean deviations", Place: "Section 7", Equations: []string{"7.1"}, Standing: Proved,
	Source: check.Here(),
	Statement: `For $\psi=\psi(h,g)$, @, where $Z(m,p)$ is binomial and the sum is over $0 \lt d \lt g$. ` +
		`The program's fast $\psi$ equals this, and (0.2) summed term by term.`,
	Uses: []string{"lemma-4"},
}.Stating(check.Formula{
	Holds: []string{"(7.1): ψ = (Σ E|Z(h−1, d/g) − ⌊hd/g⌋|)/2"},
	Names: check.Names{
		"ψ":                         crossCheckedPsi,
		"Σ E|Z(h−1, d/g) − ⌊hd/g⌋|": sumOfDeviations(floorOffset),
		"Σ E|Z(h−1, d/g) − ⌈hd/g⌉|": sumOfDeviations(ceilingOffset),
	},
	Cases: psiCases, Wrong: []check.Edit{check.Put("⌈hd/g⌉", "⌊hd/g⌋")},
})

// sumOfDeviations builds each Z from its trials.
func sumOfDeviations(floor offset) check.Quantity {
	return func(_ *check.T, c check.Case) relation.Value {
		h, g, sum := c.H, c.G, new(big.Rat)
		for d := 1; d < g; d++ {
			Z := law.Of(g-d, d).Repeated(h - 1)
			sum.Add(sum, Z.MeanDistance(floor(h, d, g)))
		}
		return exactly(sum)
	}
}

// crossCheckedPsi is the program's ψ, which it compares with two other ways to it.
func crossCheckedPsi(is *check.T, c check.Case) relation.Value {
	h, g, sum := c.H, c.G, new(big.Rat)
	for d := 1; d < g; d++ {
		sum.Add(sum, meanDistance(h-1, rat.Frac(d, g), rat.Int(floorOffset(h, d, g))))
	}
	programs := truth.Psi(is, c)
	is.EqualRat("the program's ψ = (0.2) term by term", programs.Exact, rat.Div(sum, rat.Int(2)))
	is.Contains("ψ lies in its enclosure by (7.1)", enclosePsi(h, g), programs.Exact)
	return programs
}

// enclosePsi is (7.1) for large gaps. The terms for d and g − d are equal.
func enclosePsi(h, g int) (sum check.Enclosure) {
	for d := 1; 2*d <= g; d++ {
		deviation := law.Enclose(h-1, rat.Frac(d, g)).MeanDistance(rat.Int(floorOffset(h, d, g)))
		if 2*d == g {
			deviation = deviation.Div(check.Int(2))
		}
		sum = sum.Add(deviation)
	}
	return sum
}

func psiCases(e Effort) []check.Source[check.Case] {
	most := check.Pick(e, 20, 50)
	large := check.Pick(e, [][2]int{{145, 12}, {301, 2}}, [][2]int{{901, 30}, {1031, 2}})
	return cases.Of(
		check.Grid(check.Coprime(1, most, most).And(check.Pairs(large...))).By(Exact),
		check.Draw(check.Pick(e, 10, 100), check.Coprime(2, check.Pick(e, 61, 201), 40)),
	)
}
