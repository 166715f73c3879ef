package claims

import (
	"cmp"
	"fmt"

	"example.com/threepass/shellsort"
)

var lists = Claim{
	ID: "lists", Title: "Where an element goes", Place: "Section 1", Equations: []string{"1.1"}, Standing: Proved,
	Statement: `Let $Y_{kl}$ count the elements below $X_l$ at positions $\equiv k \pmod h$, and ` +
		`$J_{kl}=(k \bmod h+hY_{kl}) \bmod g$. The $h$-sort puts $X_l$ at position $l \bmod h+hY_{ll}$; the $g$-sort then ` +
		`puts it in list $J_{ll}$; and its rank is $\sum_k Y_{kl}$, so the $Y_{kl}$ fix the order.`,
	Checks: listsChecks(func(k, h, y int) int { return k + h*y }),
	Decoys: []Decoy{{"J = (k + Y) mod g, without the factor h", listsChecks(func(k, _, y int) int { return k + y })}},
}

func listsChecks(unreduced func(k, h, y int) int) Checks {
	places := onInputs("; both places", sorted(func(s *sorting) error {
		list, class, c := s.listOf(s.gSorted, s.G), s.listOf(s.X, s.H), &s.counters
		for v, l := range s.order {
			k := class[v]
			if found := s.hSorted[k+s.H*c.Y[k]]; found != v {
				return differ(fmt.Sprintf("X' at l mod h + h Y_ll is X_l, at l=%d", l), found, v)
			}
			if j := unreduced(k, s.H, c.Y[k]) % s.G; list[v] != j || c.Enter(k) != j {
				return differ(fmt.Sprintf("list of X_l = J_ll, at l=%d", l), list[v], j)
			}
		}
		return nil
	}))
	return func(e Effort) []Check {
		return append(places(e), allInputs(enumerated(e)-2, "; the ranks, with Y counted from its definition", ranksAreSums))
	}
}

func ranksAreSums(in shellsort.Input) (err error) {
	for l, column := range shellsort.Columns(in.X, in.H, in.G) {
		err = cmp.Or(err, equal("rank of X_l = Σ Y_kl", in.X[l], sumOf(column.Y)))
	}
	return err
}
