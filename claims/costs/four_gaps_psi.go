package costs

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
)

var fourGapsPsi = check.Claim{
	ID: "psi-11", Title: "Section 11's constant", Place: laterPassesPage, Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `Let $\gcd(h,g)=\gcd(g,f)=1$. Throw $h-1$ balls into $g$ equally likely cells, and let $M_s$ of them ` +
		`fall in the cells $1,\dots,s$. Let $Q_d$ count the $s$ from $1$ to $g-1$ for which $sh-gM_s$ is one of ` +
		`$g,2g,\dots,dg$ modulo $f$. Then the last pass of $(h,g,f,1)$ makes $\psi_4n+O(1)$ moves on average, where ` +
		`$\psi_4=\frac12\sum_{d=1}^{f-1}\mathrm{E} \lvert Q_d-\lfloor gd/f \rfloor \rvert$. ` +
		`The $O(1)$ is that of Theorem H2.`,
	Uses:   []string{"counters-11"},
	Checks: cases.Join(psiIsTheSum(floorOf), psiByCounts(floorOf), psiBySamples(floorOf)),
	Decoys: []check.Decoy{
		check.Swap("⌈gd/f⌉", "⌊gd/f⌋", psiIsTheSum(ceilingOf)),
		check.Swap("⌊gd/f⌋ − 1", "⌊gd/f⌋", psiByCounts(belowFloorOf)),
		check.Swap("⌊gd/f⌋ + 1", "⌊gd/f⌋", psiBySamples(aboveFloorOf)),
	},
}

// A rounding makes an integer of a/b.
type rounding func(a, b int) int

func floorOf(a, b int) int      { return a / b }
func ceilingOf(a, b int) int    { return (a + b - 1) / b }
func aboveFloorOf(a, b int) int { return a/b + 1 }
func belowFloorOf(a, b int) int { return a/b - 1 }

// psiFour is the statement's sum, over every way to throw the balls.
func psiFour(is *check.T, h, g, f int, round rounding) *big.Rat {
	sum := 0
	throws := check.Must(exhaustive.Tuples(g, h-1, func(cells []int) error {
		frontiers := make([]int, f) // by residue: how many s have sh − gM_s there
		for s, M := 1, 0; s < g; s++ {
			for _, cell := range cells {
				M += integer.Iverson(cell == s)
			}
			frontiers[integer.Mod(s*h-g*M, f)]++
		}
		for d, Q := 1, 0; d < f; d++ {
			Q += frontiers[d*g%f]
			sum += integer.Abs(Q - round(g*d, f))
		}
		return is.Context().Err()
	}))
	return rat.Frac(sum, 2*int(throws))
}

// thirdGaps lists the f from 2 to a bound that are coprime to g.
func thirdGaps(g, most int) (list []int) {
	for f := 2; f <= most; f++ {
		if integer.GCD(g, f) == 1 {
			list = append(list, f)
		}
	}
	return list
}

func psiIsTheSum(round rounding) check.Checks {
	pairs := func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.Coprime(2, check.Pick(e, 6, 8), 7)).By(check.Exact),
			check.Draw(check.Pick(e, 5, 100), check.Coprime(2, 4, check.Pick(e, 20, 40))),
		)
	}
	return cases.Try(pairs, func(is *check.T, c check.Case) {
		for _, f := range thirdGaps(c.G, 7) {
			psi := check.Must(formula.PassPsi(is.Context(), []int{c.H, c.G, f, 1}))
			is.EqualRat("the program's ψ = the sum, at f=%d", psi, psiFour(is, c.H, c.G, f, round), f)
		}
	})
}

// aroundPsiFour is Theorem H2's enclosure, moved so that it is around the statement's ψ₄n.
func aroundPsiFour(is *check.T, c check.Case, f int, round rounding) check.Enclosure {
	gaps := []int{c.H, c.G, f, 1}
	difference := rat.Sub(psiFour(is, c.H, c.G, f, round), check.Must(formula.PassPsi(is.Context(), gaps)))
	enclosure := check.Must(formula.EncloseMovesNearPsi(is.Context(), gaps, c.N))
	return enclosure.Add(check.Rat(rat.Mul(difference, rat.Int(c.N))))
}

// psiByCounts takes the mean over all n! inputs. The O(1) says little until n is well above hg², so
// the inputs are counted and not sorted.
func psiByCounts(round rounding) check.Checks {
	sizes := func(e check.Effort) []check.Source[check.Case] {
		pairs := check.Pairs([2]int{2, 5}, [2]int{2, 7})
		return cases.Of(check.Grid(pairs, check.N.In(8, 101, check.Pick(e, 300, 1500))).By(check.Exact))
	}
	return cases.Try(sizes, func(is *check.T, c check.Case) {
		const f = 3
		mean := check.Must(exhaustive.PassMeans(is.Context(), c.N, []int{c.H, c.G, f, 1}))[3].Moves
		is.Contains("ψ₄n + O(1) contains the mean, at f=%d", aroundPsiFour(is, c, f, round), mean, f)
	})
}

func psiBySamples(round rounding) check.Checks {
	return func(e check.Effort) []check.Check {
		pairs := check.Pairs([2]int{5, 3}, [2]int{7, 4}, [2]int{6, 5})
		sizes := check.Grid(pairs, check.N.In(check.Pick(e, 100_000, 4_000_000)))
		return []check.Check{check.On(sizes.By(check.Statistical), func(is *check.T, c check.Case) {
			for _, f := range thirdGaps(c.G, 3) {
				sample := sampledMeans(is, []int{c.H, c.G, f, 1}, c.N, 16)[1]
				is.Meets("the sample agrees with ψ₄n + O(1), at f=%d", sample, aroundPsiFour(is, c, f, round), f)
			}
		})}
	}
}
