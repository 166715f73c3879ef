package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/shellsort"
)

var lemma1 = Claim{
	ID: "lemma-1", Title: "Lemma 1", Place: "Section 1", Equations: []string{"1.2", "1.3"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_1",
	Statement: `Let $\gcd(h,g)=1$ and $0 \le j \lt j' \lt g$. Let $d$ be least with $j+hd \equiv j' \pmod g$, let ` +
		`$H$ hold $j+h,\dots,j+hd$ modulo $g$, and let $Q_l$ count the $k \lt h$ with $J_{kl} \in H$. If $S_{jl}$ ` +
		`elements of list $j$ are below $X_l$, then $S_{jl}-S_{j'l}=Q_l-\lfloor hd/g \rfloor$ for every $l$.`,
	Uses:   []string{"lists", "lemma-1.floor", "lemma-1.step"},
	Checks: lemma1Checks(floorOffset),
	Decoys: []Decoy{
		ceilingDecoy(lemma1Checks),
		decoy.Named("h − 1 for h", "⌊(h−1)d/g⌋", "⌊hd/g⌋",
			lemma1Checks(func(h, d, g int) int { return (h - 1) * d / g })),
	},
}

func lemma1Holds(floor offset) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g := in.H, in.G
		columns := shellsort.Columns(in.X, h, g) // Y, J and S, from their definitions
		for j, jPrime := range listPairs(g) {
			H := shellsort.Window(h, g, j, jPrime)
			d := len(H)
			is.EqualInts("(1.2) H = {j + h, …, j + hd} mod g, at j=%d j'=%d",
				H, stepsBetween(h, g, j, jPrime), j, jPrime)
			for l, column := range columns {
				S, Q := column.S, column.Q(H)
				is.Equal("(1.3) S_jl − S_j'l = Q_l − ⌊hd/g⌋, at j=%d j'=%d l=%d",
					S[j]-S[jPrime], Q-floor(h, d, g), j, jPrime, l)
			}
		}
	}
}

// stepsBetween counts from j by steps of h modulo g, until it comes to j'.
func stepsBetween(h, g, j, jPrime int) (steps []int) {
	for j != jPrime {
		j = (j + h) % g
		steps = append(steps, j)
	}
	return steps
}

func lemma1Checks(floor offset) Checks {
	return cases.Arrays(lemma1Holds(floor), fast.Lemma1(floor), func(e Effort) check.Source[shellsort.Input] {
		return check.Arrays(check.Pick(e, 500, 5000), 1_000_000)
	})
}
