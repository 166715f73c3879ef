package claims

import (
	"cmp"
	"context"
	"fmt"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
)

var corollary7 = Claim{
	ID: "corollary-7", Title: "The asymptotic value of ψ", Place: "Section 7, corollary", Equations: []string{"7.2", "7.7"}, Standing: Proved,
	Statement: `$\psi(h,g)$ is within $\frac12 (\sqrt{h/g}+g/\sqrt h)$ of $g\sqrt{\pi h/128}$, and of ` +
		`$\frac1g \sqrt{h/2\pi} \sum_{d=1}^{g-1} \sqrt{d(g-d)}$. The paper has $O(\cdot)$; the constant is ours. ` +
		`The proof uses $\lfloor hd/g \rfloor \le \lfloor (h+1)d/g \rfloor \le \lceil hd/g \rceil$.`,
	Uses:   []string{"psi", "lemma-7", "corollary-7.euler"},
	Checks: corollary7Checks(128),
	Decoys: []Decoy{{"125 for 128", corollary7Checks(125)}},
}

var corollary7Euler = Claim{
	ID: "corollary-7.euler", Title: "The sum under the semicircle", Place: "Section 7, proof of the corollary", Standing: Proved,
	Statement: `With $f(x)=\sqrt{(x/g)(1-x/g)}$, the sum $\sum_{d=1}^{g-1} f(d)$ is within $1/(2\sqrt g)$ of $\pi g/8$. ` +
		`The paper has $O(g^{-1/2})$; the constant is ours.`,
	Checks: eulerChecks(interval.Pi()),
	Decoys: []Decoy{{"22/7 for π", eulerChecks(interval.Frac(22, 7))}},
}

// psiMainTerm encloses g√(πh/divisor).
func psiMainTerm(p gaps, divisor int) interval.Interval {
	return interval.Pi().Mul(interval.Frac(p.h, divisor)).Sqrt().Mul(interval.Int(p.g))
}

// semicircle encloses Σ f(d).
func semicircle(g int) (sum interval.Interval) {
	for d := 1; d < g; d++ {
		sum = sum.Add(interval.Int(d * (g - d)).Sqrt())
	}
	return sum.Div(interval.Int(g))
}

func corollary7Checks(divisor int) Checks {
	against := func(main func(gaps) interval.Interval) scaled[gaps] {
		return func(ctx context.Context, p gaps, _ uint64) (interval.Interval, error) {
			exact, err := formula.Psi(ctx, p.h, p.g)
			if err != nil {
				return interval.Whole(), err
			}
			scale := interval.Frac(p.h, p.g).Sqrt().Add(interval.Int(p.g).Div(interval.Int(p.h).Sqrt()))
			return interval.Rat(exact).Sub(main(p)).Div(scale), nil
		}
	}
	normal := func(p gaps) interval.Interval {
		return interval.Frac(p.h, 2).Div(interval.Pi()).Sqrt().Mul(semicircle(p.g))
	}
	return func(e Effort) []Check {
		most, large := pick(e, 20, 60), []gaps{{101, 100}, {10_001, 100}, {10_001, 2}, {3, 1000}, {101, 1000}}
		large = append(large, pick(e, nil, []gaps{{90_001, 300}, {200_001, 2}, {1001, 10_000}})...)
		cases, scope := append(coprime(most, most), large...), fmt.Sprintf("coprime h, g ≤ %d and %s", most, listed(large))
		half := interval.Point(0.5)
		return []Check{
			bounded(Certified, "(7.7): "+scope, bound{"|ψ − g√(πh/128)|/(√(h/g) + g/√h) ≤ 1/2", half}, cases,
				against(func(p gaps) interval.Interval { return psiMainTerm(p, divisor) })),
			bounded(Certified, "(7.2): the same pairs", bound{"|ψ − (7.2)|/(√(h/g) + g/√h) ≤ 1/2", half}, cases, against(normal)),
			over(Exact, "the floors: all g ≤ 100, h ≤ 100 and d < g", numbers("g", span(1, 100)...), pure(floorsAreClose)),
		}
	}
}

func floorsAreClose(g number) (err error) {
	for h := range 101 {
		for d := 1; d < g.value; d++ {
			low, middle, high := floorOffset(h, d, g.value), floorOffset(h+1, d, g.value), ceilingOffset(h, d, g.value)
			err = cmp.Or(err, equal("⌊(h+1)d/g⌋ lies from ⌊hd/g⌋ to ⌈hd/g⌉", middle, min(max(middle, low), high)))
		}
	}
	return err
}

func eulerChecks(pi interval.Interval) Checks {
	return func(e Effort) []Check {
		most, far := pick(e, 200, 3000), pick(e, 100_000, 1_000_000)
		return []Check{bounded(Certified, fmt.Sprintf("g ≤ %d and g = %d", most, far), bound{"√g |Σ f(d) − πg/8| ≤ 1/2", interval.Point(0.5)},
			numbers("g", append(span(1, most), far)...), direct(func(g number) interval.Interval {
				return semicircle(g.value).Sub(pi.Mul(interval.Frac(g.value, 8))).Mul(interval.Int(g.value).Sqrt())
			}))}
	}
}
