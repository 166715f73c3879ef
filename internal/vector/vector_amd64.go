//go:build !purego

package vector

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

func best() Set {
	switch x := &cpu.X86; {
	case !x.HasAVX2 || !x.HasPOPCNT:
		return Portable
	case !x.HasAVX512F || !x.HasAVX512BW || !x.HasAVX512DQ:
		return AVX2
	}
	return AVX512
}

//go:noescape
func insert16AVX2(rows unsafe.Pointer, length, gap, width, unasked int, s *sums)

//go:noescape
func insert32AVX2(rows unsafe.Pointer, length, gap, width, unasked int, s *sums)

//go:noescape
func insert16AVX512(rows unsafe.Pointer, length, gap, width, unasked int, s *sums)

//go:noescape
func insert32AVX512(rows unsafe.Pointer, length, gap, width, unasked int, s *sums)

// inserter returns the loop for elements of 2 or 4 bytes, or nil if there is none.
func inserter(size int) insertion {
	bySet := [...][2]insertion{AVX2: {insert16AVX2, insert32AVX2}, AVX512: {insert16AVX512, insert32AVX512}}
	return bySet[inUse][size/4]
}
