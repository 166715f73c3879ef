package vector

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

// plainDraw is Lemire's draw below the product of the bounds, cut into digits by division.
func plainDraw(rng *rand.PCG, bounds ...uint64) (digits []uint64, rejected int) {
	span := uint64(1)
	for _, bound := range bounds {
		span *= bound
	}
	draw, rest := bits.Mul64(rng.Uint64(), span)
	for ; rest < -span%span; rejected++ {
		draw, rest = bits.Mul64(rng.Uint64(), span)
	}
	for _, bound := range bounds {
		span /= bound
		digits, draw = append(digits, draw/span), draw%span
	}
	return digits, rejected
}

func TestPairs(t *testing.T) {
	x := make([]uint32, 1<<28+1) // mostly untouched; words are rejected only at such sizes
	Each(func(set Set) {
		rejections := 0
		for _, c := range [][2]int{
			{0, 0}, {1, 15}, {0, 16}, {1, 19}, {0, 1000},
			{65_001, 67_001}, {len(x) - 20_000, len(x)}, {2e8, 2e8 + 20_000},
		} {
			from, end := c[0], c[1]
			got, want := Random{1 << 63, uint64(end)}, rand.NewPCG(1<<63, uint64(end))
			clear(x[from:end])
			got.Pairs(x[:end], from)
			for i := from; i < end; i += 2 {
				digits, rejected := plainDraw(want, uint64(i+1), uint64(i+2))
				rejections += rejected
				if !slices.Equal(digits, []uint64{uint64(x[i]), uint64(x[i+1])}) {
					t.Fatalf("%v, i = %d: got %v, want %v", set, i, x[i:i+2], digits)
				}
			}
			if got.Uint64() != want.Uint64() {
				t.Errorf("%v, %v: the streams have parted", set, c)
			}
		}
		if rejections == 0 {
			t.Error("no word was rejected")
		}
	})
}

func TestDigits(t *testing.T) {
	Each(func(set Set) {
		got, want, rejections := Random{5, 6}, rand.NewPCG(5, 6), 0
		for bound, count := range map[uint64]int{2: 28, 3: 38, 7: 1, 255: 7, 1000: 6, 200_000_000: 2, 1<<32 - 1: 1} {
			for _, words := range []int{0, 1, 7, 8, 9, 16, 1001} {
				var wantSum, wantTops uint64
				for range words {
					digits, rejected := plainDraw(want, slices.Repeat([]uint64{bound}, count)...)
					rejections += rejected
					for _, digit := range digits {
						wantSum, wantTops = wantSum+digit, wantTops+(digit+1)/bound
					}
				}
				sum, tops := got.Digits(bound, count, words)
				if sum != wantSum || tops != wantTops || got.Uint64() != want.Uint64() {
					t.Fatalf("%v, %d words of %d digits below %d: got %d and %d, want %d and %d",
						set, words, count, bound, sum, tops, wantSum, wantTops)
				}
			}
		}
		if rejections == 0 {
			t.Error("no word was rejected")
		}
	})
}
