package quadrature

import (
	"sync/atomic"

	"example.com/threepass/internal/interval"
)

// A Sample is a node of a rule on [0, 1], and its weight.
type Sample struct{ T, Weight interval.Interval }

// Fejér's first rule has N = 16, 32, … points in (0, 1), and symmetry spares half.
const (
	FejerStep = 16
	FejerMost = 512
)

var fejerRules [FejerMost/FejerStep + 1]atomic.Pointer[[]Sample]

// FejerRule returns the nodes below 1/2 of the rule of N points, for an integrand with
// F(t) = F(1 − t). They are shared, and must not be changed.
func FejerRule(points int) []Sample {
	rule := &fejerRules[points/FejerStep]
	if rule.Load() == nil {
		rule.Store(new(newFejerRule(points)))
	}
	return *rule.Load()
}

// newFejerRule lists the nodes below 1/2, for N divisible by 4: with θ = π(2k + 1)/2N,
//
//	t = sin²(θ/2),  weight = (1 − 2 Σ_{0<j<N/2} cos(2jθ)/(4j² − 1))/N.
func newFejerRule(points int) []Sample {
	cosines, shares := make([]interval.Interval, 2*points), make([]interval.Interval, points/2) // of πi/N; by j
	for i := range points/2 + 1 {
		c := interval.CosPiFrac(i, points)
		cosines[points-i], cosines[points+i] = c.Neg(), c.Neg()
		cosines[i], cosines[(2*points-i)%(2*points)] = c, c
	}
	for j := range shares {
		shares[j] = interval.Frac(2, 4*j*j-1)
	}
	samples := make([]Sample, points/2)
	for k := range samples {
		var sum interval.Interval
		for j := len(shares) - 1; j > 0; j-- {
			sum = sum.Add(cosines[j*(2*k+1)%(2*points)].Mul(shares[j]))
		}
		weight := interval.Point(1).Sub(sum).Div(interval.Int(points))
		samples[k] = Sample{interval.SinPiFrac(2*k+1, 4*points).Pow(2), weight}
	}
	return samples
}
