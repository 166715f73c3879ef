package claims

import (
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/internal/interval"
)

var lemma7 = Claim{
	ID: "lemma-7", Title: "Lemma 7", Place: "Section 7", Equations: []string{"7.3", "7.5"}, Standing: Proved,
	Statement: `Let $Z$ be binomial $(m,p)$, with $\sigma^2=mp(1-p) \gt 0$, and let $\lfloor mp \rfloor \le a \le \lceil mp \rceil$. ` +
		`Then $\mathrm{E}\lvert Z-a \rvert$ is within $1/\sigma$ of $\sigma\sqrt{2/\pi}$, and $\Pr[Z \le mp]$ within $1/2\sigma$ of $1/2$. ` +
		`If $p \le 1/2$ and $mp \gt 1$, then $\mathrm{E}\lvert Z-mp \rvert$ has a relative error of at most $1/2mp$. ` +
		`The paper has $O(\cdot)$ in each place; the constants are ours.`,
	Uses:   []string{"lemma-7.de-moivre", "lemma-7.shift"},
	Checks: lemma7Checks(frac(2, 1)),
	Decoys: []Decoy{{"2.01 for 2 under the root", lemma7Checks(frac(201, 100))}},
}

func lemma7Checks(two *big.Rat) Checks {
	sigma := func(b binomial) interval.Interval { return interval.Rat(mul(b.mean(), complement(b.t))).Sqrt() }
	main := func(b binomial) interval.Interval { return interval.Rat(two).Div(interval.Pi()).Sqrt().Mul(sigma(b)) }

	// E|Z − a| is linear in a between integers, so its residual is largest at an end.
	worstEnd := func(b binomial) (worst interval.Interval) {
		for _, a := range []*big.Rat{floor(b.mean()), ceiling(b.mean())} {
			mean, _ := deviation(b.m, b.t, a)
			residual := interval.Rat(mean).Sub(main(b)).Mul(sigma(b)).Abs()
			worst = interval.Interval{Lo: max(worst.Lo, residual.Lo), Hi: max(worst.Hi, residual.Hi)}
		}
		return worst
	}
	median := func(b binomial) interval.Interval {
		_, chance := deviation(b.m, b.t, b.mean())
		return interval.Rat(sub(chance, frac(1, 2))).Mul(sigma(b))
	}
	stirling := func(b binomial) interval.Interval {
		return interval.Rat(deMoivre(b, ceiling)).Div(main(b)).Sub(interval.Point(1)).Mul(interval.Rat(b.mean()))
	}
	return func(e Effort) []Check {
		small, ms := pick(e, 30, 200), pick(e, []int{101, 1000, 10_007}, []int{101, 1000, 10_007, 50_000})
		var cases []binomial
		for _, m := range append(span(1, small), ms...) {
			for _, p := range []*big.Rat{frac(1, 50), frac(1, 3), frac(1, 2), frac(6, 7)} {
				cases = append(cases, binomial{m: m, t: p})
			}
		}
		scope := fmt.Sprintf("m ≤ %d and m ∈ %v; p ∈ {1/50, 1/3, 1/2, 6/7}", small, ms)
		lower := slices.DeleteFunc(slices.Clone(cases), func(b binomial) bool { return b.t.Cmp(frac(1, 2)) > 0 || b.mean().Cmp(whole(1)) <= 0 })
		return []Check{
			bounded(Certified, "(7.3), for every a: "+scope, bound{"σ |E|Z − a| − σ√(2/π)| ≤ 1", interval.Point(1)}, cases, direct(worstEnd)),
			bounded(Certified, "the median: "+scope, bound{"σ |Pr[Z ≤ mp] − 1/2| ≤ 1/2", interval.Point(0.5)}, cases, direct(median)),
			bounded(Certified, "(7.5): those cases with p ≤ 1/2 and mp > 1", bound{"mp × relative error ≤ 1/2", interval.Point(0.5)}, lower, direct(stirling)),
		}
	}
}
