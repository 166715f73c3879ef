package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/relation"
)

var lemma7 = Claim{
	ID: "lemma-7", Title: "Lemma 7", Place: "Section 7", Equations: []string{"7.3", "7.5"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_7", CoqNote: "the O(·) of (7.3), not these constants",
	Statement: `Let $Z$ be binomial $(m,p)$, with $0 \lt p \lt 1$. Then @ and @, and so for each $a$ from $\lfloor ` +
		`mp \rfloor$ to $\lceil mp \rceil$, as the mean distance is linear between them. Also @. If $p \le 1/2$ and ` +
		`$mp \gt 1$, then @. The paper has $O(\cdot)$ in each place; the constants are ours.`,
	Uses: []string{"lemma-7.de-moivre", "lemma-7.shift"},
}.Stating(asymptotic.Formulas(lemma7Below, lemma7Above, lemma7Median, lemma7Stirling)...)

var lemma7Sharp = Claim{
	ID: "lemma-7.sharp", Title: "Lemma 7, with tight constants",
	Place: "Not in the paper; beside Lemma 7", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In Lemma 7, @ and @; and under its last hypothesis, @. The paper's orders are the true ones.`,
	Uses:      []string{"lemma-7"},
}.Stating(asymptotic.Formulas(
	lemma7Above.Sharp(halfOverSigma, sigmaSquared),
	lemma7Below.Sharp(halfOverSigma, check.Put("2σ²", "2σ")),
	lemma7SharpStirling,
)...)

// E|Z − a| is linear in a between integers, so its error is largest at an end.
var (
	lemma7Below = lemma7At("E|Z − ⌊mp⌋|", rat.Floor,
		check.Put("2.01/π", "2/π").Named("2.01 for 2 under the root"), sigmaSquared)
	lemma7Above = lemma7At("E|Z − ⌈mp⌉|", rat.Ceiling, check.Put("1/σ²", "1/σ"))
)

func lemma7At(name string, round rounding, wrong ...check.Edit) asymptotic.Formula {
	return asymptotic.Formula{
		Label: "(7.3)", Of: name, Main: []asymptotic.Term{"σ√(2/π)"}, Error: []asymptotic.Term{"1/σ"},
		Truth: func(_ *check.T, c check.Case) relation.Value {
			return enclosed(law.Enclose(c.M, c.P).MeanDistance(round(binomialMean(c))))
		},
		Let: sigma, Grows: 'm', Cases: lemma7Cases(), Wrong: wrong,
	}
}

var lemma7Median = asymptotic.Formula{
	Of: "Pr[Z ≤ mp]", Main: []asymptotic.Term{"1/2"}, Error: []asymptotic.Term{"1/2σ"},
	Truth: func(_ *check.T, c check.Case) relation.Value {
		floor := rat.Whole(rat.Floor(binomialMean(c)))
		return enclosed(law.Enclose(c.M, c.P).Chances(2, func(Z int) int { return iverson(Z <= floor) })[1])
	},
	Let: sigma, Grows: 'm', Cases: lemma7Cases(), Tight: true, Wrong: []check.Edit{check.Put("2σ²", "2σ")},
}

var lemma7Stirling = asymptotic.Formula{
	Label: "(7.5)", Of: "E|Z − mp|", Main: []asymptotic.Term{"σ√(2/π)"}, Error: []asymptotic.Term{"σ√(2/π)/2mp"},
	Truth: func(_ *check.T, c check.Case) relation.Value {
		return enclosed(law.Enclose(c.M, c.P).MeanDistance(binomialMean(c)))
	},
	Let: sigma, Grows: 'm', Wrong: []check.Edit{check.Put("m²p", "mp")},
	Cases: lemma7Cases(check.Where("p ≤ 1/2 and mp > 1", func(c check.Case) bool {
		return c.P.Cmp(rat.Frac(1, 2)) <= 0 && binomialMean(c).Cmp(rat.Int(1)) > 0
	})),
}

var (
	halfOverSigma       = []asymptotic.Term{"1/2σ"}
	sigmaSquared        = check.Put("1/σ/", "1/").Named("σ² for σ in the error of (7.3)")
	lemma7SharpStirling = lemma7Stirling.Sharp([]asymptotic.Term{"σ√(2/π)/7mp"}, lemma7Stirling.Wrong...)
	sigma               = []string{"σ = √(mp(1 − p))"}
)

func binomialMean(c check.Case) *big.Rat { return rat.Mul(rat.Int(c.M), c.P) }

func lemma7Cases(where ...check.Axis) cases.List {
	return func(e Effort) []check.Source[check.Case] {
		trials := check.M.Range(1, check.Pick(e, 30, 200)).And(check.M.In(101, 1000, 10_007, 50_000))
		chances := check.Chance.In(rat.Frac(1, 50), rat.Frac(1, 3), rat.Frac(1, 2), rat.Frac(6, 7))
		wide := []check.Axis{check.M.Range(1, 1e7), check.Chance.Denominators(1000)}
		return cases.Of(
			check.Grid(append([]check.Axis{trials, chances}, where...)...),
			check.Draw(check.Pick(e, 30, 3000), append(wide, where...)...),
		)
	}
}
