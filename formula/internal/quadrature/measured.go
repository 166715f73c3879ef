package quadrature

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/integrate/quad"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// A MeasuredRule is Gauss's rule on [0, 1] for an even number K of points, rounded to floats.
// The floats are the rule: what rounding costs is measured, and no node needs an enclosure.
type MeasuredRule struct {
	// Nodes are those below 1/2. Each node x has a twin 1 − x, also a float, of the same weight.
	Nodes, Weights []float64
	// Residual bounds the sum of the rule's errors on T_m(1 − 2x), over all m < 2K.
	Residual interval.Interval
}

// NewMeasuredRule rounds the nodes to a number of binary places, at most 53.
func NewMeasuredRule(points, places int) MeasuredRule {
	nodes, weights := make([]float64, points), make([]float64, points)
	quad.Legendre{}.FixedLocations(nodes, weights, 0, 1)
	var rule MeasuredRule
	for i, x := range nodes {
		if x > 0 && x < 0.5 && weights[i] > 0x1p-70 { // as all are, and as the bounds need
			rule.Nodes = append(rule.Nodes, math.Ldexp(math.Round(math.Ldexp(x, places)), -places))
			rule.Weights = append(rule.Weights, weights[i])
		}
	}
	rule.Residual = rule.measure()
	return rule
}

// fixedPlaces is the number of binary places of measure's integers. Nodes and weights fit exactly.
const fixedPlaces = 128

func fixed(x float64) *big.Int {
	scaled, _ := big.NewFloat(math.Ldexp(x, fixedPlaces)).Int(nil)
	return scaled
}

// measure applies the rule to T_2j(ξ) = T_j(2ξ² − 1), whose integral is 1/(1 − 4j²); by symmetry
// it is exact on the odd T_m. Each step of the recurrence errs by less than 2^−128, and so T_j by
// less than j²·2^−128. The slack of 2^−80 covers that for j ≤ 2^23.
func (r MeasuredRule) measure() (residual interval.Interval) {
	sums := make([]big.Int, 2*len(r.Nodes))
	one, term := fixed(1), new(big.Int)
	for i, x := range r.Nodes {
		argument, weight := fixed(1-2*x), fixed(2*r.Weights[i])
		argument.Mul(argument, argument).Rsh(argument, fixedPlaces-1).Sub(argument, one)
		before, now := new(big.Int).Set(argument), new(big.Int).Set(one)
		for j := range sums {
			sums[j].Add(&sums[j], term.Mul(now, weight))
			before.Sub(term.Mul(now, argument).Rsh(term, fixedPlaces-1), before)
			before, now = now, before
		}
	}
	scale := integer.Pow(2, 2*fixedPlaces)
	for j := range sums {
		divisor := 4*j*j - 1
		term.Mul(&sums[j], integer.Big(divisor)).Add(term, scale)
		rounded, _ := new(big.Float).SetPrec(53).SetMode(big.AwayFromZero).SetInt(term).Float64()
		miss := interval.Point(math.Ldexp(rounded, -2*fixedPlaces)).Div(interval.Int(divisor))
		residual = residual.Add(miss.Abs()).Add(interval.Point(0x1p-80))
	}
	return residual
}

// Aliasing bounds the rule's error on the T_m with m ≥ 2K, for a function whose size at
// sin²(x + iy) is at most exp(λ(cosh 2y − 1)). With ρ = e^2y, the coefficient of T_m is at most
// twice that over ρ^m, and the rule errs on an even T_m by at most 4/3 + Residual.
func (r MeasuredRule) Aliasing(lambda interval.Interval) interval.Interval {
	one, two, points := interval.Point(1), interval.Point(2), 2*len(r.Nodes)
	rho := interval.Point(bestRho(lambda.Hi, points))
	growth := lambda.Mul(rho.Sub(one).Pow(2)).Div(two.Mul(rho))
	first := growth.Sub(interval.Int(2 * points).Mul(rho.Log())).Exp()
	return two.Mul(interval.Frac(4, 3).Add(r.Residual)).Mul(first).Div(one.Sub(one.Div(rho.Pow(2))))
}

func bestRho(lambda float64, points int) float64 {
	sinh := 2 * float64(points) / max(lambda, 1e-9)
	return sinh + math.Sqrt(1+sinh*sinh)
}

// faultyPoints is a rule that gonum tabulates wrongly: its Residual is 0.18.
const faultyPoints = 26

// MeasuredPoints chooses K for which Aliasing is about the tolerance, or less. K has at most five
// significant bits, so that few rules serve many integrals.
func MeasuredPoints(lambda, tolerance float64) int {
	points := 2
	for step := 2; ; points += step {
		rho := bestRho(lambda, points)
		exponent := lambda*(rho-1)*(rho-1)/(2*rho) - 2*float64(points)*math.Log(rho)
		if points != faultyPoints && 3*math.Exp(exponent) <= tolerance*(1-1/(rho*rho)) {
			return points
		}
		if points == 32*step {
			step *= 2
		}
	}
}
