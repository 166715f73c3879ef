package laterpass

import (
	"context"
	"encoding/binary"

	"example.com/threepass/internal/integer"
)

// The walk of Theorem H3 drops h − 1 balls into the cells 1, 2, …, g − 1 and 0 in turn. Its state
// is M_s, the balls so far, with the sums so far of Δ_ρ for some chains ρ of the third pass.

// An arithmetic says how the walk keeps its weights, which are of type W.
type arithmetic[W any] interface {
	// unit is the weight of the empty walk.
	unit() W
	// drop replaces the weights, by M, by those after one more cell.
	drop(row []W)
	isZero(weight *W) bool
}

// An outcome is a value of the Δ_ρ, with its weight.
type outcome[W any] struct {
	shifts []int
	weight W
}

// walk finds the law of Δ_ρ for the chains, jointly. The outcomes' order is repeatable.
func walk[W any](ctx context.Context, p Pass, chains []int, a arithmetic[W]) ([]outcome[W], error) {
	type state struct {
		shifts []int
		row    []W
	}
	states := []state{{make([]int, len(chains)), make([]W, p.h)}}
	states[0].row[0] = a.unit()
	shifts, key := make([]int, len(chains)), []byte(nil)
	for s := 1; s < p.g; s++ {
		steps, kinds := p.shiftSteps(s, chains)
		var next []state
		places, targets := map[string]int{}, make([][]W, len(steps))
		for _, from := range states {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			a.drop(from.row)
			clear(targets)
			for m, kind := range kinds {
				if a.isZero(&from.row[m]) {
					continue
				}
				if targets[kind] == nil {
					for i, step := range steps[kind] {
						shifts[i] = from.shifts[i] + step
					}
					key = appendKey(key[:0], shifts)
					if _, known := places[string(key)]; !known {
						places[string(key)] = len(next)
						next = append(next, state{append([]int(nil), shifts...), make([]W, p.h)})
					}
					targets[kind] = next[places[string(key)]].row
				}
				targets[kind][m] = from.row[m] // no other state leads there with this M
			}
		}
		states = next
	}
	outcomes := make([]outcome[W], len(states))
	for i, last := range states {
		a.drop(last.row)
		outcomes[i] = outcome[W]{last.shifts, last.row[p.h-1]}
	}
	return outcomes, ctx.Err()
}

func appendKey(key []byte, shifts []int) []byte {
	for _, shift := range shifts {
		key = binary.AppendVarint(key, int64(shift))
	}
	return key
}

// shiftSteps says what list s adds to the chains' Δ_ρ: steps[kinds[M_s]].
func (p Pass) shiftSteps(s int, chains []int) (steps [][]int, kinds []int) {
	change := newChainChange(p.g, p.gaps[2])
	kindOf := map[string]int{}
	kinds = make([]int, p.h)
	for m := range kinds {
		x, step := p.frontier(s, m), make([]int, len(chains))
		for i, chain := range chains {
			step[i] = change.surplus(x, chain) - change.surplus(x, 0)
		}
		key := string(appendKey(nil, step))
		if _, known := kindOf[key]; !known {
			kindOf[key], steps = len(steps), append(steps, step)
		}
		kinds[m] = kindOf[key]
	}
	return steps, kinds
}

// walks is the number of walks that the cost needs. The fourth pass's is a sum over the chains
// 0 < ρ < f, each of which is walked alone; a later pass's needs them together.
func (p Pass) walks() int {
	if len(p.gaps) == 4 {
		return p.gaps[2] - 1
	}
	return 1
}

// walkPart returns the chains of walk i, and its part of the cost as a function of their Δ_ρ.
func (p Pass) walkPart(i int) (chains []int, cost func(shifts []int) int) {
	f := p.gaps[2]
	if len(p.gaps) == 4 {
		change := newChainChange(f, p.gap())
		return []int{i + 1}, func(shifts []int) int { return integer.Abs(change.surplus(i+1+f*shifts[0], 0)) }
	}
	for chain := 1; chain < f; chain++ {
		chains = append(chains, chain)
	}
	frontiers, later := make([]int, f), costAfter(p.gaps[2:])
	return chains, func(shifts []int) int {
		for i, chain := range chains {
			frontiers[chain] = chain + f*shifts[i]
		}
		return later(frontiers)
	}
}
