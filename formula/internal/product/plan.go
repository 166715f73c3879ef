// Package product multiplies out many products that share most of their factors.
package product

import "example.com/threepass/internal/integer"

// A Plan multiplies out g products at once, each of h factors.
//
// In product j, factor k is one of 2g values. It depends only on the run of k, which is 0
// below a split and 1 from there on, and on the residue c with k + hc ≡ j (mod g). A run
// contributes whole cycles of g factors, which are common to all j, and an arc of
// the cycle that slides with j. Arcs share prefixes and suffixes, so all g products
// cost O(g + log h) multiplications.
//
// Values live in slots: slot ρg + c is the factor for run ρ and residue c, slot 2g
// is 1, and each step's product takes the next slot.
type Plan struct {
	G      int
	Steps  [][2]int32
	Arcs   []int32 // by j: the product of the two arcs
	Cycles int32   // the product of the whole cycles
}

// NewPlan needs coprime h and g, and 0 ≤ split ≤ h.
func NewPlan(h, g, split int) *Plan {
	p := &Plan{G: g}
	p.Cycles = p.One()
	for range g {
		p.Arcs = append(p.Arcs, p.One())
	}
	residue := make([]int, g) // by k − j
	for c := range g {
		residue[integer.Mod(-h*c, g)] = c
	}
	for rho, r := range [2]struct{ first, count int }{{0, split}, {split, h - split}} {
		factor := func(i int) int32 { return int32(rho*g + residue[i%g]) }
		if r.count >= g {
			cycle := p.chain(factor, 0, g, 1)[g]
			p.Cycles = p.times(p.Cycles, p.power(cycle, r.count/g))
		}
		length := r.count % g
		if length == 0 {
			continue
		}
		// Each arc is a suffix before a cut and a prefix after it.
		for start := 0; start < g; start += length {
			cut, arcs := start+length, min(length, g-start)
			suffix, prefix := p.chain(factor, cut-1, length, -1), p.chain(factor, cut, arcs-1, 1)
			for i := range arcs {
				j := integer.Mod(r.first-start-i, g)
				p.Arcs[j] = p.times(p.Arcs[j], p.times(suffix[length-i], prefix[i]))
			}
		}
	}
	return p
}

// One is the slot that holds 1.
func (p *Plan) One() int32 { return int32(2 * p.G) }

// Slots is the number of slots.
func (p *Plan) Slots() int { return 2*p.G + 1 + len(p.Steps) }

func (p *Plan) times(a, b int32) int32 {
	if a == p.One() {
		return b
	}
	if b == p.One() {
		return a
	}
	p.Steps = append(p.Steps, [2]int32{a, b})
	return int32(p.Slots() - 1)
}

// chain returns the products of 0, 1, …, count factors from index i on.
func (p *Plan) chain(factor func(int) int32, i, count, direction int) []int32 {
	products := []int32{p.One()}
	for k := range count {
		products = append(products, p.times(products[k], factor(i)))
		i += direction
	}
	return products
}

func (p *Plan) power(a int32, n int) int32 {
	if n == 1 {
		return a
	}
	square := p.power(p.times(a, a), n/2)
	if n%2 == 1 {
		return p.times(square, a)
	}
	return square
}
