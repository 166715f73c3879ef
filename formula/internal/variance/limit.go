package variance

import (
	"context"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/work"
)

// A limitIntegral is (V13), the limit of variance/n. Its variable x is the mean number of a class's
// elements between the two.
type limitIntegral struct {
	pair
	span     span
	settings settings // for H
}

func newLimitIntegral(p pair, s settings) limitIntegral {
	weight := 2 * float64(p.h)
	length := p.mixingTime(s.allowed[farError] * p.mixingRate(1).Lo / weight)
	span := p.newSpan(length, interval.Int(p.h), s.allowed[gaussError]/weight)
	return limitIntegral{p, span, s.over(1 + weight*length)}
}

func (in limitIntegral) certify(ctx context.Context) (bounded, error) {
	rules := &rules{places: in.settings.nodePlaces}
	nodes, sum := rules.nodes(in.span, in.largest())
	sum.errors[farError] = in.unmixed(interval.Point(in.span.length)).Div(in.mixingRate(1))

	kernel := newKernel(in.pair, layout.Runs(in.h, 0), in.settings)
	holds := 1 / float64(in.h)
	values, err := work.Map(ctx, len(nodes), func(_ context.Context, i int) (bounded, error) {
		law := stationary(in.g, poisson(nodes[i].at.yes)).round(in.settings.lawPlaces)
		roles := classRoles{role{law, 1, 0}, role{law, holds, 1}, role{law, holds, 0}, role{law, holds * holds, 1}}
		return kernel.newEvaluator().evaluate([2]classRoles{1: roles}), nil
	})
	for i, value := range values {
		sum = sum.plus(nodes[i].weight, value)
	}

	law := stationary(in.g, poisson(interval.Interval{})).round(in.settings.lawPlaces)
	oneElement := classRoles{role{law, 1, 0}, role{law, 0, 0}, role{law, 0, 0}, role{law, holds, 0}}
	return kernel.newEvaluator().evaluate([2]classRoles{1: oneElement}).plus(interval.Int(2*in.h), sum), err
}
