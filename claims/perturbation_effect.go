package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var perturbationEffect = Claim{
	ID: "perturbation.effect", Title: "The effect of the perturbation", Place: "Section 6", Equations: []string{"6.1", "6.2"}, Standing: Proved,
	Source: check.Here(),
	Statement: `$\lvert Q_l-Q^{\ast}_l \rvert$ is at most the number of counters that differ, and ` +
		`$\lvert W_{jj'l}(t)-W^{\ast}_{jj'l}(t) \rvert \lt 2h\phi(t)/g$. The paper has $O(h/g)\phi(t)$; its proof yields the 2.`,
	Uses:   []string{"perturbation", "lemma-2", "lemma-4"},
	Checks: cases.Join(check.Always(check.On(check.Grid(check.Coprime(1, 4, 4)).By(Exhaustive), countersBoundQ)), effect.Checks),
	Decoys: append(asymptotic.Decoys(effect), Decoy{Name: "⌈hd/g⌉ for ⌊hd/g⌋ in W*", Checks: effectWith(ceilingOffset, "⌈hd/g⌉").Checks}),
}

var perturbationEffectSharp = Claim{
	ID: "perturbation.effect.sharp", Title: "The effect, with √h for h", Place: "Not in the paper; beside (6.2)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `$\lvert W_{jj'l}(t)-W^{\ast}_{jj'l}(t) \rvert \le 3\sqrt h \phi(t)/4g$.`,
	Uses:      []string{"perturbation.effect"},
	Checks:    effectSharp.Checks,
	Decoys:    asymptotic.Decoys(effectSharp),
}

var (
	effect      = effectWith(floorOffset, "⌊hd/g⌋")
	effectSharp = effect.Sharp([]asymptotic.Term{"3√hφ/4g"}, asymptotic.Swap{Wrong: "g²", Right: "g"}, asymptotic.Swap{Wrong: "h^(1/4)", Right: "√h"})
)

// effectWith is (6.2), given the offset in W*.
func effectWith(floor offset, name string) asymptotic.Formula {
	return asymptotic.Formula{
		Label: "(6.2)", Of: "W − W*", Given: ", with " + name + " in W*", Error: []asymptotic.Term{"2hφ/g"},
		Letters: map[rune]asymptotic.Quantity{'φ': phiLetter}, Wrong: []asymptotic.Swap{{Wrong: "g³", Right: "g"}},
		Truth: func(_ *check.T, c check.Case) asymptotic.Value {
			greatest := rat.Int(0)
			for own := range min(c.H, c.N) {
				J := law.Counters(c, own)
				inList := J[own].Chances()
				for j, jPrime := range listPairs(c.G) {
					H := shellsort.Window(c.H, c.G, j, jPrime)
					W := rat.Mul(inList[j], law.Q(J, own, H).MeanDistance(c.H*len(H)/c.G)) // (2.4)
					greatest = rat.Max(greatest, rat.Distance(W, uniformW(c.H, c.G, len(H), 1, floor)))
				}
			}
			return asymptotic.Exactly(greatest)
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
			is.AtMostInt("(6.1) |Q − Q*| ≤ Σ [J ≠ J*], at j=%d j'=%d", integer.Abs(J.Q(H)-JStar.Q(H)), differing, j, jPrime)
		}
	})
}
