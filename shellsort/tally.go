package shellsort

import (
	"math"
	"slices"

	"example.com/threepass/internal/vector"
)

// Tally counts the work of passes without sorting. It works on an order: order[v]
// is the position of the value of rank v, so an order is a permutation of 0, …, n−1.
// It panics if n is 2^31 or more.
//
// As values enter in increasing order, a value's moves are the smaller values
// already at later positions of its chain; and the pass leaves it at the chain's
// first free position.
//
// The zero Tally is ready. It keeps its memory, up to about 8 bytes an element.
type Tally struct {
	count    []uint32 // by chain: the values that have entered
	places   []uint32
	inverter vector.Inverter
}

// start readies a pass, and reports whether it has anything to do.
func (t *Tally) start(order []uint32, gap int) (chains vector.Chains, works bool) {
	mustBePositive(gap)
	if len(order) > math.MaxInt32 {
		panic("shellsort: an order is too long for a Tally")
	}
	if gap >= len(order) {
		return chains, false
	}
	t.count = zeros(t.count, gap)
	return vector.NewChains(len(order), gap), true
}

// Advance replaces the order by that after a pass.
func (t *Tally) Advance(order []uint32, gap int) {
	chains, works := t.start(order, gap)
	if !works {
		return
	}
	var at vector.Located
	for piece := range slices.Chunk(order, vector.Piece) {
		chains.Locate(piece, &at)
		count := t.count
		for v, j := range at.Chain[:len(piece)] {
			filled := count[j]
			piece[v], count[j] = j+filled, filled+uint32(len(count))
		}
	}
}

// Moves returns the moves of a pass on the order.
func (t *Tally) Moves(order []uint32, gap int) int64 { return t.cost(order, gap, false).Moves }

// Pass returns the cost of a pass on the order, and replaces the order as Advance does.
func (t *Tally) Pass(order []uint32, gap int) Cost { return t.cost(order, gap, true) }

// cost lays the chains end to end, and lists the places that each chain's values have
// there, by increasing value. The moves are that list's inversions.
func (t *Tally) cost(order []uint32, gap int, advance bool) Cost {
	chains, works := t.start(order, gap)
	if !works {
		return Cost{}
	}
	if gap == 1 && advance { // the order is the list
		cost := t.listCost(order, chains)
		for v := range order {
			order[v] = uint32(v)
		}
		return cost
	}
	if len(t.places) < len(order) {
		t.places = vector.Make[uint32](len(order))
	}
	var at vector.Located
	for piece := range slices.Chunk(order, vector.Piece) {
		chains.Locate(piece, &at)
		if !advance {
			piece = at.Chain[:len(piece)]
		}
		enter(&at, t.count, t.places, piece)
	}
	return t.listCost(t.places[:len(order)], chains)
}

// enter lists the places of some located values, and sets their positions after the pass.
// Inlined, it would run short of registers.
//
//go:noinline
func enter(at *vector.Located, count, places, positions []uint32) {
	for v, j := range at.Chain[:len(positions)] {
		rank := count[j]
		count[j], positions[v] = rank+1, j+uint32(len(count))*rank
		places[at.Start[v]+rank] = at.Place[v]
	}
}

// listCost finds a pass's cost from its list of places, which it spoils. An insertion
// compares once a move, and once more to stop, unless no smaller value is earlier in its chain.
func (t *Tally) listCost(places []uint32, chains vector.Chains) Cost {
	stops := int64(len(places))
	for j := range uint32(len(t.count)) {
		start := chains.Start(j)
		for i, least := start, uint32(math.MaxUint32); least != start; i++ {
			if places[i] < least {
				least, stops = places[i], stops-1
			}
		}
	}
	moves := t.inverter.Inversions(places)
	return Cost{moves, moves + stops}
}
