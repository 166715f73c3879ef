package deficit

import (
	"context"
	"slices"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// The numbers (E1), … are those of docs/methods/error-analysis.md.

// Deficit encloses D(n). It aims at a width of accuracy × max(1, D), where 10^−3 is
// rough and 10^−9 is near what rounding allows. The result is certified whatever
// the accuracy.
//
// With G(t) = 2ψ − (mean inversions of an element of value t),
//
//	D(n) = n ∫ G(t) dt, over 0 ≤ t ≤ 1/2.   (E1)
func (p *Pair) Deficit(ctx context.Context, n int, accuracy float64) (interval.Interval, error) {
	if err := limit.Size(n); err != nil {
		return interval.Whole(), err
	}
	if err := numeric.CheckAccuracy(accuracy); err != nil {
		return interval.Whole(), err
	}
	if min(p.h, p.g) == 1 || n == 0 {
		return interval.Interval{}, nil
	}
	if err := limit.Time(ctx, "the enclosure of the third-pass mean", p.DeficitSeconds(n, accuracy)); err != nil {
		return interval.Whole(), err
	}
	psi, err := p.EnclosePsi(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	rule, kernel := p.prepare(n, accuracy)
	return rule.apply(ctx, psi, kernel)
}

// A integrationRule gives D(n) = n Σ weight·G(t), to within its error.
type integrationRule struct {
	samples []quadrature.Sample
	error   interval.Interval
}

func (q integrationRule) apply(ctx context.Context, psi interval.Interval, k *kernel) (interval.Interval, error) {
	groups := slices.Collect(slices.Chunk(q.samples, product.Lanes))
	parts, err := work.Map(ctx, len(groups), func(ctx context.Context, i int) (sum interval.Interval, _ error) {
		var nodes laneIntervals
		for lane := range nodes {
			nodes[lane] = groups[i][lane%len(groups[i])].T
		}
		costs := k.costs(ctx, nodes)
		for lane, s := range groups[i] {
			sum = sum.Add(psi.Add(psi).Sub(costs[lane]).Mul(s.Weight))
		}
		return sum, ctx.Err()
	})
	if err != nil {
		return interval.Whole(), err
	}
	return numeric.Sum(parts).Mul(interval.Int(k.n)).Widen(q.error), nil
}

// mostInversions is B, which bounds an element's inversions, and 2ψ.
func (p *Pair) mostInversions() interval.Interval { return interval.Int((p.g - 1) * (p.h - 1)) }
