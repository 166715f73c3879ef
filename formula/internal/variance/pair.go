package variance

import (
	"math"
	"sync"

	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// A pair is coprime gaps h, g ≥ 2, with the bounds that depend on them alone.
type pair struct {
	h, g int
	psi  interval.Interval
}

// newPair starts from Lemma W1's bound on ψ, which is enough to plan the work. The true ψ replaces it
// once the work is known to be in reach.
func newPair(h, g int) pair {
	most := interval.Frac(g-1, 4).Mul(interval.Int(h + 3).Sqrt())
	return pair{h, g, interval.Interval{Hi: most.Hi}}
}

// largest is M of (V2), which bounds E |C − ψ||C′ − ψ|.
func (p pair) largest() interval.Interval {
	return interval.Frac(p.g-1, 4).Pow(2).Mul(interval.Int(p.h + 16)).Add(p.psi.Pow(2))
}

// mixingScale is B²h.
func (p pair) mixingScale() interval.Interval {
	return interval.Frac((p.g-1)*(p.h-1), 2).Pow(2).Mul(interval.Int(p.h))
}

// unmixed is U(x) of (V5): what H may lose if every count is made uniform after mixing for the time x.
func (p pair) unmixed(x interval.Interval) (sum interval.Interval) {
	for nu := 1; nu < p.g; nu++ {
		sum = sum.Add(x.Mul(p.mixingRate(nu)).Neg().Exp())
	}
	return sum.Mul(p.mixingScale())
}

// mixingRate is 2 sin²(πν/g).
func (p pair) mixingRate(nu int) interval.Interval {
	return two.Mul(interval.SinPiFrac(nu, p.g).Pow(2))
}

// mixingTime chooses x for which U(x) is about the tolerance, or less.
func (p pair) mixingTime(tolerance float64) float64 {
	sine := math.Sin(math.Pi / float64(p.g))
	return max(math.Log(3*p.mixingScale().Hi/tolerance), 1) / (2 * sine * sine)
}

// A span is a rule of some points on [0, length], to be used on a function with the bound (V3).
type span struct {
	length float64
	lambda interval.Interval
	points int
}

// newSpan is for an integral whose error may be allowed, with rate·length trials expected in the span.
func (p pair) newSpan(length float64, rate interval.Interval, allowed float64) span {
	lambda := rate.Mul(interval.Point(length))
	return span{length, lambda, quadrature.MeasuredPoints(lambda.Hi, allowed/(length*p.largest().Hi))}
}

// A node is a point of a rule, and its weight.
type node struct {
	at     chance
	weight interval.Interval
}

// rules keeps each rule once it is measured.
type rules struct {
	places   int
	byPoints sync.Map
}

func (r *rules) get(points int) quadrature.MeasuredRule {
	measure := sync.OnceValue(func() quadrature.MeasuredRule { return quadrature.NewMeasuredRule(points, r.places) })
	kept, _ := r.byPoints.LoadOrStore(points, measure)
	return kept.(func() quadrature.MeasuredRule)()
}

// nodes returns the span's nodes, of which the first half lie below its middle, and the errors (V4).
func (r *rules) nodes(s span, largest interval.Interval) (nodes []node, errors bounded) {
	rule, length := r.get(s.points), interval.Point(s.length)
	nodes = make([]node, 2*len(rule.Nodes))
	for i, x := range rule.Nodes {
		weight := length.Mul(interval.Point(rule.Weights[i]))
		nodes[i] = node{newChance(length.Mul(interval.Point(x))), weight}
		nodes[len(nodes)-1-i] = node{newChance(length.Mul(interval.Point(1 - x))), weight}
	}
	errors.errors[gaussError] = length.Mul(largest).Mul(rule.Aliasing(s.lambda))
	errors.errors[residualError] = length.Mul(largest).Mul(two).Mul(rule.Residual)
	return nodes, errors
}
