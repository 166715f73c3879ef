// Package paper gives relations the paper's quantities.
package paper

import (
	"context"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/relation"
)

// Functions returns these functions, which remember the ψ of recent pairs:
//
//	psi(h, g), or ψ(h, g)   ψ of equation (0.2), for coprime h and g
//	mean(h, g, n)           the mean moves of the last pass of (h, g, 1)-Shellsort, for any h and g
//	deficit(h, g, n)        ψ(h, g)·n − mean(h, g, n)
//	variance(h, g, n)       the variance of those moves, for coprime h and g
//
// Written without brackets, each takes the variables h, g and n.
func Functions() []relation.Function {
	m := &memory{pairs: map[integer.Pair]*pair{}}
	return []relation.Function{
		function([]string{"ψ", "psi"}, 2, 0, m.psi, psiCost),
		function([]string{"mean"}, 3, exactStep, m.mean, meanCost),
		function([]string{"deficit"}, 3, exactStep, m.deficit, meanCost),
		function([]string{"variance"}, 3, len(varianceAccuracies)-1, variance, varianceCost),
	}
}

// point is the arguments of a function. For ψ, n is 0.
type point struct{ h, g, n int }

type quantity func(ctx context.Context, at point, step int) (relation.Value, error)

func function(names []string, arity, steps int, value quantity, cost func(point) relation.Cost) relation.Function {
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
		Cost: func(arguments []relation.Value) relation.Cost {
			at, err := read(arguments)
			if err != nil {
				return relation.Cost{}
			}
			return cost(at)
		},
	}
}
