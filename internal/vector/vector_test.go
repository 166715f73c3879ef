package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"
)

func TestSplit(t *testing.T) {
	Each(func(set Set) {
		rng := rand.New(rand.NewPCG(1, 2))
		for n := range 200 {
			const guard = 0xdead
			memory, spare := slices.Repeat([]uint32{guard}, n+32), slices.Repeat([]uint32{guard}, n+32)
			x, pivot := memory[16:][:n], []uint32{0, 1 << 30, math.MaxInt32, rng.Uint32() >> 1}[n%4]
			var lows, highs []uint32
			var want int64
			for i := range x {
				x[i] = rng.Uint32() >> 1
				if x[i] < pivot {
					lows, want = append(lows, x[i]), want+int64(len(highs))
				} else {
					highs = append(highs, x[i])
				}
			}
			if got := split(x, pivot, spare[16:][:n]); got != want || !slices.Equal(x, append(lows, highs...)) {
				t.Fatalf("%v, n = %d: got %d, want %d", set, n, got, want)
			}
			outside := slices.Concat(memory[:16], memory[16+n:], spare[:16], spare[16+n:])
			if slices.Min(outside) != guard || slices.Max(outside) != guard {
				t.Fatalf("%v, n = %d: a store went outside", set, n)
			}
		}
	})
}

// randomRows fills the lanes with random permutations, and the last with the reversed one.
func randomRows(n int) *Rows {
	r, rng, order := NewRows(n), rand.New(rand.NewPCG(uint64(n), 3)), make([]uint32, n)
	for v := range order {
		order[v] = uint32(n - 1 - v)
	}
	for lane := Lanes(n) - 1; lane >= 0; lane-- {
		r.Load(lane, order)
		rng.Shuffle(n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	}
	return r
}

func TestPassAgreesWithItsPlainTwin(t *testing.T) {
	long := []int{32767, 9841, 3280, 1093, 364, 121, 40, 13, 4, 1}
	for n, gaps := range map[int][]int{
		1: {1}, 2: {2, 1}, 100: {99, 64, 33, 32, 31, 7, 1, 1}, 600: {1},
		1 << 15: long, 1<<15 + 1: long, // the last narrow size, and the first wide one
	} {
		var plain *Rows
		want := make([]Counts, len(gaps))
		Each(func(set Set) {
			r := randomRows(n)
			for p, gap := range gaps {
				var got Counts
				r.Pass(gap, 1+p%5, &got)
				if set == Portable {
					plain, want[p] = r, got
				} else if got != want[p] {
					t.Errorf("%v, n = %d, gap %d: got %v, want %v", set, n, gap, got, want[p])
				}
			}
			agree := slices.Equal(r.narrow, plain.narrow) && slices.Equal(r.wide, plain.wide)
			if !agree || !slices.IsSorted(r.narrow) || !slices.IsSorted(r.wide) {
				t.Errorf("%v, n = %d: the arrays are not sorted", set, n)
			}
		})
	}
}

// Sums that start just below 2^16 in narrow rows, or 2^32 in wide ones, must carry.
func TestMovesOutgrowTheirLanes(t *testing.T) {
	Each(func(set Set) {
		for size, start := range map[int]uint64{2: 0xffff_0000ffff, 4: 0xffffffff} {
			insert := inserter(size)
			if insert == nil {
				continue
			}
			var s sums
			var rows [16]uint64 // a row of ones above a row of zeros
			one := start / (1<<(8*size) - 1)
			for i := range s.even {
				s.even[i], s.odd[i], rows[i] = start, start, one|one<<(8*size)
			}
			insert(unsafe.Pointer(&rows), 2*rowBytes, rowBytes, rowBytes, 0, &s)
			if got := slices.Compact(slices.Concat(s.even[:], s.odd[:])); !slices.Equal(got, []uint64{start + one}) {
				t.Errorf("%v, %d bytes: got %x", set, size, got)
			}
		}
	})
}
