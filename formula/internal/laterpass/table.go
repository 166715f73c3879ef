package laterpass

import (
	"context"
	"math"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/work"
)

// mostPoints is the largest table: 1 GiB.
const mostPoints = 1 << 26

// A grid says which part of the occupancy decides the cost from the fourth pass on (Lemma H4).
// Digit i is V_i mod H for 0 < i < c, and N_i mod L for c ≤ i < g; digit 1 leads.
type grid struct {
	g      int
	common int // c = gcd(g, f)
	period int // L = f/c
	order  int // H: L if c = 1, and otherwise the least multiple of L from h on
}

func (p Pass) grid() grid {
	common := integer.GCD(p.g, p.gaps[2])
	period := p.gaps[2] / common
	if common == 1 {
		return grid{p.g, 1, period, period}
	}
	return grid{p.g, common, period, (p.h + period - 1) / period * period}
}

// size is P.
func (d grid) size() float64 {
	return math.Pow(float64(d.period), float64(d.g-d.common)) * math.Pow(float64(d.order), float64(d.common-1))
}

// radix is that of digit i > 0.
func (d grid) radix(i int) int {
	if i < d.common {
		return d.order
	}
	return d.period
}

// radices lists them from the leading digit's.
func (d grid) radices() []int {
	list := make([]int, d.g-1)
	for i := range list {
		list[i] = d.radix(i + 1)
	}
	return list
}

// exponents finds the point of an index: z_i = exp(2πi·e_i/H).
func (d grid) exponents(e []int, index int) {
	e[0] = 0
	for i := d.g - 1; i > 0; i-- {
		index, e[i] = index/d.radix(i), index%d.radix(i)
	}
	for i := d.common; i < d.g && d.common > 1; i++ {
		e[i] = (e[i]*(d.order/d.period) + e[i%d.common]) % d.order
	}
}

// A table holds P times the coefficients ĉ(z) of (H5), by index.
type table struct {
	grid
	roots        roots
	coefficients []complex128
	slack        interval.Interval // bounds the sum of the errors of the ĉ(z)
}

// newTable needs four gaps or more, and at most mostPoints points.
func (p Pass) newTable(ctx context.Context, roots roots) (*table, error) {
	t := &table{grid: p.grid(), roots: roots}
	ctx, track := work.Track(ctx, 2*t.size()) // each entry is tabulated, and then transformed
	advance := func(entries int) { track(float64(entries)) }
	t.coefficients = p.tabulate(ctx, advance)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	t.slack = roots.transform(ctx, t.coefficients, t.radices(), advance)
	return t, ctx.Err()
}

// tabulate lists the cost at every point of the grid, or at fewer if the context ends.
func (p Pass) tabulate(ctx context.Context, advance func(entries int)) []complex128 {
	d, cost := p.grid(), p.occupancyCost()
	costs := make([]complex128, 0, int(d.size()))
	digits, occupancy := make([]int, p.g), make([]int, p.g)
	costOfDigits := func() int {
		copy(occupancy, digits)
		for i := d.common; i < p.g; i++ {
			occupancy[i%d.common] -= digits[i] // N_0 is not read
		}
		return cost(occupancy)
	}
	keys, known := p.memo()
	reported, ended := 0, false
	var visit func(s, m, key int) // m is the sum of the digits before s, mod L
	visit = func(s, m, key int) {
		if len(costs) >= reported+reportedEntries {
			advance(len(costs) - reported)
			reported, ended = len(costs), ctx.Err() != nil
		}
		if ended {
			return
		}
		for digit := range d.radix(s) {
			digits[s] = digit
			next := key + keys[s][m]
			switch {
			case s < p.g-1:
				visit(s+1, m, next)
			case known == nil:
				costs = append(costs, complex(float64(costOfDigits()), 0))
			default:
				if known[next] == 0 {
					known[next] = int32(costOfDigits() + 1)
				}
				costs = append(costs, complex(float64(known[next]-1), 0))
			}
			m++
			if m == d.period {
				m = 0
			}
		}
	}
	visit(1, 0, 0)
	return costs
}

// memo serves gcd(g, f) = 1, where the cost depends only on how many frontiers have each residue
// mod f. Those numbers, in base g, are the sum over s of keys[s][M_s mod f], and index known, which
// is for 1 + the cost. Where there is no such memo, the keys are 0 and known is nil.
func (p Pass) memo() (keys [][]int, known []int32) {
	d, f := p.grid(), p.gaps[2]
	keys = make([][]int, p.g)
	for s := range keys {
		keys[s] = make([]int, d.period)
	}
	if d.common > 1 || math.Pow(float64(p.g), float64(f-1)) > min(d.size(), 1<<24) {
		return keys, nil
	}
	place := make([]int, f) // by residue; residue 0 is not counted
	size := 1
	for residue := 1; residue < f; residue++ {
		place[residue], size = size, size*p.g
	}
	for s := range keys {
		for m := range f {
			keys[s][m] = place[integer.Mod(p.frontier(s, m), f)]
		}
	}
	return keys, make([]int32, size)
}
