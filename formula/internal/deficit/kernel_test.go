package deficit

import (
	"math"
	"math/big"
	"testing"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/paper"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

// exactLaw is the law mod g of m trials of chance t.
func exactLaw(m, g int, t *big.Rat) []*big.Rat {
	weights, no := make([]big.Int, g), new(big.Int).Sub(t.Denom(), t.Num())
	w := new(big.Int).Exp(no, integer.Big(m), nil)
	for y := range m + 1 {
		weights[y%g].Add(&weights[y%g], w)
		w.Mul(w, integer.Big(m-y)).Mul(w, t.Num()).Quo(w, integer.Big(y+1)).Quo(w, no)
	}
	law := make([]*big.Rat, g)
	for y := range law {
		law[y] = new(big.Rat).SetFrac(&weights[y], new(big.Int).Exp(t.Denom(), integer.Big(m), nil))
	}
	return law
}

// At the ends of a wide t the second term of ε is needed, and at an exact t the first.
func TestBinomialLawsAreWithinTheirBound(t *testing.T) {
	var seen Usage
	for _, q := range []int{0, 1, 2, 30, 500} {
		for _, chance := range []float64{0x1p-10, 0x1p-2, 0x1p-1 - 0x1p-9} {
			for _, radius := range []float64{0, 0x1p-20} {
				const g = 7
				laws := [3][]float64{make([]float64, g), make([]float64, g), make([]float64, g)}
				bound := binomialLaws(laws, q, interval.Interval{Lo: chance - radius, Hi: chance + radius})
				for i, law := range laws {
					sum := new(big.Rat)
					for y, off := range exactLaw(max(q+1-i, 0), g, new(big.Rat).SetFloat64(chance+radius)) {
						sum.Add(sum, off.Abs(off.Sub(off, new(big.Rat).SetFloat64(law[y]))))
					}
					seen.Check(t, Float(sum), bound.Hi, "%d trials, t = %g ± %g", q+1-i, chance, radius)
				}
			}
		}
	}
	seen.Reaches(t, 0.4)
}

func TestWavesGiveTheModulus(t *testing.T) {
	for _, count := range []int{1, 4, 5, 13} {
		w := sharedWaveTable(count)
		for x := range 2*count + 1 {
			sum := float64(count)
			for a, wave := range w.list {
				sum -= wave.weight * real(w.phase(a, x))
			}
			if math.Abs(sum-float64(x)) > 1e-13 {
				t.Errorf("N = %d: T(%d) = %v", count, x, sum)
			}
		}
		if w.slack < numeric.Unit || w.slack > 1e-14 {
			t.Errorf("N = %d: τ = %g", count, w.slack)
		}
	}
}

// In the slope's one evaluation, only rounding is left.
func TestSlopeIsPsi(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {5, 4}, {101, 10}, {7, 16}, {1, 5}} {
		psi := Must(paper.Psi(t.Context(), p[0], p[1]))
		got := Must(Must(NewPair(p[0], p[1])).Slope(t.Context()))
		if !got.Contains(psi) || pin.Width(got) > 1e-9*got.Lo {
			t.Errorf("%v: %v, for %v", p, got, Float(psi))
		}
	}
}

// At small n the counters are far from uniform, and only (A3) makes up for it.
func TestSlopeAllowsForUnevenCounters(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {2, 5}, {5, 4}} {
		psi := Must(paper.Psi(t.Context(), p[0], p[1]))
		for n := 2 * p[0]; n < 12*p[0]; n++ {
			if got := Must(NewPair(p[0], p[1])).slopeAt(t.Context(), n); !got.Contains(psi) {
				t.Errorf("%v, n = %d: %v, for %v", p, n, got, Float(psi))
			}
		}
	}
}

// checkKernel holds the kernel's enclosure on [at − radius, at] to the plain cost at its end.
func checkKernel(t *testing.T, seen *Usage, k *kernel, at, radius float64) {
	t.Helper()
	got := k.cost(t.Context(), interval.Interval{Lo: at - radius, Hi: at})
	off := math.Abs(plainCost(k.h, k.g, k.n, at) - got.Mid())
	seen.Check(t, off-1e-12, got.Width()/2, "(%d, %d, %d), N = %d, t = %g", k.h, k.g, k.n, len(k.waves.list), at)
}

