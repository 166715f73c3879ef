//go:build !purego

package laterpass

import (
	"golang.org/x/sys/cpu"

	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/vector"
)

// laneDual is a dual in each lane: the value's real and imaginary parts, then the tagged part's.
type laneDual [4]laneFloat

// A kernelCall holds the arguments of the vector code, which does plainKernel's operations,
// some of them fused.
type kernelCall struct {
	slots  *laneDual
	sum    *laneFloat
	terms  *term
	short  *lanePair
	trial  *[2]lanePair
	steps  [][2]int32
	arcs   []int32 // there are g
	cycles int
}

//go:noescape
func kernelAVX512(call *kernelCall)

// kernelAVX2 does the four lanes that start offset bytes into each vector.
//
//go:noescape
func kernelAVX2(call *kernelCall, offset int)

func newKernel(plan *product.Plan) kernel {
	set := vector.InUse()
	if set == vector.Portable || !cpu.X86.HasFMA {
		return plainKernel(plan)
	}
	slots := make([]laneDual, plan.Slots())
	slots[plan.One()][0] = laneFloat{1, 1, 1, 1, 1, 1, 1, 1}
	return func(sum *laneFloat, terms []term, at *laws) {
		call := kernelCall{
			slots: &slots[0], sum: sum, terms: &terms[:2*plan.G][0], short: &at.short[:plan.G][0], trial: &at.trial,
			steps: plan.Steps, arcs: plan.Arcs, cycles: int(plan.Cycles),
		}
		if set == vector.AVX512 {
			kernelAVX512(&call)
			return
		}
		kernelAVX2(&call, 0)
		kernelAVX2(&call, 32)
	}
}
