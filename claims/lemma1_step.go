package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/stateful"
	"example.com/threepass/shellsort"
)

var lemma1Step = Claim{
	ID: "lemma-1.step", Title: "Lemma 1, the induction step", Place: "Section 1, proof of Lemma 1", Standing: Proved,
	Source: check.Here(),
	Statement: `If $X_{l'}$ is the next element above $X_l$, then $Y_{kl'}=Y_{kl}+[l \equiv k]$; $J_{kl}$ rises by ` +
		`$h$ modulo $g$ for that $k$ alone; $Q_{l'}=Q_l+[J_{ll}=j]-[J_{ll}=j']$; and $S_{jl'}=S_{jl}+[J_{ll}=j]$.`,
	Checks: lemma1StepChecks(1),
	Decoys: []Decoy{{
		Name:   "Q's step with j and j' exchanged",
		Checks: lemma1StepChecks(-1).Reading("[J_ll = j'] − [J_ll = j]", "[J_ll = j] − [J_ll = j']"),
	}},
}

// stepHolds compares the columns of X_l, which is in class own, and of X_l'.
func stepHolds(h, g, sign int) stateful.Step {
	return func(is *check.T, own int, l, lPrime shellsort.Column) {
		list := l.J[own]
		for k := range h {
			is.Equal("Y_kl' = Y_kl + [l ≡ k], at k=%d", lPrime.Y[k], l.Y[k]+iverson(k == own), k)
			is.Equal("J_kl' = (J_kl + h[l ≡ k]) mod g, at k=%d", lPrime.J[k], (l.J[k]+h*iverson(k == own))%g, k)
		}
		for j := range g {
			is.Equal("S_jl' = S_jl + [J_ll = j], at j=%d", lPrime.S[j], l.S[j]+iverson(list == j), j)
		}
		for j, jPrime := range listPairs(g) {
			H := shellsort.Window(h, g, j, jPrime)
			step := sign * (iverson(list == j) - iverson(list == jPrime))
			is.Equal("Q_l' = Q_l + [J_ll = j] − [J_ll = j'], at j=%d j'=%d", lPrime.Q(H), l.Q(H)+step, j, jPrime)
		}
	}
}

func lemma1StepChecks(sign int) Checks {
	return func(e Effort) []Check {
		runs := check.Draw(check.Pick(e, 200, 3000), check.Coprime(2, 9, 9), check.N.Range(1, 30))
		return []Check{check.On(runs, func(is *check.T, c check.Case) {
			stateful.Enter(is, c.H, c.G, c.N, stepHolds(c.H, c.G, sign))
		})}
	}
}
