package variance

import (
	"context"

	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// The rule that has no bound has so many nodes in δ, and in s ≤ 1/2.
const angularRows, angularColumns = 16, 14

// angularNodes is Gauss's rule in α for the integral over sin²α, with 0 ≤ α ≤ π·turns. It is scaled to
// the mass 1. H has square roots at the edges, which the angle smooths away.
func angularNodes(points int, turns float64) (nodes []node) {
	rule := quadrature.NewMeasuredRule(points, 53)
	scale := interval.Pi().Mul(interval.Point(turns)).Div(interval.Point(turns).SinPi().Pow(2))
	for i, x := range rule.Nodes {
		for _, angle := range [2]float64{turns * x, turns * (1 - x)} {
			sin, cos := interval.Point(angle).SinPi(), interval.Point(0.5-angle).SinPi()
			weight := interval.Point(2 * rule.Weights[i]).Mul(sin).Mul(cos).Mul(scale)
			nodes = append(nodes, node{chance{sin.Pow(2), cos.Pow(2)}, weight})
		}
	}
	return nodes
}

// approximate computes the integral by a rule that is far too short for (V4).
func (in integral) approximate(ctx context.Context) (float64, error) {
	inner := angularNodes(angularColumns, 0.25)
	rows := in.rows(angularNodes(angularRows, 0.5))
	sum, err := in.sum(ctx, rows, func(row) ([]node, bounded) { return inner, bounded{} })
	return sum.value.Mid(), err
}
