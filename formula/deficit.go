package formula

import (
	"context"
	"slices"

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
func (p *Pair) Deficit(ctx context.Context, n int, accuracy float64) (Enclosure, error) {
	if err := limit.Size(n); err != nil {
		return interval.Whole(), err
	}
	if !(accuracy >= 1e-15 && accuracy <= 1) {
		return interval.Whole(), limit.Refuse("the accuracy must be from 1e-15 to 1, not %g", accuracy)
	}
	if min(p.h, p.g) == 1 || n == 0 {
		return Enclosure{}, nil
	}
	if err := limit.Time(ctx, "the enclosure of the third-pass mean", p.DeficitSeconds(n, accuracy)); err != nil {
		return interval.Whole(), err
	}
	psi, err := p.enclosePsi(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	rule, kernel := p.prepare(n, accuracy)
	return rule.apply(ctx, psi, kernel)
}

// A quadrature gives D(n) = n Σ weight·G(t), to within its error.
type quadrature struct {
	samples []sample
	error   Enclosure
}

type sample struct{ t, weight Enclosure }

func (q quadrature) apply(ctx context.Context, psi Enclosure, k *kernel) (Enclosure, error) {
	groups := slices.Collect(slices.Chunk(q.samples, lanes))
	parts, err := work.Map(ctx, len(groups), func(ctx context.Context, i int) (sum Enclosure, _ error) {
		var nodes [lanes]Enclosure
		for lane := range nodes {
			nodes[lane] = groups[i][lane%len(groups[i])].t
		}
		costs := k.costs(ctx, nodes)
		for lane, s := range groups[i] {
			sum = sum.Add(psi.Add(psi).Sub(costs[lane]).Mul(s.weight))
		}
		return sum, ctx.Err()
	})
	if err != nil {
		return interval.Whole(), err
	}
	return total(parts).Mul(interval.Int(k.n)).Widen(q.error), nil
}

// most is B, which bounds an element's inversions, and 2ψ.
func (p *Pair) most() Enclosure { return interval.Int((p.g - 1) * (p.h - 1)) }
