package exhaustive

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"os"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

func mustTotals(t *testing.T, n int, gaps ...int) *Totals {
	t.Helper()
	totals, err := SortTotals(t.Context(), n, gaps)
	if err != nil {
		t.Fatal(err)
	}
	return totals
}

func plainCost(input, gaps []int) (moves, comparisons int) {
	var memory [16]int
	x := append(memory[:0], input...)
	for _, gap := range gaps {
		cost := shellsort.Pass(x, gap)
		moves, comparisons = moves+int(cost.Moves), comparisons+int(cost.Comparisons)
	}
	return moves, comparisons
}

// checkTotals compares the totals with those from sorting every input.
func checkTotals(ctx context.Context, n int, gaps []int) error {
	var mu sync.Mutex
	var sum, most [2]int
	_, err := Permutations(ctx, n, func(x []int) error {
		moves, comparisons := plainCost(x, gaps)
		mu.Lock()
		defer mu.Unlock()
		sum = [2]int{sum[0] + moves, sum[1] + comparisons}
		most = [2]int{max(most[0], moves), max(most[1], comparisons)}
		return nil
	})
	totals, refused := SortTotals(ctx, n, gaps)
	if err := errors.Join(err, refused); err != nil {
		return err
	}
	for c, total := range []Total{totals.Moves, totals.Comparisons} {
		var reached [2]int
		reached[0], reached[1] = plainCost(total.Worst, gaps)
		mean := new(big.Rat).SetFrac(integer.Big(sum[c]), integer.Factorial(n))
		if total.Mean.Cmp(mean) != 0 || total.Max != most[c] || reached[c] != most[c] ||
			!slices.Equal(slices.Sorted(slices.Values(total.Worst)), unrank(n, 0)) {
			return fmt.Errorf("n = %d, %v: got %v, want mean %v and most %d", n, gaps, total, mean, most[c])
		}
	}
	return nil
}

func TestTotalsAreThoseOfEveryInput(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 7).Draw(t, "n")
		gaps := rapid.SliceOfN(rapid.IntRange(1, n+2), 1, 5).Draw(t, "gaps")
		if err := checkTotals(t.Context(), n, gaps); err != nil {
			t.Fatal(err)
		}
	})
	sorts := [][]int{{5, 3, 1}, {6, 4, 1}, {2, 7, 3, 1}}
	if os.Getenv("THREEPASS_FULL") != "" { // every falling sequence
		for subset := range 1 << 7 {
			gaps := slices.DeleteFunc([]int{8, 7, 6, 5, 4, 3, 2}, func(gap int) bool { return subset>>(gap-2)&1 == 0 })
			sorts = append(sorts, append(gaps, 1))
		}
	}
	for _, gaps := range sorts {
		if err := errors.Join(checkTotals(t.Context(), 8, gaps), checkTotals(t.Context(), 9, gaps)); err != nil {
			t.Error(err)
		}
	}
}

// These grids have many blocks. That of (18, 1) has layers of more than 2^16 states.
func TestTotalsAgreeWithTheLaws(t *testing.T) {
	sorts := map[int][]int{23: {5, 3, 1}, 17: {30, 9, 17, 6, 4, 1}, 90: {2, 3, 1}, 60: {7}, 30: {1, 1}, 19: {18, 1}}
	for n, gaps := range sorts {
		laws := mustLaws(t, n, gaps...)
		for p, got := range mustTotals(t, n, gaps...).Passes {
			want := PassTotals{laws[p].Gap, laws[p].Mean(), laws[p].Comparisons, laws[p].Max()}
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("n = %d, pass %d of %v: got %v, want %v", n, p+1, gaps, got, want)
			}
		}
	}
}

// A walk of 2^17 blocks takes too long, so only their index is built. At n = 28 a single
// level has more than 2^16.
func TestEveryBlockHasItsOwnSlot(t *testing.T) {
	n := 26
	if os.Getenv("THREEPASS_FULL") != "" {
		n = 28
	}
	s := newSurvey(newGrid(n, []int{n, 1}))
	if len(s.slot) <= 1<<16 {
		t.Fatalf("only %d blocks", len(s.slot))
	}
	for block, slot := range s.slot { // every class has one place, so a block's level is its number of ones
		if got := s.levels[bits.OnesCount(uint(block))][slot]; int(got) != block {
			t.Fatalf("the slot of block %d holds block %d", block, got)
		}
	}
}

