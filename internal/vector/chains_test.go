package vector

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	_ "example.com/threepass/internal/testseed"
)

func TestLocate(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := uint32(math.MaxInt32 - rapid.IntRange(0, math.MaxInt32-1).Draw(t, "spare"))
		gap := rapid.Uint32Range(1, n).Draw(t, "gap")
		last := n/gap*gap - 1 // where a quotient is nearest to rounding up
		drawn := rapid.SliceOfN(rapid.Uint32Max(n-1), 4, 30).Draw(t, "positions")
		positions := append([]uint32{0, gap - 1, last, n - 1}, drawn...)
		Each(func(set Set) {
			var at Located
			chains := NewChains(int(n), int(gap))
			chains.Locate(positions, &at)
			for i, position := range positions {
				j := position % gap
				start := j*(n/gap) + min(j, n%gap)
				if at.Chain[i] != j || at.Start[i] != start || at.Place[i] != start+position/gap {
					t.Fatalf("%v: position %d is at %d, %d, %d", set, position, at.Chain[i], at.Start[i], at.Place[i])
				}
			}
		})
	})
}
