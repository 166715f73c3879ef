package commonfactor

import (
	"context"
	"math"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/work"
)

// A crossIntegral is the mean number of cross-inversions, W∫M(t) dt over [0, 1/2]
// (X3), cut into panels. The rough panels are equal in α, where t = sin²α, and end at
// α = π·end; the smooth ones go on from there, and grow geometrically.
type crossIntegral struct {
	factored
	tolerance  float64 // for ∫M
	end        float64
	rough      int               // the number of rough panels
	quadrature interval.Interval // bounds Gauss's error on them all
	smooth     []*smoothPanel
}

// newCrossIntegral chooses the panels. It needs c ≥ 2, and two passes that are not as
// good as a single one.
func (p factored) newCrossIntegral(accuracy float64) *crossIntegral {
	q := &crossIntegral{factored: p, tolerance: max(accuracy, 1e-13) * p.crossGuess() / p.listPairs().Hi / 2}
	q.end = 0.25 / math.Sqrt(float64(p.longest()))
	for q.end < 0.2 {
		q.smooth = q.smoothPanels()
		if q.smooth != nil {
			break
		}
		q.end *= 1.1
	}
	if q.smooth == nil {
		q.end = 0.25
	}
	q.rough = int(math.Sqrt(float64(p.longest()))*q.end/8) + 1
	for {
		for _, rho := range []float64{1.25, 1.5, 2, 3, 5} {
			q.quadrature = q.roughError(interval.Point(rho))
			if q.quadrature.Hi <= q.tolerance/4 {
				return q
			}
		}
		q.rough += q.rough/16 + 1
	}
}

// crossGuess is Lemma 8's main term.
func (p factored) crossGuess() float64 {
	return math.Sqrt(math.Pi/float64(p.c)) * float64(p.c-1) * math.Pow(float64(p.n), 1.5) / 8
}

// listPairs is W: the pairs of an element and a list of another subarray.
func (p factored) listPairs() interval.Interval {
	return interval.Int(p.g * (p.c - 1)).Mul(interval.Int(p.n))
}

// allowance shares the tolerance out, in proportion to 1/√t.
func (q *crossIntegral) allowance(t interval.Interval) allowance {
	each := min(q.tolerance/math.Sqrt(t.Hi)/8, 1)
	return allowance{each, each, each}
}

// smoothPanels returns the panels from the end on, or nil unless all are accurate enough.
func (q *crossIntegral) smoothPanels() []*smoothPanel {
	var panels []*smoothPanel
	for from := interval.Point(q.end).SinPi().Pow(2); from.Hi < 0.5; {
		to := from.Mul(interval.Point(4))
		if to.Hi > 0.45 {
			to = interval.Point(0.5)
		}
		panel, ok := q.newSmoothPanel(from, to, q.allowance(to))
		if !ok {
			return nil
		}
		panels, from = append(panels, panel), to
	}
	return panels
}

// roughError bounds Gauss's error on the rough panels, for Bernstein ellipses of
// parameter ρ.
func (q *crossIntegral) roughError(rho interval.Interval) interval.Interval {
	length := interval.Point(q.end).Mul(interval.Pi())
	half := length.Div(interval.Int(2 * q.rough))
	height := half.Mul(rho.Sub(interval.Point(1).Div(rho))) // twice the most that |Im α| can be
	growth := interval.Int(q.longest()).Mul(height.Pow(2)).Exp()
	largest := interval.Int(2 * q.listSize()).Mul(length.Add(half.Mul(rho))).Mul(growth)
	return quadrature.GaussError(largest, rho).Mul(length)
}

// seconds estimates the time that enclose takes.
func (q *crossIntegral) seconds() float64 {
	return estimate.CrossEnclosure{
		H: q.h, G: q.g, Sizes: len(q.subarrays()), ClassSize: q.classSize(),
		RoughNodes: q.rough * len(quadrature.GaussRule()), SmoothPanels: len(q.smooth),
		Dropped: q.allowance(interval.Point(q.end).SinPi().Pow(2)).dropped,
	}.Seconds()
}

// enclose sums the panels.
func (q *crossIntegral) enclose(ctx context.Context) (interval.Interval, error) {
	plans := q.plans()
	parts, err := work.Map(ctx, q.rough+len(q.smooth), func(ctx context.Context, i int) (interval.Interval, error) {
		if i >= q.rough {
			return q.smooth[i-q.rough].integral(), nil
		}
		return q.roughPanel(ctx, plans, i)
	})
	if err != nil {
		return interval.Whole(), err
	}
	return numeric.Sum(parts).Widen(q.quadrature).Mul(q.listPairs()), nil
}

// roughPanel is Gauss's sum for ∫M(sin²α) sin 2α dα over panel i.
func (q *crossIntegral) roughPanel(ctx context.Context, plans []*product.Plan, i int) (sum interval.Interval, _ error) {
	half := interval.Point(q.end).Div(interval.Int(2 * q.rough)) // of a panel, in α/π
	last := half.Mul(interval.Int(2*i + 2)).SinPi().Pow(2)
	kernel := q.newCrossKernel(plans, last, q.allowance(last))
	for _, node := range quadrature.GaussRule() {
		if err := ctx.Err(); err != nil {
			return interval.Whole(), err
		}
		x := node.X.Add(interval.Int(2*i + 1)).Mul(half)
		sum = sum.Add(node.Weight.Mul(kernel.mean(x.SinPi().Pow(2))).Mul(x.Add(x).SinPi()))
	}
	return sum.Mul(half).Mul(interval.Pi()), nil
}
