package arrays

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// The radix sort splits by exponent, then by head, and leaves the tails to comparisons.
// Each form varies in one of these, in crowds on both sides of minRadix.
func TestCrowdsOfCloseValuesAreRankedExactly(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	forms := []string{
		"7e%d", "7e-%d", "1.%03d", "1234567890123456%03d", "12345678901234567.%03d", "1234567890123456789.%03d",
		"0.1234567890123456789000000%03d",
	}
	for _, size := range []int{minRadix - 1, minRadix, 3 * minRadix} {
		for _, form := range forms {
			for _, signs := range [][]string{{""}, {"-"}, {"", "-"}} {
				var texts []string
				var want []*big.Rat
				for range size {
					text := signs[rng.IntN(len(signs))] + fmt.Sprintf(form, rng.IntN(300))
					texts, want = append(texts, text), append(want, mustRat(t, text))
				}
				checkArray(t, mustRead(t, strings.NewReader("["+strings.Join(texts, ", ")+"]"), Options{}), want)
			}
		}
	}
}
