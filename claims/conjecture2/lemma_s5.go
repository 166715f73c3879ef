package conjecture2

import (
	"context"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

const (
	defineGamma = "γ = ⌊g/h⌋"
	stepsBound  = "N/2 + N√(2s + 1/2) + 2(g − 2)s/γ²"
)

var lemmaS5 = check.Claim{
	ID: "conjecture-2.steps", Title: "Lemma S5: the cost by steps",
	Place: secondPage + "Lemma S5", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $g \gt h$, @.`,
	Uses:      []string{"conjecture-2.steps.count", "conjecture-2.steps.means"},
}.Stating(check.Formula{
	Let:   []string{defineGamma},
	Holds: []string{"c ≤ " + stepsBound},
	Names: window.Names(nil), Shares: true, Cases: window.ManyLists,
	Wrong: []check.Edit{
		check.Put("N/2", stepsBound).Named("N/2 alone"),
		check.Put("≤", "≤ N/2 + N√(2s + 1/2) +").Named("the last term alone"),
	},
})

var lemmaS5Count = check.Claim{
	ID: "conjecture-2.steps.count", Title: "Lemma S5: steps and crossings",
	Place: secondPage + "(12)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $g \gt h$, an element of class $k$ has @. These are means: of the number of unit steps that take ` +
		`the other counts from $Y_k$ to their values, and of the number of crossings among those steps.`,
	Uses: []string{"conjecture-2.balance"},
}.Stating(check.Formula{
	Holds: []string{"(12): cost ≤ k + steps + (g − 2)crossings"},
	Parts: eachClass, Shares: true, Cases: window.ManyLists,
	Wrong: []check.Edit{
		check.Put("steps", "k + steps").Named("without k"),
		check.Put("steps", "steps + (g − 2)crossings").Named("without the crossings"),
	},
})

var lemmaS5Means = check.Claim{
	ID: "conjecture-2.steps.means", Title: "Lemma S5: their means",
	Place: secondPage + "(13)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $g \gt h$, @. With $Z=Bin(q,t)-Y_k$, @.`,
}.Stating(check.Formula{
	Let:   []string{defineGamma},
	Holds: []string{"max_i E(Y_i − Y_k)² ≤ 2s + 1/2", "(13): crossings ≤ E⌊|Z|/γ⌋ ≤ 2s/γ²"},
	Names: window.Names(nil), Parts: eachClass, Functions: []relation.Function{meanQuotient}, Cases: window.ManyLists,
	Wrong: []check.Edit{
		check.Put("s + 1/2", "2s + 1/2"),
		check.Put("⌈g/h⌉", "⌊g/h⌋").Named("⌈g/h⌉ for γ"),
		check.Put("s/γ²", "2s/γ²"),
	},
})

// A class holds the means for an element of class k.
type class struct {
	check.Case
	k                               int
	steps, crossings, largestSquare *big.Rat
}

var eachClass = check.Each(classes, window.Quantities[class]{
	"k":                   func(c class) relation.Value { return relation.Int(c.k) },
	"Y_k's trials":        func(c class) relation.Value { return relation.Int(law.Trials(c.Case, c.k, c.k)) },
	"steps":               func(c class) relation.Value { return relation.Exactly(c.steps) },
	"crossings":           func(c class) relation.Value { return relation.Exactly(c.crossings) },
	"max_i E(Y_i − Y_k)²": func(c class) relation.Value { return relation.Exactly(c.largestSquare) },
	"cost": func(c class) relation.Value {
		return relation.Exactly(window.Cost(c.Case, func(_, _, k int) int { return integer.Iverson(k == c.k) }))
	},
}, "k")

func classes(_ *check.T, c check.Case) (list []class) {
	for k := range min(c.H, c.N) {
		own := class{c, k, rat.Int(0), rat.Int(0), rat.Int(0)}
		for i := range c.H {
			if i != k {
				own.addOther(i)
			}
		}
		list = append(list, own)
	}
	return list
}

// addOther counts the steps from Y_k to Y_i.
func (c *class) addOther(i int) {
	crossings := func(x int) (count int) {
		for y := min(x, 0); y < max(x, 0); y++ { // the step between Y_k + y and Y_k + y + 1
			count += integer.Iverson((i+c.H*y-c.k)%c.G == 0)
		}
		return count
	}
	meanOf := window.Difference(law.Trials(c.Case, i, c.k), law.Trials(c.Case, c.k, c.k), c.T)
	c.steps.Add(c.steps, meanOf(integer.Abs))
	c.crossings.Add(c.crossings, meanOf(crossings))
	c.largestSquare = rat.Max(c.largestSquare, meanOf(func(x int) int { return x * x }))
}

// meanQuotient takes γ from the formula's own definition.
var meanQuotient = relation.Function{
	Names: []string{"E⌊|Z|/γ⌋"}, Parameters: []string{"γ", "q", "Y_k's trials", "t"},
	Value: func(_ context.Context, of []relation.Value, _ int) (relation.Value, error) {
		gamma, q, trials, t := rat.Whole(of[0].Exact), rat.Whole(of[1].Exact), rat.Whole(of[2].Exact), of[3].Exact
		return relation.Exactly(window.Difference(q, trials, t)(func(Z int) int { return integer.Abs(Z) / gamma })), nil
	},
}
