package conjecture1

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
)

var conjecture1 = check.Claim{
	ID: "conjecture-1", Title: "The first conjecture", Place: "Section 10", Standing: check.ProvedHere,
	Source: check.Here(), Coq: "conjecture_1", CoqNote: "with the weaker constant 1/7",
	Statement: `For coprime $h,g$, the deficit $D=\psi(h,g)n-\text{mean}$ has $-g^3h/5 \le D \le 0.08g^3h^{3/2}$. The paper conjectures ` +
		`$O(g^3h^{3/2})$; docs/proofs/second-route.md proves it with these constants. No upper constant below 0.00765 will do (conjecture-1.limit).`,
	Uses:   []string{"conjecture-2.cost", "conjecture-1.one-time", "conjecture-1.all-times", "conjecture-1.constants"},
	Checks: conjecture1Checks(-200, 80, 3, 3),
	Decoys: []check.Decoy{
		check.Swap("0.006", "0.08", conjecture1Checks(-200, 6, 3, 3)),
		check.Swap("g³h", "g³h^(3/2)", conjecture1Checks(-200, 80, 3, 2)),
		check.Swap("g²", "g³", conjecture1Checks(-200, 80, 2, 3)),
		check.Swap("g³h/1000", "−g³h/5", conjecture1Checks(1, 80, 3, 3)),
	},
}

var conjecture1Sharp = check.Claim{
	ID: "conjecture-1.sharp", Title: "The first conjecture's best constant", Place: firstPage + "section 3", Standing: check.Open,
	Source: check.Here(),
	Statement: `For coprime $h,g$ and every $n$, $\lvert D \rvert \le g^3h^{3/2}(1-log 2)/16\sqrt{2\pi}$: the limit of Proposition F3 ` +
		`is the supremum. This is not proved. The observed 1/128 of theorem-1.sharp is 2% above it.`,
	Uses:   []string{"conjecture-1.limit"},
	Checks: conjecture1SharpChecks(rat.Int(16)),
	Decoys: []check.Decoy{decoy.Named("a constant 2% lower", "0.98 × the limit", "the limit", conjecture1SharpChecks(rat.Frac(1600, 98)))},
}

// conjecture1Checks takes the two constants in thousandths, and the upper bound's powers of g and √h.
func conjecture1Checks(lower, upper, ofG, ofRoot int) check.Checks {
	return cases.Try(conjecture1Cases, func(is *check.T, c check.Case) {
		D, h, g := truth.Deficit(is, c).Enclosure, check.Int(c.H), check.Int(c.G)
		is.AtMost("−g³h/5 ≤ D", check.Frac(lower, 1000).Mul(g.Pow(3)).Mul(h), D)
		is.AtMost("D ≤ 0.08g³h^(3/2)", D, check.Frac(upper, 1000).Mul(g.Pow(ofG)).Mul(h.Sqrt().Pow(ofRoot)))
	})
}

func conjecture1SharpChecks(sixteen *big.Rat) check.Checks {
	return cases.Try(conjecture1Cases, func(is *check.T, c check.Case) {
		is.Within("|D|/g³h^(3/2) ≤ the limit", scaledDeficit(truth.Deficit(is, c).Enclosure, c), deficitLimit(sixteen))
	})
}

func conjecture1Cases(e check.Effort) []check.Source[check.Case] {
	sizes := []int{1}
	for n := 2; n < 1e6; n += n/2 + 1 {
		sizes = append(sizes, n)
	}
	most, wide := check.Pick(e, 5, 12), [][2]int{{2, 31}, {7, 16}, {201, 2}}
	wide = append(wide, check.Pick(e, nil, [][2]int{{31, 32}, {3, 100}, {10_001, 2}, {1025, 8}})...)
	return cases.Of(
		cases.TableRows(check.G.Range(1, check.Pick(e, 12, 32))),
		check.Grid(check.N.In(append(sizes, 1e15)...), check.Coprime(1, most, most).And(check.Pairs(wide...))),
		check.Draw(check.Pick(e, 15, 500), check.Coprime(2, 301, 12), check.N.Range(1, 1e12)),
	)
}
