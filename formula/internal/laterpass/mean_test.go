package laterpass

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"example.com/threepass/exhaustive"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/vector"
)

// randomPass has three to six gaps in any order, of which the first two are coprime.
func randomPass(rng *rand.Rand, mostGap int) Pass {
	for {
		gaps := make([]int, 3+rng.IntN(4))
		for i := range gaps {
			gaps[i] = 2 + rng.IntN(mostGap-1)
		}
		if rng.IntN(3) != 0 {
			gaps[len(gaps)-1] = 1
		}
		pass, err := New(gaps)
		if err == nil && pass.mostCost() != 0 && pass.shape().Points <= 5000 {
			return pass
		}
	}
}

func TestEnclosuresContainTheExactLawsMeans(t *testing.T) {
	rng, kinds := rand.New(rand.NewPCG(21, 1)), map[[2]int]int{}
	for range ByEffort(150, 1000) {
		p := randomPass(rng, 9)
		n := p.h + rng.IntN(30/p.h+10)
		want := Must(exhaustive.Laws(t.Context(), n, p.gaps))[len(p.gaps)-1].Mean()
		psiN := Must(p.EnclosePsi(t.Context())).Hi * float64(n)
		for _, accuracy := range []float64{1e-10, 1e-3, 1} {
			got := Must(p.EncloseMean(t.Context(), n, accuracy))
			if !got.Contains(want) || got.Width() > max(accuracy, 1e-9)*max(psiN, 1) {
				t.Fatalf("%v, n = %d, accuracy %g: got %v, want %s", p.gaps, n, accuracy, got, want.FloatString(14))
			}
		}
		kinds[[2]int{len(p.gaps), min(p.grid().common, 2)}]++
	}
	if len(kinds) != 8 {
		t.Errorf("the lists, by length and by whether g and f share a factor, were only %v", kinds)
	}
}

// Here the integral is cut off, and Gauss's panels are used.
func TestLongArrays(t *testing.T) {
	for _, c := range []struct {
		gaps []int
		n    int
	}{{[]int{2, 5, 3, 1}, 701}, {[]int{3, 4, 2, 1}, ByEffort(100, 601)}, {[]int{2, 7, 3}, 600}} {
		p := Must(New(c.gaps))
		want := Must(exhaustive.SortTotals(t.Context(), c.n, c.gaps)).Passes[len(c.gaps)-1].Moves
		for _, accuracy := range []float64{1e-10, 1e-2} {
			if got := Must(p.EncloseMean(t.Context(), c.n, accuracy)); !got.Contains(want) {
				t.Errorf("%v: got %v, want %s", c.gaps, got, want.FloatString(14))
			}
		}
		if got := p.NearPsi(Must(p.EnclosePsi(t.Context())), c.n); !got.Contains(want) {
			t.Errorf("%v: got %v near ψ·n, want %s", c.gaps, got, want.FloatString(14))
		}
	}
}

// agrees reports whether x holds a number that rounds to the decimal, of so many significant digits.
func agrees(x interval.Interval, decimal float64, digits int) bool {
	half := math.Pow(10, math.Floor(math.Log10(math.Abs(decimal)))+1-float64(digits)) / 2
	return Overlap(x, interval.Interval{Lo: decimal - half, Hi: decimal + half})
}

// The values are from a separate program, in plain floats.
func TestKnownMeans(t *testing.T) {
	type row struct {
		gaps    []int
		means   map[int]float64
		deficit float64 // at n = 10⁹
	}
	rows := []row{
		{[]int{15, 7, 3, 1}, map[int]float64{128: 106.688642027, 1000: 853.023993869, 1e6: 855766.696515}, 2.721909},
		{[]int{20, 9, 4, 1}, map[int]float64{128: 168.038319802, 1000: 1368.68541525, 1e6: 1377814.82260}, 8.803751},
		{[]int{23, 10, 4, 1}, map[int]float64{128: 180.631677370, 1000: 1452.20757286, 1e6: 1458525.52984}, 6.369379},
		{[]int{23, 10, 4, 3, 1}, map[int]float64{1000: 580.052950011}, 0},
		{[]int{40, 13, 4, 1}, map[int]float64{128: 214.975099322, 1000: 1753.40341961, 1e6: 1765541.31118}, 11.897080},
	}
	for _, r := range rows[:ByEffort(4, 5)] {
		p := Must(New(r.gaps))
		for n, want := range r.means {
			got := Must(p.EncloseMean(t.Context(), n, 1e-10))
			if !agrees(got, want, 12) || got.Width() > 1e-9*want {
				t.Errorf("%v, n = %d: got %v, want %v", r.gaps, n, got, want)
			}
		}
		if r.deficit != 0 {
			checkDeficit(t, p, 1e9, r.deficit, 7)
		}
	}
	checkDeficit(t, Must(New([]int{5, 3, 2, 1})), 1e7, -0.01176, 4)
	checkDeficit(t, Must(New([]int{9, 7, 2, 1})), 1e7, -0.5415, 4)
	checkDeficit(t, Must(New([]int{19, 17, 2, 1})), 1e7, -7.352, 4)
}

