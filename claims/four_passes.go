package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var fourPassCounters = Claim{
	ID: "counters-11", Title: "Four passes, by counters", Place: "Section 11", Standing: Sketched,
	Source: check.Here(),
	Statement: `In $(h,g,f,1)$-Shellsort, let values enter in increasing order. The counters $J$ and $I$ give each ` +
		`value's list in the $g$-sort and the $f$-sort, for any gaps. If $\gcd(g,f)=1$, let $P_l$ be $Q_l$ with ` +
		`$(g,f,I)$ in place of $(h,g,J)$; then (1.4) with $P_l$ gives the last pass's inversions. $h$ need not be ` +
		`coprime to either. The classes here have Shellsort's fixed sizes; the paper draws $k$ uniformly, which has ` +
		`another law, though $S_i-S_{i'}=P_l-\lfloor gd/f \rfloor$ holds for any sequence of $k$.`,
	Uses:   []string{"lemma-1", "corollary-1"},
	Checks: fourPassCountersChecks(1),
	Decoys: []Decoy{{Name: "gcd(g, f) = 2 allowed", Checks: fourPassCountersChecks(2)}},
}

// fourPassesHold runs the counters for the gaps (h, g, f, 1), and also compares the last
// pass's inversions if it is asked to.
func fourPassesHold(is *check.T, in shellsort.Input, f int, inversions bool) {
	h, g, X := in.H, in.G, in.X
	gSorted, fSorted := sorted(X, h, g), sorted(X, h, g, f)
	I, J, sums := make([]int, g), make([]int, h), map[[2]int]int{}
	for j := range I {
		I[j] = j % f
	}
	for k := range J {
		J[k] = k % g
	}
	for value := range X { // the values are 0, …, n−1
		k := slices.Index(X, value) % h
		j := J[k]
		i := I[j]
		found := []int{slices.Index(gSorted, value) % g, slices.Index(fSorted, value) % f}
		is.EqualInts("a value's lists = (J_k, I_j), at the value %d with f=%d", found, []int{j, i}, value, f)
		for iPrime := i + 1; iPrime < f; iPrime++ {
			H := shellsort.Window(g, f, i, iPrime)
			P := shellsort.Column{J: I}.Q(H)
			sums[[2]int{i, iPrime}] += integer.Abs(P - g*len(H)/f)
		}
		J[k], I[j] = (j+h)%g, (i+g)%f
	}
	if !inversions {
		return
	}
	lists := shellsort.Lists(fSorted, f)
	for i, iPrime := range listPairs(f) {
		is.Equal("inversions between lists i and i' = Σ |P_l − ⌊gd/f⌋|, at f=%d i=%d i'=%d",
			inversionsBetween(lists[i], lists[iPrime]), sums[[2]int{i, iPrime}], f, i, iPrime)
	}
}

// anySequenceHolds tries every sequence of seven choices of k, and every f ≤ 7 coprime to g.
func anySequenceHolds(is *check.T, c check.Case) {
	var J, I shellsort.Counters
	cases.Tuples(is, c.H, 7, func(sequence []int) {
		for f := 2; f <= 7; f++ {
			if integer.GCD(c.G, f) > 1 {
				continue
			}
			J.Reset(c.H, c.G)
			I.Reset(c.G, f)
			S := make([]int, f)
			for _, k := range sequence {
				S[I.Enter(J.Enter(k))]++
				differencesHold(is, &I, S, c.G)
			}
		}
	})
}

// differencesHold is Lemma 1 for the second counters, given the lengths S of the f lists.
func differencesHold(is *check.T, I *shellsort.Counters, S []int, g int) {
	f := len(S)
	for i := range f {
		iPrime, P := i, 0
		for d := 1; d < f; d++ {
			iPrime = I.Next(iPrime)
			P += I.At[iPrime]
			if i < iPrime {
				is.Equal("S_i − S_i' = P − ⌊gd/f⌋, at f=%d i=%d i'=%d", S[i]-S[iPrime], P-g*d/f, f, i, iPrime)
			}
		}
	}
}

// fourPassCountersChecks compares the inversions for third gaps f with gcd(g, f) up to a bound.
func fourPassCountersChecks(common int) Checks {
	leastF := func(holds func(*check.T, shellsort.Input, int, bool)) func(*check.T, shellsort.Input) {
		return func(is *check.T, in shellsort.Input) {
			f := 2
			for integer.GCD(in.G, f) > common {
				f++
			}
			holds(is, in, f, true)
		}
	}
	everyF := func(is *check.T, in shellsort.Input) { // to n + 1, and with 2h for h as well
		for f := 1; f <= len(in.X)+1; f++ {
			for _, h := range []int{in.H, 2 * in.H} {
				fast.FourPasses(is, shellsort.Input{H: h, G: in.G, X: in.X}, f, integer.GCD(in.G, f) <= common)
			}
		}
	}
	arrays := cases.Arrays(leastF(fourPassesHold), leastF(fast.FourPasses), cases.LongArrays)
	return cases.Join(arrays, func(e Effort) []Check {
		return []Check{
			check.On(check.Permutations(cases.Enumerated(e)-2), everyF),
			check.On(check.Grid(check.Coprime(1, 4, 5)).By(Exhaustive), anySequenceHolds),
		}
	})
}
