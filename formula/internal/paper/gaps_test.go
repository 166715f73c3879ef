package paper

import "testing"

func TestThePapersGaps(t *testing.T) {
	// 3⁴ = 81 and 3⁵ = 243; 2^15 and 10^15 are exact powers.
	for n, want := range map[int][4]int{
		0: {1, 1, 2, 1}, 80: {9, 2, 5, 2}, 81: {9, 2, 10, 3}, 242: {13, 2, 10, 3}, 243: {13, 3, 10, 3},
		10_000: {77, 6, 101, 10}, 1 << 15: {129, 8, 170, 13}, 1e15: {10_000_001, 1000, 31_618_130, 5623},
	} {
		h9, g9 := Section9Gaps(n)
		h10, g10 := Section10Gaps(n)
		if got := [4]int{h9, g9, h10, g10}; got != want {
			t.Errorf("n = %d: got %v, want %v", n, got, want)
		}
	}
}
