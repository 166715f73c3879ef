package trace

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

func TestBothSidesAgree(t *testing.T) {
	rng, total := rand.New(rand.NewPCG(1, 2)), int64(0)
	for _, p := range integer.CoprimePairs(1, 12, 2, 7) {
		for _, n := range []int{0, 1, 5, 50, 1000} {
			x := rng.Perm(n)
			sorted := slices.Clone(x)
			shellsort.Pass(sorted, p.H)
			shellsort.Pass(sorted, p.G)
			rest := shellsort.Inversions(sorted)
			for jPrime := range p.G {
				for j := range jPrime {
					s := Work(x, sorted, p.H, p.G, j, jPrime)
					if s.Sum != s.Inversions || (s.Columns == nil) != (n > TableValues) {
						t.Fatalf("%v, n = %d, lists %d and %d: %d and %d", p, n, j, jPrime, s.Sum, s.Inversions)
					}
					rest -= s.Sum
					total += s.Sum
				}
			}
			if rest != 0 {
				t.Errorf("%v, n = %d: %d inversions are in no pair of lists", p, n, rest)
			}
		}
	}
	if total == 0 {
		t.Error("there were no inversions to count")
	}
}

func TestAllPairsAddUpToTheLastPass(t *testing.T) {
	x := rand.New(rand.NewPCG(3, 4)).Perm(300)
	sorted := slices.Clone(x)
	shellsort.Pass(sorted, 11)
	shellsort.Pass(sorted, 5)
	s := Work(x, sorted, 11, 5, 0, 1)
	if err := s.CompareAll(t.Context()); err != nil || len(s.Pairs) != 10 {
		t.Fatalf("%d pairs, %v", len(s.Pairs), err)
	}
	moves := shellsort.Pass(sorted, 1).Moves
	if !s.Holds(moves) || s.Holds(moves-1) || s.Holds(moves+1) {
		t.Errorf("the pairs should add up to %d alone", moves)
	}
	s.Pairs[3].Sum++
	s.Pairs[7].Sum--
	if s.Holds(moves) {
		t.Error("two errors that cancel went unseen")
	}
}

func TestChainsAccountForThePass(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for n := range 30 {
		for gap := 1; gap <= n+1; gap++ {
			x := make([]int, n)
			for i := range x {
				x[i] = rng.IntN(n) // with ties
			}
			chains := Chains(x, gap)
			moves := shellsort.Pass(x, gap).Moves
			for j, chain := range chains {
				moves -= int64(integer.Sum(chain.Moves))
				if want := shellsort.Lists(x, gap)[j]; !slices.Equal(chain.After, want) {
					t.Fatalf("n = %d, gap %d: got %v, want %v", n, gap, chain.After, want)
				}
			}
			if left := shellsort.Inversions(x); moves != 0 || Inversions(x) != left {
				t.Fatalf("n = %d, gap %d: %d moves are in no chain; %d inversions", n, gap, moves, Inversions(x))
			}
		}
	}
}
