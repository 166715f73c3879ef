package commonfactor

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/modular"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/product"
)

// crossMean is the mean number of cross-inversions whose distance is a multiple of
// third. It needs two passes that are not as good as a single one.
func (p factored) crossMean(ctx context.Context, third int) (*big.Rat, error) {
	if third%p.c == 0 {
		return new(big.Rat), nil
	}
	plans := p.plans()
	in := func(f modular.Field) modular.Polynomial { return newModularCross(f, p, plans, third).at }
	return modular.HalfIntegral(ctx, 2*p.longest(), p.n, in)
}

func (p factored) crossSeconds(third int) float64 {
	if third%p.c == 0 {
		return 0
	}
	return estimate.Cross(p.h, p.g, third, len(p.subarrays()), p.longest())
}

// plans returns a plan for each run of subarrays.
func (p factored) plans() []*product.Plan {
	var plans []*product.Plan
	for _, r := range p.subarrays() {
		plans = append(plans, product.NewPlan(p.h, p.g, r.Size%p.h))
	}
	return plans
}

// listSize is the size of the longest list.
func (p factored) listSize() int { return (p.longest() + p.g - 1) / p.g }

// classSize is q: every class has q or q + 1 elements.
func (p factored) classSize() int { return p.n / p.c / p.h }

// modularCross evaluates, in one field, F(t) = Σ_l E[cross-inversions that X_l takes
// part in | X_l = t]. Let X_l go to list j of its subarray, where S elements are
// smaller, and let list j' of another have S' smaller ones. Their inversions depend on
// j' − j and S' − S, and E x^(S' − S) is Φ_j'(x) Ω_j(1/x), by (X2).
type modularCross struct {
	modular.Field
	factored
	plans     []*product.Plan
	period    int              // the rules for j' − j > 0 repeat after this, as do those for j' − j < 0
	points    []uint64         // 2L + 1 values of x; the reverse order gives 1/x
	binomials []uint64         // C(q − 1, y)
	rules     [][][]uint64     // by pair of runs, j' − j + period, and x
	slots     []modular.Dual   // for a plan
	lists     [][]modular.Dual // by run, and x·g + j: Φ_j + εΩ_j
}

func newModularCross(f modular.Field, p factored, plans []*product.Plan, third int) *modularCross {
	size := p.listSize()
	c := &modularCross{Field: f, factored: p, plans: plans, period: min(third, p.g-1), points: make([]uint64, 2*size+1)}
	for i := range size + 1 {
		c.points[size+i], c.points[size-i] = f.Of(i+1), f.Div(f.One, f.Of(i+1))
	}
	c.binomials = []uint64{f.One}
	for y := range p.classSize() - 1 {
		c.binomials = append(c.binomials, f.Div(f.Mul(c.binomials[y], f.Of(p.classSize()-1-y)), f.Of(y+1)))
	}
	for i, own := range p.subarrays() {
		c.slots = append(c.slots, make([]modular.Dual, max(plans[i].Slots()-len(c.slots), 0))...)
		c.lists = append(c.lists, make([]modular.Dual, len(c.points)*p.g))
		for _, other := range p.subarrays() {
			var rules [][]uint64
			for lag := -c.period; lag <= c.period; lag++ {
				rules = append(rules, c.newRule(own, other, lag, third))
			}
			c.rules = append(c.rules, rules)
		}
	}
	return c
}

// newRule returns the weights that take E x^(S' − S) to the mean inversions, summed
// over the subarrays of two runs, for j' − j = lag. Offset e of list j' is a smaller
// element if e < S' − S, and lies w = lag + ge rows of c places after X_l.
func (c *modularCross) newRule(own, other layout.Run, lag, third int) []uint64 {
	size := c.listSize()
	moments := make([]uint64, 2*size+1) // by S' − S + L
	for e := -size; e <= size; e++ {
		w := lag + c.g*e
		if w >= 0 { // inverted when it is later and smaller
			c.addTo(moments[size+e+1:], moves.RunPair{Early: own, Late: other}.ClassPairs(c.c, third, w))
		}
		if w <= 0 { // or earlier and larger
			c.addTo(moments[:size+e+1], moves.RunPair{Early: other, Late: own}.ClassPairs(c.c, third, -w))
		}
	}
	weights := c.Rule(c.points, moments)
	for i, x := range c.points {
		for range size {
			weights[i] = c.Mul(weights[i], x)
		}
	}
	return weights
}

