package laterpass

import (
	"context"
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// EnclosePsi encloses Psi, by the quickest of three methods.
func (p Pass) EnclosePsi(ctx context.Context) (interval.Interval, error) {
	if len(p.gaps) == 3 {
		psi, err := p.Psi(ctx)
		if err != nil {
			return interval.Whole(), err
		}
		return interval.Rat(psi), nil
	}
	if err := limit.Time(ctx, "the enclosure of ψ", p.psiSeconds()); err != nil {
		return interval.Whole(), err
	}
	if p.pointWalkSeconds() < p.shape().PsiByWalk() {
		inner, _ := p.inner()
		return p.psiByPoints(ctx, p.newPoisson(negligibleChance), newRoots(inner.order()))
	}
	return p.psiByWalk(ctx, p.newPoisson(negligibleChance))
}

// negligibleChance is where the Poisson weights are cut off.
const negligibleChance = 0x1p-75

// poisson weighs a cell of N balls by the chance of N in a Poisson law of mean (h − 1)/g, cut off
// at h − 1. Given that the g cells have h − 1 balls, their law is multinomial.
type poisson struct {
	least   int       // the fewest balls that have a weight
	weights []float64 // from there on
	// drift bounds the relative error that one cell adds to a walk's weight. lost bounds the weight
	// of all the walks that are cut off, and what underflows.
	drift, lost interval.Interval
}

func (p Pass) newPoisson(negligible float64) poisson {
	mean, mode := interval.Frac(p.h-1, p.g), (p.h-1)/p.g
	chances := make([]interval.Interval, p.h)
	chances[mode] = interval.Point(1)
	for balls := mode + 1; balls < p.h; balls++ {
		chances[balls] = chances[balls-1].Mul(mean).Div(interval.Int(balls))
	}
	for balls := mode; balls > 0; balls-- {
		chances[balls-1] = chances[balls].Mul(interval.Int(balls)).Div(mean)
	}
	// Any common factor would serve. With this one the chances sum to at most 1.
	total := interval.Point(sumInPairs(chances).Hi)
	least, most := mode, mode
	for least > 0 && chances[least-1].Hi > negligible {
		least--
	}
	for most < p.h-1 && chances[most+1].Hi > negligible {
		most++
	}
	law := poisson{least: least, lost: interval.Point(0x1p-900)}
	for balls, chance := range chances {
		chance = chance.Div(total)
		if balls < least || balls > most {
			law.lost = law.lost.Add(chance.Mul(interval.Int(p.g)))
			continue
		}
		law.weights = append(law.weights, chance.Mid())
		law.drift = law.drift.Max(radius(chance).Div(chance))
	}
	law.drift = law.drift.Add(units(len(law.weights) + 1))
	return law
}

func (poisson) unit() float64               { return 1 }
func (poisson) isZero(weight *float64) bool { return *weight == 0 }

func (law poisson) drop(row []float64) {
	for m := len(row) - 1; m >= 0; m-- {
		sum, top := 0.0, m-law.least
		for i, weight := range law.weights[:max(min(len(law.weights), top+1), 0)] {
			sum += weight * row[top-i]
		}
		row[m] = sum
	}
}

// whole encloses the weight of all placings.
func (law poisson) whole(p Pass) interval.Interval {
	row := make([]float64, p.h)
	row[0] = 1
	for range p.g {
		law.drop(row)
	}
	return law.enclose(row[p.h-1], p.g).Widen(law.lost)
}

// enclose bounds the true weight of the walks that make up a computed one, after some cells.
func (law poisson) enclose(computed float64, cells int) interval.Interval {
	return interval.Point(computed).Div(interval.Point(1).Widen(compounded(law.drift.Mul(interval.Int(cells)))))
}

// psiByWalk is Psi's walk in floats, with the error (H11).
func (p Pass) psiByWalk(ctx context.Context, law poisson) (interval.Interval, error) {
	parts, err := work.Map(ctx, p.walks(), func(ctx context.Context, i int) (sum interval.Interval, _ error) {
		chains, cost := p.walkPart(i)
		outcomes, err := walk(ctx, p, chains, law)
		terms := make([]interval.Interval, len(outcomes)+1)
		for k, o := range outcomes {
			terms[k] = law.enclose(o.weight, p.g).Mul(interval.Int(cost(o.shifts)))
		}
		return sumInPairs(terms), err
	})
	if err != nil {
		return interval.Whole(), err
	}
	lost := law.lost.Mul(interval.Int(p.mostCost()))
	return numeric.Sum(parts).Widen(lost).Div(law.whole(p)).Div(interval.Point(2)), nil
}

// inner is the pass without the first gap. If g and f are coprime, its cost is this pass's, as a
// function of the occupancy of the g lists.
func (p Pass) inner() (inner Pass, ok bool) {
	inner, err := New(p.gaps[1:])
	return inner, err == nil && len(inner.gaps) >= 4 && inner.grid().size() <= mostPoints
}

// psiByPoints expands the inner pass's cost, and walks once for each point, or pair of conjugate
// points. The error is (H12).
func (p Pass) psiByPoints(ctx context.Context, law poisson, roots roots) (interval.Interval, error) {
	inner, _ := p.inner()
	t, err := inner.newTable(ctx, roots)
	if err != nil {
		return interval.Whole(), err
	}
	size, indices, whole := len(t.coefficients), p.listIndices(), law.whole(p)
	eta := law.drift.Add(interval.Point(roots.slack)).Add(units(4)).Mul(interval.Int(p.g))
	slack := compounded(eta).Mul(whole).Add(law.lost.Add(law.lost)) // for a coefficient of size 1
	parts, err := work.Map(ctx, (size-1)/batch+1, func(ctx context.Context, task int) (sum interval.Interval, _ error) {
		o, z := t.newOrbit(), make([]complex128, inner.g)
		for index := task * batch; index < min((task+1)*batch, size) && ctx.Err() == nil; index++ {
			o.moveTo(index)
			coefficient, conjugate := t.coefficients[index], o.member(0, -1)
			if conjugate < index || coefficient == 0 {
				continue
			}
			for i := range z {
				z[i] = roots.values[o.twice[i]]
			}
			term := interval.Point(real(coefficient * law.meanProduct(z, indices)))
			term = term.Widen(slack.Mul(interval.Point(math.Sqrt(squaredSize(coefficient)))))
			sum = sum.Add(term.Mul(interval.Int(1 + integer.Iverson(conjugate != index))))
		}
		return sum, ctx.Err()
	})
	if err != nil {
		return interval.Whole(), err
	}
	meanCost := sumInPairs(parts).Div(whole).Div(interval.Int(size)).Widen(t.slack.Add(t.slack))
	return meanCost.Div(interval.Point(2)), nil
}

// listIndices gives, by s and M_s, the index that list s has in the third pass: x_s/g mod f.
func (p Pass) listIndices() [][]int {
	f := p.gaps[2]
	indices, gInverse := make([][]int, p.g), inverse(p.g, f)
	for s := range indices {
		for m := range p.h {
			indices[s] = append(indices[s], integer.Mod(p.frontier(s, m), f)*gInverse%f)
		}
	}
	return indices
}

// meanProduct sums Π z[indices[s][M_s]], over 0 < s < g, with the weights of the placings.
func (law poisson) meanProduct(z []complex128, indices [][]int) complex128 {
	row := make([]complex128, len(indices[0]))
	row[0] = 1
	for s := 1; s < len(indices); s++ {
		for m := len(row) - 1; m >= 0; m-- {
			row[m] = law.arriving(row, m) * z[indices[s][m]]
		}
	}
	return law.arriving(row, len(row)-1)
}

// arriving is the weight of m balls after one more cell.
func (law poisson) arriving(row []complex128, m int) (sum complex128) {
	top := m - law.least
	for i, weight := range law.weights[:max(min(len(law.weights), top+1), 0)] {
		sum += scaled(row[top-i], weight)
	}
	return sum
}
