package claims

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/shellsort"
)

var perturbation = Claim{
	ID: "perturbation", Title: "Uniform counters, coupled to the true ones", Place: "Section 5", Equations: []string{"5.1", "5.2"}, Standing: Proved,
	Statement: `Lemma 5, applied to the law of $J_{kl}(t)$, gives a $J^{\ast}_{kl}(t)$ that is uniform on $0,\dots,g-1$ and ` +
		`differs from $J_{kl}(t)$ with probability below $\phi(t)$.`,
	Uses:   []string{"lemma-5", "corollary-3"},
	Checks: perturbationChecks(0),
	Decoys: []Decoy{{"φ/g² for φ", perturbationChecks(2)}},
}

var perturbationEffect = Claim{
	ID: "perturbation.effect", Title: "The effect of the perturbation", Place: "Section 6", Equations: []string{"6.1", "6.2"}, Standing: Proved,
	Statement: `$\lvert Q_l-Q^{\ast}_l \rvert$ is at most the number of counters that differ, and ` +
		`$\lvert W_{jj'l}(t)-W^{\ast}_{jj'l}(t) \rvert \lt 2h\phi(t)/g$. The paper has $O(h/g)\phi(t)$; its proof yields the 2.`,
	Uses:   []string{"perturbation", "lemma-2", "lemma-4"},
	Checks: effectChecks(floorOffset),
	Decoys: []Decoy{{"⌈hd/g⌉ for ⌊hd/g⌋ in W*", effectChecks(ceilingOffset)}},
}

func perturbationChecks(exponent int) Checks {
	return func(e Effort) []Check {
		cases, scope := moments(pick(e, 4, 8), pick(e, 5, 9))
		return []Check{over(Certified, scope+"; every k and l", cases, pure(func(m moment) error {
			bound := m.phi(4).Div(interval.Int(m.g).Pow(exponent))
			for k, own := range m.classes() {
				_, moved, err := coupled(m.counter(oddsOf(m.t), k, own).chances(), uniform(m.g).chances())
				if err != nil {
					return err
				}
				if err := below(fmt.Sprintf("Pr[J* ≠ J] < φ, at k=%d", k), interval.Rat(moved), bound); err != nil {
					return err
				}
			}
			return nil
		}))}
	}
}

func effectChecks(f offset) Checks {
	holds := func(m moment) (err error) {
		bound := m.phi(4).Mul(interval.Frac(2*m.h, m.g))
		scale := new(big.Int).Exp(m.t.Denom(), integer.Big(m.n-1), nil)
		for own := range min(m.h, m.n) {
			m.contributions(oddsOf(m.t), own, floorOffset, func(j, jPrime, d int, w *big.Int) {
				apart := distance(ratio(w, scale), uniformTerm(m.h, m.g, d, 1, f))
				err = cmp.Or(err, below(fmt.Sprintf("|W − W*| < 2hφ/g, at j=%d j'=%d l=%d", j, jPrime, own), interval.Rat(apart), bound))
			})
		}
		return err
	}
	return func(e Effort) []Check {
		cases, scope := moments(pick(e, 4, 7), pick(e, 5, 8))
		return []Check{
			overGroups(Exhaustive, "(6.1): all pairs of tuples of counters, coprime h, g ≤ 4, all j < j'", coprime(4, 4), countersBoundQ),
			over(Certified, "(6.2): "+scope+"; every j < j' and l", cases, pure(holds)),
		}
	}
}

func countersBoundQ(_ context.Context, p gaps) (int64, error) {
	return exhaustive.Tuples(p.g, 2*p.h, func(tuple []int) error {
		one, other, changed := tuple[:p.h], tuple[p.h:], 0
		for k := range one {
			changed += iverson(one[k] != other[k])
		}
		for jPrime := range p.g {
			for j := range jPrime {
				window := shellsort.Window(p.h, p.g, j, jPrime)
				if gap := integer.Abs(shellsort.Column{J: one}.Q(window) - shellsort.Column{J: other}.Q(window)); gap > changed {
					return at(slices.Clone(tuple), differ("|Q − Q*| ≤ the counters that differ", gap, changed))
				}
			}
		}
		return nil
	})
}