func (c *modularCross) addTo(sums []uint64, count int) {
	term := c.Of(count)
	for i := range sums {
		sums[i] = c.Add(sums[i], term)
	}
}

// at returns F(t).
func (c *modularCross) at(t uint64) uint64 {
	f, g, law := c.Field, c.g, c.law(t)
	for i, x := range c.points {
		c.multiplyLists(i, c.factors(law, t, x))
	}
	var sum uint64
	later, earlier := make([]uint64, g), make([]uint64, g) // Φ_j + Φ_(j ± period) + …
	for i := range c.points {
		for b := range c.lists {
			others := c.lists[b][i*g:][:g]
			for j := range g {
				earlier[j], later[g-1-j] = others[j].Value, others[g-1-j].Value
				if j >= c.period {
					earlier[j] = f.Add(earlier[j], earlier[j-c.period])
					later[g-1-j] = f.Add(later[g-1-j], later[g-1-j+c.period])
				}
			}
			for a := range c.lists {
				rules := c.rules[a*len(c.lists)+b]
				for j, own := range c.lists[a][(len(c.points)-1-i)*g:][:g] {
					inner := f.Mul(rules[c.period][i], others[j].Value)
					for lag := 1; lag <= min(c.period, g-1-j); lag++ {
						inner = f.Add(inner, f.Mul(rules[c.period+lag][i], later[j+lag]))
					}
					for lag := 1; lag <= min(c.period, j); lag++ {
						inner = f.Add(inner, f.Mul(rules[c.period-lag][i], earlier[j-lag]))
					}
					sum = f.Add(sum, f.Mul(own.Tagged, inner))
				}
			}
		}
	}
	return sum
}

// law returns the binomial law of q − 1 trials.
func (c *modularCross) law(t uint64) []uint64 {
	law := append([]uint64(nil), c.binomials...)
	successes, failures := c.One, c.One
	for y := range law {
		law[y] = c.Mul(law[y], successes)
		law[len(law)-1-y] = c.Mul(law[len(law)-1-y], failures)
		successes, failures = c.Mul(successes, t), c.Mul(failures, c.Sub(c.One, t))
	}
	return law
}

// factors returns φ + εω of (X1), by the class's size less q, and by a.
func (c *modularCross) factors(law []uint64, t, x uint64) (factors [2][]modular.Dual) {
	f, fewer := c.Field, make([]uint64, c.g) // E[x^⌊Y/g⌋; Y ≡ a], without X_l
	for start := (len(law) - 1) / c.g * c.g; start >= 0; start -= c.g {
		for a, p := range law[start:min(start+c.g, len(law))] {
			fewer[a] = f.Add(f.Mul(fewer[a], x), p)
		}
	}
	for extra := range factors {
		all, size := f.Step(fewer, t, x), f.Of(c.classSize()+extra)
		var sum uint64
		for _, part := range all {
			sum = f.Add(sum, part)
		}
		phi := f.Mul(sum, x) // ⌈(Y − a)/g⌉ is ⌊Y/g⌋ + [Y mod g > a]
		factors[extra] = make([]modular.Dual, c.g)
		for a, part := range all {
			phi = f.Add(phi, f.Mul(part, f.Sub(f.One, x)))
			factors[extra][a] = modular.Dual{Value: phi, Tagged: f.Mul(size, fewer[a])}
		}
		fewer = all
	}
	return factors
}

// multiplyLists fills in Φ_j + εΩ_j at point i, for each run of subarrays.
func (c *modularCross) multiplyLists(i int, factors [2][]modular.Dual) {
	for a, subarray := range c.subarrays() {
		for rho, r := range layout.Runs(c.h, subarray.Size) {
			if r.Classes != 0 {
				copy(c.slots[rho*c.g:], factors[r.Size-c.classSize()])
			}
		}
		c.MultiplyOut(c.plans[a], c.slots)
		for j, arc := range c.plans[a].Arcs {
			c.lists[a][i*c.g+j] = c.Times(c.slots[arc], c.slots[c.plans[a].Cycles])
		}
	}
}
