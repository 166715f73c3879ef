package claims

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
)

var theorem2First = Claim{
	ID: "theorem-2.first", Title: "Theorem 2, the first pass", Place: "Section 9", Equations: []string{"9.1"}, Standing: Proved,
	Statement: `The first pass of $(ch,cg,1)$-Shellsort removes on average $n^2/4ch$ inversions, to within $n/4$. ` +
		`The paper has $O(n)$; the constant follows from its proof.`,
	Checks: firstPassChecks(0),
	Decoys: []Decoy{{"ch + 1 for ch", firstPassChecks(1)}},
}

var theorem2Second = Claim{
	ID: "theorem-2.second", Title: "Theorem 2, the second pass", Place: "Section 9", Equations: []string{"9.2"}, Standing: Proved,
	Statement: `For coprime $h,g$ the second pass removes on average $\frac{1}{8g} \sqrt{\pi/ch}(h-1)n^{3/2}$ inversions, to within ` +
		`$hn/2$. The paper has $O(hn)$; the constant is ours.`,
	Uses:   []string{"common-factor"},
	Checks: secondPassChecks(1),
	Decoys: []Decoy{{"h for h − 1", secondPassChecks(0)}},
}

var theorem2Third = Claim{
	ID: "theorem-2.third", Title: "Theorem 2, the third pass", Place: "Section 9", Equations: []string{"9.3"}, Standing: Proved,
	Statement: `For coprime $h,g$ the third pass removes on average $\psi(h,g)n+\frac18 \sqrt{\pi/c}(c-1)n^{3/2}$ inversions, to within ` +
		`$2(c-1)g\sqrt h n+\frac{\pi^2}{3}c^2g^3h^2$. The paper has $O(\cdot)$; the constants are those of Theorem 1 and Lemma 8.`,
	Uses:   []string{"theorem-1", "lemma-8"},
	Checks: thirdPassChecks(whole(0), 8),
	Decoys: []Decoy{{"ψ off by one part in 10^6", thirdPassChecks(frac(1, 1_000_000), 8)}, {"1/7 for 1/8", thirdPassChecks(whole(0), 7)}},
}

// tiedToSort compares an exact mean with the last of the given passes, over all n! inputs.
func tiedToSort(scope string, cases []size, passes int, mean func(context.Context, size) (*big.Rat, error)) Check {
	return over(Exhaustive, "the exact mean against sorting all n! inputs: "+scope, cases, func(ctx context.Context, s size) error {
		laws, err := exhaustive.Enumerate(ctx, s.n, []int{s.c * s.h, s.c * s.g}[:passes])
		if err != nil {
			return err
		}
		exact, err := mean(ctx, s)
		if err != nil {
			return err
		}
		return equalRats("mean over all inputs = the exact mean", laws[passes-1].Mean(), exact)
	})
}

// theorem2Sizes crosses pairs with c = 1, 2, 3, 5.
func theorem2Sizes(pairs []gaps, ns ...int) []size {
	return append(sizes(pairs, 1, ns...), withFactors(pairs, ns...)...)
}

func firstPassChecks(extra int) Checks {
	mean := func(_ context.Context, s size) (*big.Rat, error) { return formula.FirstPassMean(s.c*s.h, s.n) }
	return func(e Effort) []Check {
		tied := slices.DeleteFunc(enumerable(enumerated(e)), func(s size) bool { return s.g != 1 })
		cases := theorem2Sizes(append(coprime(30, 1), gaps{1025, 1}), append(span(1, 60), 1001, 1e6+3, 1e12)...)
		const scope = "c ∈ {1, 2, 3, 5}; h ≤ 30 and h = 1025; n ≤ 60 and n ∈ {1001, 10^6 + 3, 10^12}"
		return []Check{
			tiedToSort(fmt.Sprintf("n ≤ %d, every gap to n + 1", enumerated(e)), tied, 1, mean),
			bounded(Exact, scope, bound{"|mean − n²/4ch|/n ≤ 1/4", interval.Point(0.25)}, cases, func(ctx context.Context, s size, _ uint64) (interval.Interval, error) {
				exact, err := mean(ctx, s)
				if err != nil {
					return interval.Whole(), err
				}
				return interval.Rat(sub(mul(exact, frac(1, s.n)), frac(s.n, 4*(s.c*s.h+extra)))), nil
			}),
		}
	}
}

func secondPassChecks(lost int) Checks {
	allowed := bound{"|mean − main term|/hn ≤ 1/2", interval.Point(0.5)}
	mean := func(ctx context.Context, s size) (*big.Rat, error) {
		return formula.SecondPassMean(ctx, s.c*s.h, s.c*s.g, s.n)
	}
	residual := func(s size, mean interval.Interval) interval.Interval {
		n := interval.Int(s.n)
		main := interval.Pi().Div(interval.Int(s.c * s.h)).Sqrt().Mul(interval.Frac(s.h-lost, 8*s.g)).Mul(n.Sqrt().Pow(3))
		return mean.Sub(main).Div(n.Mul(interval.Int(s.h)))
	}
	exact := func(ctx context.Context, s size, _ uint64) (interval.Interval, error) {
		value, err := mean(ctx, s)
		if err != nil {
			return interval.Whole(), err
		}
		return residual(s, interval.Rat(value)), nil
	}
	enclosed := func(ctx context.Context, s size, _ uint64) (interval.Interval, error) {
		value, err := formula.EncloseSecondPassMean(ctx, s.c*s.h, s.c*s.g, s.n)
		return residual(s, value), err
	}
	return func(e Effort) []Check {
		n, far := enumerated(e), pick[int](e, 1e8, 1e10)
		tied := slices.Concat(enumerable(n), sizes(coprime(n/2, n/2), 2, span(0, n)...), sizes(coprime(n/3, n/3), 3, span(0, n)...))
		large := []gaps{{2, 3}, {3, 2}, {5, 1}, {101, 10}, {1025, 32}}
		return []Check{
			tiedToSort(fmt.Sprintf("n ≤ %d, every coprime h, g ≤ n + 1, and c = 2, 3 with gaps to %d", n, n), tied, 2, mean),
			bounded(Exact, "c ∈ {1, 2, 3, 5}; coprime h, g ≤ 7; n ≤ 30 and n = 1001", allowed, theorem2Sizes(coprime(7, 7), append(span(1, 30), 1001)...), exact),
			bounded(Certified, fmt.Sprintf("c ∈ {1, 2, 3, 5}; %s; n = 100003 and %d", listed(large), far), allowed, theorem2Sizes(large, 100_003, far), enclosed),
		}
	}
}

func thirdPassChecks(raise *big.Rat, divisor int) Checks {
	return func(e Effort) []Check {
		pairs := []gaps{{3, 2}, {2, 3}, {5, 3}, {26, 5}, {11, 12}}
		large, trials, scope := sampledSizes(e)
		return []Check{
			thirdPassCheck(Certified, "c = 1; "+listed(pairs)+"; n ∈ {10, 1000, 10^6, 10^12}", sizes(pairs, 1, 10, 1000, 1e6, 1e12), raise),
			bounded(Statistical, scope, bound{"|mean − main terms|/allowed error ≤ 1", interval.Point(1)}, large,
				func(ctx context.Context, s size, seed uint64) (interval.Interval, error) {
					exact, err := formula.Psi(ctx, s.h, s.g)
					if err != nil {
						return interval.Whole(), err
					}
					mean, err := s.sampleLastPass(ctx, seed, trials, false)
					return s.crossResidual(mean.Sub(interval.Rat(mul(exact, whole(s.n)))), divisor), err
				}),
		}
	}
}
