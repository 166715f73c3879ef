package costs

import (
	"example.com/threepass/check"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

var trueCostComparisons = check.Claim{
	ID: "true-cost.comparisons", Title: "Comparisons, and the whole sort",
	Place: "docs/proofs/best-gaps.md", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For any gaps $(h,g,1)$, the means of each pass $i$ have @, where the last are the left-to-right ` +
		`minima of its chains. The program finds the mean totals as rationals and as enclosures: @, and @. ` +
		`The moves and comparisons are from the exact laws, and an enclosure need only meet them.`,
	Uses: []string{"true-cost", "theorem-2.second"},
}.Stating(check.Formula{
	Holds: []string{
		"comparisons = moves + n − minima",
		"rational moves = Σ_i[moves] = enclosed moves",
		"rational comparisons = Σ_i[comparisons] = enclosed comparisons",
	},
	Names: check.Names{
		"rational moves": rationalTotal(formula.Moves), "rational comparisons": rationalTotal(formula.Comparisons),
		"enclosed moves": enclosedTotal(formula.Moves), "enclosed comparisons": enclosedTotal(formula.Comparisons),
	},
	Parts: check.Each(passes, map[string]func(pass) relation.Value{
		"i":           func(p pass) relation.Value { return relation.Int(p.number) },
		"moves":       func(p pass) relation.Value { return relation.Exactly(p.Mean()) },
		"comparisons": func(p pass) relation.Value { return relation.Exactly(p.Comparisons) },
		"minima":      func(p pass) relation.Value { return p.minima },
	}, "i"),
	Meets: true, Cases: anyGaps,
	Wrong: []check.Edit{check.Put("+ (n − 1)", "+ n").Named("(n − 1) for n")},
})

var costs = []formula.Cost{formula.Moves, formula.Comparisons}

// A pass has its exact law, and the program's mean number of minima.
type pass struct {
	exhaustive.Law
	number int
	minima relation.Value
}

func gapsOf(c check.Case) []int { return []int{c.H, c.G, 1} }

func passes(is *check.T, c check.Case) (list []pass) {
	for i, law := range check.Must(exhaustive.Laws(is.Context(), c.N, gapsOf(c))) {
		minima := check.Must(formula.Minima(is.Context(), gapsOf(c)[:i+1], c.N))
		list = append(list, pass{law, i + 1, relation.Exactly(minima)})
	}
	return list
}

func rationalTotal(cost formula.Cost) check.Quantity {
	return func(is *check.T, c check.Case) relation.Value {
		return relation.Exactly(check.Must(formula.TotalMean(is.Context(), cost, gapsOf(c), c.N)))
	}
}

func enclosedTotal(cost formula.Cost) check.Quantity {
	return func(is *check.T, c check.Case) relation.Value {
		return relation.Enclosed(check.Must(formula.EncloseTotalMean(is.Context(), cost, gapsOf(c), c.N, 1e-9)))
	}
}
