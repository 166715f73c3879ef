package formula

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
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

func TestBinomialLawsAreWithinTheirBound(t *testing.T) {
	for _, q := range []int{0, 1, 2, 30, 1500} {
		for _, chance := range []*big.Rat{big.NewRat(1, 1000), big.NewRat(1, 3), big.NewRat(1, 2)} {
			const g = 7
			laws := [3][]float64{make([]float64, g), make([]float64, g), make([]float64, g)}
			at := interval.Rat(chance).Widen(interval.Point(1e-15))
			bound := binomialLaws(laws, q, at)
			x := float(chance)
			reach := math.Floor(10*math.Sqrt(float64(max(q-1, 0))*x)) + 37
			if want := (15*reach+3*g)*unit + at.Width()*math.Sqrt(float64(q+1)/(x*(1-x))); !near(bound.Hi, want, 1e-9) {
				t.Errorf("q = %d, t = %v: ε = %g, want %g", q, chance, bound.Hi, want)
			}
			for i, law := range laws {
				sum := 0.0
				for y, want := range exactLaw(max(q+1-i, 0), g, chance) {
					sum += math.Abs(law[y] - float(want))
				}
				if !(sum <= bound.Lo) {
					t.Errorf("%d trials, t = %v: an error of %g, above %g", q+1-i, chance, sum, bound.Lo)
				}
			}
		}
	}
}

func TestWavesGiveTheModulus(t *testing.T) {
	for _, count := range []int{1, 4, 5, 13} {
		w := newWaves(count)
		for x := range 2*count + 1 {
			sum := float64(count)
			for a, wave := range w.list {
				sum -= wave.weight * real(w.phase(a, x))
			}
			if math.Abs(sum-float64(x)) > 1e-13 {
				t.Errorf("N = %d: T(%d) = %v", count, x, sum)
			}
		}
		if w.slack < unit || w.slack > 1e-14 || len(w.steps) != int(math.Ceil(float64(count)/lanes)) {
			t.Errorf("N = %d: τ = %g, %d groups", count, w.slack, len(w.steps))
		}
	}
}

// In the slope's one evaluation, only rounding is left.
func TestSlopeIsPsi(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {5, 4}, {101, 10}, {7, 16}, {1, 5}} {
		psi := must(Psi(t.Context(), p[0], p[1]))
		if got := must(must(NewPair(p[0], p[1])).Slope(t.Context())); !got.Contains(psi) || got.Width() > 1e-9*got.Lo {
			t.Errorf("%v: %v, for %v", p, got, float(psi))
		}
	}
}

func TestKernelBoundIsE4(t *testing.T) {
	const h, g, n = 101.0, 6.0, 5000
	at := interval.Point(0.01).Widen(interval.Point(1e-12))
	for tolerance, count := range map[float64]float64{1e-2: 10, 1e-20: 25} {
		k := newKernel(h, g, n, tolerance)
		s := k.newScratch()
		epsilon, z := binomialLaws(s.laws, 49, at).Hi, 2*count-1.5
		eta := (2*h+4)*k.waves.slack + (9*h+g+count+6)*unit
		want := (g - 1) * ((h+count)*epsilon + (h-1)/z*math.Exp(-2*z*z/(h-1)) + tolerance + 2*count*eta)
		if got := k.cost(at, s).Width() / 2; len(k.waves.list) != int(count) || !near(got, want, 1e-6) || !near(k.rounding().Hi, 2*eta, 1e-12) {
			t.Errorf("tolerance %g: N = %d, radius %g, want %g", tolerance, len(k.waves.list), got, want)
		}
	}
	if got := aliasing(9, 4); got != (Enclosure{}) || aliasing(10, 4).Lo <= 0 {
		t.Errorf("four frequencies are exact to h = 9, and no further: %v", got)
	}
	k := newKernel(h, g, n, 1)
	if got := k.cost(Enclosure{Lo: 0.1, Hi: 0.2}, k.newScratch()); got != interval.Whole() {
		t.Errorf("a wide node gave %v", got)
	}
}

func TestLeastVariance(t *testing.T) {
	const h, g, n = 23, 5, 100
	k := newKernel(h, g, n, 1e-3)
	s := k.newScratch()
	binomialLaws(s.laws, n/h, interval.Point(0.1))
	k.window(1, s)
	want := math.Inf(1)
	for j := range g {
		sum := 0.0
		for class := range h {
			for y, p := range exactLaw(integer.ClassSize(n, h, class), g, big.NewRat(1, 10)) {
				if (class+h*y)%g == (j+h)%g {
					sum += float(p) * (1 - float(p))
				}
			}
		}
		want = min(want, 0.99*sum-0.25)
	}
	if got := k.leastVariance(s); !near(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFastMultiplierIsThePlainOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for _, p := range integer.CoprimePairs(2, 30, 2, 12) {
		plan := newPlan(p.H, p.G, rng.IntN(100))
		inside, weight := make([]float64, 2*p.G), make([]float64, 2*p.G)
		for i := range inside {
			inside[i], weight[i] = rng.Float64(), rng.Float64()
		}
		step := &newWaves(9).steps[1]
		got, want := fastMultiplier(plan)(inside, weight, step), plainMultiplier(plan)(inside, weight, step)
		for lane := range lanes {
			if !(cmplx.Abs(got[lane]-want[lane]) <= 1e-13) {
				t.Fatalf("%v: got %v, want %v", p, got, want)
			}
		}
	}
}
