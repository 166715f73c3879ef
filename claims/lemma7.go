package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var lemma7 = Claim{
	ID: "lemma-7", Title: "Lemma 7", Place: "Section 7", Equations: []string{"7.3", "7.5"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_7", CoqNote: "the O(·) of (7.3), not these constants",
	Statement: `Let $Z$ be binomial $(m,p)$, with $\sigma^2=mp(1-p) \gt 0$, and let $\lfloor mp \rfloor \le a \le \lceil mp \rceil$. ` +
		`Then $\mathrm{E}\lvert Z-a \rvert$ is within $1/\sigma$ of $\sigma\sqrt{2/\pi}$, and $\Pr[Z \le mp]$ within $1/2\sigma$ of $1/2$. ` +
		`If $p \le 1/2$ and $mp \gt 1$, then $\mathrm{E}\lvert Z-mp \rvert$ has a relative error of at most $1/2mp$. ` +
		`The paper has $O(\cdot)$ in each place; the constants are ours.`,
	Uses:   []string{"lemma-7.de-moivre", "lemma-7.shift"},
	Checks: asymptotic.Checks(lemma7Below, lemma7Above, lemma7Median, lemma7Stirling),
	Decoys: asymptotic.Decoys(lemma7Below, lemma7Median, lemma7Stirling, lemma7Above),
}

var lemma7Sharp = Claim{
	ID: "lemma-7.sharp", Title: "Lemma 7, with tight constants", Place: "Not in the paper; beside Lemma 7", Standing: check.Observed,
	Source: check.Here(),
	Statement: `In Lemma 7 the error of $\mathrm{E}\lvert Z-a \rvert$ is at most $1/2\sigma$, and the relative error of ` +
		`$\mathrm{E}\lvert Z-mp \rvert$ at most $1/7mp$. The paper's orders are the true ones.`,
	Uses:   []string{"lemma-7"},
	Checks: asymptotic.Checks(lemma7Below.Sharp(halfOverSigma), lemma7Above.Sharp(halfOverSigma), lemma7SharpStirling),
	Decoys: asymptotic.Decoys(lemma7Above.Sharp(halfOverSigma, sigmaSquared), lemma7SharpStirling, lemma7Below.Sharp(halfOverSigma, asymptotic.Swap{Wrong: "2σ²", Right: "2σ"})),
}

// E|Z − a| is linear in a between integers, so its error is largest at an end.
var (
	lemma7Below = lemma7At("E|Z − ⌊mp⌋|", rat.Floor, asymptotic.Swap{Name: "2.01 for 2 under the root", Wrong: "2.01/π", Right: "2/π"}, sigmaSquared)
	lemma7Above = lemma7At("E|Z − ⌈mp⌉|", rat.Ceiling, asymptotic.Swap{Wrong: "1/σ²", Right: "1/σ"})
)

func lemma7At(name string, round rounding, wrong ...asymptotic.Swap) asymptotic.Formula {
	return asymptotic.Formula{
		Label: "(7.3)", Of: name, Main: []asymptotic.Term{"σ√(2/π)"}, Error: []asymptotic.Term{"1/σ"},
		Truth: func(_ *check.T, c check.Case) asymptotic.Value {
			return asymptotic.Enclosed(law.Enclose(c.M, c.P).MeanDistance(round(binomialMean(c))))
		},
		Letters: sigmaLetter, Grows: 'm', Cases: lemma7Cases(), Wrong: wrong,
	}
}

var lemma7Median = asymptotic.Formula{
	Of: "Pr[Z ≤ mp]", Main: []asymptotic.Term{"1/2"}, Error: []asymptotic.Term{"1/2σ"},
	Truth: func(_ *check.T, c check.Case) asymptotic.Value {
		floor := rat.Whole(rat.Floor(binomialMean(c)))
		return asymptotic.Enclosed(law.Enclose(c.M, c.P).Chances(2, func(Z int) int { return iverson(Z <= floor) })[1])
	},
	Letters: sigmaLetter, Grows: 'm', Cases: lemma7Cases(), Tight: true, Wrong: []asymptotic.Swap{{Wrong: "2σ²", Right: "2σ"}},
}

var lemma7Stirling = asymptotic.Formula{
	Label: "(7.5)", Of: "E|Z − mp|", Main: []asymptotic.Term{"σ√(2/π)"}, Error: []asymptotic.Term{"σ√(2/π)/2mp"},
	Truth: func(_ *check.T, c check.Case) asymptotic.Value {
		return asymptotic.Enclosed(law.Enclose(c.M, c.P).MeanDistance(binomialMean(c)))
	},
	Letters: sigmaLetter, Grows: 'm', Wrong: []asymptotic.Swap{{Wrong: "m²p", Right: "mp"}},
	Cases: lemma7Cases(check.Where("p ≤ 1/2 and mp > 1", func(c check.Case) bool {
		return c.P.Cmp(rat.Frac(1, 2)) <= 0 && binomialMean(c).Cmp(rat.Int(1)) > 0
	})),
}

var (
	halfOverSigma       = []asymptotic.Term{"1/2σ"}
	sigmaSquared        = asymptotic.Swap{Name: "σ² for σ in the error of (7.3)", Wrong: "1/σ/", Right: "1/"}
	lemma7SharpStirling = lemma7Stirling.Sharp([]asymptotic.Term{"σ√(2/π)/7mp"}, lemma7Stirling.Wrong...)

	sigmaLetter = map[rune]asymptotic.Quantity{'σ': func(_ *check.T, c check.Case) asymptotic.Value {
		return asymptotic.Enclosed(check.Rat(rat.Mul(rat.Int(c.M), rat.Spread(c.P))).Sqrt())
	}}
)

func binomialMean(c check.Case) *big.Rat { return rat.Mul(rat.Int(c.M), c.P) }

func lemma7Cases(where ...check.Axis) cases.List {
	return func(e Effort) []check.Source[check.Case] {
		trials := check.M.Range(1, check.Pick(e, 30, 200)).And(check.M.In(101, 1000, 10_007, 50_000))
		chances := check.Chance.In(rat.Frac(1, 50), rat.Frac(1, 3), rat.Frac(1, 2), rat.Frac(6, 7))
		return cases.Of(
			check.Grid(append([]check.Axis{trials, chances}, where...)...),
			check.Draw(check.Pick(e, 30, 3000), append([]check.Axis{check.M.Range(1, 1e7), check.Chance.Denominators(1000)}, where...)...),
		)
	}
}
