package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/shellsort"
)

var lemma1 = Claim{
	ID: "lemma-1", Title: "Lemma 1", Place: "Section 1", Equations: []string{"1.2", "1.3"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_1",
	Statement: `Let $\gcd(h,g)=1$ and $0 \le j \lt j' \lt g$. Let $d$ be least with $j+hd \equiv j' \pmod g$, let $H$ hold ` +
		`$j+h,\dots,j+hd$ modulo $g$, and let $Q_l$ count the $k \lt h$ with $J_{kl} \in H$. If $S_{jl}$ elements of list $j$ ` +
		`are below $X_l$, then $S_{jl}-S_{j'l}=Q_l-\lfloor hd/g \rfloor$ for every $l$.`,
	Uses:   []string{"lists", "lemma-1.floor", "lemma-1.step"},
	Checks: lemma1Checks(floorOffset),
	Decoys: []Decoy{
		ceilingDecoy(lemma1Checks),
		{Name: "h − 1 for h", Checks: lemma1Checks(func(h, d, g int) int { return (h - 1) * d / g }).Reading("⌊(h−1)d/g⌋", "⌊hd/g⌋")},
	},
}

func lemma1Holds(floor offset) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g := in.H, in.G
		columns := shellsort.Columns(in.X, h, g) // Y, J and S, from their definitions
		for j, jPrime := range listPairs(g) {
			H := shellsort.Window(h, g, j, jPrime)
			d := len(H)
			for l, column := range columns {
				S, Q := column.S, column.Q(H)
				is.Equal("(1.3) S_jl − S_j'l = Q_l − ⌊hd/g⌋, with H of (1.2), at j=%d j'=%d l=%d", S[j]-S[jPrime], Q-floor(h, d, g), j, jPrime, l)
			}
		}
	}
}

func lemma1Checks(floor offset) Checks {
	return cases.Arrays(lemma1Holds(floor), fast.Lemma1(floor), func(e Effort) check.Source[shellsort.Input] {
		return check.Arrays(check.Pick(e, 500, 5000), 1_000_000)
	})
}