func checkDeficit(t *testing.T, p Pass, n int, want float64, digits int) {
	t.Helper()
	psiN := interval.Rat(Must(p.Psi(t.Context()))).Mul(interval.Int(n))
	got := psiN.Sub(Must(p.EncloseMean(t.Context(), n, 1e-10)))
	if !agrees(got, want, digits) || got.Width() > 1e-11*float64(n) {
		t.Errorf("%v: D(%d) is %v, want %v", p.gaps, n, got, want)
	}
}

func TestEveryKernelGivesTheSameMeans(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 2))
	for range 30 {
		p := randomPass(rng, 20)
		n := p.h + rng.IntN(1<<rng.IntN(20))
		var plain interval.Interval
		vector.Each(func(set vector.Set) {
			got := Must(p.EncloseMean(t.Context(), n, 1e-10))
			if set == vector.Portable {
				plain = got
			}
			if math.Abs(got.Mid()-plain.Mid()) > 1e-12*(plain.Hi+float64(n)) {
				t.Errorf("%v, n = %d: %v gives %v, and the plain kernel %v", p.gaps, n, set, got, plain)
			}
		})
	}
}

func TestTheEnclosureNearPsiContainsTheMean(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 3))
	for range 40 {
		p := randomPass(rng, 12)
		n := p.h + rng.IntN(1<<rng.IntN(30))
		mean, rough := Must(p.EncloseMean(t.Context(), n, 1e-10)), p.NearPsi(Must(p.EnclosePsi(t.Context())), n)
		if !Overlap(mean, rough) || rough.Width() > float64(p.mostCost()*p.h*p.g*p.g) {
			t.Errorf("%v, n = %d: %v is not within %v", p.gaps, n, mean, rough)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, gaps := range [][]int{{5, 3}, {6, 4, 3, 1}, {5, 1, 2}, {5, 3, 0}} {
		if err := ErrorOf(New(gaps)); !limit.Refused(err) {
			t.Errorf("%v gave %v", gaps, err)
		}
	}
	for _, gaps := range [][]int{
		{57, 23, 10, 4}, {1e9, 1e9 - 1, 7}, {1e9, 1e9 - 1, 7, 1}, {5, 3, 2, 1e9 - 1, 1}, {1e9, 3, 2, 1}, {2, 3, 1e9, 1},
	} {
		if err := ErrorOf(Must(New(gaps)).EncloseMean(t.Context(), 1e12, 1e-9)); !limit.Refused(err) {
			t.Errorf("%v gave %v", gaps, err)
		}
	}
	ended, end := context.WithCancel(t.Context())
	end()
	p := Must(New([]int{40, 13, 4, 1}))
	for _, err := range []error{ErrorOf(p.EncloseMean(ended, 1000, 1e-9)), ErrorOf(p.expand(ended, newRoots(4)))} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("an ended context gave %v", err)
		}
	}
}

// The cost of an occupancy is that of an array of smaller and larger elements, really sorted.
func TestCostsAreThoseOfSorting(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 4))
	for range 300 {
		p := randomPass(rng, 12)
		occupancy := make([]int, p.g)
		for range p.h - 1 {
			occupancy[rng.IntN(1+rng.IntN(p.g))]++
		}
		got, want := p.occupancyCost()(occupancy), sortedCost(p, occupancy)
		if got != want || got > p.mostCost() || p.mostCost() > (p.g-1)*(p.h-1) {
			t.Fatalf("%v, %v: got %d, want %d, at most %d", p.gaps, occupancy, got, want, p.mostCost())
		}
	}
}

// sortedCost builds an h-sorted array with the element at place 0 of class 0, and does the passes.
func sortedCost(p Pass, occupancy []int) (cost int) {
	const smaller, element, larger = 0, 1, 2
	reach, frontiers, class := 3*p.g*p.h, make([]int, p.h), 1
	for index, classes := range occupancy {
		for range classes {
			frontiers[class] = class - p.g*p.h
			for integer.Mod(frontiers[class]-index*p.h, p.g) != 0 {
				frontiers[class] += p.h
			}
			class++
		}
	}
	array := make([]int, 2*reach)
	for place := range array {
		array[place] = larger * integer.Iverson(place-reach >= frontiers[integer.Mod(place-reach, p.h)])
	}
	array[reach] = element
	for _, gap := range p.gaps[1:] {
		cost = 0
		for i := gap; i < len(array); i++ {
			for j := i; j >= gap && array[j-gap] > array[j]; j -= gap {
				cost += integer.Iverson(array[j] == element || array[j-gap] == element)
				array[j], array[j-gap] = array[j-gap], array[j]
			}
		}
	}
	return cost
}
