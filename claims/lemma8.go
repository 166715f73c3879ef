package claims

import (
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/property"
)

var lemma8 = Claim{
	ID: "lemma-8", Title: "Lemma 8", Place: "Section 8", Equations: []string{"8.1", "8.10", "8.11"}, Standing: Proved,
	Statement: `After a $ch$-sort and a $cg$-sort, the mean number of cross-inversions is within ` +
		`$2(c-1)g\sqrt h n+\frac{\pi^2}{3}c^2g^3h^2$ of $\frac18 \sqrt{\pi c}(1-1/c)n^{3/2}$. The case $c=2$ is (8.11), the ` +
		`integral of (8.10). The paper has $O(\cdot)$; the constants follow its proof.`,
	Uses:   []string{"common-factor", "lemma-8.counts", "lemma-8.moments", "lemma-8.hunt", "lemma-6"},
	Checks: lemma8Checks(8),
	Decoys: []Decoy{{"1/7 for 1/8", lemma8Checks(7)}},
}

// crossResidual is (mean − the main term of (8.1)) over the allowed error.
func (s size) crossResidual(mean interval.Interval, divisor int) interval.Interval {
	n := interval.Int(s.n)
	main := interval.Pi().Mul(interval.Int(s.c)).Sqrt().Mul(interval.Frac(s.c-1, divisor*s.c)).Mul(n.Sqrt().Pow(3))
	allowed := interval.Int(2 * (s.c - 1) * s.g).Mul(interval.Int(s.h).Sqrt()).Mul(n).
		Add(piSquaredThirds().Mul(interval.Int(s.c * s.c * s.g * s.g * s.g * s.h * s.h)))
	return mean.Sub(main).Div(allowed)
}

// withFactor lists the gaps (ch, cg, 1), and the same with a c-sort before the last
// pass. The c-sort removes exactly the inner inversions.
func (s size) withFactor() (three, four []int) {
	return []int{s.c * s.h, s.c * s.g, 1}, []int{s.c * s.h, s.c * s.g, s.c, 1}
}

// crossMean is the mean number of cross-inversions, from the exact laws.
func (s size) crossMean(ctx context.Context) (*big.Rat, error) {
	three, four := s.withFactor()
	all, err := exhaustive.Laws(ctx, s.n, three)
	if err != nil {
		return nil, err
	}
	inner, err := exhaustive.Laws(ctx, s.n, four[:3])
	if err != nil {
		return nil, err
	}
	return sub(all[2].Mean(), inner[2].Mean()), nil
}

func crossIsTheoremH(ctx context.Context, s size) error {
	mean, err := s.crossMean(ctx)
	if err != nil {
		return err
	}
	known, err := formula.SecondPassMean(ctx, s.c, 1, s.n)
	if err != nil {
		return err
	}
	return equalRats("mean cross-inversions = Theorem H", mean, known)
}

// sampleLastPass gives a confidence interval for the last pass's mean moves, or for the
// cross-inversions alone. It samples their difference from the inversions of the same
// input when c-sorted, whose mean is known and which carry nearly all the variance.
func (s size) sampleLastPass(ctx context.Context, seed uint64, trials int, crossOnly bool) (interval.Interval, error) {
	three, four := s.withFactor()
	plain, err := property.Simulate(ctx, s.n, three, trials, seed)
	if err != nil {
		return interval.Whole(), err
	}
	control, err := property.Simulate(ctx, s.n, four, trials, seed)
	if err != nil {
		return interval.Whole(), err
	}
	excess := make([]float64, trials)
	for i := range excess {
		excess[i] = float64(plain[2].Moves[i] - control[3].Moves[i] - int64(iverson(crossOnly))*control[2].Moves[i])
	}
	known, err := formula.EncloseSecondPassMean(ctx, s.c, 1, s.n)
	return known.Add(confidence(excess)), err
}

// sampledSizes are large enough that the allowed error is small beside the main term.
func sampledSizes(e Effort) (cases []size, trials int, scope string) {
	n, pairs, trials := pick(e, 300_000, 4_000_000), pick(e, []gaps{{3, 2}}, []gaps{{3, 2}, {2, 3}, {5, 3}}), pick(e, 12, 20)
	cases = withFactors(pairs, n)
	return cases, trials, fmt.Sprintf("c ∈ {2, 3, 5}, %s, n = %d; %d trials each of the difference from the c-sorted array, whose mean is "+
		"Theorem H's; level 10^−9; the allowed error is %s of the main term", listed(pairs), n, trials, pick(e, "8% to 13%", "2% to 7%"))
}

func lemma8Checks(divisor int) Checks {
	allowed := bound{"|cross-inversions − main term|/allowed error ≤ 1", interval.Point(1)}
	exact := func(ctx context.Context, s size, _ uint64) (interval.Interval, error) {
		mean, err := s.crossMean(ctx)
		if err != nil {
			return interval.Whole(), err
		}
		return s.crossResidual(interval.Rat(mean), divisor), nil
	}
	return func(e Effort) []Check {
		most := pick(e, 12, 20)
		small := withFactors(coprime(3, 3), span(1, most)...)
		large, trials, scope := sampledSizes(e)
		return []Check{
			over(Exact, fmt.Sprintf("the sorted subarrays of h = g = 1, against Theorem H: c ∈ {2, 3, 5}, n ≤ %d", most),
				withFactors(coprime(1, 1), span(1, most)...), crossIsTheoremH),
			bounded(Exact, fmt.Sprintf("exact laws: c ∈ {2, 3, 5}, coprime h, g ≤ 3, n ≤ %d, where the allowed error exceeds the main term", most), allowed, small, exact),
			bounded(Statistical, scope, allowed, large, func(ctx context.Context, s size, seed uint64) (interval.Interval, error) {
				mean, err := s.sampleLastPass(ctx, seed, trials, true)
				return s.crossResidual(mean, divisor), err
			}),
		}
	}
}
