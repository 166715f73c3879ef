package costs

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/sampled"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/property"
)

// In these claims h and g are the first two gaps themselves, coprime or not.

var trueCost = check.Claim{
	ID: "true-cost", Title: "The third pass of any gaps", Place: "docs/proofs/common-factors.md", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `For any gaps $(h,g,f)$, the program's rational is the third pass's mean moves over all $n!$ inputs.`,
	Uses:      []string{"lemma-2", "common-factor"},
	Checks:    trueCostChecks(0),
	Decoys:    []check.Decoy{check.Swap("g + 1", "g", trueCostChecks(1))},
}

var trueCostEnclosure = check.Claim{
	ID: "true-cost.enclosure", Title: "The last pass at any size", Place: "docs/proofs/common-factors.md", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For any gaps $(h,g,1)$, the program's enclosure contains the last pass's mean moves. At sizes past the rationals it agrees ` +
		`with a sample, whose variance is cut by taking away the inversions of the same input when $c$-sorted, with $c=\gcd(h,g)$.`,
	Uses:   []string{"true-cost"},
	Checks: cases.Join(containsChecks(rat.Int(1)), sampleChecks(rat.Int(1))),
	Decoys: []check.Decoy{
		check.Swap("1.000001 × the rational", "the rational", containsChecks(rat.Frac(1_000_001, 1_000_000))),
		check.Swap("1.001 × the enclosure", "the enclosure", sampleChecks(rat.Frac(1001, 1000))),
	},
}

func trueCostHolds(extra int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		for f := 1; f <= max(c.H, c.G, 4); f++ {
			mean := check.Must(exhaustive.Laws(is.Context(), c.N, []int{c.H, c.G, f}))[2].Mean()
			is.EqualRat("the exact law's mean = the sum for (h, g, f), at f=%d", mean, check.Must(formula.PassThreeMean(is.Context(), c.H, c.G+extra, f, c.N)), f)
			if f == 1 {
				is.EqualRat("the exact law's mean = the sum for (h, g, 1)", mean, check.Must(formula.LastPassMean(is.Context(), c.H, c.G+extra, c.N)))
			}
		}
	}
}

func trueCostChecks(extra int) check.Checks { return cases.Try(anyGaps, trueCostHolds(extra)) }

// anyGaps has sizes that the exact laws reach.
func anyGaps(e check.Effort) []check.Source[check.Case] {
	most := check.Pick(e, 8, 12)
	return cases.Of(
		check.Grid(check.Pick(e, check.N.In(5, 10), check.N.Range(0, 16)), check.H.Range(1, most), check.G.Range(1, most)).By(check.Exact),
		check.Draw(check.Pick(e, 10, 200), check.H.Range(2, 4), check.G.Range(2, 10), check.N.Range(12, check.Pick(e, 24, 40))),
	)
}

func containsChecks(scale *big.Rat) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Draw(check.Pick(e, 40, 2000), check.C.Range(1, 6), check.Coprime(2, 7, 5), check.N.Range(20, 300)))
	}, func(is *check.T, c check.Case) {
		enclosure := check.Must(formula.EncloseLastPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N, 1e-8))
		is.Contains("the enclosure contains the rational", enclosure, rat.Mul(scale, check.Must(formula.LastPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N))))
	})
}

// sampleHolds samples the last pass less the inversions of the same input when c-sorted.
// Those carry nearly all the variance, and Theorem H gives their mean.
func sampleHolds(scale *big.Rat, trials int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		first, second := c.C*c.H, c.C*c.G
		plain := check.Must(property.Simulate(is.Context(), c.N, []int{first, second, 1}, trials, is.Seed()))[2].Moves
		control := check.Must(property.Simulate(is.Context(), c.N, []int{first, second, c.C, 1}, trials, is.Seed()))[3].Moves
		excess := make([]float64, trials)
		for i := range excess {
			excess[i] = float64(plain[i] - control[i])
		}
		sample := sampled.Mean(is, excess).Add(check.Must(formula.EncloseSecondPassMean(is.Context(), c.C, 1, c.N)))
		enclosure := check.Must(formula.EncloseLastPassMean(is.Context(), first, second, c.N, 1e-7))
		is.Meets("the sample agrees with the enclosure", sample, enclosure.Mul(check.Rat(scale)))
	}
}

func sampleChecks(scale *big.Rat) check.Checks {
	return func(e check.Effort) []check.Check {
		pairs := check.Pick(e, check.Pairs([2]int{3, 2}), check.Pairs([2]int{3, 2}, [2]int{2, 3}, [2]int{5, 3}))
		sizes := check.Grid(check.C.In(2, 3, 5), pairs, check.N.In(check.Pick(e, 300_000, 4_000_000)))
		return []check.Check{check.On(sizes.By(check.Statistical), sampleHolds(scale, check.Pick(e, 12, 20)))}
	}
}
