package product

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/threepass/internal/integer"
)

func TestPlanTakesEachClassOnce(t *testing.T) {
	for _, p := range integer.CoprimePairs(2, 23, 2, 9) {
		for _, n := range []int{p.H, p.H + 1, 2*p.H - 1, p.H + p.H/2} {
			plan := NewPlan(p.H, p.G, n%p.H)
			factors := make([][]int, 2*p.G+1) // by slot: the factors multiplied into it
			for slot := range 2 * p.G {
				factors[slot] = []int{slot}
			}
			for _, step := range plan.Steps {
				factors = append(factors, slices.Concat(factors[step[0]], factors[step[1]]))
			}
			for j, arc := range plan.Arcs {
				var want []int
				for k := range p.H {
					for c := range p.G {
						if (k+p.H*c)%p.G == j {
							run := n/p.H + 1 - integer.ClassSize(n, p.H, k)
							want = append(want, run*p.G+c)
						}
					}
				}
				got := slices.Concat(factors[arc], factors[plan.Cycles])
				slices.Sort(got)
				if !slices.Equal(got, slices.Sorted(slices.Values(want))) || len(plan.Steps) > 9*p.G+8 {
					t.Fatalf("%v, n = %d, list %d: got %v in %d steps, want %v", p, n, j, got, len(plan.Steps), want)
				}
			}
		}
	}
}

func TestFastMultiplierIsThePlainOne(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for _, p := range integer.CoprimePairs(2, 30, 2, 12) {
		plan := NewPlan(p.H, p.G, rng.IntN(100)%p.H)
		inside, weight := make([]LaneFloat, 2*p.G), make([]LaneFloat, 2*p.G)
		for i := range inside {
			for lane := range Lanes {
				inside[i][lane], weight[i][lane] = rng.Float64(), rng.Float64()
			}
		}
		step := cmplx.Rect(1, math.Pi*float64(2*rng.IntN(9)+1)/18) - 1
		got := FastMultiplier(plan.Interleaved())(inside, weight, step)
		want := plainMultiplier(plan)(inside, weight, step)
		for lane := range Lanes {
			if !(cmplx.Abs(got[lane]-want[lane]) <= 1e-13) {
				t.Fatalf("%v: got %v, want %v", p, got, want)
			}
		}
	}
}
