package integer

import (
	"math/big"
	"slices"
	"testing"
)

func TestResiduesAndClassesByCounting(t *testing.T) {
	for m := 1; m <= 7; m++ {
		sizes := make([]int, m)
		for n := range 30 {
			for k, want := range sizes {
				if got := ClassSize(n, m, k); got != want {
					t.Errorf("ClassSize(%d, %d, %d) = %d, want %d", n, m, k, got, want)
				}
			}
			sizes[n%m]++
			if got := Mod(n-30*m, m); got != n%m {
				t.Errorf("Mod(%d, %d) = %d", n-30*m, m, got)
			}
		}
	}
}

func TestCoprimePairsIncludeTheBoxsEdges(t *testing.T) {
	want := []Pair{{2, 3}, {2, 5}, {3, 4}, {3, 5}, {4, 3}, {4, 5}}
	if got := CoprimePairs(2, 4, 3, 5); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestBinomialsMakePascalsTriangle(t *testing.T) {
	for n := 2; n <= 70; n++ {
		for k := 1; k < n; k++ {
			if sum := new(big.Int).Add(Binomial(n-1, k-1), Binomial(n-1, k)); sum.Cmp(Binomial(n, k)) != 0 {
				t.Fatalf("C(%d, %d) = %v, and the two above it sum to %v", n, k, Binomial(n, k), sum)
			}
		}
	}
}

func TestSmallValues(t *testing.T) {
	got := []int{GCD(12, 18), GCD(5, 0), Abs(-3), Abs(3), Sum([]int{1, -2, 4}), Iverson(true), Iverson(false)}
	if !slices.Equal(got, []int{6, 5, 3, 3, 3, 1, 0}) {
		t.Errorf("got %v", got)
	}
}

func TestSectionTenChangesAtFourthPowers(t *testing.T) {
	bySize := map[int]Pair{0: {2, 1}, 15: {2, 1}, 16: {5, 2}, 80: {5, 2}, 81: {10, 3}, 1e12: {1e6 + 1, 1e3}}
	for n, want := range bySize {
		if got := SectionTen(n); got != want {
			t.Errorf("n = %d: got %v", n, got)
		}
	}
}
