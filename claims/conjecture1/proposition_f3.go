package conjecture1

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

const (
	deficitLimit  = "L = (1 − log(2))/16√(2π)"
	scaledDeficit = "ρ = D/g³h^(3/2)"
)

var propositionF3 = check.Claim{
	ID: "conjecture-1.limit", Title: "Proposition F3: the lower limit",
	Place: firstPage + "Proposition F3", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Let $g=2$ and $n=qh$. Given the element's row, @. As $h$ and then $q$ tend to infinity, the ratio ` +
		`$ρ$ tends to $L$, and @. No finite run shows a limit: what is checked is @, where the side and the rate ` +
		`are only observed. In the largest case, @.`,
	Uses: []string{"conjecture-2.cost", "conjecture-2.balance"},
}.Stating(check.Formula{
	Holds: []string{"Var Q_d = N(1 − (1 − 2t)^(2q))/4"},
	Names: window.Names(nil), Parts: window.EachGivenRow,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		sizes, times := wholeClasses(1, 2, 7), check.Time.In(rat.Frac(1, 20), rat.Frac(1, 3), rat.Frac(1, 2))
		return cases.Of(
			check.Grid(check.Coprime(2, check.Pick(e, 9, 31), 2), sizes, times).By(check.Exact),
			check.Draw(check.Pick(e, 5, 100), check.Coprime(2, 21, 2), sizes, check.Time.Denominators(50)),
		)
	},
	Wrong: []check.Edit{check.Put("(1 − 2t)^q", "(1 − 2t)^(2q)")},
}, check.Formula{
	Let:   []string{deficitLimit, scaledDeficit},
	Holds: []string{"0.00765 < L", "0 < L − ρ ≤ (3/h + 1/q)/100"},
	Names: limitNames, Shares: true,
	Cases: check.Cases(check.Grid(check.H.In(11, 101, 1001, 30_001), check.G.In(2), wholeClasses(10, 1000, 1e6))),
	Wrong: []check.Edit{
		check.Put("1.01L − ρ", "L − ρ").Named("a limit 1% higher"),
		check.Put("0.99L − ρ", "L − ρ").Named("a limit 1% lower"),
	},
}, check.Formula{
	Let:   []string{scaledDeficit},
	Holds: []string{"0.0076504 < ρ"},
	Names: limitNames, Cases: check.Cases(check.Grid(check.H.In(30_001), check.G.In(2), wholeClasses(1e6))),
})

var limitNames = window.Names(check.Names{"D": truth.Remembered(narrowDeficit)})

func narrowDeficit(is *check.T, c check.Case) relation.Value {
	pair := check.Must(formula.NewPair(c.H, c.G))
	return relation.Enclosed(check.Must(pair.Deficit(is.Context(), c.N, 1e-6)))
}

// wholeClasses gives n the value qh, for each q.
func wholeClasses(qs ...int) check.Axis {
	var sizes []check.Linear
	for _, q := range qs {
		sizes = append(sizes, check.Linear{Times: q})
	}
	return check.N.Near(check.H, sizes...)
}
