package paper

import (
	"context"
	"math/big"
	"sync"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/relation"
)

// A mean is a rational at once if that is quick. If not, each step of narrowing takes the next
// accuracy, and the last tries for the rational again. The times are fixed estimates.
const (
	quickSeconds = 0.002
	quickSizes   = 200 // up to about this n, some means are that quick
	exactSeconds = 2
	exactStep    = len(accuracies)
)

var accuracies = [...]float64{1e-5, 1e-10}

// memory keeps up to remembered pairs.
type memory struct {
	sync.Mutex
	pairs map[integer.Pair]*pair
}

const remembered = 256

type pair struct {
	*formula.Pair
	sync.Mutex
	psi *relation.Value
}

func (m *memory) pair(h, g int) (*pair, error) {
	m.Lock()
	defer m.Unlock()
	key := integer.Pair{H: h, G: g}
	if m.pairs[key] == nil {
		fresh, err := formula.NewPair(h, g)
		if err != nil {
			return nil, err
		}
		if len(m.pairs) == remembered {
			clear(m.pairs)
		}
		m.pairs[key] = &pair{Pair: fresh}
	}
	return m.pairs[key], nil
}

func (m *memory) psi(ctx context.Context, at point, _ int) (relation.Value, error) {
	p, err := m.pair(at.h, at.g)
	if err != nil {
		return relation.Value{}, err
	}
	p.Lock()
	defer p.Unlock()
	if p.psi == nil {
		psi, err := p.PsiTimes(ctx, 1)
		if err != nil {
			return relation.Value{}, err
		}
		p.psi = new(relation.Exactly(psi))
	}
	return *p.psi, nil
}

// narrowed is a rational if the step has the time for it, and otherwise an enclosure.
func narrowed(
	ctx context.Context, step int,
	exact func(context.Context) (*big.Rat, error), enclose func(accuracy float64) (relation.Value, error),
) (relation.Value, error) {
	seconds := quickSeconds
	if step == exactStep {
		seconds = exactSeconds
	}
	r, err := exact(limit.WithSeconds(ctx, seconds))
	switch {
	case err == nil:
		return relation.Exactly(r), nil
	case limit.Refused(err) && step < exactStep:
		return enclose(accuracies[step])
	}
	return relation.Value{}, err
}

func (m *memory) deficit(ctx context.Context, at point, step int) (relation.Value, error) {
	p, err := m.pair(at.h, at.g)
	if err != nil {
		return relation.Value{}, err
	}
	exact := func(ctx context.Context) (*big.Rat, error) { return p.ExactDeficit(ctx, at.n) }
	return narrowed(ctx, step, exact, func(accuracy float64) (relation.Value, error) {
		deficit, err := p.Deficit(ctx, at.n, accuracy)
		return relation.Enclosed(deficit), err
	})
}

func (m *memory) mean(ctx context.Context, at point, step int) (relation.Value, error) {
	exact := func(ctx context.Context) (*big.Rat, error) { return formula.LastPassMean(ctx, at.h, at.g, at.n) }
	return narrowed(ctx, step, exact, func(accuracy float64) (relation.Value, error) {
		if integer.GCD(at.h, at.g) != 1 {
			mean, err := formula.EncloseLastPassMean(ctx, at.h, at.g, at.n, accuracy)
			return relation.Enclosed(mean), err
		}
		p, err := m.pair(at.h, at.g)
		if err != nil {
			return relation.Value{}, err
		}
		deficit, err := p.Deficit(ctx, at.n, accuracy)
		if err != nil {
			return relation.Value{}, err
		}
		main, err := p.PsiTimes(ctx, at.n)
		if err != nil {
			return relation.Value{}, err
		}
		return relation.Near(main, deficit.Neg()), nil
	})
}

// meanCost is that of the deficit, for a subarray if the gaps have a common factor.
func meanCost(at point) relation.Cost {
	c := integer.GCD(at.h, at.g)
	p, err := formula.NewPair(at.h/c, at.g/c)
	if err != nil {
		return relation.Cost{}
	}
	psi := p.DeficitSeconds(1, 1) // at n = 1 there is little else
	each := max(p.DeficitSeconds(at.n/c, accuracies[0])-psi, 0)
	if at.n <= quickSizes {
		each = max(each, quickSeconds/4)
	}
	return relation.Cost{Once: psi, Each: each}
}

func psiCost(at point) relation.Cost { return relation.Cost{Once: meanCost(at).Once} }
