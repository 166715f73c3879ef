package claims

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
)

var lemma4 = Claim{
	ID: "lemma-4", Title: "Lemma 4", Place: "Section 4", Equations: []string{"0.2", "4.1", "4.2", "4.3"}, Standing: Proved,
	Statement: `If all $g^h$ tuples of counters are equally likely, then $Q_l(t)$ is binomial $(h-1,d/g)$, $W_{jj'l}$ is ` +
		`$\frac1g \mathrm{E}\lvert Q_l-\lfloor hd/g \rfloor \rvert$, and the sum (2.6) is exactly $\psi(h,g)n$, where ` +
		`$\psi(h,g)=\frac12 \sum_{d=1}^{g-1} \sum_r \binom{h-1}{r} (d/g)^r (1-d/g)^{h-1-r} \lvert r-\lfloor hd/g \rfloor \rvert$.`,
	Uses:   []string{"lemma-2", "lemma-4.symmetry"},
	Checks: lemma4Checks(1),
	Decoys: []Decoy{{"h trials for h − 1", lemma4Checks(0)}},
}

var lemma4Symmetry = Claim{
	ID: "lemma-4.symmetry", Title: "Lemma 4, the symmetry in d", Place: "Section 4", Standing: Proved,
	Statement: `For coprime $h,g$ and $0 \lt d \lt g$, let $a(d)$ count the $j \lt (j+hd) \bmod g$. Then $a(d)+a(g-d)=g$, and ` +
		`$\lfloor h(g-d)/g \rfloor=h-1-\lfloor hd/g \rfloor$.`,
	Checks: symmetryChecks(1),
	Decoys: []Decoy{{"coprimality dropped", symmetryChecks(2)}},
}

// uniformTerm is W* of (4.3), with h − lost trials.
func uniformTerm(h, g, d, lost int, f offset) *big.Rat {
	mean, _ := deviation(h-lost, frac(d, g), whole(f(h, d, g)))
	return mul(mean, frac(1, g))
}

func lemma4Checks(lost int) Checks {
	return func(e Effort) []Check {
		most := pick(e, 200_000, 10_000_000)
		pairs := slices.DeleteFunc(coprime(20, 20), func(p gaps) bool { return integer.Pow(p.g, p.h).Cmp(integer.Big(most)) > 0 })
		scope := fmt.Sprintf("all g^h tuples, for coprime h, g ≤ 20 with g^h ≤ %d", most)
		return []Check{overGroups(Exhaustive, scope, pairs, func(ctx context.Context, p gaps) (int64, error) { return lemma4Holds(ctx, p, lost) })}
	}
}

func lemma4Holds(ctx context.Context, p gaps, lost int) (int64, error) {
	h, g := p.h, p.g
	seen, at := make([]int, g*g*h), make([]int, g) // seen counts tuples by j, d and Q; X_l is in class 0
	tuples, err := exhaustive.Tuples(g, h, func(tuple []int) error {
		clear(at)
		for _, j := range tuple[1:] {
			at[j]++
		}
		for d, q := 1, 0; d < g; d++ {
			q += at[(tuple[0]+h*d)%g]
			seen[(tuple[0]*g+d)*h+q]++
		}
		return nil
	})
	total := new(big.Rat)
	for j := range g {
		for d := 1; d < g; d++ {
			w := new(big.Rat)
			for r, count := range seen[(j*g+d)*h:][:h] {
				chance := frac(count, int(tuples))
				term := mul(ratio(integer.Binomial(h-1, r), integer.Big(g)), power(frac(d, g), r), power(frac(g-d, g), h-1-r))
				err = cmp.Or(err, equalRats("Pr[J_ll = j and Q = r] = (4.2)/g", chance, term))
				w.Add(w, mul(chance, whole(integer.Abs(r-h*d/g))))
			}
			err = cmp.Or(err, equalRats(fmt.Sprintf("W over all tuples = (4.3), at j=%d d=%d", j, d), w, uniformTerm(h, g, d, lost, floorOffset)))
			if j < (j+h*d)%g {
				total.Add(total, w)
			}
		}
	}
	if err != nil {
		return tuples, err
	}
	psi, err := formula.Psi(ctx, h, g)
	if err != nil {
		return tuples, err
	}
	return tuples, equalRats("Σ_{j<j'} W = ψ", total, psi)
}

// symmetryChecks tries the pairs whose greatest common divisor is c.
func symmetryChecks(c int) Checks {
	return func(Effort) []Check {
		pairs := coprime(100, 100)
		for i, p := range pairs {
			pairs[i] = gaps{c * p.h, c * p.g}
		}
		return []Check{over(Exact, fmt.Sprintf("all h, g ≤ %d with gcd %d, all d", 100*c, c), pairs, pure(func(p gaps) (err error) {
			a := func(d int) (count int) {
				for j := range p.g {
					count += iverson(j < (j+p.h*d)%p.g)
				}
				return count
			}
			for d := 1; d < p.g; d++ {
				err = cmp.Or(err, equal("a(d) + a(g−d) = g", a(d)+a(p.g-d), p.g), equal("⌊h(g−d)/g⌋ = h − 1 − ⌊hd/g⌋", p.h*(p.g-d)/p.g, p.h-1-p.h*d/p.g))
			}
			return err
		}))}
	}
}
