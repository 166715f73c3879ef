package claims

import (
	"context"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma2 = Claim{
	ID: "lemma-2", Title: "Lemma 2", Place: "Section 2", Equations: []string{"2.1", "2.2", "2.3", "2.4", "2.5", "2.6"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_2", CoqNote: "the sum (2.6), not the steps to it",
	Statement: `Let $X_l=t$ and the other elements be independent and uniform on $[0,1]$. Define $J_{kl}(t)$ as before, and ` +
		`$Q_l(t)$ without the term $k=l \bmod h$, which is 0 when $J_{ll}=j$. With ` +
		`$W_{jj'l}(t)=\Pr[J_{ll}(t)=j] \cdot \mathrm{E}\lvert Q_l(t)-\lfloor hd/g \rfloor \rvert$, the third pass removes on ` +
		`average $\sum_{j \lt j'} \sum_l \int_0^1 W_{jj'l}(t) dt$ inversions.`,
	Uses:   []string{"corollary-1"},
	Checks: lemma2Checks(floorOffset),
	Decoys: []Decoy{ceilingDecoy(lemma2Checks)},
}

// lemma2W is W_jj'l(t) of (2.4), as a polynomial in t, for an X_l in class own.
func lemma2W(c check.Case, j, jPrime, own int, floor offset) law.Polynomial {
	h, g := c.H, c.G
	H := shellsort.Window(h, g, j, jPrime)
	J := func(k, Y int) int { return (k + h*Y) % g } // (2.2), where Y of (2.1) is binomial

	Q := law.NoEvents() // (2.3)
	for k := range h {
		if k != own {
			Q = Q.And(law.Trials(c, k, own), func(Y int) bool { return slices.Contains(H, J(k, Y)) })
		}
	}
	inListJ := law.Chance(law.Trials(c, own, own), func(Y int) bool { return J(own, Y) == j })
	return inListJ.Times(Q.MeanDistance(floor(h, len(H), g)))
}

// lemma2Sum is (2.6): the integrals (2.5), summed. Every l of a class gives the same.
func lemma2Sum(c check.Case, floor offset) *big.Rat {
	var sum law.Polynomial
	for j, jPrime := range listPairs(c.G) {
		for own := range min(c.H, c.N) {
			sum = sum.Plus(integer.ClassSize(c.N, c.H, own), lemma2W(c, j, jPrime, own, floor))
		}
	}
	return sum.Integral()
}

// lemma2Holds takes the mean from one of the ways to the laws over all n! inputs.
func lemma2Holds(floor offset, laws func(context.Context, int, []int) ([]exhaustive.Law, error)) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		mean := check.Must(laws(is.Context(), c.N, []int{c.H, c.G, 1}))[2].Mean()
		is.EqualRat("the mean over all inputs = (2.6), from (2.1), (2.2), (2.3), (2.4) and (2.5), with ⌊hd/g⌋", mean, lemma2Sum(c, floor))
		is.EqualRat("the mean over all inputs = the program's sum, modulo primes", mean, check.Must(formula.ThirdPassMean(is.Context(), c.H, c.G, c.N)))
	}
}

func droppedTermIsZero(is *check.T, in shellsort.Input) {
	for l, column := range shellsort.Columns(in.X, in.H, in.G) {
		own := l % in.H
		others := shellsort.Column{J: slices.Delete(slices.Clone(column.J), own, own+1)}
		for j, jPrime := column.J[own], column.J[own]+1; jPrime < in.G; jPrime++ {
			H := shellsort.Window(in.H, in.G, j, jPrime)
			is.Equal("where J_ll = j, Q_l is the same without the term k = l mod h, at l=%d j'=%d", column.Q(H), others.Q(H), l, jPrime)
		}
	}
}

func lemma2Checks(floor offset) Checks {
	return func(e Effort) []Check {
		return []Check{
			check.On(cases.Enumerable(cases.Enumerated(e)), lemma2Holds(floor, exhaustive.Enumerate)),
			check.On(check.Grid(check.N.Range(11, check.Pick(e, 20, 30)), check.Coprime(1, 5, 7)).By(Exact), lemma2Holds(floor, exhaustive.Laws)),
			check.On(check.Draw(check.Pick(e, 20, 500), check.Coprime(2, 4, 15), check.N.Range(20, check.Pick(e, 32, 48))), lemma2Holds(floor, exhaustive.Laws)),
			check.On(check.Permutations(check.Pick(e, 6, 7)), droppedTermIsZero),
		}
	}
}
