package exhaustive

import (
	"context"
	"math/big"
	"slices"
	"sync"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/work"
)

// A state's scores are the most that any path to it costs in the passes after the first:
// in all their moves, in all their comparisons, and then in each one's moves.
const (
	ofMoves = iota
	ofComparisons
	ofPasses
)

// A survey walks the grid for maxima and means.
//
// A maximum is a longest path. A mean needs no paths: s values form the state Y with
// chance Π C(m_k, Y_k)/C(n, s), and then the last of them is in class k with chance Y_k/s.
//
// A block is the states that differ only in the first few classes. It depends only on
// blocks with one value fewer in the others, so two levels of blocks hold all scores.
type survey struct {
	*grid
	inner    int           // classes that vary in a block
	levels   [][]int32     // the blocks, by their number of values
	slot     []int32       // by block: its index in its level
	width    int           // scores in a state
	scores   [2][]int32    // by the level's parity; then by slot, state and score
	final    []int32       // the last state's scores
	came     [][2]uint8    // by state: the last class on the path of most moves, and of most comparisons
	binomial [2][]*big.Int // C(m_k, y), by m_0 − m_k and y

	mu   sync.Mutex
	sums []big.Int // by s and pass: Σ_Y Π C(m_k, Y_k) Σ_k Y_k × moves, and the same for stops
}

// leastBlock is the fewest states worth a task.
const leastBlock = 512

func newSurvey(g *grid) *survey {
	s := &survey{
		grid:   g,
		width:  ofPasses + len(g.gaps) - 1,
		came:   make([][2]uint8, g.states()),
		levels: make([][]int32, g.n+1),
	}
	for s.inner < len(g.sizes) && g.stride[s.inner] < leastBlock {
		s.inner++
	}
	y, widest := make([]int, len(g.sizes)), 0
	for block := range g.states() / s.blockSize() {
		g.decode(block*s.blockSize(), y)
		level := &s.levels[integer.Sum(y)]
		s.slot = append(s.slot, int32(len(*level)))
		*level = append(*level, int32(block))
		widest = max(widest, len(*level))
	}
	for i := range 2 {
		s.scores[i] = make([]int32, widest*s.blockSize()*s.width)
		for m, count := g.sizes[0]-i, 0; count <= m; count++ {
			s.binomial[i] = append(s.binomial[i], new(big.Int).Binomial(int64(m), int64(count)))
		}
	}
	s.sums = make([]big.Int, (g.n+1)*2*(len(g.gaps)-1))
	return s
}

func (s *survey) blockSize() int { return s.stride[s.inner] }

// blockScores returns the scores of a block at the given level.
func (s *survey) blockScores(level, block int) []int32 {
	size := s.blockSize() * s.width
	return s.scores[level%2][int(s.slot[block])*size:][:size]
}

func (s *survey) walk(ctx context.Context) error {
	ctx, advance := work.Track(ctx, float64(len(s.slot)))
	for level, blocks := range s.levels {
		tasks := min(len(blocks), 32)
		err := work.Each(ctx, tasks, func(ctx context.Context, task int) error {
			w := newSurveyor(s)
			for i := task; i < len(blocks) && ctx.Err() == nil; i += tasks {
				w.fill(level, int(blocks[i]))
				advance(1)
			}
			s.mu.Lock()
			defer s.mu.Unlock()
			for i := range w.sums {
				total := &s.sums[2*(len(s.gaps)-1)*level+i]
				total.Add(total, &w.sums[i])
			}
			return ctx.Err()
		})
		if err != nil {
			return err
		}
		if tasks != 0 {
			last := s.blockScores(level, int(blocks[0]))
			s.final = last[len(last)-s.width:]
		}
	}
	return nil
}

// most is a score of the whole walk.
func (s *survey) most(score int) int { return int(s.final[score]) }

// worstPath returns each value's class on the path of most moves, or of most comparisons.
func (s *survey) worstPath(score int) []int {
	classes, code := make([]int, s.n), s.states()-1
	for v := range slices.Backward(classes) {
		classes[v] = int(s.came[code][score])
		code -= s.stride[classes[v]]
	}
	return classes
}

// passes returns the totals of the passes after the first.
func (s *survey) passes() []PassTotals {
	// Every s·C(n, s) divides lcm(1, …, n), and so n!.
	all, each := integer.Factorial(s.n), 2*(len(s.gaps)-1)
	sums, share, term := make([]big.Int, each), new(big.Int).Set(all), new(big.Int)
	for values := 1; values <= s.n; values++ {
		share.Quo(share.Mul(share, integer.Big(max(values-1, 1))), integer.Big(s.n-values+1)) // n!/(s·C(n, s))
		for i := range sums {
			sums[i].Add(&sums[i], term.Mul(share, &s.sums[values*each+i]))
		}
	}
	var passes []PassTotals
	for p, gap := range s.gaps[1:] {
		moves, stops := new(big.Rat).SetFrac(&sums[2*p], all), new(big.Rat).SetFrac(&sums[2*p+1], all)
		passes = append(passes, PassTotals{gap, moves, stops.Add(stops, moves), s.most(ofPasses + p)})
	}
	return passes
}
