package claims

import (
	"fmt"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
)

var lemma6 = Claim{
	ID: "lemma-6", Title: "Lemma 6", Place: "Section 6", Standing: Proved,
	Statement: `For $g \ge 2$, $\int_0^1 \phi(t) dt \lt \frac{\pi^2}{3} g^2h/n$. The paper has $O(g^2h/n)$; the constant is its proof's.`,
	Uses:      []string{"corollary-3"},
	Checks:    lemma6Checks(3, 2),
	Decoys:    []Decoy{{"π²/6, the constant of the limit", lemma6Checks(6, 2)}, {"g = 1 allowed", lemma6Checks(3, 1)}},
}

func lemma6Checks(divisor, leastG int) Checks {
	return func(e Effort) []Check {
		most := pick(e, 7, 24)
		var cases []size
		for _, p := range coprime(most, most) {
			if p.g >= leastG {
				cases = append(cases, sizes([]gaps{p}, 1, 1, 4*p.h-1, 4*p.h, 4*p.h+1, 100*p.h, 1e6, 1e12)...)
			}
		}
		scope := fmt.Sprintf("coprime h ≤ %d, %d ≤ g ≤ %d; n ∈ {1, 4h − 1, 4h, 4h + 1, 100h, 10^6, 10^12}", most, leastG, most)
		return []Check{over(Certified, scope, cases, pure(func(s size) error {
			integral := interval.Int(s.g)
			if s.n >= 4*s.h {
				integral = formula.PhiIntegral(frac(4*s.n, s.g*s.g*s.h))
			}
			return below("∫φ < (π²/3) g²h/n", integral, interval.Pi().Pow(2).Mul(interval.Frac(s.g*s.g*s.h, divisor*s.n)))
		}))}
	}
}
