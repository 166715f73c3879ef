package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/relation"
)

var lemma7DeMoivre = Claim{
	ID: "lemma-7.de-moivre", Title: "De Moivre's formula",
	Place: "Section 7, proof of Lemma 7", Equations: []string{"7.4"}, Standing: Proved,
	Source: check.Here(), Coq: "formula_7_4",
	Statement: `Whether or not $mp$ is an integer, @, where ` + binomialCoefficientTeX + `.`,
}.Stating(check.Formula{
	Let:   []string{"k = ⌈mp⌉"},
	Holds: []string{"(7.4): E|Z − mp| = 2k C(m, k) p^k (1 − p)^(m + 1 − k)"},
	Names: check.Names{"E|Z − mp|": func(_ *check.T, c check.Case) relation.Value {
		return exactly(meanDistance(c.M, c.P, binomialMean(c)))
	}},
	Functions: binomialCoefficient, Cases: smallBinomials, Wrong: []check.Edit{check.Put("⌊mp⌋", "⌈mp⌉")},
})

var lemma7Shift = Claim{
	ID: "lemma-7.shift", Title: "From mp to a nearby point",
	Place: "Section 7, proof of Lemma 7", Equations: []string{"7.6"}, Standing: Proved,
	Source:    check.Here(),
	Statement: `If $\lfloor mp \rfloor \le a \le \lceil mp \rceil$, then @.`,
	Decoys:    []Decoy{{Name: "a down to ⌊mp⌋ − 1", Checks: shiftFormula(1).Checks}},
}.Stating(shiftFormula(0))

// shiftFormula tries a at both ends, and at each fifth between. A decoy lowers the first end.
func shiftFormula(lowered int) check.Formula {
	points := func(_ *check.T, c check.Case) (rows []row) {
		mp := binomialMean(c)
		atMean, chance := law.Deviation(c.M, c.P, mp)
		low, high := rat.Sub(rat.Floor(mp), rat.Int(lowered)), rat.Ceiling(mp)
		for fifths := range 6 {
			a := rat.Add(low, rat.Mul(rat.Sub(high, low), rat.Frac(fifths, 5)))
			rows = append(rows, row{exactly(a), exactly(meanDistance(c.M, c.P, a)), exactly(atMean), exactly(chance)})
		}
		return rows
	}
	return check.Formula{
		Holds: []string{"(7.6): E|Z − a| = E|Z − mp| + (mp − a)(1 − 2Pr[Z ≤ mp])"},
		Parts: table(points, "a", "a", "E|Z − a|", "E|Z − mp|", "Pr[Z ≤ mp]"), Cases: smallBinomials,
	}
}

func smallBinomials(e Effort) []check.Source[check.Case] {
	trials := check.M.Range(0, check.Pick(e, 30, 100))
	return cases.Of(
		check.Grid(trials, check.Chance.Denominators(check.Pick(e, 10, 20))).By(Exact),
		check.Draw(check.Pick(e, 30, 500), check.M.Range(31, 500), check.Chance.Denominators(1000)),
	)
}
