package claims

import (
	"context"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma2 = Claim{
	ID: "lemma-2", Title: "Lemma 2",
	Place: "Section 2", Equations: []string{"2.1", "2.2", "2.3", "2.4", "2.5", "2.6"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_2", CoqNote: "the sum (2.6), not the steps to it",
	Statement: `Let $X_l=t$ and the other elements be independent and uniform on $[0,1]$. Define $J_{kl}(t)$ as ` +
		`before, and $Q_l(t)$ without the term $k=l \bmod h$, which is 0 when $J_{ll}=j$. With ` +
		`$W_{jj'l}(t)=\Pr[J_{ll}(t)=j] \cdot \mathrm{E}\lvert Q_l(t)-\lfloor hd/g \rfloor ` +
		`\rvert$, the third pass removes on average $\sum_{j \lt j'} \sum_l \int_0^1 W_{jj'l}(t) dt$ inversions.`,
	Uses:   []string{"corollary-1"},
	Checks: lemma2Checks(floorOffset),
	Decoys: []Decoy{ceilingDecoy(lemma2Checks)},
}

// chanceOfJ is Pr[event(J_kl(t))], by (2.1) and (2.2), for an X_l in class own.
func chanceOfJ(c check.Case, k, own int, event func(J int) bool) law.Polynomial {
	return law.Chance(law.Trials(c, k, own), func(Y int) bool { return event((k + c.H*Y) % c.G) })
}

// lemma2W is W_jj'l(t) of (2.4), as a polynomial in t.
func lemma2W(c check.Case, j, jPrime, own int, floor offset) law.Polynomial {
	h, g := c.H, c.G
	H := shellsort.Window(h, g, j, jPrime)
	Q := law.NoEvents() // (2.3)
	for k := range h {
		if k != own {
			Q = Q.And(law.Trials(c, k, own), func(Y int) bool { return slices.Contains(H, (k+h*Y)%g) })
		}
	}
	inListJ := chanceOfJ(c, own, own, func(J int) bool { return J == j })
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

// lawsOfPasses is one of the ways to the laws over all n! inputs.
type lawsOfPasses = func(ctx context.Context, n int, gaps []int) ([]exhaustive.Law, error)

func lemma2Holds(floor offset, laws lawsOfPasses) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		mean := check.Must(laws(is.Context(), c.N, []int{c.H, c.G, 1}))[2].Mean()
		is.EqualRat("(2.6) the mean over all inputs = Σ W_jj'l, with ⌊hd/g⌋", mean, lemma2Sum(c, floor))
		programs := check.Must(formula.ThirdPassMean(is.Context(), c.H, c.G, c.N))
		is.EqualRat("the mean over all inputs = the program's sum, modulo primes", mean, programs)
	}
}

// lemma2StepsHold compares each step with a count over all n! inputs. Those in which X_l has rank r
// put each set of r others below it r!(n−1−r)! times, so they give a mean at time t as a polynomial.
func lemma2StepsHold(is *check.T, c check.Case) {
	h, g, n := c.H, c.G, c.N
	inputs := permutations(n)
	for l := range n {
		own, columns := l%h, make([]shellsort.Column, len(inputs))
		for i, X := range inputs {
			columns[i] = shellsort.Columns(X, h, g)[l]
		}
		// counted sums a quantity over the inputs, by the rank of X_l.
		counted := func(quantity func(shellsort.Column) int) []int {
			sums := make([]int, n)
			for i, X := range inputs {
				sums[X[l]] += quantity(columns[i])
			}
			return sums
		}
		// predicted is the same, from the polynomial for its mean.
		predicted := func(mean law.Polynomial) (sums []int) {
			otherElements := law.Chance(n-len(mean), func(int) bool { return true })
			for r, sum := range mean.Times(otherElements) {
				sums = append(sums, int(sum)*len(inputs)/n/rat.Whole(rat.Binomial(n-1, r)))
			}
			return sums
		}

		for k := range h {
			for y := range n {
				is.EqualInts("(2.1) Pr[Y_kl(t) = y] is binomial, at k=%d l=%d y=%d",
					counted(func(x shellsort.Column) int { return iverson(x.Y[k] == y) }),
					predicted(law.Chance(law.Trials(c, k, own), func(Y int) bool { return Y == y })), k, l, y)
			}
			for j := range g {
				is.EqualInts("(2.2) Pr[J_kl(t) = j] = Pr[k + hY ≡ j], at k=%d l=%d j=%d",
					counted(func(x shellsort.Column) int { return iverson(x.J[k] == j) }),
					predicted(chanceOfJ(c, k, own, func(J int) bool { return J == j })), k, l, j)
			}
		}
		for j, jPrime := range listPairs(g) {
			H, W := shellsort.Window(h, g, j, jPrime), lemma2W(c, j, jPrime, own, floorOffset)
			terms := counted(func(x shellsort.Column) int {
				return iverson(x.J[own] == j) * integer.Abs(x.Q(H)-floorOffset(h, len(H), g))
			})
			is.EqualInts("(2.4) the mean of X_l's term in (1.4), at time t = W_jj'l(t), at j=%d j'=%d l=%d",
				terms, predicted(W), j, jPrime, l)
			is.EqualRat("(2.5) its mean over all inputs = ∫ W_jj'l(t) dt, at j=%d j'=%d l=%d",
				rat.Frac(integer.Sum(terms), len(inputs)), W.Integral(), j, jPrime, l)
		}
	}
}

// permutations lists those of 0, …, n − 1.
func permutations(n int) (all [][]int) {
	if n == 0 {
		return [][]int{nil}
	}
	for _, shorter := range permutations(n - 1) {
		for place := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), place, n-1))
		}
	}
	return all
}

func droppedTermIsZero(is *check.T, in shellsort.Input) {
	for l, column := range shellsort.Columns(in.X, in.H, in.G) {
		own := l % in.H
		others := shellsort.Column{J: slices.Delete(slices.Clone(column.J), own, own+1)}
		j := column.J[own]
		for jPrime := j + 1; jPrime < in.G; jPrime++ {
			H := shellsort.Window(in.H, in.G, j, jPrime)
			is.Equal("(2.3) where J_ll = j, Q_l is the same without the term k = l mod h, at l=%d j'=%d",
				column.Q(H), others.Q(H), l, jPrime)
		}
	}
}

func lemma2Checks(floor offset) Checks {
	return func(e Effort) []Check {
		middling := check.Grid(check.N.Range(11, check.Pick(e, 20, 30)), check.Coprime(1, 5, 7)).By(Exact)
		long := check.Draw(check.Pick(e, 20, 500), check.Coprime(2, 4, 15), check.N.Range(20, check.Pick(e, 32, 48)))
		return []Check{
			check.On(cases.Enumerable(cases.Enumerated(e)), lemma2Holds(floor, exhaustive.Enumerate)),
			check.On(middling, lemma2Holds(floor, exhaustive.Laws)),
			check.On(long, lemma2Holds(floor, exhaustive.Laws)),
			check.On(check.Permutations(check.Pick(e, 6, 7)), droppedTermIsZero),
			check.On(cases.Enumerable(check.Pick(e, 4, 6)), lemma2StepsHold),
		}
	}
}
