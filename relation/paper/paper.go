// Package paper gives relations the paper's quantities.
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

// Functions returns these functions, which remember the ψ of recent pairs:
//
//	psi(h, g), or ψ(h, g)   ψ of equation (0.2), for coprime h and g
//	mean(h, g, n)           the mean moves of the last pass of (h, g, 1)-Shellsort, for any h and g
//	deficit(h, g, n)        ψ(h, g)·n − mean(h, g, n)
//
// Written without brackets, each takes the variables h, g and n.
func Functions() []relation.Function {
	m := &memory{pairs: map[integer.Pair]*pair{}}
	return []relation.Function{
		function([]string{"ψ", "psi"}, 2, 0, m.psi, m.psiSeconds),
		function([]string{"mean"}, 3, exactStep, m.mean, m.meanSeconds),
		function([]string{"deficit"}, 3, exactStep, m.deficit, m.meanSeconds),
	}
}

// A mean is a rational at once up to n = exactTo. Beyond, each step of narrowing takes the next
// accuracy, and the last tries for the rational, if that is estimated at exactSeconds or less.
const (
	exactTo      = 80
	exactStep    = len(accuracies)
	exactSeconds = 10
)

var accuracies = [...]float64{1e-5, 1e-10}

// point is the arguments of a function. For ψ, n is 0.
type point struct{ h, g, n int }

type quantity func(ctx context.Context, at point, step int) (relation.Value, error)

func function(names []string, arity, steps int, value quantity, seconds func(point) float64) relation.Function {
	parameters := []string{"h", "g", "n"}[:arity]
	read := func(arguments []relation.Value) (point, error) {
		var whole [3]int
		for i, argument := range arguments {
			n, ok := argument.Int()
			if !ok {
				return point{}, limit.Refuse("%s must be a whole number below 2^63, not %v", parameters[i], argument)
			}
			whole[i] = n
		}
		if err := limit.Gaps(whole[0], whole[1]); err != nil {
			return point{}, err
		}
		return point{whole[0], whole[1], whole[2]}, limit.Size(whole[2])
	}
	return relation.Function{
		Names: names, Parameters: parameters, Steps: steps,
		Value: func(ctx context.Context, arguments []relation.Value, step int) (relation.Value, error) {
			at, err := read(arguments)
			if err != nil {
				return relation.Value{}, err
			}
			return value(ctx, at, step)
		},
		Seconds: func(arguments []relation.Value) float64 {
			at, err := read(arguments)
			if err != nil {
				return 0
			}
			return seconds(at)
		},
	}
}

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

// exactly gives the context in which to try for a rational, or nil if this step encloses.
func exactly(ctx context.Context, at point, step int) context.Context {
	if step == exactStep || at.n <= exactTo && at.h*at.g <= exactTo*exactTo {
		return limit.WithSeconds(ctx, exactSeconds)
	}
	return nil
}

func (m *memory) deficit(ctx context.Context, at point, step int) (relation.Value, error) {
	p, err := m.pair(at.h, at.g)
	if err != nil {
		return relation.Value{}, err
	}
	if quick := exactly(ctx, at, step); quick != nil {
		return rational(p.ExactDeficit(quick, at.n))
	}
	deficit, err := p.Deficit(ctx, at.n, accuracies[step])
	return relation.Enclosed(deficit), err
}

func (m *memory) mean(ctx context.Context, at point, step int) (relation.Value, error) {
	if quick := exactly(ctx, at, step); quick != nil {
		return rational(formula.LastPassMean(quick, at.h, at.g, at.n))
	}
	if integer.GCD(at.h, at.g) != 1 {
		mean, err := formula.EncloseLastPassMean(ctx, at.h, at.g, at.n, accuracies[step])
		return relation.Enclosed(mean), err
	}
	deficit, err := m.deficit(ctx, at, step)
	if err != nil {
		return relation.Value{}, err
	}
	psi, err := m.psi(ctx, at, step)
	if err != nil {
		return relation.Value{}, err
	}
	return relation.Near(new(big.Rat).Mul(psi.Exact, integer.Frac(at.n, 1)), deficit.Neg()), nil
}

func rational(r *big.Rat, err error) (relation.Value, error) {
	if err != nil {
		return relation.Value{}, err
	}
	return relation.Exactly(r), nil
}

// psiSeconds counts ψ only if its pair has not been met lately.
func (m *memory) psiSeconds(at point) float64 {
	p, err := formula.NewPair(at.h, at.g)
	if err != nil {
		return 0
	}
	return p.DeficitSeconds(1, 1)
}

func (m *memory) meanSeconds(at point) float64 {
	c := integer.GCD(at.h, at.g)
	p, err := formula.NewPair(at.h/c, at.g/c)
	if err != nil {
		return 0
	}
	return p.DeficitSeconds(max(at.n/c, 1), accuracies[0])
}
