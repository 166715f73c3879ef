package exhaustive

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"

	"example.com/threepass/internal/limit"
	"example.com/threepass/shellsort"
)

var errStop = errors.New("stop")

func TestPermutationsAreAllDifferent(t *testing.T) {
	for n, want := range []int64{1, 1, 2, 6, 24, 120, 720, 5040} {
		var seen sync.Map
		count, err := Permutations(t.Context(), n, func(x []int) error {
			sorted := slices.Compact(slices.Sorted(slices.Values(x)))
			_, twice := seen.LoadOrStore(fmt.Sprint(x), true)
			if twice || len(sorted) != n || n > 0 && sorted[n-1] != n-1 {
				return fmt.Errorf("%v is a repeat or no permutation", x)
			}
			return nil
		})
		if count != want || err != nil {
			t.Errorf("n = %d: %d permutations, %v", n, count, err)
		}
	}
}

func TestPermutationsReportTheFirstFailure(t *testing.T) {
	count, err := Permutations(t.Context(), 8, func(x []int) error {
		if x[0] >= 2 && x[7] == 6 {
			return fmt.Errorf("%v", x)
		}
		return nil
	})
	if count != 2*5040+1 || fmt.Sprint(err) != "[2 0 1 3 4 5 7 6]" {
		t.Errorf("got %d, %v", count, err)
	}
}

func TestCheckCoversEveryPair(t *testing.T) {
	// There are 1, 3, 7 and 11 coprime pairs up to 1, 2, 3 and 4.
	always := func(shellsort.Input) error { return nil }
	if cases, err := Check(t.Context(), 3, always); cases != 1+3+2*7+6*11 || err != nil {
		t.Errorf("got %d, %v", cases, err)
	}
	cases, err := Check(t.Context(), 5, func(in shellsort.Input) error {
		if in.H == 4 && in.G == 3 && in.X[0] == 1 {
			return errStop
		}
		return nil
	})
	if cases != 1+3+2*7+2*11+11 || !errors.Is(err, errStop) || !strings.Contains(err.Error(), "h=4 g=3 X=[1 0 2]") {
		t.Errorf("got %d, %v", cases, err)
	}
}

func TestTuplesAndInterleavings(t *testing.T) {
	var seen []string
	note := func(x []int) error {
		seen = append(seen, fmt.Sprint(x))
		return nil
	}
	if count, err := Tuples(2, 2, note); count != 4 || err != nil {
		t.Errorf("tuples: %d, %v", count, err)
	}
	if count, err := Interleavings(2, 2, note); count != 6 || err != nil {
		t.Errorf("interleavings: %d, %v", count, err)
	}
	const tuples, words = "[0 0][1 0][0 1][1 1]", "[0 0 1 1][0 1 0 1][0 1 1 0][1 0 0 1][1 0 1 0][1 1 0 0]"
	if got := strings.Join(seen, ""); got != tuples+words {
		t.Errorf("visited %s", got)
	}
	if count, err := Tuples(3, 3, func([]int) error { return errStop }); count != 1 || !errors.Is(err, errStop) {
		t.Errorf("a failure gave %d, %v", count, err)
	}
}

func TestAnEnumerationOfTheWrongSizeFails(t *testing.T) {
	if _, err := visitAll([]int{0}, big.NewInt(2), func([]int) error { return nil }, nextPermutation); err == nil {
		t.Error("one case passed for two")
	}
}

func second[T any](_ T, err error) error { return err }

func TestBadRequestsAreRefused(t *testing.T) {
	ctx := t.Context()
	for name, err := range map[string]error{
		"Check":         second(Check(ctx, 15, nil)),
		"Permutations":  second(Permutations(ctx, -1, nil)),
		"Tuples":        second(Tuples(0, 1, nil)),
		"Interleavings": second(Interleavings(1, -1, nil)),
		"Enumerate":     second(Enumerate(ctx, 3, []int{0})),
		"no gaps":       second(Laws(ctx, 3, nil)),
		"many states":   second(Laws(ctx, 1000, []int{57, 23, 10, 4, 1})),
		"large n":       second(Laws(ctx, largestN+1, []int{largestN})),
		"much memory":   second(Laws(ctx, 29, []int{28, 1})),
	} {
		if !limit.Refused(err) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if err := checkCost(ctx, largestN, []int{largestN}); err != nil {
		t.Error(err)
	}
	err := checkCost(limit.WithSeconds(ctx, 1e9), 30, []int{29, 1})
	if !strings.Contains(fmt.Sprint(err), "about 1.15e+03 GiB, and the limit is 4 GiB") {
		t.Errorf("got %v", err)
	}
}

func TestCancellationStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, _, inLattice := newLattice(9, []int{2, 1}).laws(ctx)
	for _, err := range []error{
		second(Laws(ctx, 9, []int{2, 1})),
		second(Enumerate(ctx, 9, []int{1})),
		inLattice,
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}

func TestCheckTriesWhatItCounts(t *testing.T) {
	var seen sync.Map
	cases, err := Check(t.Context(), 4, func(in shellsort.Input) error {
		seen.Store(in.String(), true)
		return nil
	})
	different := int64(0)
	for range seen.Range {
		different++
	}
	_, wide := seen.Load("h=2 g=5 X=[3 2 1 0]")
	if cases != different || cases != 1+3+2*7+6*11+24*19 || !wide || err != nil {
		t.Errorf("%d counted, %d different, %v", cases, different, err)
	}
}

func TestAPredicateMaySortItsInput(t *testing.T) {
	_, err := Check(t.Context(), 5, func(in shellsort.Input) error {
		if shellsort.Pass(in.X, in.H).Moves > 2 {
			return errStop
		}
		return nil
	})
	if fmt.Sprint(err) != "counterexample h=1 g=1 X=[2 1 0]: stop" {
		t.Errorf("got %v", err)
	}
	sort := func(x []int) error {
		slices.Sort(x)
		return nil
	}
	permutations, _ := Permutations(t.Context(), 7, sort)
	tuples, _ := Tuples(3, 4, sort)
	if words, _ := Interleavings(3, 3, sort); permutations != 5040 || tuples != 81 || words != 20 {
		t.Errorf("visited %d, %d and %d", permutations, tuples, words)
	}
}

func TestAPanicNamesItsInput(t *testing.T) {
	_, err := Check(t.Context(), 5, func(in shellsort.Input) error { return []error{nil, nil}[len(in.X)] })
	_, other := Permutations(t.Context(), 3, func(x []int) error { return []error{nil, nil}[x[0]] })
	for want, got := range map[string]error{"h=1 g=1 X=[0 1]": err, "at [2 0 1]": other} {
		if text := fmt.Sprint(got); !strings.Contains(text, want) || !strings.Contains(text, "enumerations_test.go:") {
			t.Errorf("got %s", text)
		}
	}
}
