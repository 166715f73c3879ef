package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
)

var psi = Claim{
	ID: "psi", Title: "ψ as a sum of mean deviations", Place: "Section 7", Equations: []string{"7.1"}, Standing: Proved,
	Source: check.Here(),
	Statement: `$\psi(h,g)=\frac12 \sum_{d=1}^{g-1} \mathrm{E}\lvert Z(h-1,d/g)-\lfloor hd/g \rfloor \rvert$, where $Z(m,p)$ is binomial. ` +
		`The program's fast $\psi$ equals this, and (0.2) summed term by term.`,
	Uses:   []string{"lemma-4"},
	Checks: psiChecks(floorOffset),
	Decoys: []Decoy{ceilingDecoy(psiChecks)},
}

func psiHolds(floor offset) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		h, g, half := c.H, c.G, rat.Frac(1, 2)
		byTerms, byTrials := new(big.Rat), new(big.Rat)
		for d := 1; d < g; d++ {
			mean, _ := law.Deviation(h-1, rat.Frac(d, g), rat.Int(floor(h, d, g)))
			Z := law.Of(g-d, d).Repeated(h - 1)
			byTerms, byTrials = rat.Add(byTerms, mean), rat.Add(byTrials, Z.MeanDistance(floor(h, d, g)))
		}
		psi := check.Must(formula.Psi(is.Context(), h, g))
		is.EqualRat("the program's ψ = (0.2) term by term, with ⌊hd/g⌋", psi, rat.Mul(half, byTerms))
		is.EqualRat("(7.1) ψ = ½ Σ E|Z(h−1, d/g) − ⌊hd/g⌋|", psi, rat.Mul(half, byTrials))
		is.Contains("ψ lies in its enclosure by (7.1)", enclosePsi(h, g), psi)
	}
}

// enclosePsi is (7.1) for large gaps. The terms for d and g − d are equal.
func enclosePsi(h, g int) (sum check.Enclosure) {
	for d := 1; 2*d <= g; d++ {
		sum = sum.Add(law.Enclose(h-1, rat.Frac(d, g)).MeanDistance(rat.Int(h * d / g)).Div(check.Int(1 + iverson(2*d == g))))
	}
	return sum
}

func psiChecks(floor offset) Checks {
	return func(e Effort) []Check {
		most := check.Pick(e, 20, 50)
		large := check.Pick(e, check.Pairs([2]int{145, 12}, [2]int{301, 2}), check.Pairs([2]int{901, 30}, [2]int{1031, 2}))
		return []Check{
			check.On(check.Grid(check.Coprime(1, most, most).And(large)).By(Exact), psiHolds(floor)),
			check.On(check.Draw(check.Pick(e, 10, 100), check.Coprime(2, check.Pick(e, 61, 201), 40)), psiHolds(floor)),
		}
	}
}
