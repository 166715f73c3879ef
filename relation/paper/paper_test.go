package paper

import (
	"fmt"
	"strings"
	"testing"

	"example.com/threepass/exhaustive"
	"example.com/threepass/relation"
)

func verdictOn(t *testing.T, text string) string {
	t.Helper()
	r, err := relation.Vocabulary{Functions: Functions()}.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	comparisons, err := r.Check(t.Context(), nil)
	if err != nil {
		return err.Error()
	}
	return string(comparisons[0].Verdict)
}

func TestTheMeanIsThatOfSortingEveryInput(t *testing.T) {
	for _, gaps := range [][]int{{3, 2, 1}, {2, 5, 1}, {4, 2, 1}, {6, 4, 1}, {1, 3, 1}} {
		laws, err := exhaustive.Enumerate(t.Context(), 7, gaps)
		if err != nil {
			t.Fatal(err)
		}
		text := fmt.Sprintf("mean(%d, %d, 7) = %v", gaps[0], gaps[1], laws[2].Mean())
		if got := verdictOn(t, text); got != "held" {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestNarrowingAndRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"ψ(3, 2) = 1/4": "held", "deficit(3, 2, 1) = 1/4": "held",
		"mean(7, 5, 300) + deficit(7, 5, 300) = 300psi(7, 5)": "held", // only rationals can tell
		"mean(6, 4, 300) < mean(6, 4, 300) + 1e-40":           "held",
		"ψ(2, 3)·1e15 − mean(2, 3, 1e15) > 0.11111111":        "held", // the limit is 1/9
		"ψ(2, 3)·1e15 − mean(2, 3, 1e15) > 0.11111112":        "refuted",
		"mean(3, 2, 1e9) = mean(3, 2, 1e9)":                   "undecided",
		"psi(4, 2) > 0":                                       "must be coprime",
		"deficit(4, 2, 9) > 0":                                "must be coprime",
		"mean(3, 2, 1/2) > 0":                                 "n must be a whole number below 2^63, not 1/2",
		"mean(0, 2, 5) > 0":                                   "gap must be at least 1",
		"mean(3, 2, 1e16) > 0":                                "past the limit",
		"psi(1e9, 1e9 − 1) > 0":                               "out of reach",
	} {
		if got := verdictOn(t, text); !strings.Contains(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
}
