package exhaustive

import (
	"math"
	"math/big"
	"math/bits"
)

// stateFiller computes the tallies of one state after another.
type stateFiller struct {
	*lattice
	memory  *arena
	entries []entry
	// The values that have entered fill the first count[j] places of each chain j.
	count []int
	later []int // by position: entered values at it or later in its chain
}

// entry is one way for the last value to have entered.
type entry struct {
	from     int // the state before, by its index
	position int // of the value, before the pass in hand
	moves    int
}

func newStateFiller(l *lattice, memory *arena) *stateFiller {
	return &stateFiller{lattice: l, memory: memory, count: make([]int, l.n), later: make([]int, 2*l.n)}
}

// fill sets the state's tallies, and returns its number of paths.
func (s *stateFiller) fill(code int, before *layer, tallies []tally) []big.Word {
	paths, gap, rest := s.memory.take(s.width), s.gaps[0], code
	s.entries = s.entries[:0]
	for k, size := range s.sizes {
		s.count[k], rest = rest%(size+1), rest/(size+1)
		if s.count[k] != 0 {
			from := int(s.place[code-s.stride[k]]) - 1
			s.entries = append(s.entries, entry{from: from, position: k + gap*(s.count[k]-1)})
			add(paths, before.paths[from])
		}
	}
	for p := range tallies {
		next := min(s.gaps[p+1], s.n)
		s.countLater(gap, next)
		gap = next

		t, end := tally{least: math.MaxInt, minima: s.memory.take(s.width)}, 0
		for i := range s.entries {
			e := &s.entries[i]
			old, j := &before.tallies[e.from*len(tallies)+p], e.position%gap
			e.moves = s.later[e.position] - 1
			e.position = j + gap*(s.count[j]-1)
			add(t.minima, old.minima)
			if e.moves == s.count[j]-1 { // no smaller value is earlier
				add(t.minima, before.paths[e.from])
			}
			t.least = min(t.least, old.least+e.moves)
			end = max(end, (old.least+e.moves)*s.width+len(old.counts))
		}
		t.counts = s.memory.take(end - t.least*s.width)
		for _, e := range s.entries {
			old := &before.tallies[e.from*len(tallies)+p]
			add(t.counts[(old.least+e.moves-t.least)*s.width:], old.counts)
		}
		tallies[p] = t
	}
	return paths
}

// countLater sets later for the next gap, and turns count into that gap's.
func (s *stateFiller) countLater(gap, next int) {
	clear(s.later)
	for j, count := range s.count[:gap] {
		for i := range count {
			s.later[j+gap*i] = 1
		}
	}
	for position := s.n - 1; position >= 0; position-- {
		s.later[position] += s.later[position+next]
	}
	copy(s.count, s.later[:next])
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
