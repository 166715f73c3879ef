package exhaustive

import (
	"math/big"

	"example.com/threepass/internal/integer"
)

// A surveyor fills blocks of one level of a survey, on one core.
type surveyor struct {
	*survey
	frontier     *frontier
	y            []int
	ways         []big.Int  // ways[k] = Π C(m_i, Y_i) over i ≥ k
	sums         []big.Int  // as the survey's, from this level's s on
	before       [][]int32  // by entry: the scores of the state before it
	costs        [][2]int32 // by entry: its moves and comparisons so far
	factor, term big.Int
}

func newSurveyor(s *survey) *surveyor {
	h := len(s.sizes)
	valuesInBlock := integer.Sum(s.sizes[:s.inner])
	w := &surveyor{
		survey:   s,
		frontier: newFrontier(s.grid),
		y:        make([]int, h),
		ways:     make([]big.Int, h+1),
		sums:     make([]big.Int, (valuesInBlock+1)*2*(len(s.gaps)-1)),
		before:   make([][]int32, h),
		costs:    make([][2]int32, h),
	}
	w.ways[h].SetInt64(1)
	return w
}

// fill visits a block's states in the order of their codes.
func (w *surveyor) fill(level, block int) {
	size, scores := w.blockSize(), w.blockScores(level, block)
	w.decode(block*size, w.y)
	// from[k] is the scores of the states with one value fewer in class k, and shift[k]
	// how much earlier they lie there than this block's do here.
	from, shift := make([][]int32, len(w.y)), make([]int, len(w.y))
	for k, count := range w.y {
		if k < w.inner {
			from[k], shift[k] = scores, w.stride[k]
		} else if count != 0 {
			from[k] = w.blockScores(level-1, block-w.stride[k]/size)
		}
	}
	for i, changed := 0, len(w.y)-1; i < size; i++ {
		for k := changed; k >= 0; k-- {
			w.ways[k].Mul(&w.ways[k+1], w.binomial[w.sizes[0]-w.sizes[k]][w.y[k]])
		}
		w.frontier.start(w.y)
		for e, entry := range w.frontier.entries {
			w.before[e] = from[entry.class][(i-shift[entry.class])*w.width:]
		}
		w.visit(scores[i*w.width:][:w.width], &w.came[block*size+i])
		for changed = 0; changed < w.inner-1 && w.y[changed] == w.sizes[changed]; changed++ {
			w.y[changed] = 0
		}
		w.y[changed]++
	}
}

// visit sets the scores of the frontier's state, and adds its part of the means.
func (w *surveyor) visit(scores []int32, came *[2]uint8) {
	entries, passes := w.frontier.entries, w.gaps[1:]
	sums, costs := w.sums[integer.Sum(w.y[:w.inner])*2*len(passes):], w.costs[:len(entries)]
	clear(costs)
	for p, gap := range passes {
		w.frontier.follow(gap)
		moves, stops, most := 0, 0, int32(0)
		for i, e := range entries {
			moves += w.y[e.class] * e.moves
			stops += w.y[e.class] * e.stops
			most = max(most, w.before[i][ofPasses+p]+int32(e.moves))
			costs[i][ofMoves] += int32(e.moves)
			costs[i][ofComparisons] += int32(e.moves + e.stops)
		}
		scores[ofPasses+p] = most
		for i, count := range [...]int{moves, stops} {
			sums[2*p+i].Add(&sums[2*p+i], w.term.Mul(&w.ways[0], w.factor.SetUint64(uint64(count))))
		}
	}
	for c := range came {
		best := 0 // a score, above the class that gives it
		for i, e := range entries {
			best = max(best, int(w.before[i][c]+costs[i][c])<<8|e.class)
		}
		scores[c], came[c] = int32(best>>8), uint8(best)
	}
}
