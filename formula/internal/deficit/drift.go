package deficit

import (
	"context"
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Unbounded stands for infinity, as the end of a range of sizes.
const Unbounded = limit.Unbounded

// Drift returns a proved bound on |D(n) − D(n')| for all sizes n ≡ n' (mod h) from a
// to b. If b is Unbounded, it also bounds |D(n) − D(∞)| for every n ≥ a. It is +∞
// unless 4h < a ≤ b. Like Spread, it takes time and memory in proportion to g.
func (p *Pair) Drift(a, b int) float64 {
	if a <= 4*p.h || b < a {
		return math.Inf(1)
	}
	return p.change(a, b).along().Hi
}

// Spread returns a proved bound on |D(n) − D(n')| for all sizes n and n' from a to b,
// whatever their residues. The end b may be Unbounded. It is +∞ unless 1 ≤ a ≤ b.
func (p *Pair) Spread(a, b int) float64 {
	if a < 1 || b < a {
		return math.Inf(1)
	}
	if min(p.h, p.g) == 1 {
		return 0
	}
	// Both bounds hold; each is computed only where it may be the better.
	bound := math.Inf(1)
	if b != Unbounded && (a <= 4*p.h || b-a < 2*p.h) {
		bound = p.step(a, b).Mul(interval.Int(b - a)).Hi
	}
	if a > 4*p.h && b-a >= p.h/2 {
		bound = min(bound, p.change(a, b).across().Hi)
	}
	return bound
}

// step is (A9), which bounds |D(n + 1) − D(n)| for a ≤ n < b.
func (p *Pair) step(a, b int) interval.Interval {
	h, size := interval.Int(p.h), interval.Int(a)
	density := interval.Frac(max(a-2*p.h, 0), a).Div(h)
	var height, trial interval.Interval
	for _, m := range p.modes() {
		moment, _ := decayMoments(m.square.Mul(density), a, a)
		height = height.Add(m.weight.Mul(numeric.UpTo(moment[0])))
		trial = trial.Add(m.other.Add(m.own.Div(h)).Mul(m.sine).Mul(numeric.UpTo(moment[1])))
	}
	height = height.Div(size).Min(p.ceiling().Div(interval.Point(2)))
	trial = trial.Mul(interval.Frac(b, a)).Mul(interval.Frac(2, a))
	return height.Add(trial)
}

// A change holds upper bounds on the sums (A6), for the sizes from a > 4h to b.
type change struct {
	h, a, b  int
	height   interval.Interval // H: of G itself
	rest     interval.Interval // R: of G beyond a/2
	variance interval.Interval // C₁: from the counts' variances
	offset   interval.Interval // C₂: from their means
}

func (p *Pair) change(a, b int) change {
	c := change{h: p.h, a: a, b: b}
	h, two := interval.Int(p.h), interval.Point(2)
	density := interval.Frac(a-4*p.h, a).Div(h) // 1/h − 4/a
	for _, m := range p.modes() {
		moment, late := decayMoments(m.square.Mul(density), a, b)
		c.height = c.height.Add(m.weight.Mul(numeric.UpTo(moment[0])))
		c.rest = c.rest.Add(m.weight.Mul(late))
		c.variance = c.variance.Add(m.weight.Mul(m.square).Mul(numeric.UpTo(moment[2])))
		c.offset = c.offset.Add(two.Mul(m.own).Add(h.Mul(m.other)).Mul(m.sine).Mul(numeric.UpTo(moment[1])))
	}
	c.variance = c.variance.Mul(two).Div(h)
	if b != Unbounded {
		c.height = c.height.Min(p.ceiling().Mul(interval.Frac(b, 2)))
		c.rest = c.rest.Min(p.ceiling().Mul(interval.Frac(b-a, 2)))
	}
	return c
}

// uneven is C₂ + hH/2: what the unequal sizes of the classes can do.
func (c change) uneven() interval.Interval { return c.offset.Add(c.height.Mul(interval.Frac(c.h, 2))) }

// along is (A7), for sizes of one residue.
func (c change) along() interval.Interval {
	bound := c.variance.Add(c.uneven()).Div(interval.Int(c.a))
	if c.b != Unbounded {
		bound = bound.Mul(interval.Frac(c.b-c.a, c.b))
	}
	return bound.Add(c.rest)
}

// across is (A8), for sizes of any residues.
func (c change) across() interval.Interval {
	if c.b == Unbounded {
		return c.along()
	}
	return c.along().Add(c.uneven().Div(interval.Int(c.b)))
}

// Limit encloses D(∞), the limit of D(n). The accuracy is as for Deficit.
func (p *Pair) Limit(ctx context.Context, accuracy float64) (interval.Interval, error) {
	return p.limitFrom(ctx, limit.N, accuracy)
}

// limitFrom encloses D(∞) from the size n > 4h.
func (p *Pair) limitFrom(ctx context.Context, n int, accuracy float64) (interval.Interval, error) {
	far, err := p.Deficit(ctx, n, accuracy)
	if err != nil || min(p.h, p.g) == 1 {
		return far, err
	}
	return far.Widen(numeric.UpTo(p.Drift(n, Unbounded))), nil
}
