package examples_test

import (
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/check/checktest"
	"example.com/threepass/relation/paper"
)

func TestMyFormula(t *testing.T) {
	checktest.Run(t, check.Claim{
		ID: "small-deficit", Title: "The deficit is small", Standing: check.Open,
		Statement: "For coprime $h,g$, @.",
	}.Stating(check.Formula{
		Let:       []string{"D = ψ(h, g)·n − mean(h, g, n)"},
		Holds:     []string{"0 ≤ D ≤ g³h/50"},
		Functions: paper.Functions(),
		Cases:     check.Cases(check.Grid(check.Coprime(2, 5, 5), check.N.Range(1, 30))),
		Wrong:     []check.Edit{check.Put("/100", "/50")},
	}))
}
