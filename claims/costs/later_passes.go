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

const laterPassesPage = "docs/methods/later-passes.md"

var laterPasses = check.Claim{
	ID: "later-passes", Title: "The mean of any later pass", Place: laterPassesPage, Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `If $\gcd(h,g)=1$, then for any gaps $(h,g,f,\dots)$ the program's enclosures contain each ` +
		`pass's mean moves and mean comparisons over all $n!$ inputs. At larger sizes they agree with a sample.`,
	Uses:   []string{"counters-11"},
	Checks: cases.Join(laterSorted(rat.Int(1)), laterCounted(rat.Int(1)), laterSampled(rat.Int(1))),
	Decoys: []check.Decoy{
		check.Swap("1.00000001 × the sorts' mean", "their mean", laterSorted(rat.Frac(100_000_001, 100_000_000))),
		check.Swap("0.99999999 × the count's mean", "its mean", laterCounted(rat.Frac(99_999_999, 100_000_000))),
		check.Swap("1.03 × the enclosure", "the enclosure", laterSampled(rat.Frac(103, 100))),
	},
}

// longerLists continues a case's h and g: by each third gap f up to a bound, and then by 1, or by 3 and 1.
func longerLists(c check.Case, mostF int) (lists [][]int) {
	for f := 2; f <= mostF; f++ {
		lists = append(lists, []int{c.H, c.G, f, 1}, []int{c.H, c.G, f, 3, 1})
	}
	return lists
}

// enclosesMeans compares the enclosures of the pass of the last of the gaps with its true means.
func enclosesMeans(is *check.T, gaps []int, n int, moves, comparisons *big.Rat) {
	enclosure := func(cost formula.Cost) check.Enclosure {
		return check.Must(formula.EnclosePassMean(is.Context(), cost, gaps, n, 1e-10))
	}
	f, pass := gaps[2], len(gaps)
	is.Contains("the enclosure contains the mean moves, at f=%d in pass %d", enclosure(formula.Moves), moves, f, pass)
	is.Contains("the enclosure contains the mean comparisons, at f=%d in pass %d",
		enclosure(formula.Comparisons), comparisons, f, pass)
}

// laterSorted sorts all n! inputs.
func laterSorted(scale *big.Rat) check.Checks {
	sizes := func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Grid(check.Coprime(2, 5, 5), check.N.Range(6, check.Pick(e, 7, 9))).By(check.Exhaustive))
	}
	return cases.Try(sizes, func(is *check.T, c check.Case) {
		for _, gaps := range longerLists(c, 4) {
			laws := check.Must(exhaustive.Enumerate(is.Context(), c.N, gaps))
			for pass := 2; pass < len(gaps); pass++ {
				enclosesMeans(is, gaps[:pass+1], c.N, rat.Mul(scale, laws[pass].Mean()), laws[pass].Comparisons)
			}
		}
	})
}

// laterCounted counts over all n! inputs, without sorting each.
func laterCounted(scale *big.Rat) check.Checks {
	sizes := func(e check.Effort) []check.Source[check.Case] {
		sizes := check.N.Range(10, check.Pick(e, 24, 40))
		return cases.Of(check.Draw(check.Pick(e, 8, 300), check.Coprime(2, 5, 7), sizes))
	}
	return cases.Try(sizes, func(is *check.T, c check.Case) {
		for _, gaps := range longerLists(c, 5) {
			passes := check.Must(exhaustive.PassMeans(is.Context(), c.N, gaps))
			for pass := 2; pass < len(gaps); pass++ {
				enclosesMeans(is, gaps[:pass+1], c.N, rat.Mul(scale, passes[pass].Moves), passes[pass].Comparisons)
			}
		}
	})
}

// sampledMeans gives a confidence interval for each pass from the third on.
func sampledMeans(is *check.T, gaps []int, n, trials int) (byPass []check.Enclosure) {
	const batch = 100_000 // a simulation lists no more trials
	moves := make([][]float64, len(gaps))
	for done := 0; done < trials; done += batch {
		seed := is.Seed() + uint64(done)<<32
		for pass, sample := range check.Must(property.Simulate(is.Context(), n, gaps, min(batch, trials-done), seed)) {
			for _, count := range sample.Moves {
				moves[pass] = append(moves[pass], float64(count))
			}
		}
	}
	for _, sample := range moves[2:] {
		byPass = append(byPass, sampled.Mean(is, sample))
	}
	return byPass
}

func laterSampled(scale *big.Rat) check.Checks {
	return func(e check.Effort) []check.Check {
		sizes := check.Grid(check.Pairs([2]int{20, 9}, [2]int{23, 10}), check.N.In(128, 1000, 10_000))
		return []check.Check{check.On(sizes.By(check.Statistical), func(is *check.T, c check.Case) {
			gaps := []int{c.H, c.G, 4, 3, 1}
			for i, sample := range sampledMeans(is, gaps, c.N, check.Pick(e, 1_000_000, 50_000_000)/c.N) {
				enclosure := check.Must(formula.EnclosePassMean(is.Context(), formula.Moves, gaps[:i+3], c.N, 1e-7))
				enclosure = enclosure.Mul(check.Rat(scale))
				is.Meets("the sample agrees with the enclosure, at pass %d", sample, enclosure, i+3)
			}
		})}
	}
}
