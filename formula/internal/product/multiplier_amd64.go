//go:build !purego

package product

import "golang.org/x/sys/cpu"

// laneDual is a dual in each lane: 128 bytes.
type laneDual struct{ value, tagged struct{ re, im LaneFloat } }

func (d *laneDual) lane(i int) Dual {
	return Dual{complex(d.value.re[i], d.value.im[i]), complex(d.tagged.re[i], d.tagged.im[i])}
}

// runPlanAVX fills the factors' slots, runs the steps, and sums the arcs into the
// slot after the last step's. It does plainMultiplier's operations in its order,
// some of them fused.
//
//go:noescape
func runPlanAVX(slots *laneDual, inside, weight []LaneFloat, step complex128, steps [][2]int32, arcs []int32)

// FastMultiplier uses vector code if the processor has AVX and FMA.
func FastMultiplier(p *Plan) Multiplier {
	if !cpu.X86.HasAVX || !cpu.X86.HasFMA {
		return plainMultiplier(p)
	}
	slots := make([]laneDual, p.Slots()+1)
	slots[p.One()].value.re = LaneFloat{1, 1, 1, 1}
	sum, cycles := &slots[p.Slots()], &slots[p.Cycles]
	return func(inside, weight []LaneFloat, step complex128) (result [Lanes]complex128) {
		runPlanAVX(&slots[0], inside[:p.One()], weight[:p.One()], step, p.Steps, p.Arcs)
		for i := range Lanes {
			result[i] = sum.lane(i).Times(cycles.lane(i)).Tagged
		}
		return result
	}
}
