package variance

import "example.com/threepass/formula/internal/product"

// lanes is the number of pairs of frequencies that are multiplied out together.
const lanes = 8

type laneComplex struct{ re, im [lanes]float64 }

func (z *laneComplex) at(lane int) complex128 { return complex(z.re[lane], z.im[lane]) }

func (z *laneComplex) set(lane int, value complex128) {
	z.re[lane], z.im[lane] = real(value), imag(value)
}

// A slot is neither + ε₁·first + ε₂·second + ε₁ε₂·both in each lane, where ε₁² = ε₂² = 0. The
// parts say which of the two elements lie in the classes that have been multiplied so far.
type slot struct{ neither, first, second, both laneComplex }

// A factor holds the numbers of (V6) for one class. The vector code knows their order.
type factor struct {
	inX, inY, inXY    float64 // the chances to be in the first window, the second, and both
	first, firstInY   float64 // the weight of holding the first element, and its part in the second window
	second, secondInX float64
	both              float64
}

// steps holds X = e^iθ − 1 and Y = e^iθ′ − 1.
type steps struct{ x, y laneComplex }

// An arithmetic has the three inner loops.
type arithmetic struct {
	// fill sets into[i] to factor i.
	fill func(into []slot, factors []factor, at *steps)
	// multiply sets into[i] to the product of pair i of the slots, in order.
	multiply func(into, slots []slot, pairs [][2]int32)
	// add sets into[0] to the sum of the slots that are named.
	add func(into, slots []slot, terms []int32)
}

// portable is the vector code's twin.
var portable = arithmetic{fillPortable, multiplyPortable, addPortable}

func scaled(r float64, z complex128) complex128 { return complex(r*real(z), r*imag(z)) }

func fillPortable(into []slot, factors []factor, at *steps) {
	for i, f := range factors {
		for lane := range lanes {
			x, y := at.x.at(lane), at.y.at(lane)
			into[i].neither.set(lane, 1+scaled(f.inX, x)+y*(complex(f.inY, 0)+scaled(f.inXY, x)))
			into[i].first.set(lane, complex(f.first, 0)+scaled(f.firstInY, y))
			into[i].second.set(lane, complex(f.second, 0)+scaled(f.secondInX, x))
			into[i].both.set(lane, complex(f.both, 0))
		}
	}
}

func multiplyPortable(into, slots []slot, pairs [][2]int32) {
	for i, pair := range pairs {
		a, b, c := &slots[pair[0]], &slots[pair[1]], &into[i]
		for lane := range lanes {
			a0, a1, a2, a3 := a.neither.at(lane), a.first.at(lane), a.second.at(lane), a.both.at(lane)
			b0, b1, b2, b3 := b.neither.at(lane), b.first.at(lane), b.second.at(lane), b.both.at(lane)
			c.neither.set(lane, a0*b0)
			c.first.set(lane, a0*b1+a1*b0)
			c.second.set(lane, a0*b2+a2*b0)
			c.both.set(lane, a0*b3+a1*b2+a2*b1+a3*b0)
		}
	}
}

func addPortable(into, slots []slot, terms []int32) {
	var sum slot
	for _, term := range terms {
		s := &slots[term]
		for lane := range lanes {
			sum.neither.set(lane, sum.neither.at(lane)+s.neither.at(lane))
			sum.first.set(lane, sum.first.at(lane)+s.first.at(lane))
			sum.second.set(lane, sum.second.at(lane)+s.second.at(lane))
			sum.both.set(lane, sum.both.at(lane)+s.both.at(lane))
		}
	}
	into[0] = sum
}

// A multiplier finds the part in ε₁ε₂ of the sum, over all lists, of the product over all classes.
type multiplier struct {
	arithmetic
	plan    *product.Plan
	factors [2][]factor // by run and residue; none for a run without classes
	slots   []slot      // the plan's, then the sum of the arcs, then its product with the cycles
	finish  [][2]int32
}

func newMultiplier(plan *product.Plan) *multiplier {
	m := &multiplier{arithmetic: fastest(), plan: plan, slots: make([]slot, plan.Slots()+2)}
	m.finish = [][2]int32{{int32(plan.Slots()), plan.Cycles}}
	for lane := range lanes {
		m.slots[plan.One()].neither.set(lane, 1)
	}
	return m
}

func (m *multiplier) run(at *steps) *laneComplex {
	for run, factors := range m.factors {
		m.fill(m.slots[run*m.plan.G:], factors, at)
	}
	arcs := m.plan.Slots()
	m.multiply(m.slots[m.plan.One()+1:], m.slots, m.plan.Steps)
	m.add(m.slots[arcs:], m.slots, m.plan.Arcs)
	m.multiply(m.slots[arcs+1:], m.slots, m.finish)
	return &m.slots[arcs+1].both
}
