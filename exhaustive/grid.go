package exhaustive

import (
	"slices"

	"example.com/threepass/internal/integer"
)

// A grid numbers the states of a sort, as its values enter in increasing order.
//
// A state is the vector (Y_0, …, Y_{h−1}) of how many values each class of the first
// gap holds. It fixes the positions of those values before every later pass, and so
// the moves of the value that entered last: the smaller values at later positions
// of its chain. Each path through the states stands for Π m_k! inputs.
type grid struct {
	n      int
	gaps   []int
	sizes  []int // m_k
	stride []int // a state's code is Σ Y_k stride[k]; the last entry counts the states
}

func newGrid(n int, gaps []int) *grid {
	g := &grid{n: n, gaps: gaps, stride: []int{1}}
	for k := range gaps[0] {
		size := integer.ClassSize(n, gaps[0], k)
		g.sizes, g.stride = append(g.sizes, size), append(g.stride, g.stride[k]*(size+1))
	}
	return g
}

func (g *grid) states() int { return g.stride[len(g.sizes)] }

// decode sets y to the state with this code.
func (g *grid) decode(code int, y []int) {
	for k, size := range g.sizes {
		y[k], code = code%(size+1), code/(size+1)
	}
}

// A frontier follows the last value of one state through the passes after the first.
type frontier struct {
	*grid
	entries []entry
	gap     int // of the pass last followed
	// The values that have entered fill the first count[j] places of each chain j.
	count []int
	later []int // by position: entered values at it or later in its chain
}

// entry is one way for the last value to have entered, and its lot in a pass.
type entry struct {
	class    int
	position int // after the pass
	moves    int
	stops    int // 1 if a smaller value is earlier in its chain, so that a comparison stops it
}

func newFrontier(g *grid) *frontier {
	return &frontier{grid: g, count: make([]int, g.n), later: make([]int, 2*g.n)}
}

// start takes up a state, after the first pass.
func (f *frontier) start(y []int) {
	f.gap, f.entries = f.gaps[0], f.entries[:0]
	for k, count := range y {
		f.count[k] = count
		if count != 0 {
			f.entries = append(f.entries, entry{class: k, position: k + f.gap*(count-1)})
		}
	}
}

// follow takes the entries through the next pass.
func (f *frontier) follow(gap int) {
	gap = min(gap, f.n)
	later, before := f.later[:f.n+gap], f.gap
	clear(later)
	for j, count := range f.count[:before] {
		for i := range count {
			later[j+before*i] = 1
		}
	}
	for position := range slices.Backward(later[:f.n]) {
		later[position] += later[position+gap]
	}
	f.gap = copy(f.count, later[:gap])
	for i := range f.entries {
		e := &f.entries[i]
		j := int(uint32(e.position) % uint32(gap))
		e.moves, e.stops = later[e.position]-1, min(later[j]-later[e.position], 1)
		e.position = j + gap*(later[j]-1)
	}
}
