package claims

import (
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
)

var theorem1 = Claim{
	ID: "theorem-1", Title: "Theorem 1", Place: "Section 6", Equations: []string{"0.1", "0.3"}, Standing: Proved,
	Statement: `For coprime $h,g$, the mean number of inversions left by an $h$-sort and a $g$-sort is $\psi(h,g)n-D$, with ` +
		`$\lvert D \rvert \le \frac{\pi^2}{3} g^3h^2$. The paper has $O(g^3h^2)$, which sharpens Yao's (0.1); the constant is ` +
		`what (6.2) and Lemma 6 yield.`,
	Uses:   []string{"lemma-2", "lemma-4", "perturbation.effect", "lemma-6"},
	Checks: theorem1Checks(whole(0)),
	Decoys: []Decoy{{"ψ off by one part in 10^6", theorem1Checks(frac(1, 1_000_000))}},
}

func piSquaredThirds() interval.Interval { return interval.Pi().Pow(2).Div(interval.Int(3)) }

// shortfall encloses ψn − mean, with ψ raised by the given fraction of itself. The exact
// method rounds a rational. The certified one takes the mean to be slope·n − D(n), so
// that its main term owes nothing to (0.2).
func (s size) shortfall(ctx context.Context, method Method, raise *big.Rat) (interval.Interval, error) {
	pair, err := formula.NewPair(s.h, s.g)
	if err != nil {
		return interval.Whole(), err
	}
	main, err := pair.PsiTimes(ctx, s.n)
	if err != nil {
		return interval.Whole(), err
	}
	main = add(main, mul(raise, main))
	if method == Exact {
		mean, err := formula.ThirdPassMean(ctx, s.h, s.g, s.n)
		if err != nil {
			return interval.Whole(), err
		}
		return interval.Rat(sub(main, mean)), nil
	}
	slope, err := pair.Slope(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	deficit, err := pair.Deficit(ctx, s.n, 1e-6)
	return interval.Rat(main).Sub(slope.Mul(interval.Int(s.n)).Sub(deficit)), err
}

// thirdPassCheck bounds D/(g³h²).
func thirdPassCheck(method Method, scope string, cases []size, raise *big.Rat) Check {
	if method == Certified {
		scope += "; away from t = 0 and 1 the integrand is one evaluation and a proved bound"
	}
	return bounded(method, scope, bound{"|D|/(g³h²) ≤ π²/3", piSquaredThirds()}, cases, func(ctx context.Context, s size, _ uint64) (interval.Interval, error) {
		deficit, err := s.shortfall(ctx, method, raise)
		return deficit.Div(interval.Int(s.g * s.g * s.g * s.h * s.h)), err
	})
}

func theorem1Checks(raise *big.Rat) Checks {
	return func(e Effort) []Check {
		most, small := pick(e, 7, 12), pick(e, 24, 80)
		large := pick(e, []gaps{{101, 10}, {3, 32}}, []gaps{{101, 10}, {3, 32}, {1025, 2}, {31, 32}, {1025, 32}})
		far := sizes(append(coprime(most, most), large...), 1, 100, 10_001, 1e6, 1e9+7, 1e12)
		return []Check{
			thirdPassCheck(Exact, fmt.Sprintf("coprime h, g ≤ %d, n ≤ %d", most, small), sizes(coprime(most, most), 1, span(1, small)...), raise),
			thirdPassCheck(Certified, fmt.Sprintf("coprime h, g ≤ %d and %s; n ∈ {100, 10001, 10^6, 10^9 + 7, 10^12}", most, listed(large)), far, raise),
		}
	}
}
