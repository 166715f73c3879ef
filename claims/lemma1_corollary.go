package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma1Corollary = Claim{
	ID: "corollary-1", Title: "Inversions between two lists",
	Place: "Section 1, corollary", Equations: []string{"1.4"}, Standing: Proved,
	Source: check.Here(), Coq: "corollary_1",
	Statement: `With Lemma 1's notation, lists $j$ and $j'$ have ` +
		`$\sum_{l=0}^{n-1} \lvert Q_l-\lfloor hd/g \rfloor \rvert [J_{ll}=j]$ inversions between them.`,
	Uses:   []string{"lemma-1", "interleave"},
	Checks: lemma1CorollaryChecks(floorOffset),
	Decoys: []Decoy{ceilingDecoy(lemma1CorollaryChecks)},
}

func lemma1CorollaryHolds(floor offset) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g := in.H, in.G
		lists, columns := shellsort.Lists(sorted(in.X, h, g), g), shellsort.Columns(in.X, h, g)
		for j, jPrime := range listPairs(g) {
			H := shellsort.Window(h, g, j, jPrime)
			d, sum := len(H), 0
			for l, column := range columns {
				if column.J[l%h] == j {
					sum += integer.Abs(column.Q(H) - floor(h, d, g))
				}
			}
			is.Equal("(1.4) inversions between lists j and j' = Σ |Q_l − ⌊hd/g⌋| [J_ll = j], at j=%d j'=%d",
				inversionsBetween(lists[j], lists[jPrime]), sum, j, jPrime)
		}
	}
}

func lemma1CorollaryChecks(floor offset) Checks {
	return cases.Arrays(lemma1CorollaryHolds(floor), fast.Corollary1(floor), cases.LongArrays)
}
