package claims

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
	"example.com/threepass/shellsort"
)

var lemma4 = Claim{
	ID: "lemma-4", Title: "Lemma 4",
	Place: "Section 4", Equations: []string{"0.2", "4.1", "4.2", "4.3"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_4", CoqNote: "the sum ψn, not the steps to it",
	Statement: `If all $g^h$ tuples of counters are equally likely, then $Q_l(t)$ is binomial $(h-1,d/g)$, and ` +
		`$W=W_{jj'l}$ has @, where $D(m,p,a)=\mathrm{E}\lvert Z-a \rvert$ for $Z$ binomial $(m,p)$. The sum (2.6) is ` +
		`exactly $\psi(h,g)n$, where $\psi(h,g)=\frac12 \sum_{d=1}^{g-1} \sum_r \binom{h-1}{r} (d/g)^r ` +
		`(1-d/g)^{h-1-r} \lvert r-\lfloor hd/g \rfloor \rvert$.`,
	Uses:   []string{"lemma-2", "lemma-4.symmetry"},
	Checks: lemma4Formula(independentCounters, lemma4RandomCases).Checks,
}.Stating(lemma4Formula(law.OverTuples, lemma4SmallCases))

var lemma4Symmetry = Claim{
	ID: "lemma-4.symmetry", Title: "Lemma 4, the symmetry in d", Place: "Section 4", Standing: Proved,
	Source: check.Here(),
	Statement: `For coprime $h,g$ and $0 \lt d \lt g$, let $a(d)$ count the $j \lt (j+hd) \bmod g$. Then ` +
		`$a(d)+a(g-d)=g$, and $\lfloor h(g-d)/g \rfloor=h-1-\lfloor hd/g \rfloor$.`,
	Checks: symmetryChecks(1),
	Decoys: []Decoy{{Name: "coprimality dropped", Checks: symmetryChecks(2)}},
}

// uniformCounters is a way to find, for given gaps, Pr[J_ll = j] and the law of Q_l on that event.
type uniformCounters = func(is *check.T, h, g int) func(j int, H []int) (*big.Rat, law.Law)

func independentCounters(_ *check.T, h, g int) func(j int, H []int) (*big.Rat, law.Law) {
	counters := slices.Repeat([]law.Law{law.Uniform(g)}, h)
	return func(j int, H []int) (*big.Rat, law.Law) { return counters[0].Chances()[j], law.Q(counters, 0, H) }
}

func lemma4Formula(counters uniformCounters, list cases.List) check.Formula {
	listPairRows := func(is *check.T, c check.Case) (rows []row) {
		h, g := c.H, c.G
		given, total := counters(is, h, g), new(big.Rat)
		for j, jPrime := range listPairs(g) {
			H := shellsort.Window(h, g, j, jPrime)
			d := len(H)
			inListJ, Q := given(j, H)
			is.EqualRat("(4.1) the tuples with J_ll = j have the chance 1/g, at j=%d", inListJ, rat.Frac(1, g), j)
			is.EqualText("(4.2) Q_l is binomial (h − 1, d/g), at j=%d d=%d",
				fmt.Sprint(Q.Chances()), fmt.Sprint(law.Binomial(h-1, rat.Frac(d, g)).Chances()), j, d)
			W := rat.Mul(inListJ, Q.MeanDistance(floorOffset(h, d, g)))
			total.Add(total, W)
			rows = append(rows, row{whole(j), whole(d), exactly(W)})
		}
		is.EqualRat("(0.2) the sum of W over j < j' = ψ", total, truth.Psi(is, c).Exact)
		return rows
	}
	return check.Formula{
		Holds: []string{"(4.3): W = D(h − 1, d/g, ⌊hd/g⌋)/g"},
		Parts: table(listPairRows, "j d", "j", "d", "W"), Cases: list,
		Functions: function("D", "m p a", func(x []*big.Rat) relation.Value {
			return exactly(meanDistance(small(x[0]), x[1], x[2]))
		}),
		Wrong: []check.Edit{check.Put("D(h,", "D(h − 1,").Named("h trials for h − 1")},
	}
}

func lemma4SmallCases(e Effort) []check.Source[check.Case] {
	most := check.Pick(e, 200_000, 10_000_000)
	few := check.Where(fmt.Sprint("g^h ≤ ", most), func(c check.Case) bool {
		return integer.Pow(c.G, c.H).Cmp(integer.Big(most)) <= 0
	})
	return cases.Of(check.Grid(check.Coprime(1, 20, 20), few).By(Exhaustive))
}

func lemma4RandomCases(e Effort) []check.Source[check.Case] {
	return cases.Of(check.Draw(check.Pick(e, 20, 300), check.Coprime(2, check.Pick(e, 61, 151), check.Pick(e, 12, 24))))
}

// symmetryHolds takes the pair (ch, cg), where the lemma has c = 1.
func symmetryHolds(is *check.T, c check.Case) {
	h, g := c.C*c.H, c.C*c.G
	a := func(d int) (count int) {
		step := h * d % g
		for j := range g {
			jPrime := j + step - g*iverson(j+step >= g) // (j + hd) mod g, with no division
			count += iverson(j < jPrime)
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
