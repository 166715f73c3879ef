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
	"example.com/threepass/relation"
	"example.com/threepass/relation/paper"
)

const variancePage = "docs/methods/variance.md"

var variance = check.Claim{
	ID: "variance", Title: "The variance of the first and last passes", Place: variancePage, Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For coprime gaps $(h,g,1)$, over all $n!$ inputs, the first pass's moves have the variance ` +
		`$\sum m(m-1)(2m+5)/72$, over the sizes $m$ of the $h$ classes. The program's enclosure contains the ` +
		`variance of the last pass's moves. At sizes past the exact laws, both agree with a sample.`,
	Uses:   []string{"lemma-1", "true-cost.enclosure"},
	Checks: cases.Join(exactVarianceChecks(rat.Int(1), 0), sampledVarianceChecks(rat.Int(1))),
	Decoys: []check.Decoy{
		check.Swap("h + 1 classes", "h classes", exactVarianceChecks(rat.Int(1), 1)),
		check.Swap("1.000001 × the variance", "the variance", exactVarianceChecks(rat.Frac(1_000_001, 1_000_000), 0)),
		check.Swap("1.1 × the enclosure", "the enclosure", sampledVarianceChecks(rat.Frac(11, 10))),
	},
}

var varianceLimit = check.Claim{
	ID: "variance.limit", Title: "The variance grows in proportion to n", Place: variancePage,
	Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For fixed coprime $h,g$, the last pass's variance over $n$ tends to the $v$ of (V13). The rate is ` +
		`not proved; at the sizes tried, @.`,
	Uses: []string{"variance", "theorem-1"},
}.Stating(check.Formula{
	Holds:     []string{"|variance(h, g, n)/n − v| ≤ g²h·v/n"},
	Names:     check.Names{"v": varianceOverN},
	Functions: paper.Functions(),
	Cases: func(e check.Effort) []check.Source[check.Case] {
		most := check.Pick(e, 3, 5)
		return cases.Of(
			check.Grid(check.N.In(1000, 100_000), check.Coprime(2, most+1, most)),
			check.Draw(check.Pick(e, 3, 30), check.Coprime(2, most+1, most), check.N.Range(1, 100_000)),
		)
	},
	Wrong: []check.Edit{check.Put("− 1.001v|", "− v|").Named("a limit 0.1% higher")},
})

func varianceOverN(is *check.T, c check.Case) relation.Value {
	return relation.Enclosed(check.Must(formula.EncloseVarianceLimit(is.Context(), c.H, c.G, 1e-7)))
}

// exactVarianceChecks sorts every input where n is small, and beyond that counts the inputs by their laws.
func exactVarianceChecks(scale *big.Rat, extraClasses int) check.Checks {
	agree := func(is *check.T, c check.Case, laws []exhaustive.Law) {
		first := check.Must(formula.FirstPassVariance(c.H+extraClasses, c.N))
		last := check.Must(formula.EncloseThirdPassVariance(is.Context(), c.H, c.G, c.N, 1e-7))
		is.EqualRat("the first pass's variance = the sum over h classes", laws[0].Variance(), first)
		is.Contains("the enclosure contains the variance", last, rat.Mul(scale, laws[2].Variance()))
	}
	bySorting := func(is *check.T, c check.Case) {
		agree(is, c, check.Must(exhaustive.Enumerate(is.Context(), c.N, []int{c.H, c.G, 1})))
	}
	byLaws := func(is *check.T, c check.Case) {
		agree(is, c, check.Must(exhaustive.Laws(is.Context(), c.N, []int{c.H, c.G, 1})))
	}
	return func(e check.Effort) []check.Check {
		most := check.Pick(e, 5, 9)
		small := check.Grid(check.N.Range(0, check.Pick(e, 7, 9)), check.Coprime(1, most, most))
		larger := check.Draw(check.Pick(e, 10, 300), check.Coprime(2, 5, 8), check.N.Range(10, check.Pick(e, 20, 30)))
		return []check.Check{check.On(small.By(check.Exhaustive), bySorting), check.On(larger, byLaws)}
	}
}

// sampledVarianceChecks samples the squared distance of a pass's moves from their true mean.
func sampledVarianceChecks(scale *big.Rat) check.Checks {
	return func(e check.Effort) []check.Check {
		pairs := check.Pick(e, check.Pairs([2]int{7, 3}), check.Pairs([2]int{7, 3}, [2]int{3, 7}, [2]int{26, 5}))
		sizes := check.Grid(check.Pick(e, check.N.In(200), check.N.In(200, 650, 5000)), pairs)
		holds := sampledVarianceHolds(scale, check.Pick(e, 50_000, 100_000))
		return []check.Check{check.On(sizes.By(check.Statistical), holds)}
	}
}

func sampledVarianceHolds(scale *big.Rat, trials int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		ctx := is.Context()
		passes := check.Must(property.Simulate(ctx, c.N, []int{c.H, c.G, 1}, trials, is.Seed()))
		sample := func(pass int, mean check.Enclosure) check.Enclosure {
			var squares []float64
			for _, moves := range passes[pass].Moves {
				squares = append(squares, check.Int(int(moves)).Sub(mean).Pow(2).Mid())
			}
			return sampled.Mean(is, squares)
		}
		first := sample(0, check.Rat(check.Must(formula.FirstPassMean(c.H, c.N))))
		sum := check.Must(formula.FirstPassVariance(c.H, c.N))
		is.Contains("the first pass's sample agrees with the sum", first, sum)

		last := sample(2, check.Must(formula.EncloseLastPassMean(ctx, c.H, c.G, c.N, 1e-9)))
		enclosure := check.Must(formula.EncloseThirdPassVariance(ctx, c.H, c.G, c.N, 1e-3))
		is.Meets("the last pass's sample agrees with the enclosure", last, enclosure.Mul(check.Rat(scale)))
	}
}
