package variance

import (
	"context"
	"math"
	"slices"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/work"
)

// An integral is (V1), the mean of (moves − ψn)², for n ≥ 2. Two elements of values t < u are placed by
// δ = u − t and s = t/(1 − δ). A row is the integral over s at one δ.
type integral struct {
	pair
	n        int
	outer    span     // in δ: all of [0, 1], or else each of its two ends
	settings settings // for H
}

// longestCut is the longest span that is cheaper than the whole range.
const longestCut = 0.25

func newIntegral(p pair, n int, s settings) integral {
	in := integral{pair: p, n: n}
	pairs := in.orderedPairs().Hi
	length := in.cut(2*p.mixingTime(s.allowed[farError]/pairs), 1)
	in.settings = s.over(pairs*min(2*length, 1) + float64(n))
	in.outer = p.newSpan(length, interval.Int(n), in.settings.allowed[gaussError]*length/2)
	return in
}

// orderedPairs is the weight 2n(n − 1) of the double integral.
func (in integral) orderedPairs() interval.Interval {
	return interval.Int(2 * in.n).Mul(interval.Int(in.n - 1))
}

// fewestTrials is m: no class has fewer, besides the two elements.
func (in integral) fewestTrials() int { return max(in.n/in.h-2, 0) }

// cut returns the x for which m·share·x(1 − x) is the mixing time, or 1 if that is too long.
func (in integral) cut(time, share float64) float64 {
	product := time / (float64(in.fewestTrials()) * share)
	if product >= longestCut*(1-longestCut) {
		return 1
	}
	return 2 * product / (1 + math.Sqrt(1-4*product))
}

// mixed is the mixing time m·share·x(1 − x).
func (in integral) mixed(share interval.Interval, x chance) interval.Interval {
	return interval.Int(in.fewestTrials()).Mul(share).Mul(x.yes).Mul(x.no)
}

// inner is the span in s, for a row whose 1 − δ is rest. The integral takes it with the weight rest.
func (in integral) inner(rest interval.Interval) span {
	s := in.settings.over(rest.Hi)
	length := in.cut(in.mixingTime(s.allowed[plateauError]/2), rest.Hi)
	return in.newSpan(length, interval.Int(in.n).Mul(rest), s.allowed[gaussError]/4)
}

// rowNodes is the number of evaluations in a row with this span.
func rowNodes(inner span) int {
	if inner.length == 1 {
		return inner.points / 2
	}
	return inner.points + 1
}

// nodeCount is about the number of evaluations in all. It samples the rows, which are even in angle.
func (in integral) nodeCount() (count float64) {
	const samples = 8
	for i := range samples {
		x := in.outer.length * math.Pow(math.Sin(math.Pi*(float64(i)+0.5)/(2*samples)), 2)
		count += float64(rowNodes(in.inner(interval.Point(x))))
		if in.outer.length < 1 {
			count += float64(rowNodes(in.inner(interval.Point(1 - x))))
		}
	}
	return count * float64(in.outer.points) / samples
}

// A row is a value of δ with its weight in (V1). The row of H₀ has one element in both places.
type row struct {
	delta      chance
	weight     interval.Interval
	oneElement bool
}

// rows turns nodes in δ into rows, and adds that of H₀.
func (in integral) rows(nodes []node) []row {
	rows := []row{{newChance(interval.Interval{}), interval.Int(in.n), true}}
	for _, delta := range nodes {
		rows = append(rows, row{delta.at, in.orderedPairs().Mul(delta.weight).Mul(delta.at.no), false})
	}
	return rows
}

// certify computes the integral with all its errors.
func (in integral) certify(ctx context.Context) (bounded, error) {
	rules := &rules{places: in.settings.nodePlaces}
	nodes, errors := rules.nodes(in.outer, in.largest())
	if in.outer.length < 1 {
		for _, near := range slices.Clone(nodes) {
			nodes = append(nodes, node{near.at.opposite(), near.weight})
		}
		errors = errors.plus(one, errors)
		errors.errors[farError] = in.unmixed(in.mixed(interval.Point(0.5), newChance(interval.Point(in.outer.length))))
	}
	sum, err := in.sum(ctx, in.rows(nodes), func(r row) ([]node, bounded) { return in.rowRule(rules, r) })
	return sum.plus(in.orderedPairs(), errors), err
}

// rowRule returns nodes in s for the integral over [0, 1], and its errors. H is the same at s and 1 − s,
// and past a cut it is nearly constant.
func (in integral) rowRule(rules *rules, r row) ([]node, bounded) {
	inner := in.inner(r.delta.no)
	nodes, errors := rules.nodes(inner, in.largest())
	for i := range nodes {
		nodes[i].weight = two.Mul(nodes[i].weight)
	}
	if inner.length == 1 {
		return nodes[:len(nodes)/2], errors
	}
	end := newChance(interval.Point(inner.length))
	errors = errors.plus(one, errors)
	errors.errors[plateauError] = two.Mul(in.unmixed(in.mixed(r.delta.no, end)))
	return append(nodes, node{end, end.no.Sub(end.yes)}), errors
}

// sum adds up the rows, each by its own rule.
func (in integral) sum(ctx context.Context, rows []row, rule func(row) ([]node, bounded)) (bounded, error) {
	kernel := newKernel(in.pair, layout.Runs(in.h, in.n), in.settings)
	parts := make([]bounded, len(rows))
	cost := func(i int) float64 { return float64(rowNodes(in.inner(rows[i].delta.no))) }
	err := work.EachWeighted(ctx, len(rows), cost, func(ctx context.Context, i int) error {
		evaluator, between := kernel.newEvaluator(), binomial(in.fewestTrials(), rows[i].delta)
		nodes, sum := rule(rows[i])
		for _, s := range nodes {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			sum = sum.plus(s.weight, evaluator.evaluate(in.roles(rows[i], between, s.at)))
		}
		parts[i] = sum
		return nil
	})
	var total bounded
	for i, part := range parts {
		total = total.plus(rows[i].weight, part)
	}
	return total, err
}

// roles is the table under (V6). A role that would have fewer than no trials has the weight 0.
func (in integral) roles(r row, between countLaw, s chance) (roles [2]classRoles) {
	fewest, runs := in.fewestTrials(), layout.Runs(in.h, in.n)
	most := integer.ClassSize(in.n, in.h, 0)
	joint := trinomial(in.g, fewest, between, s)
	laws := []roundedLaw{joint.round(in.settings.lawPlaces)}
	for range most - fewest {
		joint = joint.withTrial(in.g, r.delta, s)
		laws = append(laws, joint.round(in.settings.lawPlaces))
	}
	law := func(trials int) roundedLaw { return laws[max(trials-fewest, 0)] }
	for i, run := range runs {
		if run.Classes == 0 {
			continue
		}
		size, others := run.Size, float64(in.n-1)
		holds := float64(size) / float64(in.n)
		roles[i] = classRoles{
			neither: role{law(size), 1, 0},
			first:   role{law(size - 1), holds, 1},
			second:  role{law(size - 1), float64(size) / others, 0},
			both:    role{law(size - 2), holds * (float64(size-1) / others), 1},
		}
		if r.oneElement {
			roles[i].first.weight, roles[i].second.weight, roles[i].both = 0, 0, role{law(size - 1), holds, 0}
		}
	}
	return roles
}
