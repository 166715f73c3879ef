package shellsort

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/threepass/internal/vector"
)

func TestTallyGivesTheSortsCounts(t *testing.T) {
	vector.Each(func(set vector.Set) {
		rng := rand.New(rand.NewPCG(3, 4))
		var tally Tally
		compare := func(x []int, gaps ...int) {
			order := orderOf(x)
			for _, gap := range gaps {
				moves, advanced := tally.Moves(order, gap), slices.Clone(order)
				tally.Advance(advanced, gap)
				got, want := tally.Pass(order, gap), FastPass(x, gap)
				sameOrder := slices.Equal(order, orderOf(x)) && slices.Equal(order, advanced)
				if got != want || moves != want.Moves || !sameOrder {
					t.Fatalf("%v, n = %d, gap %d of %v: got %d and %v, want %v",
						set, len(x), gap, gaps, moves, got, want)
				}
			}
		}
		for n := range 300 {
			compare(rng.Perm(n), 1+rng.IntN(n+3), 1+rng.IntN(9), math.MaxInt, 1)
		}
		for _, n := range []int{511, 512, 513, 1023, 1024, 1025, 6000, 30001} {
			compare(rng.Perm(n), 1)
			compare(rng.Perm(n), 2, 1, 1)
			compare(rng.Perm(n), n/2, 170, 13, 1)
		}
		// One value goes as far as the reach, forward or back, to each side of a pivot.
		for _, turn := range []int{1, 99} {
			for start := 410; start < 515; start++ {
				x := slices.Sorted(slices.Values(rng.Perm(700)))
				part := x[start:][:100]
				copy(part, slices.Concat(part[turn:], part[:turn]))
				compare(x, 1)
			}
		}
	})
}

func TestTallyCountsPast32Bits(t *testing.T) {
	const m = 200_000 // in a chain
	vector.Each(func(set vector.Set) {
		for _, gap := range []int{1, 2} {
			reversed := make([]uint32, m*gap)
			for v := range reversed {
				reversed[v] = uint32(len(reversed) - 1 - v)
			}
			var tally Tally
			want := int64(gap) * m * (m - 1) / 2
			moves, got := tally.Moves(reversed, gap), tally.Pass(reversed, gap)
			if moves != want || got != (Cost{want, want}) {
				t.Errorf("%v, gap %d: got %d and %v, want %d", set, gap, moves, got, want)
			}
		}
	})
}
