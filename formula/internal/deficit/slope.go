package deficit

import (
	"context"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Slope encloses the limit of (third-pass mean)/n, without using (0.2). Theorem 1 says
// that it is ψ; Deficit's cut-off takes that for granted, and this does not.
//
// It is half the mean inversions of an element whose counters are uniform. At t = 1/2
// and a large n the true counters are nearly so, and (A3) bounds the difference.
func (p *Pair) Slope(ctx context.Context) (interval.Interval, error) {
	if min(p.h, p.g) == 1 {
		return interval.Interval{}, nil
	}
	if err := limit.Time(ctx, "the slope", p.DeficitSeconds(limit.N, 1e-10)); err != nil {
		return interval.Whole(), err
	}
	return p.slopeAt(ctx, 20*p.g*p.g*p.h), ctx.Err()
}

// slopeAt encloses the slope from the size n ≥ 2h.
func (p *Pair) slopeAt(ctx context.Context, n int) interval.Interval {
	half := interval.Point(0.5)
	var difference interval.Interval
	for _, m := range p.modes() {
		difference = difference.Add(m.weight.Mul(p.envelope(m, n, half)))
	}
	return newKernel(p.h, p.g, n, 1e-15).cost(ctx, half).Widen(difference).Mul(half)
}
