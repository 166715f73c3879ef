package exhaustive

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"sync"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Enumerate finds the law of every pass by sorting each of the n! inputs. It is the
// plain twin of Laws.
func Enumerate(ctx context.Context, n int, gaps []int) ([]Law, error) {
	if err := cmp.Or(limit.Within("n", n, 0, limit.EnumeratedMax), limit.Gaps(gaps...)); err != nil {
		return nil, err
	}
	free := min(n, 8) // a task arranges the last so many places
	each := integer.Factorial(free).Int64()
	totals := make([]passTotals, len(gaps))
	var mu sync.Mutex
	err := work.Each(ctx, int(integer.Factorial(n).Int64()/each), func(_ context.Context, task int) error {
		x, mine := unrank(n, int64(task)*each), make([]passTotals, len(gaps))
		for more := true; more; more = nextPermutation(x[n-free:]) {
			var a [16]uint8
			for i, v := range x {
				a[i&15] = uint8(v)
			}
			for p, gap := range gaps {
				mine[p].sort(&a, n, gap)
			}
		}
		mu.Lock()
		defer mu.Unlock()
		for p := range totals {
			totals[p].minima += mine[p].minima
			for moves, count := range mine[p].counts {
				totals[p].counts[moves] += count
			}
		}
		return nil
	})
	laws := make([]Law, len(gaps))
	for p := 0; p < len(gaps) && err == nil; p++ {
		var counts []*big.Int
		for _, count := range totals[p].counts {
			counts = append(counts, big.NewInt(count))
		}
		laws[p], err = newLaw(n, gaps[p], counts, new(big.Rat).SetFrac(big.NewInt(totals[p].minima), integer.Factorial(n)))
	}
	return laws, err
}

type passTotals struct {
	counts [128]int64 // by moves
	minima int64
}

// sort does one pass without a branch on the data: it inserts each chain's keys in
// a bit set, passing the larger ones already there, and writes them back in order.
func (t *passTotals) sort(a *[16]uint8, n, gap int) {
	moves, minima := 0, 0
	for j := range min(gap, n) {
		var set uint32
		for i := j; i < n; i += gap {
			key := uint32(1) << (a[i&15] & 15)
			moves += bits.OnesCount32(set & -key)
			minima += int((set&(key-1) - 1) >> 31) // 1 if no smaller key is there
			set |= key
		}
		for i := j; i < n; i += gap {
			a[i&15] = uint8(bits.TrailingZeros32(set))
			set &= set - 1
		}
	}
	t.counts[moves&127]++
	t.minima += int64(minima)
}
