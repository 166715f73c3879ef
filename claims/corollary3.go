package claims

import (
	"cmp"
	"fmt"

	"example.com/threepass/internal/interval"
)

var corollary3 = Claim{
	ID: "corollary-3", Title: "The counters are nearly uniform", Place: "Section 3, corollary", Equations: []string{"3.6", "3.7"}, Standing: Proved,
	Statement: `$\lvert \Pr[J_{kl}(t)=j]-1/g \rvert \lt \phi(t)/g$, where $\phi(t)=2\sum_{k \ge 1} e^{-4t(1-t)k^2n/g^2h}$ if $n \ge 4h$, ` +
		`and $\phi(t)=g$ otherwise. For $n \ge 4h$ each $Y_{kl}(t)$ has $m \ge n/h-2 \ge n/2h$ trials.`,
	Uses:   []string{"lemma-3"},
	Checks: corollary3Checks(4, 2),
	Decoys: []Decoy{{"20 for 4 in the exponent", corollary3Checks(20, 2)}, {"m ≥ n/h − 1", corollary3Checks(4, 1)}},
}

func corollary3Checks(factor, lost int) Checks {
	return func(e Effort) []Check {
		cases, scope := moments(pick(e, 6, 12), pick(e, 7, 12))
		return []Check{over(Certified, scope+"; every k, l and j", cases, pure(func(m moment) (err error) {
			bound := m.phi(factor).Div(interval.Int(m.g))
			for k, own := range m.classes() {
				if least := sub(frac(m.n, m.h), whole(lost)); m.n >= 4*m.h {
					err = cmp.Or(err, atMostRat("n/h − 2 ≤ m", least, whole(m.trials(k, own))), atMostRat("n/2h ≤ n/h − 2", frac(m.n, 2*m.h), least))
				}
				farthest := interval.Rat(m.counter(oddsOf(m.t), k, own).farthest())
				err = cmp.Or(err, below(fmt.Sprintf("max_j |Pr[J_kl = j] − 1/g| < φ/g, at k=%d", k), farthest, bound))
			}
			return err
		}))}
	}
}