func TestKernelWithFewFrequencies(t *testing.T) {
	var seen Usage
	for _, c := range [][3]int{
		{201, 2, 500}, {201, 2, 60}, {40, 3, 400}, {7, 2, 50}, {8, 5, 100}, {6, 5, 3}, {4, 5, 50}, {6, 7, 60},
	} {
		for count := 1; count <= min(c[0]/2, 12); count++ {
			checkKernel(t, &seen, kernelWith(c[0], c[1], c[2], count, 700), 0.5, 0)
		}
	}
	seen.Reaches(t, 0.24)
}

func TestKernelWithDroppedFrequencies(t *testing.T) {
	var seen Usage
	for _, g := range []int{2, 5} {
		for cutoff := 0.05; cutoff < 15; cutoff *= 1.4 {
			checkKernel(t, &seen, kernelWith(61, g, 3000, 14, cutoff), 0.3, 0)
		}
	}
	seen.Reaches(t, 0.8)
}

func TestKernelOnAWideNode(t *testing.T) {
	var seen Usage
	for _, c := range [][3]int{{2, 3, 1}, {2, 3, 3}, {3, 2, 3}, {3, 2, 5}, {5, 4, 9}} {
		for _, at := range []float64{0.05, 0.2, 0.5} {
			checkKernel(t, &seen, newKernel(c[0], c[1], c[2], 1e-15), at, 1e-5)
		}
	}
	seen.Reaches(t, 0.01)
	got := newKernel(101, 6, 5000, 1).cost(t.Context(), interval.Interval{Lo: 0.1, Hi: 0.2})
	if got != interval.Whole() {
		t.Errorf("a node too wide for the analysis gave %v", got)
	}
}

// The tables are spoilt by as much as they own up to.
func TestKernelWithPoorTables(t *testing.T) {
	var seen Usage
	for _, c := range [][3]int{{2, 3, 20}, {3, 2, 20}, {9, 4, 9}} {
		const slack = 1e-6
		k := newKernel(c[0], c[1], c[2], 1e-15)
		k.waves = newWaveTable(len(k.waves.list))
		k.waves.slack += slack
		for a := range k.waves.list {
			k.waves.list[a].weight *= 1 + slack
			k.waves.list[a].step += slack
		}
		for i := range k.waves.roots {
			k.waves.roots[i] *= 1 + slack
		}
		k.fixed = k.fixedError()
		checkKernel(t, &seen, k, 0.1, 0)
	}
	seen.Reaches(t, 0.1)
}

func TestLeastVariance(t *testing.T) {
	const h, g, n = 23, 5, 100
	want := math.Inf(1)
	for j := range g {
		sum := 0.0
		for class := range h {
			for y, p := range exactLaw(integer.ClassSize(n, h, class), g, big.NewRat(1, 10)) {
				if (class+h*y)%g == (j+h)%g {
					sum += Float(p) * (1 - Float(p))
				}
			}
		}
		want = min(want, 0.99*sum-0.25)
	}
	for least := range 4 {
		s := kernelWith(h, g, n, 3, 1).newWindowSums()
		for i, at := range []float64{0.1, 0.3, 0.2, 0.4} {
			s.start((least+i)%4, interval.Point(at))
		}
		s.next(1)
		if !Near(s.leastVariance(), want, 1e-12) {
			t.Errorf("least in lane %d: got %v, want %v", least, s.leastVariance(), want)
		}
	}
}

// The slope's radius is half of (A3) at t = 1/2, where |ŷ_j| ≤ exp(−σ_j²(n/h − 2)/2).
func TestTheSlopesErrorIsRoundedOutward(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {2, 5}, {5, 4}} {
		pair := Must(NewPair(p[0], p[1]))
		for n := 2 * p[0]; n < 12*p[0]; n++ {
			want := 0.0
			for _, m := range pair.modes() {
				want += m.weight.Lo * math.Exp(-m.square.Hi*float64(n-2*p[0])/float64(2*p[0]))
			}
			if got := pair.slopeAt(t.Context(), n).Width(); got < want*(1-1e-14) {
				t.Errorf("%v, n = %d: a width of %.17g, below %.17g", p, n, got, want)
			}
		}
	}
}
