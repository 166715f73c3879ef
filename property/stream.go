package property

import (
	"math/bits"

	"example.com/threepass/internal/vector"
	"example.com/threepass/shellsort"
)

// A stream is one trial's random numbers. What it draws for a seed is a promise.
type stream struct{ rng vector.Random }

func (s *stream) seed(seed uint64, trial int) {
	rng := vector.Random{Hi: seed, Lo: uint64(trial)}
	const golden = 0x9e3779b97f4a7c15 // 2^64/φ, which parts neighbouring seeds
	s.rng = vector.Random{Hi: rng.Uint64(), Lo: rng.Uint64() ^ uint64(trial)*golden}
}

// firstPass draws the cost of the pass of gap h on a random input. An element with i
// before it in its chain makes 0, …, i moves, with equal chances and independently of
// the others; unless it makes all i, one more comparison stops it.
func (s *stream) firstPass(n, h int) shellsort.Cost {
	var moves, overtakes uint64
	draw := func(bound uint64, count, words int) {
		if count != 0 && words != 0 {
			sum, tops := s.rng.Digits(bound, count, words)
			moves, overtakes = moves+sum, overtakes+tops
		}
	}
	for start, bound := h, uint64(2); start < n; start, bound = start+h, bound+1 {
		// The digits of one random word in base bound serve several elements.
		elements, perWord := uint32(min(h, n-start)), 56/uint32(bits.Len64(bound))
		draw(bound, int(perWord), int(elements/perWord))
		draw(bound, int(elements%perWord), 1)
	}
	return shellsort.Cost{Moves: int64(moves), Comparisons: int64(moves-overtakes) + int64(max(n-h, 0))}
}

// shuffle makes the order a uniform permutation, by Fisher and Yates's method. Each draw
// waits in the place that it is for.
func (s *stream) shuffle(order []uint32) {
	const piece = 4096 // of draws, which stay in the cache
	if len(order)%2 == 1 {
		order[0] = 0
	}
	for from := len(order) % 2; from < len(order); from += piece {
		x := order[:min(from+piece, len(order))]
		s.rng.Pairs(x, from)
		for i := from; i < len(x); i++ {
			other := x[i]
			x[i] = x[other]
			x[other] = uint32(i)
		}
	}
}
