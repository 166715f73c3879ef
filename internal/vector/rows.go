package vector

import "unsafe"

const (
	rowBytes = 64
	// MostLanes is the number of arrays in Rows of short arrays. Others have half as many.
	MostLanes = rowBytes / 2
	// tile is the number of chains sorted together, so that their ends stay in the cache.
	tile = 32
)

// Rows holds arrays of one length side by side, one in each lane: row i has element i
// of them all. Elements take 16 bits where they fit, and otherwise 32.
type Rows struct {
	n      int
	narrow []int16
	wide   []int32
}

// Lanes is the number of arrays in Rows of length n.
func Lanes(n int) int {
	if n <= 1<<15 {
		return MostLanes
	}
	return MostLanes / 2
}

// NewRows makes arrays of n zeros, for 0 < n < 2^31.
func NewRows(n int) *Rows {
	if Lanes(n) == MostLanes {
		return &Rows{n: n, narrow: Make[int16](n * Lanes(n))}
	}
	return &Rows{n: n, wide: Make[int32](n * Lanes(n))}
}

// Load puts each value v at position order[v] of the lane's array.
func (r *Rows) Load(lane int, order []uint32) {
	if r.narrow != nil {
		load(r.narrow[lane:], order)
	} else {
		load(r.wide[lane:], order)
	}
}

func load[T int16 | int32](column []T, order []uint32) {
	lanes := rowBytes / unsafe.Sizeof(column[0])
	for v, position := range order {
		column[uintptr(position)*lanes] = T(v)
	}
}

// Counts holds a pass's work, by lane.
type Counts struct {
	Moves     [MostLanes]int64
	Overtakes [MostLanes]int64 // insertions that passed all before them in their chains
}

// Pass sorts the chains of a gap in every lane, by straight insertion. A key goes back
// until it has stopped in all lanes, but is not asked whether it has in its first
// depth steps, since a branch guessed wrong costs more than a few idle steps.
func (r *Rows) Pass(gap, depth int, counts *Counts) {
	*counts = Counts{}
	switch {
	case gap >= r.n:
	case r.narrow != nil:
		pass[int16, uint32](r.narrow, gap, depth, counts)
	default:
		pass[int32, uint64](r.wide, gap, depth, counts)
	}
}

// pass needs a Sum to be twice as wide as a T.
func pass[T int16 | int32, Sum uint32 | uint64](rows []T, gap, depth int, counts *Counts) {
	size := int(unsafe.Sizeof(rows[0]))
	lanes, insert := rowBytes/size, inserter(size)
	if insert == nil {
		plainPass(rows, lanes, gap, counts)
		return
	}
	var s sums
	for j := 0; j < gap; j += tile {
		from := rows[j*lanes:]
		stride, width := gap*rowBytes, min(tile, gap-j)*rowBytes
		insert(unsafe.Pointer(&from[0]), len(from)*size, stride, width, (depth-1)*stride, &s)
	}
	even := unsafe.Slice((*Sum)(unsafe.Pointer(&s.even)), lanes/2)
	odd := unsafe.Slice((*Sum)(unsafe.Pointer(&s.odd)), lanes/2)
	for i := range even {
		counts.Moves[2*i], counts.Moves[2*i+1] = int64(even[i]), int64(odd[i])
	}
	for lane, count := range unsafe.Slice((*T)(unsafe.Pointer(&s.overtakes)), lanes) {
		counts.Overtakes[lane] = int64(count)
	}
}

// sums is three rows. Moves number under n²/2, and so take two lanes' room: even has
// those of lanes 0, 2, 4, …, and odd the others.
type sums struct{ even, odd, overtakes [rowBytes / 8]uint64 }

// An insertion sorts the chains whose heads are the first width bytes of the rows, and
// adds to the sums. The other lengths are in bytes too: of the rows, of the gap, and
// of the steps after the first that are taken unasked.
type insertion func(rows unsafe.Pointer, length, gap, width, unasked int, s *sums)

// plainPass is the vector loops' twin.
func plainPass[T int16 | int32](rows []T, lanes, gap int, counts *Counts) {
	step := gap * lanes
	for i := step; i < len(rows); i++ {
		key, j := rows[i], i
		for ; j >= step && rows[j-step] > key; j -= step {
			rows[j] = rows[j-step]
			counts.Moves[i%lanes]++
		}
		rows[j] = key
		if j < step {
			counts.Overtakes[i%lanes]++
		}
	}
}
