package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/relation"
)

var lemma7Corollary = Claim{
	ID: "corollary-7", Title: "The asymptotic value of ψ",
	Place: "Section 7, corollary", Equations: []string{"7.2", "7.7"}, Standing: Proved,
	Source: check.Here(), Coq: "corollary_7", CoqNote: "the O(·) of (7.7), not these constants",
	Statement: `For $\psi=\psi(h,g)$, @ and @, where $F=\frac1g \sum_{d=1}^{g-1} \sqrt{d(g-d)}$. The paper has ` +
		`$O(\cdot)$; the constants are ours. The proof uses $\lfloor hd/g \rfloor \le \lfloor (h+1)d/g \rfloor \le ` +
		`\lceil hd/g \rceil$.`,
	Uses:   []string{"psi", "lemma-7", "corollary-7.euler"},
	Checks: check.Always(check.On(check.Grid(check.G.Range(1, 100), check.H.Range(0, 100)).By(Exact), floorsAreClose)),
}.Stating(asymptotic.Formulas(psiAsymptotic, psiNormal)...)

var lemma7CorollarySharp = Claim{
	ID: "corollary-7.sharp", Title: "The value of ψ, with a tight constant",
	Place: "Not in the paper; beside (7.7)", Standing: check.Observed,
	Source:    check.Here(),
	Statement: `In (7.7), @; and in (7.2), @. The paper's orders are the true ones.`,
	Uses:      []string{"corollary-7"},
}.Stating(asymptotic.Formulas(psiAsymptoticSharp, psiNormalSharp)...)

var lemma7CorollaryEuler = Claim{
	ID: "corollary-7.euler", Title: "The sum under the semicircle",
	Place: "Section 7, proof of the corollary", Standing: Proved,
	Source: check.Here(),
	Statement: `With $f(x)=\sqrt{(x/g)(1-x/g)}$, the sum over $0 \lt d \lt g$ has @. The paper has $O(g^{-1/2})$; ` +
		`the constant is ours.`,
}.Stating(asymptotic.Formulas(euler)...)

var (
	psiAsymptotic = asymptotic.Formula{
		Label: "(7.7)", Of: "ψ", Main: []asymptotic.Term{"g√(πh/128)"},
		Error: []asymptotic.Term{"√(h/g)/2", "g/2√h"},
		Truth: enclosedPsi, Grows: 'h', Cases: lemma7CorollaryCases,
		Wrong: append([]check.Edit{check.Put("125", "128").Named("125 for 128")}, psiExponents...),
	}
	psiAsymptoticSharp = psiAsymptotic.Sharp([]asymptotic.Term{"√(h/g)/5", "g/5√h"}, psiExponents...)
	psiExponents       = []check.Edit{check.Put("√h/g", "√(h/g)"), hForItsRoot}
	hForItsRoot        = check.Put("h", "√h")

	psiNormal = asymptotic.Formula{
		Label: "(7.2)", Of: "ψ", Main: []asymptotic.Term{"√(h/2π)F"}, Error: []asymptotic.Term{"g/2√h"},
		Truth: enclosedPsi, Names: check.Names{"F": semicircle}, Grows: 'h', Cases: lemma7CorollaryCases,
		Wrong: []check.Edit{hForItsRoot},
	}
	psiNormalSharp = psiNormal.Sharp([]asymptotic.Term{"g/5√h"}, psiNormal.Wrong...)

	euler = asymptotic.Formula{
		Of: "Σ f(d)", Main: []asymptotic.Term{"πg/8"}, Error: []asymptotic.Term{"1/2√g"},
		Truth: semicircle, Grows: 'g', Tight: true,
		Wrong: []check.Edit{check.Put("(22/7)", "π").Named("22/7 for π"), check.Put("g^0.6", "√g")},
		Cases: func(e Effort) []check.Source[check.Case] {
			large := check.G.In(check.Pick(e, 100_000, 1_000_000))
			return cases.Of(
				check.Grid(check.G.Range(1, check.Pick(e, 200, 3000)).And(large)),
				check.Draw(check.Pick(e, 20, 500), check.G.Range(201, 50_000)),
			)
		},
	}
)

var enclosedPsi = truth.Remembered(func(_ *check.T, c check.Case) relation.Value {
	return enclosed(enclosePsi(c.H, c.G))
})

// semicircle is Σ f(d).
func semicircle(_ *check.T, c check.Case) relation.Value {
	var sum check.Enclosure
	for d := 1; d < c.G; d++ {
		sum = sum.Add(check.Int(d * (c.G - d)).Sqrt())
	}
	return enclosed(sum.Div(check.Int(c.G)))
}

func floorsAreClose(is *check.T, c check.Case) {
	for d := 1; d < c.G; d++ {
		is.AtMostInt("⌊hd/g⌋ ≤ ⌊(h+1)d/g⌋, at d=%d", floorOffset(c.H, d, c.G), floorOffset(c.H+1, d, c.G), d)
		is.AtMostInt("⌊(h+1)d/g⌋ ≤ ⌈hd/g⌉, at d=%d", floorOffset(c.H+1, d, c.G), ceilingOffset(c.H, d, c.G), d)
	}
}

func lemma7CorollaryCases(e Effort) []check.Source[check.Case] {
	most := check.Pick(e, 20, 60)
	large := [][2]int{{101, 100}, {10_001, 100}, {10_001, 2}, {3, 1000}, {101, 1000}, {10_001, 600}}
	large = append(large, check.Pick(e, nil, [][2]int{{90_001, 300}, {200_001, 2}, {1001, 10_000}})...)
	return cases.Of(
		check.Grid(check.Coprime(1, most, most).And(check.Pairs(large...))),
		check.Draw(check.Pick(e, 20, 1000), check.Coprime(2, 1_000_001, 50)),
	)
}
