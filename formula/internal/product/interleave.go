package product

import (
	"cmp"
	"slices"
)

// Interleaved returns the same products in order of depth, so that a step seldom waits
// for the one before it.
func (p *Plan) Interleaved() *Plan {
	first := p.One() + 1
	depth, order := make([]int32, p.Slots()), make([]int32, len(p.Steps))
	for i, step := range p.Steps {
		order[i] = first + int32(i)
		depth[order[i]] = max(depth[step[0]], depth[step[1]]) + 1
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(depth[a], depth[b]) })

	moved := make([]int32, p.Slots()) // by old slot: the new one
	for slot := range first {
		moved[slot] = slot
	}
	q := &Plan{G: p.G}
	for i, slot := range order {
		step := p.Steps[slot-first]
		moved[slot], q.Steps = first+int32(i), append(q.Steps, [2]int32{moved[step[0]], moved[step[1]]})
	}
	for _, arc := range p.Arcs {
		q.Arcs = append(q.Arcs, moved[arc])
	}
	q.Cycles = moved[p.Cycles]
	return q
}
