//go:build !purego

package vector

import "golang.org/x/sys/cpu"

// A packing serves one choice among a vector's eight lanes.
type packing struct {
	lanes  [8]uint8 // the chosen ones first
	places uint64   // the sum of the chosen ones
}

var packings = func() (table [256]packing) {
	for choice := range table {
		chosen := table[choice].lanes[:0]
		for lane := range uint8(8) {
			if choice>>lane&1 != 0 {
				chosen = append(chosen, lane)
				table[choice].places += uint64(lane)
			}
		}
	}
	return table
}()

// The split loops take whole vectors, at least one. They pack the low values at the
// start of x and the others in spare, and sum the places where the low ones were.

//go:noescape
func splitAVX2(x []uint32, pivot uint32, spare []uint32, table *[256]packing) (lows, places int)

//go:noescape
func splitAVX512(x []uint32, pivot uint32, spare []uint32) (lows, places int)

// splitVectors starts split's loop, and says how many values it has done.
func splitVectors(x []uint32, pivot uint32, spare []uint32) (done, lows, places int) {
	done = len(x) &^ 15
	switch {
	case done == 0 || inUse == Portable:
		return 0, 0, 0
	case inUse == AVX2:
		lows, places = splitAVX2(x[:done], pivot, spare, &packings)
	default:
		lows, places = splitAVX512(x[:done], pivot, spare)
	}
	return done, lows, places
}

//go:noescape
func reachAVX2(x []uint32) int

// reachVectors starts reachOf's loop, and says how many values it has done.
func reachVectors(x []uint32) (done, reach int) {
	done = len(x) &^ 7
	if done == 0 || inUse == Portable {
		return 0, 0
	}
	return done, reachAVX2(x[:done])
}

//go:noescape
func blockAVX512(x []uint32, least uint32) int64

// blockInversions counts the inversions of distinct values from the block that starts at least.
func blockInversions(x []uint32, least uint32) int64 {
	if inUse != AVX512 || !cpu.X86.HasAVX512VPOPCNTDQ || len(x) == 0 {
		return plainBlockInversions(x)
	}
	return blockAVX512(x, least)
}
