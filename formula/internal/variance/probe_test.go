package variance

import (
	"fmt"
	"math"
	"syscall"
	"testing"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula/internal/estimate"
	. "example.com/threepass/formula/internal/testkit"
)

func cpuNow() float64 {
	var r syscall.Rusage
	syscall.Getrusage(0, &r)
	return float64(r.Utime.Sec) + float64(r.Utime.Usec)/1e6
}

func TestProbe(t *testing.T) {
	for _, c := range [][3]int{{5, 2, 20}, {3, 2, 2}, {5, 3, 17}, {3, 8, 20}, {11, 4, 9}} {
		fmt.Println(c, Must(Enclose(t.Context(), c[0], c[1], c[2], 1e-7)), Float(Must(exhaustive.Laws(t.Context(), c[2], []int{c[0], c[1], 1}))[2].Variance()))
	}
	for _, c := range [][4]int{{26, 5, 650,0}, {50, 7, 2450,0}, {5, 3, 1000,1}, {5, 3, 1e6,1}, {5,3,1e15,1},{13,4,1e5,1},{43,7,1000,0},{301,7,300,0},{2,15,200,0},{19,11,100,0}} {
		acc := 1e-4
		if c[3]==1 {acc=1e-7}
		t0 := cpuNow()
		v := Must(Enclose(t.Context(), c[0], c[1], c[2], acc))
		in := newIntegral(newPair(c[0],c[1]), c[2], aimingAt(acc*roughVariance(c[0],c[1],c[2])))
		fmt.Println(c, v.Sqrt(), v.Width()/v.Lo, "cpu", cpuNow()-t0, "est", estimate.Variance(c[0],c[1],c[2], in.nodeCount(), acc), in.nodeCount())
	}
	for _, c := range [][2]int{{3, 2}, {5, 3}, {101, 10}} {
		t0 := cpuNow()
		in := newLimitIntegral(newPair(c[0],c[1]), aimingAt(1e-7*roughLimit(c[0],c[1])))
		fmt.Println(c, Must(EncloseLimit(t.Context(), c[0], c[1], 1e-7)), cpuNow()-t0, estimate.VarianceLimit(c[0],c[1],in.span.points,1e-7))
	}
	for _, g := range []int{2,5, 10, 16} {
		t0 := cpuNow()
		h := g*g+1
		v := Must(Approximate(t.Context(), h, g, h*g*g))
		fmt.Println(g, Must(fmt.Print(math.Sqrt(v)," ")), cpuNow()-t0, estimate.Variance(h,g,h*g*g,210,1e-3))
	}
}
