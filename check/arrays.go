package check

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"sync"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/property"
	"example.com/threepass/shellsort"
)

// Permutations is the source of every permutation of n ≤ maxN elements, with every
// coprime h, g ≤ n + 1. Smaller n come first.
func Permutations(maxN int) Source[shellsort.Input] {
	return Source[shellsort.Input]{
		method: Exhaustive,
		scope:  fmt.Sprintf("all permutations of n ≤ %d, every coprime h, g ≤ n + 1", maxN),
		plan: func() (cases int64, _ Reach) {
			pairs := int64(-1) // 2 Σ φ(k) − 1, with Euler's φ
			for n := range maxN + 1 {
				for k := range n + 1 {
					if integer.GCD(k, n+1) == 1 {
						pairs += 2
					}
				}
				cases += pairs * integer.Factorial(n).Int64()
			}
			return cases, Reach{N: maxN, H: maxN + 1, G: maxN + 1}
		},
		visit: func(ctx context.Context, s *session[shellsort.Input]) (seen tally, _ error) {
			if err := limit.Within("n", maxN, 0, limit.EnumeratedMax); err != nil {
				return seen, err
			}
			for n := range maxN + 1 {
				level, err := tryPermutations(ctx, s, n)
				seen.add(level)
				if err != nil {
					return seen, err
				}
			}
			return seen, nil
		},
	}
}

// stopped is a failure, with the tally of its own permutation.
type stopped struct {
	error
	seen tally
}

func tryPermutations(ctx context.Context, s *session[shellsort.Input], n int) (seen tally, _ error) {
	pairs := integer.CoprimePairs(1, n+1, 1, n+1)
	var mu sync.Mutex
	passed, err := exhaustive.Permutations(ctx, n, func(x []int) error {
		t, given := s.newT(ctx), make([]int, n)
		mu.Lock()
		mine := tally{used: seen.used, usedAt: seen.usedAt} // the share to beat
		mu.Unlock()
		for _, p := range pairs {
			copy(given, x)
			spare, original := shellsort.Input{H: p.H, G: p.G, X: given}, shellsort.Input{H: p.H, G: p.G, X: x}
			if err := s.try(t, spare, original, Reach{N: n, H: p.H, G: p.G}, &mine); err != nil {
				return stopped{err, tally{cases: mine.cases, reached: mine.reached, relations: mine.relations}}
			}
		}
		mu.Lock()
		defer mu.Unlock()
		seen.add(mine)
		return nil
	})
	if first, ok := errors.AsType[stopped](err); ok { // other cores may have run ahead, so leave their cases out
		first.seen.cases += passed * int64(len(pairs))
		return first.seen, first.error
	}
	return seen, err
}

// The largest gaps of Arrays.
const arrayH, arrayG = 3001, 32

// Arrays is the source of so many random permutations of up to maxN elements, with
// coprime gaps that are at least 2. Most are uniform; the rest are sorted, reversed or
// nearly sorted. A counterexample is shrunk.
//
// The lengths rise from maxN^(2/5) as a power law, so all of them together cost only a
// few times the last.
func Arrays(count, maxN int) Source[shellsort.Input] {
	maxN = max(maxN, 1)
	topH := min(max(maxN/4, 2)|1, arrayH)
	topG := min(max(maxN/4, 2), arrayG)
	for integer.GCD(topH, topG) != 1 {
		topH++
	}
	decay := -0.6 * math.Log(float64(maxN)) / math.Log(float64(count)+1)
	draw := func(rng *rand.Rand, size float64) shellsort.Input {
		rank := 1 + math.Round((1-size)*float64(count))
		n := int(math.Round(float64(maxN) * math.Pow(rank, decay)))
		h, g := topH, topG
		if rank > 1 { // a gap near n would do little
			h, g = coprimeGaps(rng, min(max(n/2, 3), topH), min(max(n/2, 2), topG))
		}
		if rank > 1 && rng.IntN(5) == 0 {
			return shellsort.Input{H: h, G: g, X: property.Inputs(n, 1, 1).Draw(rng, 1).X}
		}
		return shellsort.Input{H: h, G: g, X: rng.Perm(n)}
	}
	scope := fmt.Sprintf("%d random arrays, nine in ten uniform, n rising to %s; coprime 2 ≤ h ≤ %d and 2 ≤ g ≤ %d",
		count, short(maxN), topH, topG)
	arrays := property.Generator[shellsort.Input]{Draw: draw, Shrink: property.Inputs(1, 1, 1).Shrink}
	return generated(count, scope, Reach{N: maxN, H: topH, G: topG}, arrays)
}

// coprimeGaps draws coprime gaps from 2 up to the given bounds.
func coprimeGaps(rng *rand.Rand, maxH, maxG int) (h, g int) {
	for integer.GCD(h, g) != 1 {
		h, g = 1+property.Scale(rng, maxH-1), 1+property.Scale(rng, maxG-1)
	}
	return h, g
}
