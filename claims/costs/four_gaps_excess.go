package costs

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
)

var fourGapsExcess = check.Claim{
	ID: "four-gaps", Title: "The second conjecture fails for four gaps", Place: laterPassesPage,
	Standing: check.ProvedHere,
	Source:   check.Here(),
	Statement: `For the gaps $(5,3,2,1)$ and $n=7$, the last pass's mean moves are $184/105$, which is above ` +
		`$\psi_4n=140/81$. The mean is above $\psi_4n$ at $n=10^7$ too.`,
	Uses:   []string{"psi-11", "later-passes"},
	Checks: cases.Join(excessBySorting(7), excessBySample(7), excessAtLargeN(5, 3)),
	Decoys: []check.Decoy{
		check.Swap("n = 6", "n = 7", excessBySorting(6)),
		check.Swap("n = 5", "n = 7", excessBySample(5)),
		check.Swap("(7, 3, 2, 1) at n = 10⁷", "(5, 3, 2, 1)", excessAtLargeN(7, 3)),
	},
}

// excessGaps are the case's h and g, then 2 and 1.
func excessGaps(c check.Case) []int { return []int{c.H, c.G, 2, 1} }

func psiFourTimesN(is *check.T, c check.Case) *big.Rat {
	return rat.Mul(psiFour(is, c.H, c.G, 2, floorOf), rat.Int(c.N))
}

func oneCase(h, g, n int, by check.Method) check.Source[check.Case] {
	return check.Grid(check.Pairs([2]int{h, g}), check.N.In(n)).By(by)
}

// excessBySorting sorts all n! inputs.
func excessBySorting(n int) check.Checks {
	return check.Always(check.On(oneCase(5, 3, n, check.Exhaustive), func(is *check.T, c check.Case) {
		mean := check.Must(exhaustive.Enumerate(is.Context(), c.N, excessGaps(c)))[3].Mean()
		is.BelowRat("ψ₄n < the mean", psiFourTimesN(is, c), mean)
		is.EqualRat("the mean = 184/105", mean, rat.Frac(184, 105))
		is.EqualRat("ψ₄n = 140/81", psiFourTimesN(is, c), rat.Frac(140, 81))
	}))
}

// excessBySample has so many trials that its whole confidence interval is above ψ₄n.
func excessBySample(n int) check.Checks {
	return check.Always(check.On(oneCase(5, 3, n, check.Statistical), func(is *check.T, c check.Case) {
		sample := sampledMeans(is, excessGaps(c), c.N, 500_000)[1]
		is.Below("ψ₄n < the sample's mean", check.Rat(psiFourTimesN(is, c)), sample)
	}))
}

func excessAtLargeN(h, g int) check.Checks {
	return check.Always(check.On(oneCase(h, g, 10_000_000, check.Certified), func(is *check.T, c check.Case) {
		mean := check.Must(formula.EnclosePassMean(is.Context(), formula.Moves, excessGaps(c), c.N, 1e-12))
		is.Below("ψ₄n < the mean", check.Rat(psiFourTimesN(is, c)), mean)
	}))
}
