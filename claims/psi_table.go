package claims

import (
	"slices"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/fixtures"
)

var psiTable = Claim{
	ID: "table-7", Title: "Section 7's table", Place: "Section 7", Standing: Data,
	Source: check.Here(), Coq: "table_7",
	Statement: `For $g=30,40,50$ and $h=g^2+1$, the table prints $A$, $B$ and $C$, whose last places have the units ` +
		`$u$, $v$ and $w$. They are the true values, rounded: with $\psi=\psi(h,g)$, @, @ and @.`,
	Uses: []string{"psi"},
}.Stating(check.Formula{
	Let:   []string{"M = g√(πh/128)"},
	Holds: []string{"|ψ − A| < u/2", "|M − B| < v/2", "|(M − ψ)/√g − C| < w/2"},
	Names: psiLetter, Parts: table(printedPsiRow, "", "A", "u", "B", "v", "C", "w"), Cases: psiTableCases,
	Wrong: []check.Edit{
		check.Put("π(h − 1)", "πh").Named("h − 1 for h under the root"),
		check.Put("1.001A", "A"),
	},
})

// printedPsiRow gives each printed number, and then the unit of its last place.
func printedPsiRow(is *check.T, c check.Case) []row {
	rows := fixtures.Table7()
	printed := rows[slices.IndexFunc(rows, func(r fixtures.Table7Row) bool { return r.G == c.G })]
	var values row
	for _, number := range []string{printed.Psi, printed.Main, printed.Scaled} {
		_, places, _ := strings.Cut(number, ".")
		values = append(values, enclosed(fixtures.Value(number)), exactly(rat.Pow(rat.Frac(1, 10), len(places))))
		is.Visited(1)
	}
	return []row{values}
}

func psiTableCases(Effort) []check.Source[check.Case] {
	var pairs [][2]int
	for _, printed := range fixtures.Table7() {
		pairs = append(pairs, [2]int{printed.H, printed.G})
	}
	return cases.Of(check.Grid(check.Pairs(pairs...)).By(Fixture))
}
