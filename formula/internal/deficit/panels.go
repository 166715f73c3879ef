package deficit

import (
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// A panel is the stretch from ≤ α/π ≤ to of the integral (E1), where t = sin²α.
// Gauss's error on it is bounded through the Bernstein ellipse of parameter ρ.
type panel struct{ from, to, rho float64 }

// frame returns the panel's centre and half-width, in α/π.
func (l panel) frame() (centre, half interval.Interval) {
	from := interval.Point(l.from)
	half = interval.Point(l.to).Sub(from).Div(interval.Point(2))
	return from.Add(half), half
}

// gauss is the rule on each of the panels, which run without a gap from 0 to at most 1/4,
// and stop short of it only if n > 2h.
func (p *Pair) gauss(n int, panels []panel, rule []quadrature.GaussNode) integrationRule {
	q := p.gaussUpToCutOff(n, panels, rule)
	if end := panels[len(panels)-1].to; end != 0.25 {
		q.error = q.error.Add(p.tail(n, interval.Point(end).SinPi().Pow(2)))
	}
	return q
}

// gaussUpToCutOff leaves out of the error what lies beyond the panels.
func (p *Pair) gaussUpToCutOff(n int, panels []panel, rule []quadrature.GaussNode) (q integrationRule) {
	for _, l := range panels {
		centre, half := l.frame()
		scale := half.Add(half).Mul(interval.Pi())
		for _, node := range rule { // dt = 2√(t(1 − t)) dα
			t := centre.Add(node.X.Mul(half)).SinPi().Pow(2)
			weight := t.Mul(interval.Point(1).Sub(t)).Sqrt().Mul(scale).Mul(node.Weight)
			q.samples = append(q.samples, quadrature.Sample{T: t, Weight: weight})
		}
		q.error = q.error.Add(p.gaussError(n, l, len(rule)))
	}
	return q
}

// tail is (E2), which bounds n∫|G| from t to 1/2, for n > 2h.
func (p *Pair) tail(n int, t interval.Interval) (sum interval.Interval) {
	for _, m := range p.modes() {
		sum = sum.Add(m.weight.Mul(p.envelope(m, n, t)).Div(m.square))
	}
	return sum.Mul(interval.Frac(n, n-2*p.h)).Mul(interval.Int(p.h)).Div(interval.Point(1).Sub(t.Add(t)))
}

// gaussError is (E4), for a rule of the given number of points.
func (p *Pair) gaussError(n int, l panel, points int) interval.Interval {
	rho := interval.Point(l.rho)
	_, half := l.frame()
	decay := rho.Pow(2*points - 2).Mul(rho.Pow(2).Sub(interval.Point(1)))
	return interval.Frac(64, 15).Mul(half).Mul(interval.Pi()).Mul(p.largest(n, l)).Div(decay)
}

// largest is M of (E3): it bounds n G sin 2α inside the panel's ellipse.
func (p *Pair) largest(n int, l panel) interval.Interval {
	one, two, rho := interval.Point(1), interval.Point(2), interval.Point(l.rho)
	centre, half := l.frame()
	wide := half.Mul(rho.Add(one.Div(rho)))                    // the major axis, in α/π
	tall := half.Mul(rho.Sub(one.Div(rho))).Mul(interval.Pi()) // the minor axis: 2y
	bend := tall.Pow(2).Div(two)                               // at least log cosh 2y
	growth := bend.Mul(interval.Int(n - 1)).Hi
	if left, right := two.Mul(centre).Sub(wide), two.Mul(centre).Add(wide); left.Lo > 0 && right.Hi < 1 {
		least := interval.Point(min(left.SinPi().Lo, right.SinPi().Lo))
		growth = min(growth, p.coneGrowth(n, least, tall.Mul(bend.Exp())))
	}
	sine := two.Mul(interval.Pi()).Mul(centre.Add(half.Mul(rho))) // at least 2|α|
	return interval.Int(n).Mul(p.mostInversions()).Mul(sine).Mul(numeric.UpTo(growth).Add(bend).Exp())
}

// coneGrowth bounds log(|G|/B) where sin 2 Re α ≥ x and |sinh 2 Im α| ≤ y. It is +∞
// outside the cone 2y < σ₁x.
func (p *Pair) coneGrowth(n int, x, y interval.Interval) float64 {
	trials := interval.Int(max(n/p.h-1, 0))
	var sum interval.Interval
	for _, m := range p.modes() {
		along := m.sine.Mul(x)
		room := along.Sub(y.Add(y))
		if room.Lo <= 0 {
			return math.Inf(1)
		}
		sum = sum.Add(m.copies.Mul(numeric.ExpNeg(trials.Mul(along).Mul(room))))
	}
	return sum.Mul(interval.Frac(p.h, 2)).Hi
}
