package formula

import "example.com/threepass/internal/integer"

// A plan multiplies out, for every list j at once, a product with one factor for
// each of the h classes.
//
// Class k's factor depends only on its run and on the residue c of Y_k for which
// J_k = j, that is, k + hc ≡ j (mod g). So there are 2g different factors. A run
// contributes whole cycles of g factors, which are common to all j, and an arc of
// the cycle that slides with j. Arcs share prefixes and suffixes, so all g products
// cost O(g + log h) multiplications.
//
// Values live in slots: slot ρg + c is the factor for run ρ and residue c, slot 2g
// is 1, and each step's product takes the next slot.
type plan struct {
	g      int
	steps  [][2]int32
	arcs   []int32 // by list: the product of the two arcs
	cycles int32   // the product of the whole cycles
}

func newPlan(h, g, n int) *plan {
	p := &plan{g: g}
	p.cycles = p.one()
	for range g {
		p.arcs = append(p.arcs, p.one())
	}
	residue := make([]int, g) // by k − j
	for c := range g {
		residue[integer.Mod(-h*c, g)] = c
	}
	for rho, r := range runs(h, n) {
		factor := func(i int) int32 { return int32(rho*g + residue[i%g]) }
		if r.classes >= g {
			cycle := p.chain(factor, 0, g, 1)[g]
			p.cycles = p.times(p.cycles, p.power(cycle, r.classes/g))
		}
		length := r.classes % g
		if length == 0 {
			continue
		}
		// Each arc is a suffix before a cut and a prefix after it.
		for start := 0; start < g; start += length {
			cut, arcs := start+length, min(length, g-start)
			suffix, prefix := p.chain(factor, cut-1, length, -1), p.chain(factor, cut, arcs-1, 1)
			for i := range arcs {
				j := integer.Mod(r.first-start-i, g)
				p.arcs[j] = p.times(p.arcs[j], p.times(suffix[length-i], prefix[i]))
			}
		}
	}
	return p
}

func (p *plan) one() int32 { return int32(2 * p.g) }

func (p *plan) slots() int { return 2*p.g + 1 + len(p.steps) }

func (p *plan) times(a, b int32) int32 {
	if a == p.one() {
		return b
	}
	if b == p.one() {
		return a
	}
	p.steps = append(p.steps, [2]int32{a, b})
	return int32(p.slots() - 1)
}

// chain returns the products of 0, 1, …, count factors from index i on.
func (p *plan) chain(factor func(int) int32, i, count, direction int) []int32 {
	products := []int32{p.one()}
	for k := range count {
		products = append(products, p.times(products[k], factor(i)))
		i += direction
	}
	return products
}

func (p *plan) power(a int32, n int) int32 {
	if n == 1 {
		return a
	}
	square := p.power(p.times(a, a), n/2)
	if n%2 == 1 {
		return p.times(square, a)
	}
	return square
}
