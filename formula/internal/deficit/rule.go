package deficit

import (
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// A Rule gives n∫G(t) dt, from 0 to sin²(π·End), as n Σ weight·G(t), to within its Error.
// It serves every pass after the second: (E3)–(E5) ask only that an element's cost be a
// function of the counts' residues, with values from 0 to (g − 1)(h − 1).
type Rule struct {
	Samples []quadrature.Sample
	End     float64
	Error   interval.Interval
}

// Rule aims at an error of the tolerance, on a range that ends at 0 < end ≤ 1/4 or later.
func (p *Pair) Rule(n int, end, tolerance float64) Rule {
	panels := p.panels(n, end, tolerance)
	if points := p.fejerPoints(n, tolerance); points != 0 && points/2 <= quadrature.GaussPoints*len(panels) {
		whole := p.fejer(n, points)
		return Rule{whole.samples, 0.25, whole.error}
	}
	part := p.gaussUpToCutOff(n, panels, quadrature.GaussRule())
	return Rule{part.samples, end, part.error}
}
