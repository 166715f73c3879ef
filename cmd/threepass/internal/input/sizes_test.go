package input

import (
	"slices"
	"strings"
	"testing"
)

func TestSizes(t *testing.T) {
	for text, want := range map[string][]int{
		"7": {7}, "1e3, 100,10^2": {100, 1000}, "100,200": {100, 200}, "0..3,9": {0, 1, 2, 3, 9},
	} {
		if got, err := Sizes(text); !slices.Equal(got, want) || err != nil {
			t.Errorf("Sizes(%q) = %v, %v", text, got, err)
		}
	}
	for text, want := range map[string][3]int{
		"1..25": {1, 13, 25}, "1..16777216": {1, 4096, 1 << 24}, "5..29": {5, 17, 29},
	} {
		if got, _ := Sizes(text); len(got) != 25 || [3]int{got[0], got[12], got[24]} != want {
			t.Errorf("Sizes(%q) = %v", text, got)
		}
	}
	for text, message := range map[string]string{
		"1,000": "write 1000 for one", "5..": "needs an end", "5,,6": "not a range", "5-9": "write 5..9",
	} {
		if _, err := Sizes(text); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("Sizes(%q): %v", text, err)
		}
	}
}
