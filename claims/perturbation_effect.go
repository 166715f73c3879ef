package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
	"example.com/threepass/shellsort"
)

var perturbationEffect = Claim{
	ID: "perturbation.effect", Title: "The effect of the perturbation",
	Place: "Section 6", Equations: []string{"6.1", "6.2"}, Standing: Proved,
	Source: check.Here(),
	Statement: `$\lvert Q_l-Q^{\ast}_l \rvert$ is at most the number of counters that differ, and each ` +
		`$W=W_{jj'l}(t)$ has @, where $\phi=\phi(t)$. The paper has $O(h/g)\phi(t)$; its proof yields the constant.`,
	Uses:   []string{"perturbation", "lemma-2", "lemma-4"},
	Checks: check.Always(check.On(check.Grid(check.Coprime(1, 4, 4)).By(Exhaustive), countersBoundQ)),
	Decoys: []Decoy{{Name: "⌈hd/g⌉ for ⌊hd/g⌋ in W*", Checks: effectWith(ceilingOffset, "⌈hd/g⌉").Checks}},
}.Stating(asymptotic.Formulas(effect)...)

var perturbationEffectSharp = Claim{
	ID: "perturbation.effect.sharp", Title: "The effect, with √h for h",
	Place: "Not in the paper; beside (6.2)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In (6.2), @.`,
	Uses:      []string{"perturbation.effect"},
}.Stating(asymptotic.Formulas(effectSharp)...)

var (
	effect      = effectWith(floorOffset, "⌊hd/g⌋")
	effectSharp = effect.Sharp([]asymptotic.Term{"3√hφ/4g"}, check.Put("g²", "g"), check.Put("h^(1/4)", "√h"))
)

// effectWith is (6.2), given the offset in W*.
func effectWith(floor offset, name string) asymptotic.Formula {
	return asymptotic.Formula{
		Label: "(6.2)", Of: "W − W*", Given: ", with " + name + " in W*",
		Error: []asymptotic.Term{"2hφ/g"}, Strict: true,
		Names: phiLetter, Wrong: []check.Edit{check.Put("g³", "g")},
		Truth: func(_ *check.T, c check.Case) relation.Value {
			h, g, greatest := c.H, c.G, rat.Int(0)
			for own := range min(h, c.N) {
				J := law.Counters(c, own)
				inList := J[own].Chances()
				for j, jPrime := range listPairs(g) {
					H := shellsort.Window(h, g, j, jPrime)
					d := len(H)
					W := rat.Mul(inList[j], law.Q(J, own, H).MeanDistance(floorOffset(h, d, g)))             // (2.4)
					WStar := rat.Div(meanDistance(h-1, rat.Frac(d, g), rat.Int(floor(h, d, g))), rat.Int(g)) // (4.3)
					greatest = rat.Max(greatest, rat.Distance(W, WStar))
				}
			}
			return exactly(greatest)
		},
		Cases: func(e Effort) []check.Source[check.Case] {
			return cases.Moments(check.Pick(e, 4, 7), check.Pick(e, 5, 8), check.Pick(e, 10, 100))
		},
	}
}

// countersBoundQ tries every pair of tuples of counters.
func countersBoundQ(is *check.T, c check.Case) {
	cases.Tuples(is, c.G, 2*c.H, func(tuple []int) {
		J, JStar, differing := shellsort.Column{J: tuple[:c.H]}, shellsort.Column{J: tuple[c.H:]}, 0
		for k := range c.H {
			differing += iverson(J.J[k] != JStar.J[k])
		}
		for j, jPrime := range listPairs(c.G) {
			H := shellsort.Window(c.H, c.G, j, jPrime)
			is.AtMostInt("(6.1) |Q − Q*| ≤ Σ [J ≠ J*], at j=%d j'=%d",
				integer.Abs(J.Q(H)-JStar.Q(H)), differing, j, jPrime)
		}
	})
}
