package claims

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lists = Claim{
	ID: "lists", Title: "Where an element goes", Place: "Section 1", Equations: []string{"1.1"}, Standing: Proved,
	Source: check.Here(),
	Statement: `Let $Y_{kl}$ count the elements below $X_l$ at positions $\equiv k \pmod h$, and ` +
		`$J_{kl}=(k \bmod h+hY_{kl}) \bmod g$. The $h$-sort puts $X_l$ at position $l \bmod h+hY_{ll}$; the $g$-sort ` +
		`then puts it in list $J_{ll}$; and its rank is $\sum_k Y_{kl}$, so the $Y_{kl}$ fix the order.`,
	Checks: listsChecks(func(k, h, y int) int { return k + h*y }),
	Decoys: []Decoy{{
		Name:   "J = (k + Y) mod g, without the factor h",
		Checks: listsChecks(func(k, _, y int) int { return k + y }).Reading("k + Y_kl", "k + hY_kl"),
	}},
}

func listsHold(unreduced func(k, h, y int) int) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		h, g, X := in.H, in.G, in.X
		hSorted, gSorted := sorted(X, h), sorted(X, h, g)
		for l, column := range shellsort.Columns(X, h, g) {
			k, Y := l%h, column.Y
			is.Equal("the h-sort puts X_l at l mod h + hY_ll, at l=%d", slices.Index(hSorted, X[l]), k+h*Y[k], l)
			list := slices.Index(gSorted, X[l]) % g
			is.Equal("(1.1) the list of X_l = (k + hY_kl) mod g, at l=%d", list, unreduced(k, h, Y[k])%g, l)
			is.Equal("the rank of X_l = Σ Y_kl, at l=%d", X[l], integer.Sum(Y), l)
		}
	}
}

func listsChecks(unreduced func(k, h, y int) int) Checks {
	return cases.Arrays(listsHold(unreduced), fast.Lists(unreduced), cases.LongArrays)
}
