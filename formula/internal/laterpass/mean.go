package laterpass

import (
	"cmp"
	"context"

	"example.com/threepass/formula/internal/deficit"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// EncloseMean encloses the pass's mean moves, for n ≥ h. It aims at a width of accuracy × ψn, and
// is certified whatever that is.
func (p Pass) EncloseMean(ctx context.Context, n int, accuracy float64) (interval.Interval, error) {
	if err := cmp.Or(limit.Within("n", n, p.h, limit.N), numeric.CheckAccuracy(accuracy)); err != nil {
		return interval.Whole(), err
	}
	if err := p.checkReach(ctx, n); err != nil {
		return interval.Whole(), err
	}
	if p.mostCost() == 0 {
		return interval.Interval{}, nil
	}
	psi, err := p.EnclosePsi(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	in, err := p.newIntegral(n, psi, accuracy)
	if err != nil {
		return interval.Whole(), err
	}
	points, err := p.expand(ctx, newRoots(p.order()))
	if err != nil {
		return interval.Whole(), err
	}
	mean, errs, err := in.evaluate(ctx, points)
	if err != nil {
		return interval.Whole(), err
	}
	mean = mean.Widen(errs.total())
	return interval.Interval{Lo: max(mean.Lo, 0), Hi: mean.Hi}, nil
}

// An integral holds the choices for one mean. No bound rests on their being good.
type integral struct {
	Pass
	n       int
	psi     interval.Interval
	tail    tail
	rule    deficit.Rule
	pruning float64 // what the points that are left out may add to the mean
}

func (p Pass) newIntegral(n int, psi interval.Interval, accuracy float64) (*integral, error) {
	pair, err := deficit.NewPair(p.h, p.g)
	if err != nil {
		return nil, err
	}
	// Three errors, on both sides, share the width. Past the size at which the deficit settles,
	// the tolerance grows no further: the deficit keeps its digits, at little cost.
	settled := min(n, 100*p.h*p.g*p.g)
	tolerance := max(accuracy*float64(settled), 1e-14*float64(n)) * max(psi.Lo, 1e-6) / 8
	tail := p.newTail(n)
	rule := pair.Rule(n, tail.cutOff(tolerance), tolerance)
	return &integral{p, n, psi, tail, rule, tolerance}, nil
}

// errorTerms bounds each error of the mean.
type errorTerms struct {
	tail       interval.Interval // (H4)
	quadrature interval.Interval // (E4) or (E5)
	pruned     interval.Interval // (H7)
	transform  interval.Interval // (H8)
	rounding   interval.Interval // (H9)
	shift      interval.Interval // (H10)
}

func (e errorTerms) total() interval.Interval {
	return e.tail.Add(e.quadrature).Add(e.pruned).Add(e.transform).Add(e.rounding).Add(e.shift)
}

// evaluate gives ψn − n Σ weight·(2ψ − F/n), and how far that can be from the mean.
func (in *integral) evaluate(ctx context.Context, points expansion) (mean interval.Interval, errs errorTerms, _ error) {
	blocks := in.newBlocks(in.n, in.rule.Samples)
	sum, err := in.sumPoints(ctx, points, blocks)
	if err != nil {
		return mean, errs, err
	}
	var length interval.Interval
	for _, sample := range in.rule.Samples {
		length = length.Add(sample.Weight)
	}
	size := interval.Int(in.n)
	errs = errorTerms{
		tail:       in.tail.beyond(in.rule.End),
		quadrature: in.rule.Error,
		pruned:     sum.pruned.Mul(size),
		transform:  points.slack.Mul(interval.Point(blocks[0].onward)).Mul(size),
		rounding:   sum.rounding.Mul(size),
		shift:      nodeShift(in.n, in.tail.mostCost, in.rule.Samples).Mul(size),
	}
	return in.psi.Mul(interval.Point(1).Sub(length.Add(length))).Add(sum.value).Mul(size), errs, nil
}

// batch is the number of points that are summed in floats.
const batch = 128

// A pointSum is some points' part of Σ weight·F/n, and bounds on two of its errors.
type pointSum struct{ value, pruned, rounding interval.Interval }

func (s pointSum) add(other pointSum) pointSum {
	return pointSum{s.value.Add(other.value), s.pruned.Add(other.pruned), s.rounding.Add(other.rounding)}
}

func (in *integral) sumPoints(ctx context.Context, points expansion, blocks []block) (sum pointSum, _ error) {
	plan, modG := product.NewPlan(in.h, in.g, in.n%in.h).Interleaved(), newRoots(in.g)
	allowed := in.pruning / float64(in.n) / float64(points.points)
	rounding := make([]interval.Interval, len(blocks)) // (H9), for a unit of mass
	for i, b := range blocks {
		factor := interval.Point(b.lawSlack).Add(interval.Point(points.rootSlack)).Add(units(in.g + 12))
		eta := factor.Mul(interval.Int(in.h)).Add(units(in.g + batch + 8))
		rounding[i] = compounded(eta).Mul(b.weight)
	}
	const batches = 8 // to a task
	tasks := (points.points-1)/(batch*batches) + 1
	parts, err := work.Map(ctx, tasks, func(ctx context.Context, task int) (part pointSum, _ error) {
		s := summer{newKernel(plan), points.reader(), in.newPruner(in.n, modG, points.rootSlack), blocks, rounding}
		for from := task * batches * batch; from < min((task+1)*batches*batch, points.points); from += batch {
			part = part.add(s.sumBatch(ctx, from, min(from+batch, points.points), allowed))
		}
		return part, ctx.Err()
	})
	for _, part := range parts {
		sum = sum.add(part)
	}
	return sum, err
}

// A summer is one goroutine's means of summing points.
type summer struct {
	kernel   kernel
	read     func(terms []term, point int)
	pruner   *pruner
	blocks   []block
	rounding []interval.Interval
}

// sumBatch follows each point until all that it can still add is within what is allowed. It gives
// up when the context ends.
func (s summer) sumBatch(ctx context.Context, from, to int, allowed float64) (sum pointSum) {
	g := s.pruner.g
	terms, values, masses := make([]term, 2*g), make([]laneFloat, len(s.blocks)), make([]float64, len(s.blocks))
	pruned := 0.0
	for point := from; point < to && ctx.Err() == nil; point++ {
		s.read(terms[:g], point)
		copy(terms[g:], terms[:g])
		s.pruner.moveTo(terms[:g])
		for i := range s.blocks {
			b := &s.blocks[i]
			if rest := s.pruner.bound(b.decay) * b.onward; rest <= allowed {
				pruned += rest
				break
			}
			s.kernel(&values[i], terms, &b.laws)
			masses[i] += s.pruner.mass
		}
	}
	for i, mass := range masses {
		if mass == 0 {
			break // no point came this far
		}
		for lane, weight := range s.blocks[i].weights {
			sum.value = sum.value.Add(weight.Mul(interval.Point(values[i][lane])))
		}
		sum.rounding = sum.rounding.Add(s.rounding[i].Mul(interval.Point(mass)))
	}
	const underflow = 0x1p-400
	sum.pruned = interval.Point(pruned).Add(interval.Point(underflow))
	return sum
}
