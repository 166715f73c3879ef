//go:build !purego

package variance

import (
	"golang.org/x/sys/cpu"

	"example.com/threepass/internal/vector"
)

func fastest() arithmetic {
	switch {
	case vector.InUse() == vector.AVX512:
		return arithmetic{fillAVX512, multiplyAVX512, addAVX512}
	case vector.InUse() == vector.AVX2 && cpu.X86.HasFMA:
		return arithmetic{fillAVX2, multiplyAVX2, addAVX2}
	}
	return portable
}

func fillAVX2(into []slot, factors []factor, at *steps)
func multiplyAVX2(into, slots []slot, pairs [][2]int32)
func addAVX2(into, slots []slot, terms []int32)

func fillAVX512(into []slot, factors []factor, at *steps)
func multiplyAVX512(into, slots []slot, pairs [][2]int32)
func addAVX512(into, slots []slot, terms []int32)
