package claims

import (
	"fmt"
	"slices"
	"sort"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma8Counts = Claim{
	ID: "lemma-8.counts", Title: "Lemma 8, the counts", Place: "Section 8, proof of Lemma 8",
	Equations: []string{"8.2", "8.3", "8.4", "8.5", "8.6", "8.9"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Sort two arrays with $h$ and $g$, and interleave them. With $k+a_{kj}h \equiv j \pmod g$, list $j$ ` +
		`has $L_j=\sum_k \lceil (Y_k-a_{kj})/g \rceil$ elements below $X_l$, and likewise $\hat L_j$. $X_l$ has ` +
		`$\sum_{j'} \lvert \hat L_{j'}-L_j-[j' \lt j] \rvert$ cross-inversions, where $j=J_{ll}$. ` +
		`$L_j=Z/g+W_j+b_j$; and $\lvert b_j-b_{j'} \rvert \le ` + fmt.Sprint(biasSpread) + `$, which the proof ` +
		`uses without saying.`,
	Uses:   []string{"lists"},
	Checks: lemma8CountsChecks(1),
	Decoys: []Decoy{decoy.Named("(8.5) without [j' < j]", "L_j|", "L_j − [j' < j]|", lemma8CountsChecks(0))},
}

// countBelow counts the elements below t by position mod m.
func countBelow(X []int, t, m int) []int {
	counts := make([]int, m)
	for start := 0; start < len(X); start += m {
		for k, value := range X[start:min(start+m, len(X))] {
			counts[k] += iverson(value < t)
		}
	}
	return counts
}

// stages is an array, before its sorts and after each.
type stages struct{ X, hSorted, gSorted []int }

func stagesOf(X []int, h, g int) stages {
	hSorted := sorted(X, h)
	return stages{X, hSorted, sorted(hSorted, g)}
}

// listLengths returns the Y_k of (8.2) and the L_j of (8.3) or (8.4), given a_kj by j.
func listLengths(is *check.T, array stages, t int, a [][]int) (Y, L []int) {
	g, h := len(a), len(a[0])
	Y, L = countBelow(array.X, t, h), make([]int, g)
	for k, count := range Y {
		inSubarray := sort.Search(integer.ClassSize(len(array.X), h, k), func(i int) bool {
			return array.hSorted[k+i*h] >= t
		})
		is.Equal("(8.2) the elements below X_l in h-sorted subarray k = Y_k, at k=%d", inSubarray, count, k)
	}
	Z := integer.Sum(Y)
	for j := range g {
		sumOfR, sumOfA := 0, integer.Sum(a[j])
		for k := range h {
			L[j] += (Y[k] - a[j][k] + g - 1) / g
			sumOfR += integer.Mod(a[j][k]-Y[k], g)
		}
		is.Equal("(8.6) g L_j = Z + Σ (R_jk − a_kj), at j=%d", g*L[j], Z+sumOfR-sumOfA, j)
		W, b := 2*sumOfR-h*(g-1), h*(g-1)-2*sumOfA // 2g times the paper's
		is.Equal("(8.9) 2g L_j = 2g(Z/g + W_j + b_j), at j=%d", 2*g*L[j], 2*Z+W+b, j)
	}
	return Y, L
}

// biasSpread bounds |b_j − b_j'|.
const biasSpread = 1

func biasesAreClose(is *check.T, a [][]int) {
	g := len(a)
	for j, jPrime := range listPairs(g) {
		apart := integer.Abs(integer.Sum(a[j]) - integer.Sum(a[jPrime]))
		is.AtMostInt(biasRelation, apart, g*biasSpread, j, jPrime)
	}
}

var biasRelation = fmt.Sprint("|b_j − b_j'| ≤ ", biasSpread, ", times g, at j=%d j'=%d")

// lemma8CountsHold takes the even and the odd places for the two arrays. It tries every
// X_l to n = 30, and beyond that 8 or more.
func lemma8CountsHold(bracket int) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g := in.H, in.G
		a, halves := law.Delays(h, g), shellsort.Lists(in.X, 2)
		first, second := stagesOf(halves[0], h, g), stagesOf(halves[1], h, g)
		biasesAreClose(is, a)
		for l := 0; l < len(first.X); l += max(len(first.X)/8, 1) {
			t := first.X[l]
			Y, L := listLengths(is, first, t, a)
			_, LHat := listLengths(is, second, t, a)
			is.EqualInts("(8.3) the first array's elements below X_l, by list = L", countBelow(first.gSorted, t, g), L)
			is.EqualInts("(8.4) the second's = L̂", countBelow(second.gSorted, t, g), LHat)

			place, cross := slices.Index(first.gSorted, t), 0
			for i, other := range second.gSorted {
				cross += iverson((t > other) == (place <= i))
			}
			j, V := (l%h+h*Y[l%h])%g, 0
			for jPrime := range g {
				V += integer.Abs(LHat[jPrime] - L[j] - bracket*iverson(jPrime < j))
			}
			is.Equal("(8.5) the cross-inversions of X_l = Σ |L̂_j' − L_j − [j' < j]|, at l=%d", cross, V, l)
		}
	}
}

func lemma8CountsChecks(bracket int) Checks {
	return func(e Effort) []Check {
		return []Check{
			check.On(check.Permutations(check.Pick(e, 6, 8)), lemma8CountsHold(bracket)),
			check.On(cases.LongArrays(e), lemma8CountsHold(bracket)),
		}
	}
}
