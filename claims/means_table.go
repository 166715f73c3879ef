package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/fixtures"
	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

var meansTable = Claim{
	ID: "table-10", Title: "Section 10's table", Place: "Section 10", Standing: Data,
	Source: check.Here(),
	Statement: `For $h=g^2+1$ and $n=g^2h$, the table prints $P$ for $\psi n=\psi(h,g)n$, and the mean $M$ and ` +
		`deviation $s$ of $r$ trials. Let $u$ and $v$ be half a unit in the third figure of $P$ and of $M$. ` +
		`Then @, and the true mean $\mu$ has @.`,
	Uses: []string{"lemma-2", "psi"},
	Checks: func(e Effort) []Check {
		return []Check{check.On(cases.TableRows(check.G.Range(1, check.Pick(e, 4, 6))).By(Exact), tableMeanIsExact)}
	},
}.Stating(check.Formula{
	Holds: []string{"|ψn − P| ≤ u", "|μ − M| ≤ v + 4s/√r"},
	Names: check.Names{"ψ": truth.Psi, "μ": tableMean},
	Parts: table(func(_ *check.T, c check.Case) []row {
		printed := fixtures.Table10()[c.G-1]
		return []row{slices.Concat(rounded(printed.PsiN), rounded(printed.Mean), rounded(printed.Sigma), trialsOf(c))}
	}, "", "P", "u", "M", "v", "s", "w", "r"),
	Cases: check.Cases(cases.TableRows(check.G.Range(1, 32))),
	Wrong: []check.Edit{check.Put("|ψn − M", "|μ − M").Named("the true mean is ψn itself")},
})

// rounded gives a printed number, and half a unit in its third figure.
func rounded(printed string) row {
	return row{enclosed(fixtures.Value(printed)), enclosed(fixtures.Rounding(printed))}
}

// trialsOf gives the r of a row of the table, or 1 if it prints none.
func trialsOf(c check.Case) row {
	root := max(fixtures.Table10()[c.G-1].RootTrials, 1)
	return row{whole(root * root)}
}

// tableMean encloses a row's true mean.
var tableMean = truth.Remembered(func(is *check.T, c check.Case) relation.Value {
	psiN := check.Rat(rat.Mul(truth.Psi(is, c).Exact, rat.Int(c.N)))
	pair := check.Must(formula.NewPair(c.H, c.G))
	return enclosed(psiN.Sub(check.Must(pair.Deficit(is.Context(), c.N, 1e-9))))
})

func tableMeanIsExact(is *check.T, c check.Case) {
	exact := check.Must(formula.ThirdPassMean(is.Context(), c.H, c.G, c.N))
	is.Contains("the enclosure contains the exact mean", tableMean(is, c).Enclosure, exact)
}
