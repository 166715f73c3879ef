package conjecture2

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

// These define M(s), and the bound on the cost that it gives.
const (
	defineOmega = "ω = min(1/2, (2/g)√(s/π))"
	defineV     = "V(s) = min(2s/g, gω(1 − ω)/(g − 1))"
	defineM     = "M(s) = hV(s) + Δ + (3/2 − Δ)/2max(1, s)"
	momentBound = "(g − 1)Γ(M(s))"
)

var lemmaS4 = check.Claim{
	ID: "conjecture-2.moment", Title: "Lemma S4: the cost by second moments",
	Place: routePage + "Lemma S4′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For a random element, @, and so the cost $c$ is @. The function $Γ$ joins the points $(a^2,a)$ by ` +
		`straight lines, for whole $a$; and $Δ$ is the average over $d$ of $max(θ,1-θ)$.`,
	Uses: []string{"conjecture-2.moment.regular", "conjecture-2.moment.rows", "conjecture-2.moment.sum"},
}.Stating(check.Formula{
	Let:   []string{defineOmega, defineV, defineM},
	Holds: []string{"Σ_d[E(Q_d − f)²] ≤ (g − 1)M(s)", "Σ_d[E|Q_d − f|] ≤ " + momentBound},
	Names: window.Names(check.Names{"Δ": window.Rational(momentDelta)}), Functions: []relation.Function{momentGamma},
	Sums: []check.Parts{window.EachWindowFor(window.Any)}, Shares: true, Cases: window.Moments(),
	Wrong: []check.Edit{
		check.Put("hV(s)", "hV(s) + Δ + (3/2 − Δ)/2max(1, s)").Named("M(s) without its constant terms"),
		check.Put("Δ", "hV(s) + Δ").Named("M(s) without hV(s)"),
	},
})

var lemmaS4Regular = check.Claim{
	ID: "conjecture-2.moment.regular", Title: "Lemma S4: a regular element",
	Place: secondPage + "(7)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `With $v_d=\frac1g\sum_R p(1-p)$, @; and the element of Lemma S3 has @.`,
	Uses:      []string{"conjecture-2.balance", "conjecture-2.interlacing"},
}.Stating(check.Formula{
	Holds: []string{"Var W ≤ v_d + θ(1 − θ)", "(7): E(Q_d − f)² ≤ v_d + max(θ, 1 − θ)"},
	Parts: window.EachWindowFor(window.Regular), Shares: true, Cases: window.Moments(),
	Wrong: []check.Edit{check.Put("θ(1 − θ)/2", "θ(1 − θ)"), check.Put("min", "max")},
})

var lemmaS4Rows = check.Claim{
	ID: "conjecture-2.moment.rows", Title: "Lemma S4: any element",
	Place: secondPage + "(8), (9)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Over the rows of any list, @. So, given the element's row, @.`,
	Uses:      []string{"conjecture-2.balance", "conjecture-2.arcs"},
}.Stating(check.Formula{
	Holds: []string{"(8): |Σ p(1 − p) − v_d| ≤ 1/2"},
	Parts: window.EachList(nil), Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("1/5", "1/2")},
}, check.Formula{
	Holds: []string{"(9): E(Q_d − f)² ≤ v_d + 3/2"},
	Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("0.9", "3/2")},
})

var lemmaS4Sum = check.Claim{
	ID: "conjecture-2.moment.sum", Title: "Lemma S4: the sum of the variances",
	Place: routePage + "(10), (11)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `With $δ_i=\lvert Y_i-Y_i' \rvert \bmod g$, @, and @.`,
	Uses:      []string{"conjecture-2.facts", "conjecture-2.moment.poisson"},
}.Stating(check.Formula{
	Let:   []string{defineOmega, defineV},
	Holds: []string{"(10): Σ_d[v_d] = Σ_i Eδ_i(g − δ_i)/g", "(11): Σ_d[v_d] ≤ (g − 1)hV(s)"},
	Names: window.Names(check.Names{"Σ_i Eδ_i(g − δ_i)": window.Rational(arcProducts)}),
	Sums:  []check.Parts{window.EachWindowAt}, Shares: true, Cases: window.Moments(),
	Wrong: []check.Edit{
		check.Put("h(1.8s/g)", "hV(s)").Named("1.8s/g for V(s)"),
		check.Put("hω(1 − ω)", "hV(s)").Named("ω(1 − ω) for V(s)"),
	},
})

var poissonDistance = check.Claim{
	ID: "conjecture-2.moment.poisson", Title: "Two Poisson variables' distance",
	Place: routePage + "(6)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `The mean distance $K(x)$ of two independent Poisson variables of mean $x/2$ has @.`,
}.Stating(check.Formula{
	Let:   []string{"x = m/10"},
	Holds: []string{"(6): √(2x/π)(1 − 1/4x) ≤ K(x) ≤ √(2x/π)"},
	Functions: []relation.Function{
		window.Function("K", func(x relation.Value) relation.Value { return relation.Enclosed(window.K(x.Enclosure)) }),
	},
	Cases: func(e check.Effort) []check.Source[check.Case] {
		small := check.M.Range(1, check.Pick(e, 400, 5000))
		return cases.Of(check.Grid(small), check.Draw(10, check.M.Range(401, 5000)))
	},
	Wrong: []check.Edit{check.Put("9x", "4x"), check.Put("≤ 0.99√", "≤ √").Named("0.99√(2x/π) for √(2x/π)")},
})

// momentDelta is Δ. As d varies, gθ takes each value from 1 to g − 1.
func momentDelta(c check.Case) *big.Rat {
	total := 0
	for gTheta := 1; gTheta < c.G; gTheta++ {
		total += max(gTheta, c.G-gTheta)
	}
	return rat.Frac(total, c.G*(c.G-1))
}

// momentGamma is Γ(x), the least of its lines (x + a(a + 1))/(2a + 1). They increase once a² ≥ x.
var momentGamma = window.Function("Γ", func(x relation.Value) relation.Value {
	least := x.Enclosure
	for a := 1; float64(a*a) <= x.Hi; a++ {
		line := x.Add(check.Int(a * (a + 1))).Div(check.Int(2*a + 1))
		least = least.Min(line)
	}
	return relation.Enclosed(least)
})

// arcProducts is Σ_i Eδ_i(g − δ_i).
func arcProducts(c check.Case) *big.Rat {
	sum := rat.Int(0)
	for i := range c.H {
		m := integer.ClassSize(c.N, c.H, i)
		sum.Add(sum, window.Difference(m, m, c.T)(func(difference int) int {
			delta := integer.Abs(difference) % c.G
			return delta * (c.G - delta)
		}))
	}
	return sum
}
