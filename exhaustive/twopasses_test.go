package exhaustive

import (
	"slices"
	"testing"

	"example.com/threepass/internal/limit"
)

func mustTwoPasses(t *testing.T, n, h int) WorstCase {
	t.Helper()
	w, err := TwoPassWorstCase(n, h)
	if err != nil {
		t.Fatalf("n = %d, h = %d: %v", n, h, err)
	}
	if !slices.Equal(slices.Sorted(slices.Values(w.Input)), unrank(n, 0)) {
		t.Fatalf("n = %d, h = %d: %v is no permutation", n, h, w.Input)
	}
	return w
}

func TestTwoPassesAgreeWithEveryInput(t *testing.T) {
	for n := range 9 {
		for h := 1; h <= n+1; h++ {
			var mostMoves, mostComparisons int
			x := unrank(n, 0)
			for more := true; more; more = nextPermutation(x) {
				moves, comparisons := plainCost(x, []int{h, 1})
				mostMoves = max(mostMoves, moves)
				mostComparisons = max(mostComparisons, comparisons)
			}
			if w := mustTwoPasses(t, n, h); w.Moves != mostMoves || w.Comparisons != mostComparisons {
				t.Errorf("n = %d, h = %d: got %v, want %d and %d", n, h, w, mostMoves, mostComparisons)
			}
		}
	}
}

func TestTwoPassesAgreeWithTheSurvey(t *testing.T) {
	for n := range 25 {
		for h := 1; h <= n+1 && (n <= 14 || h <= 6); h++ {
			w, want := mustTwoPasses(t, n, h), mustTotals(t, n, h, 1)
			passMoves := [2]int{want.Passes[0].MaxMoves, want.Passes[1].MaxMoves}
			if w.PassMoves != passMoves || w.Moves != want.Moves.Max || w.Comparisons != want.Comparisons.Max {
				t.Errorf("n = %d, h = %d: got %v, want %v", n, h, w, want)
			}
		}
	}
}

func TestTwoPassesRefuseBadInput(t *testing.T) {
	for n, h := range map[int]int{-1: 2, 5: 0, largestN + 1: 2} {
		if _, err := TwoPassWorstCase(n, h); !limit.Refused(err) {
			t.Errorf("n = %d, h = %d: got %v", n, h, err)
		}
	}
}
