package conjecture1

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/truth"
)

var conjecture1 = check.Claim{
	ID: "conjecture-1", Title: "The first conjecture", Place: "Section 10", Standing: check.ProvedHere,
	Source: check.Here(), Coq: "conjecture_1", CoqNote: "with the weaker constant 1/7",
	Statement: `For coprime $h,g$, the deficit $D=\psi(h,g)n-\text{mean}$ has @. The paper conjectures ` +
		`$O(g^3h^{3/2})$; docs/proofs/second-route.md proves it with these constants. No upper constant below ` +
		`0.00765 will do (conjecture-1.limit).`,
	Uses: []string{"conjecture-2.cost", "conjecture-1.one-time", "conjecture-1.all-times", "conjecture-1.constants"},
}.Stating(check.Formula{
	Holds: []string{"−g³h/5 ≤ D ≤ 0.08g³h^(3/2)"},
	Names: check.Names{"D": truth.Deficit},
	Cases: conjecture1Cases,
	Wrong: []check.Edit{
		check.Put("0.006", "0.08"), check.Put("g³h", "g³h^(3/2)"), check.Put("g³h/1000", "−g³h/5"),
		check.Put("0.08g²", "0.08g³").Named("g² for g³"),
	},
})

var conjecture1Sharp = check.Claim{
	ID: "conjecture-1.sharp", Title: "The first conjecture's best constant",
	Place: firstPage + "section 3", Standing: check.Open,
	Source: check.Here(),
	Statement: `For coprime $h,g$ and every $n$, @: the limit $L$ of Proposition F3 is the supremum. This is not ` +
		`proved. The observed 1/128 of theorem-1.sharp is 2% above it.`,
	Uses: []string{"conjecture-1.limit"},
}.Stating(check.Formula{
	Let:   []string{deficitLimit},
	Holds: []string{"|D| ≤ L g³h^(3/2)"},
	Names: check.Names{"D": truth.Deficit},
	Cases: conjecture1Cases,
	Wrong: []check.Edit{check.Put("0.98L g³", "L g³").Named("a constant 2% lower")},
})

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
