// Package trace follows one array through a sort, and works section 1 of the paper for it.
package trace

import (
	"bytes"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"

	"example.com/threepass/shellsort"
)

// The example of the paper's section 1.
const (
	Example     = "03, 14, 15, 92, 65, 35, 89, 79, 32, 38, 46, 26, 43, 37, 31, 78, 50, 28, 84, 19"
	ExampleGaps = "5,3,1"
)

// Random writes 1, …, n in a random order, one to a line.
func Random(n int, seed uint64) io.Reader {
	var text []byte
	for _, v := range rand.New(rand.NewPCG(seed, 0)).Perm(n) {
		text = strconv.AppendInt(text, int64(v+1), 10)
		text = append(text, '\n')
	}
	return bytes.NewReader(text)
}

// A Stage is the array after a pass. The input's has the gap 0.
type Stage struct {
	Gap        int
	Cost       shellsort.Cost
	Keys       []int
	Inversions int64 // that are left
}

// Inversions counts the pairs that are out of order, in O(n log n) time.
func Inversions(keys []int) int64 { return shellsort.FastPass(slices.Clone(keys), 1).Moves }

// A Chain is the values at the positions k, k + gap, …, before and after a pass.
type Chain struct {
	Before, After []int
	Moves         []int // by place in Before: the larger values that this one passes
}

// Chains lists, by k, the chains that have two values or more.
func Chains(keys []int, gap int) (chains []Chain) {
	if gap >= len(keys) {
		return nil
	}
	for _, before := range shellsort.Lists(keys, gap) {
		if len(before) < 2 {
			break
		}
		moves := make([]int, len(before))
		for i, key := range before {
			for _, earlier := range before[:i] {
				if earlier > key {
					moves[i]++
				}
			}
		}
		chains = append(chains, Chain{before, slices.Sorted(slices.Values(before)), moves})
	}
	return chains
}
