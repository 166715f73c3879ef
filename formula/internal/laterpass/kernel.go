package laterpass

import "example.com/threepass/formula/internal/product"

// lanes is the number of nodes that are evaluated together.
const lanes = 8

type laneFloat = [lanes]float64

// A lanePair has a number for another class, and one for the element's own.
type lanePair struct{ other, own laneFloat }

// laws holds what the product (H6) needs of a node in each lane.
type laws struct {
	// short is, by residue, the law of q trials, and q/n times that of q − 1.
	short []lanePair
	// trial turns a short class's factor into a long one's: it holds 1 − t, then t. For the
	// element's own class they are multiplied by (q + 1)/q.
	trial [2]lanePair
}

// A kernel adds the real part of one point's product (H6), over n, to each lane of the sum. It
// takes the point's terms twice over, and is for one goroutine.
type kernel func(sum *laneFloat, terms []term, at *laws)

// plainKernel is the portable kernel, and the vector code's twin.
func plainKernel(plan *product.Plan) kernel {
	g, slots := plan.G, make([]product.Dual, plan.Slots())
	slots[plan.One()].Value = 1
	long, short, products := slots[:g], slots[g:2*g], slots[plan.One()+1:]
	return func(sum *laneFloat, terms []term, at *laws) {
		for lane := range lanes {
			for c := range short { // the class has index 0 if its count is c mod g
				var factor product.Dual
				for y, term := range terms[g-c:][:g] {
					factor.Value += scaled(term.other, at.short[y].other[lane])
					factor.Tagged += scaled(term.own, at.short[y].own[lane])
				}
				short[c] = factor
			}
			failure, success, before := &at.trial[0], &at.trial[1], short[g-1]
			for c, factor := range short {
				long[c].Value = scaled(factor.Value, failure.other[lane]) + scaled(before.Value, success.other[lane])
				long[c].Tagged = scaled(factor.Tagged, failure.own[lane]) + scaled(before.Tagged, success.own[lane])
				before = factor
			}
			for i, pair := range plan.Steps {
				products[i] = slots[pair[0]].Times(slots[pair[1]])
			}
			var arcs product.Dual
			for _, arc := range plan.Arcs {
				arcs.Value += slots[arc].Value
				arcs.Tagged += slots[arc].Tagged
			}
			sum[lane] += real(arcs.Times(slots[plan.Cycles]).Tagged)
		}
	}
}
