package exhaustive

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/internal/integer"
	_ "example.com/threepass/internal/testseed"
	"example.com/threepass/shellsort"
)

func mustLaws(t *testing.T, n int, gaps ...int) []Law {
	t.Helper()
	laws, err := Laws(t.Context(), n, gaps)
	if err != nil {
		t.Fatal(err)
	}
	return laws
}

// bySorting gathers the laws from shellsort.Pass itself.
func bySorting(t *rapid.T, n int, gaps []int) []Law {
	laws := make([]Law, len(gaps))
	for p, gap := range gaps {
		laws[p] = Law{Gap: gap, Comparisons: new(big.Rat)}
	}
	var mu sync.Mutex
	if _, err := Permutations(t.Context(), n, func(x []int) error {
		mu.Lock()
		defer mu.Unlock()
		x = slices.Clone(x)
		for p := range laws {
			law, cost := &laws[p], shellsort.Pass(x, gaps[p])
			for int64(law.Max()) < cost.Moves {
				law.Counts = append(law.Counts, new(big.Int))
			}
			law.Counts[cost.Moves].Add(law.Counts[cost.Moves], big.NewInt(1))
			law.Comparisons.Add(law.Comparisons, big.NewRat(cost.Comparisons, integer.Factorial(n).Int64()))
		}
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return laws
}

func TestSortingEnumerationAndTheLatticeAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 8).Draw(t, "n")
		gaps := rapid.SliceOfN(rapid.IntRange(1, n+2), 1, 5).Draw(t, "gaps")
		want, err := Enumerate(t.Context(), n, gaps)
		if err != nil || n <= 6 && fmt.Sprint(want) != fmt.Sprint(bySorting(t, n, gaps)) {
			t.Fatalf("Enumerate gave %v, %v", want, err)
		}
		if got, err := Laws(t.Context(), n, gaps); err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
	})
}

// The totals over all 8! inputs come from a separate program in C.
func TestTotalsAtEight(t *testing.T) {
	for want, gaps := range map[string][]int{
		"[141120 255360 96768 307296 77760 344880]": {3, 2, 1},
		"[60480 120960 73920 233856 194880 446160]": {5, 3, 1},
	} {
		var got []string
		for _, law := range mustLaws(t, 8, gaps...) {
			comparisons := new(big.Rat).Mul(law.Comparisons, big.NewRat(40320, 1))
			got = append(got, law.powerSum(1).String(), comparisons.RatString())
		}
		if fmt.Sprint(got) != want {
			t.Errorf("%v: got %v", gaps, got)
		}
	}
}

func TestLastPasses(t *testing.T) {
	for _, c := range []struct {
		gaps           []int
		n, most        int
		mean, variance string
	}{
		{[]int{5, 2, 1}, 20, 19, "364/51", "478846808/112428225"},
		{[]int{5, 3, 1}, 20, 30, "65458516/4849845", "4746471501329/480020337225"},
		{[]int{40, 5, 3, 1}, 40, 62, "7697262436652/274165202025", ""},
		{[]int{20, 21, 5, 2, 1}, 20, 19, "364/51", ""},
		{[]int{6, 4, 1}, 24, 90, "228152236/8580495", ""},
		{[]int{7, 5, 3, 1}, 20, 25, "3947679/323323", ""},
	} {
		law := mustLaws(t, c.n, c.gaps...)[len(c.gaps)-1]
		wrongVariance := c.variance != "" && law.Variance().String() != c.variance
		if law.Mean().String() != c.mean || law.Max() != c.most || wrongVariance {
			t.Errorf("%v at n = %d: mean %v, variance %v, most %d", c.gaps, c.n, law.Mean(), law.Variance(), law.Max())
		}
	}
}

func TestPublishedSequences(t *testing.T) {
	if got := fmt.Sprint(mustLaws(t, 5, 1)[0].Counts); got != "[1 4 9 15 20 22 20 15 9 4 1]" {
		t.Errorf("OEIS A008302, row 5: got %s", got)
	}
	for i, want := range []int64{1, 8, 48, 256, 1280, 6144} {
		n := 2*i + 2
		if got := new(big.Int).Quo(mustLaws(t, n, 2, 1)[1].powerSum(1), orderings(n, 2)); got.Int64() != want {
			t.Errorf("OEIS A002697, for %d elements: got %v", n, got)
		}
	}
}

// The counts here grow from one word to two. The mean is by Hunt's formula.
func TestCountsAcrossAWordBoundary(t *testing.T) {
	for n := 60; n <= 70; n += 2 {
		laws := mustLaws(t, n, 2, 2, 1)
		numerator := new(big.Int).Mul(integer.Pow(4, n/2-1), integer.Big(n/2))
		hunt := new(big.Rat).SetFrac(numerator, integer.Binomial(n, n/2))
		if laws[2].Mean().Cmp(hunt) != 0 || laws[1].Comparisons.Cmp(integer.Frac(n-2, 1)) != 0 {
			t.Errorf("n = %d: mean %v, and %v comparisons in the idle pass", n, laws[2].Mean(), laws[1].Comparisons)
		}
	}
	// The 20!/2 paths fit one word, and the sum of their minima does not.
	if got := newLattice(20, []int{19, 1}).width; got != 2 {
		t.Errorf("%d words in a count", got)
	}
}

// Here one element can make 70 moves, past 6 bits. The mean is by Hunt's formula.
func TestOneElementMovesFar(t *testing.T) {
	const m = 70
	law := mustLaws(t, 2*m, 2, 1)[1]
	hunt := new(big.Rat).SetFrac(new(big.Int).Mul(integer.Pow(4, m-1), integer.Big(m)), integer.Binomial(2*m, m))
	if law.Mean().Cmp(hunt) != 0 || law.Max() != m*(m+1)/2 {
		t.Errorf("mean %v, most %d", law.Mean(), law.Max())
	}
}

// The estimates decide what is refused, so a change in them is a change in behaviour.
func TestCostEstimates(t *testing.T) {
	for _, c := range []struct {
		n              int
		gaps           []int
		seconds, bytes float64
	}{
		{43, []int{5, 3, 1}, 0.170989707612, 50776033.9291},
		{300, []int{7}, 0.110744724324, 9393570.59454},
		{3, []int{9}, 0, 0},
	} {
		seconds, bytes := cost(c.n, c.gaps)
		if math.Abs(seconds-c.seconds) > 1e-9*seconds || math.Abs(bytes-c.bytes) > 1e-9*bytes {
			t.Errorf("n = %d, %v: %.12g, %.12g", c.n, c.gaps, seconds, bytes)
		}
	}
	// Only the distances 3, 6, 9 and 12 are open in pass 2, and 1, 2, 4 and 7 in pass 3.
	if got := mostMoves(13, []int{5, 3, 1}); got != 10+7+4+1+12+11+9+6 {
		t.Errorf("at most %d moves", got)
	}
}

func TestArenaReusesItsMemory(t *testing.T) {
	var a arena
	first := a.take(3)
	first[0] = 7
	if long := a.take(5000); len(long) != 5000 || &a.take(1)[0] == &long[0] {
		t.Error("two pieces overlap")
	}
	if again := a.reset().take(3); &again[0] != &first[0] || again[0] != 0 {
		t.Error("the memory is new, or not zeroed")
	}
}
