package deficit

import (
	"math"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/formula/internal/quadrature"
)

// This file chooses how hard Deficit works. No bound rests on it.

// prepare chooses a rule and a kernel. Each carries its own bound.
func (p *Pair) prepare(n int, accuracy float64) (integrationRule, *kernel) {
	tolerance := p.tolerance(n, accuracy)
	rule := p.chooseRule(n, tolerance)
	return rule, newKernel(p.h, p.g, n, tolerance/(rule.length()*float64(n)*float64(p.g-1)))
}

// tolerance is what each of four errors, on both sides, may take of the width.
func (p *Pair) tolerance(n int, accuracy float64) float64 {
	h, g := float64(p.h), float64(p.g)
	guess := min((g-1)*math.Sqrt(h-1)*float64(n)/30, g*g*g*h*math.Sqrt(h)/1000) // of D, from below
	// To aim far below the rounding term would only lengthen the integral, and add to it.
	reach := min(float64(n)/2, g*g*h)
	rounding := reach * g * h * (100*math.Sqrt(reach/h) + 600) * numeric.Unit
	return max(accuracy*max(1, guess), rounding) / 8
}

// chooseRule chooses the rule with the fewer nodes.
func (p *Pair) chooseRule(n int, tolerance float64) integrationRule {
	panels := p.panels(n, p.cutOff(n, tolerance), tolerance)
	if points := p.fejerPoints(n, 2*tolerance); points != 0 && points/2 <= quadrature.GaussPoints*len(panels) {
		return p.fejer(n, points)
	}
	return p.gauss(n, panels, quadrature.GaussRule())
}

// length is about that of the range of t.
func (q integrationRule) length() (sum float64) {
	for _, s := range q.samples {
		sum += s.Weight.Hi
	}
	return sum
}

// cutOff chooses where the integral stops, at α = π·end. The tail (E2) is judged by its
// slowest mode.
func (p *Pair) cutOff(n int, tolerance float64) (end float64) {
	if n <= 4*p.h {
		return 0.25
	}
	h, g, sine := float64(p.h), float64(p.g), math.Sin(math.Pi/float64(p.g))
	rate, weight := sine*sine*(float64(n)/h-2), g*math.Sqrt(h+3)/2+h/sine
	// The tail is about whole·exp(−rate·x/2)/√(1 − x), where x = sin²2α.
	whole, x := weight*float64(n)/rate, 0.0
	for range 3 {
		x = 2 * max(math.Log(whole/tolerance/math.Sqrt(1-x)), 2) / rate
		if x > 0.98 {
			return 0.25
		}
	}
	return math.Asin(math.Sqrt(x)) / (2 * math.Pi)
}

// panels cuts [0, end] into panels, each about as wide as its share of the tolerance allows.
func (p *Pair) panels(n int, end, tolerance float64) (list []panel) {
	allowed := math.Log(tolerance / (math.Pi * end))
	width := 4 / math.Sqrt(float64(n))
	for from := 0.0; from < end; from = list[len(list)-1].to {
		try := func(width float64) (panel, bool) {
			for _, rho := range [...]float64{1.2, 1.3, 1.45, 1.12, 1.6, 1.8, 2.1, 2.5, 3.2, 5} {
				if l := (panel{from, min(from+width, end), rho}); p.guessError(n, l) <= allowed {
					return l, true
				}
			}
			return panel{}, false
		}
		best, ok := try(width)
		for !ok {
			width /= 1.1
			best, ok = try(width)
		}
		for best.to < end {
			wider, ok := try(1.1 * width)
			if !ok {
				break
			}
			best, width = wider, 1.1*width
		}
		list = append(list, best)
	}
	return list
}

// guessError is about the logarithm of gaussError per unit of α.
func (p *Pair) guessError(n int, l panel) float64 {
	centre, half := math.Pi*(l.to+l.from)/2, math.Pi*(l.to-l.from)/2
	wide, tall := half*(l.rho+1/l.rho), half*(l.rho-1/l.rho)
	bend := tall * tall / 2
	growth := bend * float64(n-1)
	if left, right := 2*centre-wide, 2*centre+wide; left > 0 && right < math.Pi {
		x, y := math.Sin(min(left, math.Pi-right)), tall*math.Exp(bend)
		if trials := float64(max(n/p.h-1, 0)); p.modes()[0].sine.Lo*x > 2.001*y {
			sum := 0.0
			for _, m := range p.modes() {
				exponent := trials * m.sine.Lo * x * (m.sine.Lo*x - 2*y)
				sum += m.copies.Lo * math.Exp(-exponent) * float64(p.h) / 2
				if exponent > 30 || sum > growth {
					break
				}
			}
			growth = min(growth, sum)
		}
	}
	size := 64.0 / 15 * float64(n) * float64(p.g-1) * float64(p.h-1) * (centre + half*l.rho)
	return math.Log(size/(l.rho*l.rho-1)) + growth + bend - (2*quadrature.GaussPoints-2)*math.Log(l.rho)
}

// fejerPoints chooses N for the tolerance, or gives 0 if no rule will do.
func (p *Pair) fejerPoints(n int, tolerance float64) int {
	allowed := 2 * tolerance / (float64(n) * p.mostInversions().Hi)
	for points := quadrature.FejerStep; points <= quadrature.FejerMost; points += quadrature.FejerStep {
		lambda := float64(points*points) / float64(2*n)
		if lambda > 0.5 && 3/float64(points-2)*math.Exp(-lambda)+4.1*math.Exp(-2.25*lambda) <= allowed {
			return points
		}
	}
	return 0
}

// DeficitSeconds estimates the time that Deficit takes on one core, ψ included. It is a
// fixed formula, and returns at once.
func (p *Pair) DeficitSeconds(n int, accuracy float64) float64 {
	if min(p.h, p.g) == 1 || n < 1 {
		return 0
	}
	tolerance := p.tolerance(n, accuracy)
	return estimate.Deficit{
		H: p.h, G: p.g, N: n, Tolerance: tolerance, End: p.cutOff(n, tolerance),
		GaussPoints: quadrature.GaussPoints, FejerPoints: p.fejerPoints(n, 2*tolerance), Lanes: product.Lanes,
	}.Seconds()
}