// But for the first two, the figures are those of github.com/mkdokken/ShellSort.
func TestKnownWorstCases(t *testing.T) {
	type known struct {
		n, comparisons int
		gaps           []int
	}
	cases := []known{
		{12, 49, []int{5, 3, 1}}, {20, 146, []int{4, 1}},
		{12, 48, []int{11, 10, 7, 1}}, {16, 85, []int{14, 5, 1}},
		{20, 113, []int{9, 7, 4, 1}}, {23, 139, []int{9, 7, 4, 1}},
	}
	if os.Getenv("THREEPASS_FULL") != "" {
		cases = append(cases, known{32, 272, []int{13, 4, 1}}, known{32, 229, []int{9, 7, 4, 1}})
	}
	for _, c := range cases {
		if got := mustTotals(t, c.n, c.gaps...).Comparisons.Max; got != c.comparisons {
			t.Errorf("n = %d, %v: got %d", c.n, c.gaps, got)
		}
	}
}

func TestTotalsReachPastTheLaws(t *testing.T) {
	gaps := []int{13, 4, 1}
	if !limit.Refused(checkCost(t.Context(), 32, gaps)) || checkReach(t.Context(), "", 32, gaps, surveyCost) != nil {
		t.Error("only the laws should be out of reach")
	}
	for n, gaps := range map[int][]int{60: gaps, 5000: {4999, 1}, 5001: {1}, -1: {1}} {
		if _, err := SortTotals(t.Context(), n, gaps); !limit.Refused(err) {
			t.Errorf("n = %d: got %v", n, err)
		}
	}
}

func TestAFalseWorstCaseIsAnError(t *testing.T) {
	for c := range 2 {
		totals := mustTotals(t, 8, 3, 1)
		[]*Total{&totals.Moves, &totals.Comparisons}[c].Max++
		if totals.confirm([]int{3, 1}) == nil {
			t.Errorf("cost %d: no error", c)
		}
	}
}

func TestProgressIsReportedAndCanBeStopped(t *testing.T) {
	for name, run := range map[string]func(context.Context) error{
		"one law": func(ctx context.Context) error { _, err := Laws(ctx, 50, []int{1}); return err },
		"totals":  func(ctx context.Context) error { _, err := SortTotals(ctx, 25, []int{5, 3, 1}); return err },
	} {
		var seen []float64
		err := run(work.WithMeter(t.Context(), func(done float64) { seen = append(seen, done) }))
		if err != nil || len(seen) < 5 || !slices.IsSorted(seen) || slices.Index(seen, 1) != len(seen)-1 {
			t.Errorf("%s: %v, after %v", name, err, seen)
		}
		ctx, cancel := context.WithCancel(t.Context())
		if err := run(work.WithMeter(ctx, func(float64) { cancel() })); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
		cancel()
	}
}

// From n = 12 on, an input can need more than 63 moves.
func TestBatchesCountTheMostMoves(t *testing.T) {
	for n := 12; n <= limit.EnumeratedMax; n++ {
		reversed := make(batch, n)
		for i := range reversed {
			reversed[i] = uint64(n-1-i) * 0x0101010101010101
		}
		var totals passTotals
		totals.count(reversed.pass(1), 8)
		if totals.counts[n*(n-1)/2] != 8 || totals.overtakes != int64(8*(n-1)) {
			t.Errorf("n = %d: got %v", n, totals)
		}
	}
	if os.Getenv("THREEPASS_FULL") != "" {
		got, err := Enumerate(t.Context(), 12, []int{1})
		if err != nil || fmt.Sprint(got) != fmt.Sprint(mustLaws(t, 12, 1)) {
			t.Errorf("all 12! inputs: got %v, %v", got, err)
		}
	}
}
