package moves

import (
	"cmp"
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/modular"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// ThirdPassMean returns the mean moves of the last pass of (h, g, 1)-Shellsort, for
// coprime h and g: Lemma 2's sum, in polynomial time.
func ThirdPassMean(ctx context.Context, h, g, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Coprime(h, g), limit.Size(n)); err != nil {
		return nil, err
	}
	if min(h, g) == 1 || n <= 1 {
		return new(big.Rat), nil
	}
	if max(h, g) >= n { // that pass moves nothing
		return SecondPassMean(ctx, min(h, g), 1, n)
	}
	if err := limit.Time(ctx, "the exact third-pass mean", estimate.ThirdPass(h, g, n)); err != nil {
		return nil, err
	}
	return CoprimeMean(ctx, h, g, 1, n)
}

// CoprimeMean is the mean number of inversions whose distance is a multiple of
// third, after an h-sort and a g-sort. It needs coprime h and g with 2 ≤ h, g ≤ n.
func CoprimeMean(ctx context.Context, h, g, third, n int) (*big.Rat, error) {
	products := product.NewPlan(h, g, n%h)
	in := func(f modular.Field) modular.Polynomial { return newModularCost(f, products, h, third, n).at }
	return modular.HalfIntegral(ctx, n, n, in)
}

// modularCost evaluates F(t) = Σ_l E[inversions that X_l takes part in | X_l = t] in
// one field.
type modularCost struct {
	modular.Field
	plan  *product.Plan
	h, n  int
	rules [][]uint64 // by d − 1: the mean inversions, from E x^Q at x = 0, …, h−1
	slots []modular.Dual
}

// newModularCost makes a rule for each window. The |Q − f| inversions of a window
// have the distances |dh − gx|, for x above the lesser of Q and f, up to the greater.
func newModularCost(f modular.Field, products *product.Plan, h, third, n int) *modularCost {
	c := &modularCost{Field: f, plan: products, h: h, n: n, slots: make([]modular.Dual, products.Slots())}
	g, points, moments, counted := products.G, make([]uint64, h), make([]uint64, h), make([]int, h)
	for d := 1; 2*d <= g; d++ {
		for x := 1; x < h; x++ {
			counted[x] = counted[x-1]
			if (d*h-g*x)%third == 0 {
				counted[x]++
			}
		}
		share := f.One
		if 2*d == g { // this window is met from both ends
			share = f.Div(f.One, f.Of(2))
		}
		for q := range h {
			points[q], moments[q] = f.Of(q), f.Mul(share, f.Of(integer.Abs(counted[q]-counted[h*d/g])))
		}
		c.rules = append(c.rules, f.Rule(points, moments))
	}
	return c
}

// at returns F(t).
func (c *modularCost) at(t uint64) uint64 {
	f, g, classes := c.Field, c.plan.G, layout.Runs(c.h, c.n)
	fewest := c.law(classes[1].Size-1, t)
	middle := c.Step(fewest, t, f.One)
	// By run: the law of Y_k mod g, and that when X_l is in the class.
	laws, owns := [2][]uint64{c.Step(middle, t, f.One), middle}, [2][]uint64{middle, fewest}
	inside := make([]uint64, 2*g) // by slot: Pr[J_k in the window]
	var sum uint64
	for i, rule := range c.rules {
		d := i + 1
		for rho, r := range classes {
			for y := range g {
				slot, end := rho*g+y, (y+d)%g
				inside[slot] = f.Add(inside[slot], laws[rho][end])
				tagged := f.Mul(f.Of(r.Size), f.Add(owns[rho][y], owns[rho][end]))
				c.slots[slot] = modular.Dual{Value: f.Sub(f.One, inside[slot]), Tagged: tagged}
			}
		}
		for _, weight := range rule {
			sum = f.Add(sum, f.Mul(weight, c.tagged()))
			for slot, p := range inside { // 1 − p + px, at the next x
				c.slots[slot].Value = f.Add(c.slots[slot].Value, p)
			}
		}
	}
	return sum
}

// tagged runs the plan, and returns the tagged part of the sum over all lists.
func (c *modularCost) tagged() uint64 {
	f, slots := c.Field, c.slots
	f.MultiplyOut(c.plan, slots)
	var sum modular.Dual
	for _, arc := range c.plan.Arcs {
		sum = modular.Dual{Value: f.Add(sum.Value, slots[arc].Value), Tagged: f.Add(sum.Tagged, slots[arc].Tagged)}
	}
	return f.Times(sum, slots[c.plan.Cycles]).Tagged
}

// law returns the law of a binomial (m, t) variable mod g, by repeated squaring.
func (c *modularCost) law(m int, t uint64) []uint64 {
	law := make([]uint64, c.plan.G)
	if m == 0 {
		law[0] = c.One
		return law
	}
	half := c.law(m/2, t)
	for i, a := range half {
		for j, b := range half {
			y := (i + j) % len(law)
			law[y] = c.Add(law[y], c.Mul(a, b))
		}
	}
	if m%2 == 1 {
		return c.Step(law, t, c.One)
	}
	return law
}
