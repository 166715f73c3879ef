package exhaustive

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"example.com/threepass/internal/work"
)

// A lattice follows all inputs at once, by counting the paths through a grid.
type lattice struct {
	*grid
	place []int32 // by code: 1 + the state's index in its layer
	width int     // words in a count

	withMoments bool // of the later passes' total costs
}

// tally holds, for one state and pass, counts over the paths that reach the state.
// A count is width words, least first, and never overflows into the next; so adding
// rows of counts is one long addition.
type tally struct {
	least  int        // the moves that the first count stands for
	counts []big.Word // paths, by moves
	minima []big.Word // the sum over paths of the number of new minima
}

// layer holds the states with one number of values.
type layer struct {
	codes   []int
	paths   [][]big.Word // by state
	tallies []tally      // by state, then by pass
	moments []moments    // by state, if they are wanted
	memory  []*arena     // by task
}

func newLattice(n int, gaps []int) *lattice {
	l := &lattice{grid: newGrid(n, gaps)}
	l.place = make([]int32, l.states())
	l.width = (multinomial(n, gaps[0]).BitLen()+bits.Len(uint(n)))/bits.UintSize + 1
	return l
}

// laws returns the laws of the passes after the first, and the layer of the last state.
func (l *lattice) laws(ctx context.Context) ([]Law, *layer, error) {
	passes := len(l.gaps) - 1
	one := append([]big.Word{1}, make([]big.Word, l.width-1)...)
	before := &layer{codes: []int{0}, paths: [][]big.Word{one}}
	before.tallies = slices.Repeat([]tally{{counts: one, minima: make([]big.Word, l.width)}}, passes)
	before.moments = []moments{make(moments, l.momentWords())}
	l.place[0] = 1
	now := new(layer)

	ctx, advance := work.Track(ctx, float64(len(l.place)))
	for range l.n {
		if err := l.fill(ctx, before, now); err != nil {
			return nil, nil, err
		}
		advance(float64(len(now.codes)))
		before, now = now, before
	}

	laws, inputs := make([]Law, passes), orderings(l.n, l.gaps[0])
	for p, t := range before.tallies {
		var counts []*big.Int
		for words := range slices.Chunk(t.counts, l.width) { // from 0 moves, the sorted input's
			counts = append(counts, new(big.Int).Mul(longNumber(words), inputs))
		}
		minima := new(big.Rat).SetFrac(longNumber(t.minima), longNumber(before.paths[0]))
		law, err := newLaw(l.n, l.gaps[p+1], counts, minima)
		if err != nil {
			return nil, nil, err
		}
		laws[p] = law
	}
	return laws, before, nil
}

func (l *lattice) momentWords() int { return 4 * (l.width + 1) }

// successors appends to codes the states with one value more than those before, and gives them places.
func (l *lattice) successors(codes, before []int) []int {
	for _, code := range before {
		rest := code
		for k, size := range l.sizes {
			if next := code + l.stride[k]; rest%(size+1) != size && l.place[next] == 0 {
				codes = append(codes, next)
				l.place[next] = int32(len(codes))
			}
			rest /= size + 1
		}
	}
	return codes
}

// fill computes a layer from the one before, reusing its memory.
func (l *lattice) fill(ctx context.Context, before, now *layer) error {
	now.codes = l.successors(now.codes[:0], before.codes)
	states, passes := len(now.codes), len(l.gaps)-1
	now.paths = slices.Grow(now.paths[:0], states)[:states]
	now.tallies = slices.Grow(now.tallies[:0], states*passes)[:states*passes]
	now.moments = slices.Grow(now.moments[:0], states)[:states]
	tasks := min(states, 32)
	for range max(tasks-len(now.memory), 0) {
		now.memory = append(now.memory, new(arena))
	}
	return work.Each(ctx, tasks, func(ctx context.Context, task int) error {
		s := newStateFiller(l, now.memory[task].reset())
		for i := states * task / tasks; i != states*(task+1)/tasks && ctx.Err() == nil; i++ {
			now.paths[i] = s.fill(now.codes[i], before, now.tallies[i*passes:][:passes])
			if l.withMoments {
				now.moments[i] = s.sumMoments(before)
			}
		}
		return ctx.Err()
	})
}
