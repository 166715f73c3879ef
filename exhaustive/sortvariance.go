package exhaustive

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Variances holds the variances of a whole sort's costs, over all n! inputs.
type Variances struct{ Moves, Comparisons *big.Rat }

// SortVariances finds them exactly, for any gaps, wherever Laws is in reach. The passes after the
// first are correlated, so their variances do not add up; but the first is independent of them.
func SortVariances(ctx context.Context, n int, gaps []int) (Variances, error) {
	if err := cmp.Or(limit.Size(n), limit.Sort(n, gaps)); err != nil {
		return Variances{}, err
	}
	gaps = gaps[firstWorking(n, gaps):]
	if err := checkReach(ctx, "the total's variance", n, gaps, cost); err != nil {
		return Variances{}, err
	}
	v := firstVariances(n, gaps[0])
	if len(gaps) == 1 {
		return v, nil
	}
	later, err := newLattice(n, gaps).moments(ctx)
	if err != nil {
		return Variances{}, err
	}
	v.Moves.Add(v.Moves, later.variance(ofMoves))
	v.Comparisons.Add(v.Comparisons, later.variance(ofComparisons))
	return v, nil
}

// firstVariances sums over the elements, which are independent. One with i before it in its chain
// moves k = 0, …, i times with equal chances, and makes min(k + 1, i) comparisons.
func firstVariances(n, gap int) Variances {
	v := Variances{new(big.Rat), new(big.Rat)}
	for i := 1; i <= (n-1)/gap; i++ {
		elements := min(gap, n-i*gap)
		v.Moves.Add(v.Moves, integer.Frac(elements*i*(i+2), 12))
		sum, squares := i*(i+1)/2+i, i*(i+1)*(2*i+1)/6+i*i
		spread := integer.Frac((i+1)*squares-sum*sum, (i+1)*(i+1))
		v.Comparisons.Add(v.Comparisons, spread.Mul(spread, integer.Frac(elements, 1)))
	}
	return v
}

// moments are sums over the paths to a state: of 1, and of the later passes' two costs and their squares.
type moments struct {
	paths         big.Int
	sums, squares [2]big.Int
}

func (m *moments) variance(cost int) *big.Rat {
	mean, square := new(big.Rat).SetFrac(&m.sums[cost], &m.paths), new(big.Rat).SetFrac(&m.squares[cost], &m.paths)
	return square.Sub(square, mean.Mul(mean, mean))
}

func (m *moments) reset() {
	m.paths.SetInt64(0)
	for c := range m.sums {
		m.sums[c].SetInt64(0)
		m.squares[c].SetInt64(0)
	}
}

// extend adds the paths that come from an earlier state by a step of the given costs. A path of
// cost x then costs x + d, and Σ(x + d)² = Σx² + d·(Σx + Σ(x + d)).
func (m *moments) extend(from *moments, step [2]int, scratch *[3]big.Int) {
	d, sum, product := &scratch[0], &scratch[1], &scratch[2]
	m.paths.Add(&m.paths, &from.paths)
	for c, cost := range step {
		d.SetInt64(int64(cost))
		sum.Add(sum.Mul(d, &from.paths), &from.sums[c])
		m.sums[c].Add(&m.sums[c], sum)
		product.Mul(d, sum.Add(sum, &from.sums[c]))
		m.squares[c].Add(&m.squares[c], product.Add(product, &from.squares[c]))
	}
}

// moments returns those of the last state, which every path reaches.
func (l *lattice) moments(ctx context.Context) (*moments, error) {
	codes, before, now := []int{0}, make([]moments, 1), []moments(nil)
	before[0].paths.SetInt64(1)
	l.place[0] = 1
	ctx, advance := work.Track(ctx, float64(len(l.place)))
	for range l.n {
		codes = l.successors(nil, codes)
		now = slices.Grow(now[:0], len(codes))[:len(codes)]
		tasks := min(len(codes), 32)
		err := work.Each(ctx, tasks, func(ctx context.Context, task int) error {
			first, end := len(codes)*task/tasks, len(codes)*(task+1)/tasks
			return l.fillMoments(ctx, codes[first:end], before, now[first:end])
		})
		if err != nil {
			return nil, err
		}
		advance(float64(len(codes)))
		before, now = now, before
	}
	return &before[0], nil
}

// fillMoments sets the moments of some states of a layer, from the whole layer before.
func (l *lattice) fillMoments(ctx context.Context, codes []int, before, now []moments) error {
	f, y, steps := newFrontier(l.grid), make([]int, len(l.sizes)), make([][2]int, len(l.sizes))
	var scratch [3]big.Int
	for i := 0; i < len(codes) && ctx.Err() == nil; i++ {
		l.decode(codes[i], y)
		f.start(y)
		clear(steps)
		for _, gap := range l.gaps[1:] {
			f.follow(gap)
			for k, e := range f.entries {
				steps[k][ofMoves] += e.moves
				steps[k][ofComparisons] += e.moves + e.stops
			}
		}
		now[i].reset()
		for k, e := range f.entries {
			now[i].extend(&before[l.place[codes[i]-l.stride[e.class]]-1], steps[k], &scratch)
		}
	}
	return ctx.Err()
}
