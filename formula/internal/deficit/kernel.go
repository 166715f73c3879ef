package deficit

import (
	"context"
	"math"
	"sync"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/product"
	"example.com/threepass/internal/interval"
)

// A kernel encloses 2ψ − G(t), the mean inversions of an element of value t. It
// computes in plain floats, and adds the bound (E6) of docs/methods/error-analysis.md.
type kernel struct {
	h, g, n int
	plan    *product.Plan
	waves   *waveTable
	cutoff  float64           // L: a frequency is dropped if its term is below e^−L
	fixed   interval.Interval // the terms of (E6) that do not depend on t
	spare   sync.Pool         // of *windowSums
}

// newKernel aims at an error of two tolerances for each window.
func newKernel(h, g, n int, tolerance float64) *kernel {
	trials := float64(min(h-1, n))
	count := min(int(math.Sqrt(trials*max(-math.Log(tolerance), 0)/8))+1, h/2)
	for aliasing(h, n, count).Hi > tolerance {
		count += count/64 + 1
	}
	return kernelWith(h, g, n, count, math.Log(float64(count)/tolerance))
}

// kernelWith has N = count and L = cutoff.
func kernelWith(h, g, n, count int, cutoff float64) *kernel {
	plan := product.NewPlan(h, g, n%h).Interleaved()
	k := &kernel{h: h, g: g, n: n, plan: plan, waves: sharedWaveTable(count), cutoff: cutoff}
	k.fixed = k.fixedError()
	return k
}

func (k *kernel) fixedError() interval.Interval {
	if !(k.rounding().Hi <= 0.25) {
		return interval.Whole() // the analysis assumes less
	}
	count, dropped := len(k.waves.list), numeric.ExpNeg(interval.Point(k.cutoff))
	return aliasing(k.h, k.n, count).Add(interval.Int(count).Mul(dropped.Add(k.rounding())))
}

// aliasing bounds the mean excess of |Q − f| over the triangle wave of N frequencies.
func aliasing(h, n, count int) interval.Interval {
	if 2*count >= h-1 {
		return interval.Interval{}
	}
	trials, z := interval.Int(min(h-1, n)), interval.Frac(8*count-5, 4)
	return trials.Div(z).Mul(numeric.ExpNeg(z.Pow(2).Mul(interval.Int(2)).Div(trials).Add(interval.Point(1))))
}

// rounding is 2η, which bounds the relative rounding error of a window's sum.
func (k *kernel) rounding() interval.Interval {
	tables := interval.Point(k.waves.slack).Mul(interval.Int(4*k.h + 8))
	return tables.Add(interval.Point(numeric.Unit).Mul(interval.Int(18*k.h + 2*k.g + 2*len(k.waves.list) + 12)))
}

// laneIntervals is an enclosure in each lane.
type laneIntervals [product.Lanes]interval.Interval

// cost encloses 2ψ − G at every point of t, a narrow interval in (0, 1/2].
func (k *kernel) cost(ctx context.Context, t interval.Interval) interval.Interval {
	return k.costs(ctx, laneIntervals{t, t, t, t})[0]
}

// costs is cost at a node in each lane. It gives up when the context ends.
func (k *kernel) costs(ctx context.Context, nodes laneIntervals) (sums laneIntervals) {
	s, _ := k.spare.Get().(*windowSums)
	if s == nil {
		s = k.newWindowSums()
	}
	defer k.spare.Put(s)
	count := len(k.waves.list)
	var bounds laneIntervals
	for lane, t := range nodes {
		lawError := s.start(lane, t)
		sums[lane] = interval.Int(count * (k.g - 1))
		bounds[lane] = lawError.Mul(interval.Int(k.h + count)).Add(k.fixed).Mul(interval.Int(k.g - 1))
		if !(interval.Int(k.h).Mul(lawError).Hi <= 0.25) {
			bounds[lane] = interval.Whole() // the analysis assumes less
		}
	}
	for d := 1; 2*d <= k.g; d++ {
		if ctx.Err() != nil {
			return laneIntervals{interval.Whole(), interval.Whole(), interval.Whole(), interval.Whole()}
		}
		// The windows of d and of g − d lists are taken together.
		for lane, both := range s.next(d) {
			if 2*d == k.g {
				both /= 2
			}
			sums[lane] = sums[lane].Sub(interval.Point(both))
		}
	}
	for lane, bound := range bounds {
		sums[lane] = sums[lane].Widen(bound)
	}
	return sums
}
