package claims

import (
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma1Floor = Claim{
	ID: "lemma-1.floor", Title: "Lemma 1, for the least element",
	Place: "Section 1, proof of Lemma 1", Standing: Proved,
	Source: check.Here(), Coq: "floor_identity", CoqNote: "only the count ⌊hd/g⌋",
	Statement: `For coprime $h,g$ and $j \lt j'$, the set $H$ has $d$ elements, and exactly $\lfloor hd/g \rfloor$ ` +
		`of $0,\dots,h-1$ lie in it modulo $g$. Those $\equiv hd$ number $\lceil -h(d-1)/g \rceil-\lceil -hd/g ` +
		`\rceil = \lfloor hd/g \rfloor-\lfloor h(d-1)/g ` +
		`\rfloor$. Going from $(j,j')$ to $(j+1,j'+1)$ changes neither $d$ nor the count.`,
	Checks: lemma1FloorChecks(rat.Floor),
	Decoys: []Decoy{check.Swap("⌈hd/g⌉", "⌊hd/g⌋", lemma1FloorChecks(rat.Ceiling))},
}

var lemma1AsPrinted = Claim{
	ID: "lemma-1.as-printed", Title: "The size of H, as printed", Place: "Section 1, after (1.2)", Standing: Misprinted,
	Source: check.Here(), Coq: "H_as_printed_false",
	Statement: `The set $H$ of (1.2) consists of $h$ numbers. (It consists of $d$.)`,
	Checks:    windowSizeChecks("|H| = h", func(h, _ int) int { return h }),
	Decoys: []Decoy{{
		Name:   "d + 1 numbers, counting j too",
		Checks: windowSizeChecks("|H| = d + 1", func(_, d int) int { return d + 1 }),
	}},
}

func lemma1FloorHolds(is *check.T, h *big.Int, g int, round rounding) {
	byResidue := law.Below(h, g) // the x < h, by x mod g
	inH := law.Zeros(g)          // the x in H, by j
	hModG := int(new(big.Int).Mod(h, integer.Big(g)).Int64())
	floor, ceiling := rat.Int(0), rat.Int(0) // ⌊hd/g⌋ and ⌈−hd/g⌉
	for d := 1; d < g; d++ {
		ratio := rat.Ratio(new(big.Int).Mul(h, integer.Big(d)), integer.Big(g))
		floorBefore, ceilingBefore := floor, ceiling
		floor, ceiling = rat.Floor(ratio), rat.Ceiling(rat.Neg(ratio))
		solutions, want := new(big.Rat).SetInt(byResidue[hModG*d%g]), round(ratio)
		is.EqualRat("the x ≡ hd number ⌈−h(d−1)/g⌉ − ⌈−hd/g⌉, at d=%d", solutions, rat.Sub(ceilingBefore, ceiling), d)
		is.EqualRat("the x ≡ hd number a difference of floors, at d=%d", solutions, rat.Sub(floor, floorBefore), d)
		for j, count := range inH { // the pairs j < j' at distance d are (0, hd mod g) and its shifts
			jPrime := (j + hModG*d) % g
			count.Add(count, byResidue[jPrime])
			if j < jPrime && (j == 0 || count.Cmp(want.Num()) != 0) {
				is.EqualRat("the x in H number ⌊hd/g⌋, at j=%d j'=%d", new(big.Rat).SetInt(count), want, j, jPrime)
			}
		}
	}
}

func lemma1FloorChecks(round rounding) Checks {
	short := func(is *check.T, c check.Case) { lemma1FloorHolds(is, integer.Big(c.H), c.G, round) }
	long := func(is *check.T, c cases.LongGaps) { lemma1FloorHolds(is, c.H, c.G, round) }
	return cases.Join(func(e Effort) []Check {
		return []Check{
			check.On(check.Grid(check.Coprime(1, 100, 100)).By(Exact), short),
			check.On(cases.RandomLongGaps(check.Pick(e, 100, 2000)), long),
		}
	}, windowSizeChecks("|H| = d", func(_, d int) int { return d }))
}

func windowSizeChecks(relation string, size func(h, d int) int) Checks {
	relation += ", at j=%d j'=%d"
	return check.Always(check.On(check.Grid(check.Coprime(1, 30, 30)).By(Exact), func(is *check.T, c check.Case) {
		for j, jPrime := range listPairs(c.G) {
			H, d := shellsort.Window(c.H, c.G, j, jPrime), len(stepsBetween(c.H, c.G, j, jPrime))
			slices.Sort(H)
			is.Equal(relation, len(slices.Compact(H)), size(c.H, d), j, jPrime)
		}
	}))
}
