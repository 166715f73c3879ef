package formula

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/bits"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// ThirdPassMean returns the mean moves of the last pass of (h, g, 1)-Shellsort, for
// coprime h and g: Lemma 2's sum, in polynomial time.
//
// Let F(t) = Σ_l E[inversions that X_l takes part in | X_l = t]; the mean is half
// of ∫F. F is an integer combination of the t^s (1−t)^(n−1−s), whose integrals
// 1/(n C(n−1, s)) are multiples of 1/lcm(1, …, n). So lcm × ∫F is an integer below
// lcm × n², which is found modulo primes.
func ThirdPassMean(ctx context.Context, h, g, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Coprime(h, g), limit.Size(n)); err != nil {
		return nil, err
	}
	if min(h, g) == 1 {
		return new(big.Rat), nil
	}
	if max(h, g) >= n { // that pass does nothing
		return theoremH(ctx, min(h, g), n)
	}
	if err := limit.Time(ctx, "the exact third-pass mean", thirdPassSeconds(h, g, n)); err != nil {
		return nil, err
	}
	lcm := big.NewInt(1)
	for k := range n {
		remainder := new(big.Int).Mod(lcm, integer.Big(k+1))
		lcm.Mul(lcm, integer.Big((k+1)/integer.GCD(k+1, int(remainder.Int64()))))
	}
	list, products := fields(lcm.BitLen()+bits.Len(uint(n*n))), newPlan(h, g, n)
	residues, err := work.Map(ctx, len(list), func(ctx context.Context, i int) (uint64, error) {
		return newModularCost(list[i], products, h, n).integral(ctx)
	})
	if err != nil {
		return nil, err
	}
	total := reconstruct(list, residues, lcm)
	return new(big.Rat).SetFrac(total, lcm.Lsh(lcm, 1)), nil
}

// thirdPassSeconds is primes × points × the work of a point.
func thirdPassSeconds(h, g, n int) float64 {
	size, point := float64(n), 15*float64(h)*math.Pow(float64(g), 2)
	return 1e-9 * (size/42 + 1) * size / 2 * (point + 2*size)
}

// modularCost evaluates F in one field. It mirrors the floating-point kernel.
type modularCost struct {
	field
	plan  *plan
	h, n  int
	rules [][]uint64 // by d − 1: E|Q − f| from E x^Q at x = 0, …, h−1
	slots []modularDual
}

// modularDual is value + ε·tagged, with ε² = 0. The tagged part of a product sums
// over which class holds X_l.
type modularDual struct{ value, tagged uint64 }

func newModularCost(f field, products *plan, h, n int) *modularCost {
	c := &modularCost{field: f, plan: products, h: h, n: n, slots: make([]modularDual, products.slots())}
	points, moments := make([]uint64, h), make([]uint64, h)
	for d := 1; 2*d <= products.g; d++ {
		for q := range h {
			points[q], moments[q] = f.of(q), f.of(integer.Abs(q-h*d/products.g))
			if 2*d == products.g { // this window is met from both ends
				moments[q] = f.div(moments[q], f.of(2))
			}
		}
		c.rules = append(c.rules, f.rule(points, moments))
	}
	return c
}

// integral returns ∫F. As F(t) = F(1−t), F is a polynomial of degree below n/2 in
// t(1−t), and ∫ (t(1−t))^k = k!²/(2k+1)!.
func (c *modularCost) integral(ctx context.Context) (uint64, error) {
	var points, moments []uint64
	moment := c.one
	for k := range (c.n + 1) / 2 {
		points, moments = append(points, c.sub(0, c.of(k*(k+1)))), append(moments, moment) // t = k + 1
		moment = c.div(c.mul(moment, c.of(k+1)), c.of(4*k+6))
	}
	var sum uint64
	for k, weight := range c.rule(points, moments) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		sum = c.add(sum, c.mul(weight, c.at(c.of(k+1))))
	}
	return sum, nil
}

// at returns F(t).
func (c *modularCost) at(t uint64) uint64 {
	f, g, classes := c.field, c.plan.g, runs(c.h, c.n)
	fewest := c.law(classes[1].size-1, t)
	middle := c.step(fewest, t)
	// By run: the law of Y_k mod g, and that when X_l is in the class.
	laws, owns := [2][]uint64{c.step(middle, t), middle}, [2][]uint64{middle, fewest}
	inside := make([]uint64, 2*g) // by slot: Pr[J_k in the window]
	var sum uint64
	for i, rule := range c.rules {
		d := i + 1
		for rho, r := range classes {
			for y := range g {
				slot, end := rho*g+y, (y+d)%g
				inside[slot] = f.add(inside[slot], laws[rho][end])
				c.slots[slot] = modularDual{f.sub(f.one, inside[slot]), f.mul(f.of(r.size), f.add(owns[rho][y], owns[rho][end]))}
			}
		}
		for _, weight := range rule {
			sum = f.add(sum, f.mul(weight, c.tagged()))
			for slot, p := range inside { // 1 − p + px, at the next x
				c.slots[slot].value = f.add(c.slots[slot].value, p)
			}
		}
	}
	return sum
}

// tagged runs the plan, and returns the tagged part of the sum over all lists.
func (c *modularCost) tagged() uint64 {
	f, slots := c.field, c.slots
	slots[c.plan.one()] = modularDual{value: f.one}
	products := slots[c.plan.one()+1:]
	for i, step := range c.plan.steps {
		a, b := slots[step[0]], slots[step[1]]
		products[i] = modularDual{f.mul(a.value, b.value), f.add(f.mul(a.value, b.tagged), f.mul(a.tagged, b.value))}
	}
	var sum modularDual
	for _, arc := range c.plan.arcs {
		sum = modularDual{f.add(sum.value, slots[arc].value), f.add(sum.tagged, slots[arc].tagged)}
	}
	cycles := slots[c.plan.cycles]
	return f.add(f.mul(sum.value, cycles.tagged), f.mul(sum.tagged, cycles.value))
}

// law returns the law of a binomial (m, t) variable mod g, by repeated squaring.
func (c *modularCost) law(m int, t uint64) []uint64 {
	law := make([]uint64, c.plan.g)
	if m == 0 {
		law[0] = c.one
		return law
	}
	half := c.law(m/2, t)
	for i, a := range half {
		for j, b := range half {
			y := (i + j) % len(law)
			law[y] = c.add(law[y], c.mul(a, b))
		}
	}
	if m%2 == 1 {
		return c.step(law, t)
	}
	return law
}

// step adds one trial to a law.
func (c *modularCost) step(law []uint64, t uint64) []uint64 {
	next, before := make([]uint64, len(law)), law[len(law)-1]
	for y, p := range law {
		next[y], before = c.add(p, c.mul(t, c.sub(before, p))), p
	}
	return next
}
