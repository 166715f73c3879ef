package claims

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma4 = Claim{
	ID: "lemma-4", Title: "Lemma 4", Place: "Section 4", Equations: []string{"0.2", "4.1", "4.2", "4.3"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_4", CoqNote: "the sum ψn, not the steps to it",
	Statement: `If all $g^h$ tuples of counters are equally likely, then $Q_l(t)$ is binomial $(h-1,d/g)$, $W_{jj'l}$ is ` +
		`$\frac1g \mathrm{E}\lvert Q_l-\lfloor hd/g \rfloor \rvert$, and the sum (2.6) is exactly $\psi(h,g)n$, where ` +
		`$\psi(h,g)=\frac12 \sum_{d=1}^{g-1} \sum_r \binom{h-1}{r} (d/g)^r (1-d/g)^{h-1-r} \lvert r-\lfloor hd/g \rfloor \rvert$.`,
	Uses:   []string{"lemma-2", "lemma-4.symmetry"},
	Checks: lemma4Checks(1),
	Decoys: []Decoy{{Name: "h trials for h − 1", Checks: lemma4Checks(0).Reading("Z(h, d/g)", "Z(h−1, d/g)")}},
}

var lemma4Symmetry = Claim{
	ID: "lemma-4.symmetry", Title: "Lemma 4, the symmetry in d", Place: "Section 4", Standing: Proved,
	Source: check.Here(),
	Statement: `For coprime $h,g$ and $0 \lt d \lt g$, let $a(d)$ count the $j \lt (j+hd) \bmod g$. Then $a(d)+a(g-d)=g$, and ` +
		`$\lfloor h(g-d)/g \rfloor=h-1-\lfloor hd/g \rfloor$.`,
	Checks: symmetryChecks(1),
	Decoys: []Decoy{{Name: "coprimality dropped", Checks: symmetryChecks(2)}},
}

// uniformW is W* of (4.3), with h − lost trials.
func uniformW(h, g, d, lost int, floor offset) *big.Rat {
	mean, _ := law.Deviation(h-lost, rat.Frac(d, g), rat.Int(floor(h, d, g)))
	return rat.Div(mean, rat.Int(g))
}

// lemma4Holds is given, for uniform counters, Pr[J_ll = j] and the law of Q_l on that event.
func lemma4Holds(is *check.T, h, g, lost int, given func(j int, H []int) (*big.Rat, law.Law)) {
	total := new(big.Rat)
	for j, jPrime := range listPairs(g) {
		H := shellsort.Window(h, g, j, jPrime)
		d := len(H)
		inListJ, Q := given(j, H)
		is.EqualText("(4.2) under (4.1), Q_l is binomial (h − 1, d/g), at j=%d d=%d", fmt.Sprint(Q.Chances()), fmt.Sprint(law.Binomial(h-1, rat.Frac(d, g)).Chances()), j, d)
		W := rat.Mul(inListJ, Q.MeanDistance(h*d/g))
		is.EqualRat("(4.3) W = E|Z(h−1, d/g) − ⌊hd/g⌋|/g, at j=%d d=%d", W, uniformW(h, g, d, lost, floorOffset), j, d)
		total.Add(total, W)
	}
	is.EqualRat("the sum of W over j < j' = ψ of (0.2)", total, check.Must(formula.Psi(is.Context(), h, g)))
}

func lemma4Checks(lost int) Checks {
	everyTuple := func(is *check.T, c check.Case) { lemma4Holds(is, c.H, c.G, lost, law.OverTuples(is, c.H, c.G)) }
	independent := func(is *check.T, c check.Case) {
		counters := slices.Repeat([]law.Law{law.Uniform(c.G)}, c.H)
		lemma4Holds(is, c.H, c.G, lost, func(j int, H []int) (*big.Rat, law.Law) { return counters[0].Chances()[j], law.Q(counters, 0, H) })
	}
	return func(e Effort) []Check {
		most := check.Pick(e, 200_000, 10_000_000)
		few := check.Where(fmt.Sprint("g^h ≤ ", most), func(c check.Case) bool { return integer.Pow(c.G, c.H).Cmp(integer.Big(most)) <= 0 })
		return []Check{
			check.On(check.Grid(check.Coprime(1, 20, 20), few).By(Exhaustive), everyTuple),
			check.On(check.Draw(check.Pick(e, 20, 300), check.Coprime(2, check.Pick(e, 61, 151), check.Pick(e, 12, 24))), independent),
		}
	}
}

// symmetryHolds takes the pair (ch, cg), where the lemma has c = 1.
func symmetryHolds(is *check.T, c check.Case) {
	h, g := c.C*c.H, c.C*c.G
	a := func(d int) (count int) {
		step := h * d % g
		for j := range g {
			count += iverson(j < j+step-g*iverson(j+step >= g))
		}
		return count
	}
	for d := 1; d < g; d++ {
		is.Equal("a(d) + a(g−d) = g, at d=%d", a(d)+a(g-d), g, d)
		is.Equal("⌊h(g−d)/g⌋ = h − 1 − ⌊hd/g⌋, at d=%d", h*(g-d)/g, h-1-h*d/g, d)
	}
}

func symmetryChecks(factor int) Checks {
	return check.Always(
		check.On(check.Grid(check.C.In(factor), check.Coprime(1, 100, 100)).By(Exact), symmetryHolds),
		check.On(check.Draw(30, check.C.In(factor), check.Coprime(2, 1e12, 1000)), symmetryHolds),
	)
}
