package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma8Counts = Claim{
	ID: "lemma-8.counts", Title: "Lemma 8, the counts", Place: "Section 8, proof of Lemma 8",
	Equations: []string{"8.2", "8.3", "8.4", "8.5", "8.6", "8.9"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Sort two arrays with $h$ and $g$, and interleave them. With $k+a_{kj}h \equiv j \pmod g$, list $j$ has ` +
		`$L_j=\sum_k \lceil (Y_k-a_{kj})/g \rceil$ elements below $X_l$, and likewise $\hat L_j$. $X_l$ has ` +
		`$\sum_{j'} \lvert \hat L_{j'}-L_j-[j' \lt j] \rvert$ cross-inversions, where $j=J_{ll}$. ` +
		`$L_j=Z/g+W_j+b_j$; and $\lvert b_j-b_{j'} \rvert \le 1$, which the proof uses without saying.`,
	Uses:   []string{"lists"},
	Checks: lemma8CountsChecks(1),
	Decoys: []Decoy{{Name: "(8.5) without [j' < j]", Checks: lemma8CountsChecks(0).Reading("L_j|", "L_j − [j' < j]|")}},
}

// countBelow counts the elements below t by position mod m.
func countBelow(X []int, t, m int) []int {
	counts, k := make([]int, m), 0
	for _, value := range X {
		counts[k] += iverson(value < t)
		if k++; k == m {
			k = 0
		}
	}
	return counts
}

// listLengths returns the L_j of an array, given it before and after its sorts, and a_kj by j.
func listLengths(is *check.T, X, done []int, t, h, g int, a [][]int) []int {
	Y, L := countBelow(X, t, h), make([]int, g) // (8.2)
	for j := range g {
		R := 0
		for k := range h {
			L[j] += (Y[k] - a[j][k] + g - 1) / g
			R += integer.Mod(a[j][k]-Y[k], g)
		}
		Z, W, b := integer.Sum(Y), 2*R-h*(g-1), h*(g-1)-2*integer.Sum(a[j]) // W and b are 2g times the paper's
		is.Equal("(8.6) and (8.9): 2g L_j = 2g(Z/g + W_j + b_j), at j=%d", 2*g*L[j], 2*Z+W+b, j)
	}
	is.EqualInts("the elements below X_l, by list = (8.3) or (8.4), from (8.2)", countBelow(done, t, g), L)
	return L
}

// lemma8CountsHold takes the even and the odd places for the two arrays. It tries every
// X_l to n = 30, and beyond that 8 or more.
func lemma8CountsHold(bracket int) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g, a, arrays := in.H, in.G, law.Delays(in.H, in.G), shellsort.Lists(in.X, 2)
		X, XHat := arrays[0], arrays[1]
		done, doneHat := sorted(X, h, g), sorted(XHat, h, g)
		for j, jPrime := range listPairs(g) {
			is.AtMostInt("g |b_j − b_j'| ≤ g, at j=%d j'=%d", integer.Abs(integer.Sum(a[j])-integer.Sum(a[jPrime])), g, j, jPrime)
		}
		for l := 0; l < len(X); l += max(len(X)/8, 1) {
			t := X[l]
			L, LHat := listLengths(is, X, done, t, h, g, a), listLengths(is, XHat, doneHat, t, h, g, a)
			place, cross := slices.Index(done, t), 0
			for i, other := range doneHat {
				cross += iverson((t > other) == (place <= i))
			}
			j, V := (l%h+h*countBelow(X, t, h)[l%h])%g, 0
			for jPrime := range g {
				V += integer.Abs(LHat[jPrime] - L[j] - bracket*iverson(jPrime < j))
			}
			is.Equal("(8.5) the cross-inversions of X_l = Σ |L̂_j' − L_j − [j' < j]|, at l=%d", cross, V, l)
		}
	}
}

func lemma8CountsChecks(bracket int) Checks {
	return func(e Effort) []Check {
		return []Check{check.On(check.Permutations(check.Pick(e, 6, 8)), lemma8CountsHold(bracket)), check.On(cases.LongArrays(e), lemma8CountsHold(bracket))}
	}
}
