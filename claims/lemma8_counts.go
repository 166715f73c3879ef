package claims

import (
	"fmt"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma8Counts = Claim{
	ID: "lemma-8.counts", Title: "Lemma 8, the counts", Place: "Section 8, proof of Lemma 8",
	Equations: []string{"8.2", "8.3", "8.4", "8.5", "8.6", "8.9"}, Standing: Proved,
	Statement: `Sort two arrays with $h$ and $g$, and interleave them. With $k+a_{kj}h \equiv j \pmod g$, list $j$ has ` +
		`$L_j=\sum_k \lceil (Y_k-a_{kj})/g \rceil$ elements below $X_l$, and likewise $\hat L_j$. $X_l$ has ` +
		`$\sum_{j'} \lvert \hat L_{j'}-L_j-[j' \lt j] \rvert$ cross-inversions, where $j=J_{ll}$. ` +
		`$L_j=Z/g+W_j+b_j$; and $\lvert b_j-b_{j'} \rvert \le 1$, which the proof uses without saying.`,
	Uses:   []string{"lists"},
	Checks: lemma8CountsChecks(1),
	Decoys: []Decoy{{"(8.5) without [j' < j]", lemma8CountsChecks(0)}},
}

func lemma8CountsChecks(bracket int) Checks {
	holds := func(in shellsort.Input) error { return crossCountsHold(in, bracket) }
	const detail = "; the two arrays are the even and the odd places"
	return func(e Effort) []Check {
		return []Check{allInputs(pick(e, 6, 8), detail, holds), randomInputs(e, detail+"; every X_l to n = 30, and beyond that 8 or more", holds)}
	}
}

// delays returns a_kj by j and k: how many elements of class k come before its first in list j.
func delays(h, g int) [][]int {
	a := make([][]int, g)
	for j := range a {
		a[j] = make([]int, h)
	}
	for k := range h {
		for delay := range g {
			a[(k+delay*h)%g][k] = delay
		}
	}
	return a
}

// countBelow counts the elements below t by position mod m.
func countBelow(x []int, t, m int) []int {
	counts := make([]int, m)
	for i, value := range x {
		counts[i%m] += iverson(value < t)
	}
	return counts
}

func sumOf(values []int) (sum int) {
	for _, v := range values {
		sum += v
	}
	return sum
}

func crossCountsHold(in shellsort.Input, bracket int) error {
	h, g, a := in.H, in.G, delays(in.H, in.G)
	arrays, done := shellsort.Lists(in.X, 2), shellsort.Lists(in.X, 2)
	for _, x := range done {
		shellsort.FastPass(x, h)
		shellsort.FastPass(x, g)
	}
	b := make([]int, g) // 2g·b_j
	for j := range b {
		b[j] = h*(g-1) - 2*sumOf(a[j])
	}
	if spread := slices.Max(b) - slices.Min(b); spread > 2*g {
		return differ("2g |b_j − b_j'| ≤ 2g", spread, 2*g)
	}
	for l := 0; l < len(arrays[0]); l += max(len(arrays[0])/8, 1) {
		t := arrays[0][l]
		var lengths [2][]int // L and L̂
		for side, x := range arrays {
			y, w := countBelow(x, t, h), make([]int, g) // w is 2g(Z/g + W_j + b_j)
			lengths[side] = make([]int, g)
			for j := range g {
				w[j] = 2*sumOf(y) - h*(g-1) + b[j]
				for k, delay := range a[j] {
					lengths[side][j] += (y[k] - delay + g - 1) / g
					w[j] += 2 * integer.Mod(delay-y[k], g) // R_jkl
				}
				if w[j] != 2*g*lengths[side][j] {
					return differ("2g L_j = 2g(Z/g + W_j + b_j)", 2*g*lengths[side][j], w[j])
				}
			}
			if err := equalInts("elements below X_l by list = (8.3), (8.4)", countBelow(done[side], t, g), lengths[side]); err != nil {
				return err
			}
		}
		place, direct, v := slices.Index(done[0], t), 0, 0
		for i, other := range done[1] {
			direct += iverson((t > other) == (place <= i))
		}
		j := (l%h + h*countBelow(arrays[0], t, h)[l%h]) % g
		for jPrime := range g {
			v += integer.Abs(lengths[1][jPrime] - lengths[0][j] - bracket*iverson(jPrime < j))
		}
		if direct != v {
			return differ(fmt.Sprintf("cross-inversions of X_l = V_l, at l=%d", l), direct, v)
		}
	}
	return nil
}
