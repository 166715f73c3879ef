package exhaustive

import (
	"math"
	"math/big"
	"math/bits"
)

// stateFiller computes the tallies of one state after another.
type stateFiller struct {
	*lattice
	memory   *arena
	frontier *frontier
	y        []int
	from     []int     // by class: the index of the state with one value fewer in it
	steps    [][2]uint // by entry: its moves and its comparisons, in all the later passes
}

func newStateFiller(l *lattice, memory *arena) *stateFiller {
	h := len(l.sizes)
	return &stateFiller{l, memory, newFrontier(l.grid), make([]int, h), make([]int, h), make([][2]uint, h)}
}

// fill sets the state's tallies, and returns its number of paths.
func (s *stateFiller) fill(code int, before *layer, tallies []tally) []big.Word {
	s.decode(code, s.y)
	s.frontier.start(s.y)
	paths, entries := s.memory.take(s.width), s.frontier.entries
	for _, e := range entries {
		s.from[e.class] = int(s.place[code-s.stride[e.class]]) - 1
		add(paths, before.paths[s.from[e.class]])
	}
	clear(s.steps)
	for p := range tallies {
		s.frontier.follow(s.gaps[p+1])
		t, end := tally{least: math.MaxInt, minima: s.memory.take(s.width)}, 0
		for i, e := range entries {
			s.steps[i][ofMoves] += uint(e.moves)
			s.steps[i][ofComparisons] += uint(e.moves + e.stops)
			old := &before.tallies[s.from[e.class]*len(tallies)+p]
			add(t.minima, old.minima)
			if e.stops == 0 {
				add(t.minima, before.paths[s.from[e.class]])
			}
			t.least = min(t.least, old.least+e.moves)
			end = max(end, (old.least+e.moves)*s.width+len(old.counts))
		}
		t.counts = s.memory.take(end - t.least*s.width)
		for _, e := range entries {
			old := &before.tallies[s.from[e.class]*len(tallies)+p]
			add(t.counts[(old.least+e.moves-t.least)*s.width:], old.counts)
		}
		tallies[p] = t
	}
	return paths
}

// sumMoments returns the moments of the state that was just filled.
func (s *stateFiller) sumMoments(before *layer) moments {
	m := moments(s.memory.take(s.momentWords()))
	for i, e := range s.frontier.entries {
		from := s.from[e.class]
		m.extend(before.moments[from], before.paths[from], s.steps[i])
	}
	return m
}

// add adds the long number x to the start of sum. No carry leaves it.
func add(sum, x []big.Word) {
	sum = sum[:len(x)]
	var carry uint
	for i, word := range x {
		var total uint
		total, carry = bits.Add(uint(sum[i]), uint(word), carry)
		sum[i] = big.Word(total)
	}
}

// arena hands out zeroed words, and takes them all back at once.
type arena struct {
	blocks      [][]big.Word
	block, used int
}

func (a *arena) reset() *arena {
	a.block, a.used = 0, 0
	return a
}

func (a *arena) take(n int) []big.Word {
	for ; a.block != len(a.blocks); a.block, a.used = a.block+1, 0 {
		if free := a.blocks[a.block][a.used:]; min(len(free), n) == n {
			a.used += n
			clear(free[:n])
			return free[:n]
		}
	}
	a.blocks = append(a.blocks, make([]big.Word, n<<2|4096))
	return a.take(n)
}
