package property

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"example.com/threepass/shellsort"
)

// A sampler draws one input after another, in two independent parts: which class of
// the first gap holds each value, and the order within the classes. The first pass
// depends only on the second part, and the later passes only on the first.
type sampler struct {
	n     int
	gaps  []int
	rng   rand.PCG
	order []uint32
	moves []int64
	tally shellsort.Tally
}

// seed gives every trial its own stream of random numbers.
func (s *sampler) seed(seed uint64, trial int) {
	s.rng.Seed(seed, uint64(trial))
	s.rng.Seed(s.rng.Uint64(), s.rng.Uint64()^uint64(trial)*0x9e3779b97f4a7c15) // part neighbouring seeds
}

// trial returns each pass's moves.
func (s *sampler) trial(ctx context.Context, seed uint64, trial int) ([]int64, error) {
	s.seed(seed, trial)
	s.moves = append(s.moves[:0], s.firstPass())
	for p, gap := range s.gaps[1:] {
		if p == 0 {
			s.shuffle()
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.tally.Advance(s.order, s.gaps[p])
		s.moves = append(s.moves, s.tally.Moves(s.order, gap))
	}
	return s.moves, nil
}

// firstPass sums independent moves, uniform on 0, …, i for an element with i before
// it in its chain.
func (s *sampler) firstPass() int64 {
	h, sum := s.gaps[0], uint64(0)
	for start, bound := h, uint64(2); start < s.n; start, bound = start+h, bound+1 {
		// The digits of one random fraction in base bound serve several elements.
		perWord := 56 / bits.Len64(bound)
		for left := min(h, s.n-start); left > 0; left -= perWord {
			sum += s.digitSum(bound, min(left, perWord))
		}
	}
	return int64(sum)
}

// digitSum sums count independent draws below bound, given bound^count ≤ 2^56. It
// is Lemire's unbiased draw below bound^count, read digit by digit.
func (s *sampler) digitSum(bound uint64, count int) uint64 {
	for {
		fraction, sum, span := s.rng.Uint64(), uint64(0), uint64(1)
		for range count {
			var digit uint64
			digit, fraction = bits.Mul64(fraction, bound)
			sum, span = sum+digit, span*bound
		}
		if fraction >= span || fraction >= -span%span {
			return sum
		}
	}
}

// shuffle makes the order a uniform permutation, by Fisher and Yates's method with
// two draws from each random word.
func (s *sampler) shuffle() {
	if s.order == nil {
		s.order = make([]uint32, s.n)
	}
	order, rng := s.order, s.rng
	if s.n%2 == 1 {
		order[0] = 0
	}
	for i := uint64(s.n % 2); i < uint64(len(order)); {
		a, fraction := bits.Mul64(rng.Uint64(), i+1)
		b, fraction := bits.Mul64(fraction, i+2)
		if span := (i + 1) * (i + 2); fraction < span && fraction < -span%span {
			continue
		}
		order[i], order[a] = order[a], uint32(i)
		order[i+1], order[b] = order[b], uint32(i+1)
		i += 2
	}
	s.rng = rng
}
