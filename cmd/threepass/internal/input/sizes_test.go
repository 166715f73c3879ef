package input

import (
	"slices"
	"strings"
	"testing"
)

func TestSizeRanges(t *testing.T) {
	for text, want := range map[string][]Range{
		"7":        {{From: 7, To: 7}},
		"1e3, 100": {{From: 1000, To: 1000}, {From: 100, To: 100}},
		"100,200":  {{From: 100, To: 100}, {From: 200, To: 200}},
		"0..3,9":   {{From: 0, To: 3}, {From: 9, To: 9}},
	} {
		if got, err := SizeRanges(text); !slices.Equal(got, want) || err != nil {
			t.Errorf("%q: %v, %v", text, got, err)
		}
	}
	for text, message := range map[string]string{
		"1,000": "write 1000 for one", "5..": "needs an end", "5,,6": "not a range", "5-9": "write 5..9",
	} {
		if _, err := SizeRanges(text); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestPointsAreEvenInLogN(t *testing.T) {
	for _, want := range [][]int{
		{10, 32, 100, 316, 1000},
		{1, 2, 3, 4, 5, 6, 8},
		{0, 10, 100},
		{5, 9},
		{1e15 - 4, 1e15 - 2, 1e15},
		{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15},
	} {
		whole := Range{From: int64(want[0]), To: int64(slices.Max(want))}
		if got := whole.Points(len(want)); !slices.Equal(got, want) {
			t.Errorf("got %v, not %v", got, want)
		}
	}
	for r, want := range map[Range][]int{{From: 7, To: 7}: {7}, {From: 0, To: 2}: {0, 1, 2}} {
		if got := r.Points(10); !slices.Equal(got, want) {
			t.Errorf("%v: got %v", r, got)
		}
	}
}

func TestSteps(t *testing.T) {
	for _, want := range [][3]int{{1, 13, 25}, {1, 4096, 1 << 24}, {5, 17, 29}} {
		got := Range{From: int64(want[0]), To: int64(want[2])}.Steps(25)
		if len(got) != 25 || [3]int{got[0], got[12], got[24]} != want {
			t.Errorf("%v: got %v", want, got)
		}
	}
}
