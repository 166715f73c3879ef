package modular

import "example.com/threepass/formula/internal/product"

// Dual is Value + ε·Tagged, with ε² = 0. The tagged part of a product sums over which
// factor gives its tagged part.
type Dual struct{ Value, Tagged uint64 }

// Times is the product.
func (f Field) Times(a, b Dual) Dual {
	return Dual{f.Mul(a.Value, b.Value), f.Add(f.Mul(a.Value, b.Tagged), f.Mul(a.Tagged, b.Value))}
}

// MultiplyOut runs a plan whose factors are in their slots.
func (f Field) MultiplyOut(p *product.Plan, slots []Dual) {
	slots[p.One()] = Dual{Value: f.One}
	products := slots[p.One()+1:]
	for i, step := range p.Steps {
		a, b := slots[step[0]], slots[step[1]] // f.Times, which is too long to be inlined
		products[i] = Dual{f.Mul(a.Value, b.Value), f.Add(f.Mul(a.Value, b.Tagged), f.Mul(a.Tagged, b.Value))}
	}
}
