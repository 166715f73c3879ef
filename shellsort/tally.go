package shellsort

import "math/bits"

// Tally counts the moves of passes without sorting. It works on an order: order[v]
// is the position of the value of rank v, so an order is a permutation of 0, …, n−1.
//
// As values enter in increasing order, a value's moves are the smaller values
// already at later positions of its chain; and the pass leaves it at the chain's
// first free position.
//
// The zero Tally is ready. It keeps its memory, at most 8 bytes an element.
type Tally struct {
	count  []uint32 // by chain
	tree   []uint32
	words  []uint64
	inner  []uint64
	blocks []uint16
}

// Advance replaces the order by that after a pass.
func (t *Tally) Advance(order []uint32, gap int) {
	mustBePositive(gap)
	gap = min(gap, len(order)+1)
	t.count = zeros(t.count, gap)
	count, chains := t.count, newDivisor(gap)
	for v, position := range order {
		_, j := chains.divide(position)
		order[v] = j + count[j]
		count[j] += uint32(gap)
	}
}

// Moves returns the moves of a pass on the order.
func (t *Tally) Moves(order []uint32, gap int) int64 {
	mustBePositive(gap)
	if len(order)/gap>>7 != 0 { // padding would cost short chains too much memory
		if moves, ok := t.movesNearby(order, gap); ok {
			return moves
		}
	}
	return t.movesAnywhere(order, min(gap, len(order)+1))
}

// movesAnywhere keeps a Fenwick tree of suffix counts for each chain.
func (t *Tally) movesAnywhere(order []uint32, gap int) int64 {
	// Chain j has q or q + 1 places, the first r chains the more.
	q, r := uint32(len(order)/gap), uint32(len(order)%gap)
	t.tree = zeros(t.tree, len(order))
	chains, moves := newDivisor(gap), int64(0)
	for _, position := range order {
		index, j := chains.divide(position)
		// Node i, from 1, counts the places from i up to i + lowbit(i) − 1.
		tree := t.tree[j*q+min(j, r) : (j+1)*q+min(j+1, r)]
		for i := int(index) + 1; i <= len(tree); i += i & -i {
			moves += int64(tree[i-1])
		}
		for i := index + 1; i != 0; i &= i - 1 {
			tree[i-1]++
		}
	}
	return moves
}

// movesNearby keeps each chain as a bit set in blocks of 512, with two levels of
// counts, each updated by one addition. It is quick when values lie near their
// places, and gives up once it has scanned more blocks than there are values.
func (t *Tally) movesNearby(order []uint32, gap int) (moves int64, ok bool) {
	const (
		ahead = 8                  // later blocks that are always summed
		lanes = 0x0040201008040201 // 1 in each of seven lanes of 9 bits
	)
	stride := len(order)/gap>>9 + 1 // blocks in a chain
	padded := stride + ahead
	t.words = zeros(t.words, 8*stride*gap)
	t.inner = zeros(t.inner, stride*gap)   // lane w counts the block's words after w
	t.blocks = zeros(t.blocks, padded*gap) // counts whole blocks
	t.count = zeros(t.count, gap)          // the chain's last block in use
	words, inner, blocks, last := t.words, t.inner, t.blocks, t.count
	chains, budget := newDivisor(gap), len(order)
	for _, position := range order {
		index, j := chains.divide(position)
		block, w, bit := int(index>>9), index>>6&7, index&63
		here, count := int(j)*stride+block, int(j)*padded+block
		word, c := &words[8*here+int(w)], (*[ahead + 1]uint16)(blocks[count:])

		moves += int64(bits.OnesCount64(*word>>bit)) + int64(inner[here]>>(9*w&63)&511) +
			int64(c[1]+c[2]+c[3]+c[4]+c[5]+c[6]+c[7]+c[8])
		*word |= 1 << bit
		inner[here] += lanes & (1<<(9*w&63) - 1)
		c[0]++

		last[j] = max(last[j], uint32(block))
		for far := ahead + 1; far <= int(last[j])-block; far++ {
			moves += int64(blocks[count+far])
			if budget--; budget == 0 {
				return 0, false
			}
		}
	}
	return moves, true
}

// divisor divides 32-bit numbers by one multiplication: with m = ⌊(2^64 − 1)/d⌋,
// ⌊x/d⌋ = ⌊m(x + 1)/2^64⌋, since m(x + 1)/2^64 falls short of (x + 1)/d by more
// than 0 and at most (x + 1)/2^64 < 1/d.
type divisor struct {
	m uint64
	d uint32
}

func newDivisor(d int) divisor { return divisor{^uint64(0) / uint64(d), uint32(d)} }

func (d divisor) divide(x uint32) (quotient, remainder uint32) {
	q, _ := bits.Mul64(d.m, uint64(x)+1)
	return uint32(q), x - uint32(q)*d.d
}
