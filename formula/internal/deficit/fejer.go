package deficit

import (
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// fejer is the rule of N points, with its error (E5). Where n is small, this one rule on
// the whole range needs fewer nodes than panels do.
func (p *Pair) fejer(n, points int) integrationRule {
	lambda := interval.Frac(points*points, 2*n)
	near := interval.Frac(3, points-2).Mul(numeric.ExpNeg(lambda))
	far := interval.Point(4).Mul(numeric.ExpNeg(lambda.Mul(interval.Point(2.25))))
	far = far.Div(interval.Point(1).Sub(numeric.ExpNeg(lambda.Mul(interval.Point(10)))))
	return integrationRule{quadrature.FejerRule(points), near.Add(far).Mul(p.mostInversions()).Mul(interval.Frac(n, 2))}
}
