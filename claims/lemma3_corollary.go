package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var lemma3Corollary = Claim{
	ID: "corollary-3", Title: "The counters are nearly uniform", Place: "Section 3, corollary", Equations: []string{"3.6", "3.7"}, Standing: Proved,
	Source: check.Here(), Coq: "corollary_3", CoqNote: "the bound, not the count of trials",
	Statement: `$\lvert \Pr[J_{kl}(t)=j]-1/g \rvert \lt \phi(t)/g$, where $\phi(t)=2\sum_{k \ge 1} e^{-4t(1-t)k^2n/g^2h}$ if $n \ge 4h$, ` +
		`and $\phi(t)=g$ otherwise. For $n \ge 4h$ each $Y_{kl}(t)$ has $m \ge n/h-2 \ge n/2h$ trials.`,
	Uses:   []string{"lemma-3"},
	Checks: lemma3CorollaryChecks(4, 2),
	Decoys: []Decoy{
		{Name: "20 for 4 in the exponent", Checks: lemma3CorollaryChecks(20, 2).Reading("−20", "−4")},
		{Name: "m ≥ n/h − 1", Checks: lemma3CorollaryChecks(4, 1).Reading("n/h − 1", "n/h − 2")},
	},
}

func lemma3CorollaryHolds(factor, lost int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		bound, fewest := phi(c, factor).Div(check.Int(c.G)), rat.Sub(rat.Frac(c.N, c.H), rat.Int(lost))
		for k, own := range law.Classes(c) {
			if c.N >= 4*c.H {
				is.AtMostRat("n/h − 2 ≤ m, at k=%d", fewest, rat.Int(law.Trials(c, k, own)), k)
				is.AtMostRat("n/2h ≤ n/h − 2", rat.Frac(c.N, 2*c.H), fewest)
			}
			farthest := check.Rat(law.Counter(c, k, own).Farthest())
			is.Inside("(3.6) |Pr[J_kl = j] − 1/g| < φ/g, with (3.7) φ = 2 Σ exp(−4t(1−t)k²n/g²h) or g, at k=%d", farthest, bound, k)
		}
	}
}

func lemma3CorollaryChecks(factor, lost int) Checks {
	return cases.Try(func(e Effort) []check.Source[check.Case] {
		return cases.Moments(check.Pick(e, 6, 12), check.Pick(e, 7, 12), check.Pick(e, 100, 2000))
	}, lemma3CorollaryHolds(factor, lost))
}
