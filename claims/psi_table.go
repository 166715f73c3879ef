package claims

import (
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/fixtures"
)

var psiTable = Claim{
	ID: "table-7", Title: "Section 7's table", Place: "Section 7", Standing: Data,
	Source: check.Here(), Coq: "table_7",
	Statement: `For $g=30,40,50$ and $h=g^2+1$, the printed $\psi(h,g)$, $g\sqrt{\pi h/128}$ and their difference over $\sqrt g$ ` +
		`are the true values, rounded.`,
	Uses:   []string{"psi"},
	Checks: psiTableChecks(0),
	Decoys: []Decoy{{Name: "h − 1 for h under the root", Checks: psiTableChecks(1).Reading("π(h−1)", "πh")}},
}

// roundsTo wants a value, rounded to as many places, to be the printed one.
func roundsTo(is *check.T, name string, value check.Enclosure, printed string) {
	_, places, _ := strings.Cut(printed, ".")
	half := check.Frac(1, 2).Div(check.Int(10).Pow(len(places)))
	is.Below("|"+name+" − printed| < half a unit", value.Sub(fixtures.Value(printed)).Abs(), half)
	is.Visited(1)
}

func psiTableChecks(lost int) Checks {
	var pairs [][2]int
	printed := map[int]fixtures.Table7Row{}
	for _, row := range fixtures.Table7() {
		pairs, printed[row.G] = append(pairs, [2]int{row.H, row.G}), row
	}
	return check.Always(check.On(check.Grid(check.Pairs(pairs...)).By(Fixture), func(is *check.T, c check.Case) {
		psi := truth.Psi(is, c).Enclosure
		main := check.Pi().Mul(check.Frac(c.H-lost, 128)).Sqrt().Mul(check.Int(c.G))
		roundsTo(is, "ψ", psi, printed[c.G].Psi)
		roundsTo(is, "g√(πh/128)", main, printed[c.G].Main)
		roundsTo(is, "difference/√g", main.Sub(psi).Div(check.Int(c.G).Sqrt()), printed[c.G].Scaled)
	}))
}
