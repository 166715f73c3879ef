package laterpass

import "math"

// A pruner bounds a point's product by (H7), so that the small ones can be left out. It computes
// in floats, with the room that docs/methods/later-passes.md accounts for, and is for one goroutine.
type pruner struct {
	g        int
	cycles   int    // K: the runs' whole cycles of g classes
	arcs     [2]int // the classes that each run has besides
	roots    []complex128
	slack    float64   // bounds the error of A
	spectrum []float64 // |ẑ_ν|² + |ẑ_−ν|², for 0 ≤ ν ≤ g/2, with no frequency counted twice
	mass     float64   // Σ|κ_σ|
}

func (p Pass) newPruner(n int, modG roots, rootSlack float64) *pruner {
	long, short := n%p.h, p.h-n%p.h
	return &pruner{
		g: p.g, cycles: long/p.g + short/p.g, arcs: [2]int{long % p.g, short % p.g}, roots: modG.values,
		slack:    8 * float64(p.g) * (units(p.g+8).Hi + rootSlack + modG.slack),
		spectrum: make([]float64, p.g/2+1),
	}
}

// moveTo takes the g terms of a point.
func (p *pruner) moveTo(terms []term) {
	p.mass = 0
	for _, term := range terms {
		p.mass += math.Sqrt(squaredSize(term.own))
	}
	for nu := range p.spectrum {
		// With C = Σ z_i cos(2πνi/g) and S likewise, |C + iS|² + |C − iS|² = 2(|C|² + |S|²).
		var cosines, sines complex128
		exponent := 0
		for _, term := range terms {
			cosines += scaled(term.other, real(p.roots[exponent]))
			sines += scaled(term.other, imag(p.roots[exponent]))
			exponent += nu
			if exponent >= p.g {
				exponent -= p.g
			}
		}
		p.spectrum[nu] = (squaredSize(cosines) + squaredSize(sines)) / float64(p.g*p.g)
		if nu != 0 && 2*nu != p.g {
			p.spectrum[nu] *= 2
		}
	}
}

func squaredSize(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

// bound is (H7), at every t ≤ 1/2 where each λ_ν^q is at most decay[ν].
func (p *pruner) bound(decay []float64) float64 {
	a := p.slack
	for nu, energy := range p.spectrum {
		a += energy * decay[nu]
	}
	a = min(a, 1)
	square := power(a, p.g*p.cycles) / a
	for _, classes := range p.arcs {
		if spread := float64(p.g) * a; spread < float64(classes) {
			square *= power(spread/float64(classes), classes)
		}
	}
	const underflow = 0x1p-200
	return p.mass * min(1.66*math.Sqrt(square)+underflow, 1.01)
}

func power(x float64, exponent int) float64 {
	result := 1.0
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result *= x
		}
		x = max(x*x, 0x1p-300) // subnormal numbers are slow, and a bound may be too large
	}
	return result
}
