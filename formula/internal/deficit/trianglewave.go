package deficit

import (
	"sync/atomic"

	"example.com/threepass/internal/interval"
)

// waveTable tabulates the triangle wave of period 4N, which is |x| for integers |x| ≤ 2N:
//
//	N − Σ_{a<N} κ_a cos xθ_a,  θ_a = π(2a + 1)/2N,  κ_a = 1/(2N sin²(θ_a/2)).
type waveTable struct {
	list  []wave
	roots []complex128 // exp(−πik/2N), for k < 4N
	slack float64      // τ: bounds each real entry's error, relative for κ
}

type wave struct {
	weight  float64    // κ
	step    complex128 // exp(iθ) − 1
	damping float64    // at most 2 sin²(θ/2)
}

// smallWaveTables keeps the tables that are asked for again and again.
var smallWaveTables [128]atomic.Pointer[waveTable]

// sharedWaveTable returns the tables for N = count. They are shared, and must not be changed.
func sharedWaveTable(count int) *waveTable {
	if count >= len(smallWaveTables) {
		return newWaveTable(count)
	}
	if smallWaveTables[count].Load() == nil {
		smallWaveTables[count].Store(newWaveTable(count))
	}
	return smallWaveTables[count].Load()
}

func newWaveTable(count int) *waveTable {
	w := new(waveTable)
	entry := func(x interval.Interval) float64 {
		w.slack = max(w.slack, x.Width())
		return x.Mid()
	}
	for k := range 4 * count {
		cosine, sine := entry(interval.CosPiFrac(k, 2*count)), entry(interval.SinPiFrac(k, 2*count))
		w.roots = append(w.roots, complex(cosine, -sine))
	}
	for a := range count {
		damping := interval.SinPiFrac(2*a+1, 4*count).Pow(2).Mul(interval.Point(2))
		weight := interval.Point(1).Div(damping.Mul(interval.Int(count)))
		w.slack = max(w.slack, interval.Point(weight.Width()).Div(weight).Hi)
		w.list = append(w.list, wave{weight.Mid(), complex(-entry(damping), -imag(w.roots[2*a+1])), damping.Lo})
	}
	return w
}

// phase is exp(−ifθ_a).
func (w *waveTable) phase(a, f int) complex128 { return w.roots[f*(2*a+1)%len(w.roots)] }
