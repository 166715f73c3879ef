package claims

import (
	"math/big"
	"slices"
)

// network holds rational capacities, from one node to another.
type network [][]*big.Rat

func newNetwork(nodes int) network {
	n := make(network, nodes)
	for i := range n {
		n[i] = slices.Repeat([]*big.Rat{whole(0)}, nodes)
	}
	return n
}

// maxFlow uses up the capacities along shortest paths, as Edmonds and Karp do.
func (n network) maxFlow(source, sink int) *big.Rat {
	for flow := whole(0); ; {
		from := map[int]int{source: source}
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			for next, capacity := range n[queue[0]] {
				if _, seen := from[next]; !seen && capacity.Sign() > 0 {
					from[next], queue = queue[0], append(queue, next)
				}
			}
		}
		if _, reached := from[sink]; !reached {
			return flow
		}
		push := n[from[sink]][sink]
		for v := sink; v != source; v = from[v] {
			push = smaller(push, n[from[v]][v])
		}
		for v := sink; v != source; v = from[v] {
			n[from[v]][v], n[v][from[v]] = sub(n[from[v]][v], push), add(n[v][from[v]], push)
		}
		flow = add(flow, push)
	}
}
