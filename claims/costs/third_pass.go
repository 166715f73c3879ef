package costs

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/sampled"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/property"
	"example.com/threepass/relation"
)

// In these claims h and g are the first two gaps themselves, coprime or not.

var trueCost = check.Claim{
	ID: "true-cost", Title: "The third pass of any gaps",
	Place: "docs/proofs/common-factors.md", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For any gaps $(h,g,f)$, the program's rational is the third pass's mean moves over all $n!$ inputs.`,
	Uses:      []string{"lemma-2", "common-factor"},
	Checks:    sumsAreMeans(func(g int) int { return g }),
	Decoys:    []check.Decoy{check.Swap("g + 1", "g", sumsAreMeans(func(g int) int { return g + 1 }))},
}

var trueCostEnclosure = check.Claim{
	ID: "true-cost.enclosure", Title: "The last pass at any size",
	Place: "docs/proofs/common-factors.md", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For any gaps $(h,g,1)$, the program's enclosure contains the last pass's mean moves: @, in that they ` +
		`meet. At sizes past the rationals, @ likewise. The sample's variance is cut by taking away the inversions ` +
		`of the same input when $c$-sorted, with $c=\gcd(h,g)$.`,
	Uses: []string{"true-cost"},
}.Stating(check.Formula{
	Holds: []string{"the enclosure = the rational"},
	Names: check.Names{"the enclosure": enclosedLastPass(1e-8), "the rational": rationalLastPass}, Meets: true,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		count := check.Pick(e, 40, 2000)
		return cases.Of(check.Draw(count, check.C.Range(1, 6), check.Coprime(2, 7, 5), check.N.Range(20, 300)))
	},
	Wrong: []check.Edit{check.Put("1.000001 × the rational", "the rational")},
}, check.Formula{
	Holds: []string{"the enclosure = the sample"},
	Names: check.Names{"the enclosure": enclosedLastPass(1e-7), "the sample": sampledLastPass}, Meets: true,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		pairs := check.Pairs(check.Pick(e, [][2]int{{3, 2}}, [][2]int{{3, 2}, {2, 3}, {5, 3}})...)
		size := check.N.In(check.Pick(e, quickSampleSize, 4_000_000))
		return cases.Of(check.Grid(check.C.In(2, 3, 5), pairs, size).By(check.Statistical))
	},
	Wrong: []check.Edit{check.Put("1.001 × the enclosure", "the enclosure")},
})

const quickSampleSize = 300_000

// anyGaps has sizes that the exact laws reach.
func anyGaps(e check.Effort) []check.Source[check.Case] {
	most := check.Pick(e, 8, 12)
	small, large := check.Pick(e, check.N.In(5, 10), check.N.Range(0, 16)), check.N.Range(12, check.Pick(e, 24, 40))
	return cases.Of(
		check.Grid(small, check.H.Range(1, most), check.G.Range(1, most)).By(check.Exact),
		check.Draw(check.Pick(e, 10, 200), check.H.Range(2, 4), check.G.Range(2, 10), large),
	)
}

// sumsAreMeans gives the program a second gap that a decoy may change.
func sumsAreMeans(secondGap func(g int) int) check.Checks {
	return cases.Try(anyGaps, func(is *check.T, c check.Case) {
		ctx, g := is.Context(), secondGap(c.G)
		for f := 1; f <= max(c.H, c.G, 4); f++ {
			mean := check.Must(exhaustive.Laws(ctx, c.N, []int{c.H, c.G, f}))[2].Mean()
			sum := check.Must(formula.PassThreeMean(ctx, c.H, g, f, c.N))
			is.EqualRat("the exact law's mean = the sum for (h, g, f), at f=%d", mean, sum, f)
			if f == 1 {
				lastPass := check.Must(formula.LastPassMean(ctx, c.H, g, c.N))
				is.EqualRat("the exact law's mean = the sum for (h, g, 1)", mean, lastPass)
			}
		}
	})
}

func rationalLastPass(is *check.T, c check.Case) relation.Value {
	return relation.Exactly(check.Must(formula.LastPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N)))
}

func enclosedLastPass(accuracy float64) check.Quantity {
	return func(is *check.T, c check.Case) relation.Value {
		return relation.Enclosed(check.Must(formula.EncloseLastPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N, accuracy)))
	}
}

// sampledLastPass samples the last pass less the inversions of the same input when c-sorted.
// Those carry nearly all the variance, and Theorem H gives their mean.
func sampledLastPass(is *check.T, c check.Case) relation.Value {
	trials := 12
	if c.N > quickSampleSize {
		trials = 20
	}
	lastMoves := func(gaps ...int) []int64 {
		return check.Must(property.Simulate(is.Context(), c.N, gaps, trials, is.Seed()))[len(gaps)-1].Moves
	}
	plain, control := lastMoves(c.C*c.H, c.C*c.G, 1), lastMoves(c.C*c.H, c.C*c.G, c.C, 1)
	excess := make([]float64, trials)
	for i := range excess {
		excess[i] = float64(plain[i] - control[i])
	}
	controlMean := check.Must(formula.EncloseSecondPassMean(is.Context(), c.C, 1, c.N))
	return relation.Enclosed(sampled.Mean(is, excess).Add(controlMean))
}
