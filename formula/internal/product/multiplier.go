package product

// Lanes is the number of sets of factors that are multiplied out together.
const Lanes = 4

// A LaneFloat is a number in each lane.
type LaneFloat = [Lanes]float64

// A Multiplier runs a plan on the factors 1 + inside·step + ε·weight, where ε² = 0,
// and returns the part in ε of the sum over all its products. That part sums over
// which factor gives its weight.
type Multiplier func(inside, weight []LaneFloat, step complex128) [Lanes]complex128

// Dual is Value + ε·Tagged.
type Dual struct{ Value, Tagged complex128 }

// Times is the product.
func (a Dual) Times(b Dual) Dual {
	return Dual{a.Value * b.Value, a.Value*b.Tagged + a.Tagged*b.Value}
}

// plainMultiplier is the portable multiplier, and the vector code's twin.
func plainMultiplier(p *Plan) Multiplier {
	slots := make([]Dual, p.Slots())
	slots[p.One()].Value = 1
	products := slots[p.One()+1:]
	return func(inside, weight []LaneFloat, step complex128) (result [Lanes]complex128) {
		for lane := range Lanes {
			for i, chance := range inside {
				value := complex(1+chance[lane]*real(step), chance[lane]*imag(step))
				slots[i] = Dual{value, complex(weight[i][lane], 0)}
			}
			for i, pair := range p.Steps {
				products[i] = slots[pair[0]].Times(slots[pair[1]])
			}
			var sum Dual
			for _, arc := range p.Arcs {
				sum = Dual{sum.Value + slots[arc].Value, sum.Tagged + slots[arc].Tagged}
			}
			result[lane] = sum.Times(slots[p.Cycles]).Tagged
		}
		return result
	}
}
