package claims

import (
	"cmp"
	"fmt"
	"math/big"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

var lemma8Moments = Claim{
	ID: "lemma-8.moments", Title: "Lemma 8, the moments", Place: "Section 8, proof of Lemma 8", Equations: []string{"8.7", "8.8"}, Standing: Proved,
	Statement: `Let $R_k=(a_{kj}-Y_{kl}(t)) \bmod g$, and couple it to a uniform $R^{\ast}_k$. Then ` +
		`$\mathrm{E}\lvert R^{\ast}_k-R_k \rvert \le g\Pr[R^{\ast}_k \ne R_k] \lt g\phi(t)$. The sum $\sum_k R^{\ast}_k-h(g-1)/2$ has a ` +
		`mean square below $hg^2$ and a mean modulus below $g\sqrt h$. So $\mathrm{E}\lvert W_{jl} \rvert \lt \sqrt h+h\phi(t)$.`,
	Uses:   []string{"perturbation"},
	Checks: lemma8MomentsChecks(1),
	Decoys: []Decoy{{"g√h/5 in (8.8)", lemma8MomentsChecks(5)}},
}

// centred is 2(r − h(g−1)/2).
func (p gaps) centred(r int) int { return 2*r - p.h*(p.g-1) }

// meanModulus is E|sum − h(g−1)/2|.
func (p gaps) meanModulus(sum law) *big.Rat {
	return mul(frac(1, 2), sum.mean(func(r int) int { return integer.Abs(p.centred(r)) }))
}

func lemma8MomentsChecks(divisor int) Checks {
	uniformSum := func(p gaps) error {
		sum := uniform(p.g).repeated(p.h)
		square := mul(frac(1, 4), sum.mean(func(r int) int { return p.centred(r) * p.centred(r) }))
		return cmp.Or(compareRats("the mean square < hg²", square, whole(p.h*p.g*p.g), -1),
			compareRats("(8.8), squared", power(p.meanModulus(sum), 2), frac(p.h*p.g*p.g, divisor*divisor), -1))
	}
	return func(e Effort) []Check {
		most := pick(e, 16, 40)
		cases, scope := moments(pick(e, 3, 6), pick(e, 4, 7))
		return []Check{
			over(Exact, fmt.Sprintf("(8.8): coprime h, g ≤ %d", most), coprime(most, most), pure(uniformSum)),
			over(Certified, "(8.7) and E|W|: "+scope+"; every j, k and l", cases, pure(remaindersHold)),
		}
	}
}

func remaindersHold(m moment) error {
	phi := m.phi(4)
	for _, a := range delays(m.h, m.g) {
		remainder := func(k, own int) law { return oddsOf(m.t).residues(m.trials(k, own), a[k], -1, m.g) }
		for k, own := range m.classes() {
			if err := couplingIsNear(remainder(k, own), phi); err != nil {
				return err
			}
		}
		for own := -1; own < min(m.h, m.n); own++ { // −1 is the second array
			sum := uniform(1)
			for k := range m.h {
				sum = sum.plus(remainder(k, own))
			}
			w := interval.Rat(mul(gaps{m.h, m.g}.meanModulus(sum), frac(1, m.g)))
			if err := below("E|W| < √h + hφ", w, interval.Int(m.h).Sqrt().Add(interval.Int(m.h).Mul(phi))); err != nil {
				return err
			}
		}
	}
	return nil
}

// couplingIsNear is (8.7).
func couplingIsNear(remainder law, phi interval.Interval) error {
	g := len(remainder)
	matrix, moved, err := coupled(remainder.chances(), uniform(g).chances())
	if err != nil {
		return err
	}
	shift := new(big.Rat)
	for i, row := range matrix {
		for j, chance := range row {
			shift.Add(shift, mul(chance, whole(integer.Abs(i-j))))
		}
	}
	return cmp.Or(atMostRat("E|R* − R| ≤ g Pr[R* ≠ R]", shift, mul(whole(g), moved)), below("Pr[R* ≠ R] < φ", interval.Rat(moved), phi))
}
