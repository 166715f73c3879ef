package exhaustive

import (
	"context"
	"math"

	"example.com/threepass/internal/limit"
)

// largestN keeps the estimates finite, and the counts printable.
const largestN = 5000

// checkCost refuses laws that would take too long or too much memory.
func checkCost(ctx context.Context, n int, gaps []int) error {
	return checkReach(ctx, "the exact law", n, gaps, cost)
}

// An estimator predicts the time and the memory of a computation.
type estimator func(n int, gaps []int) (seconds, bytes float64)

func checkReach(ctx context.Context, what string, n int, gaps []int, estimate estimator) error {
	if n > largestN {
		return limit.Refuse("%s is out of reach: n = %d is past the limit of %d", what, n, largestN)
	}
	seconds, bytes := estimate(n, gaps)
	if err := limit.Time(ctx, what, seconds); err != nil {
		return err
	}
	if bytes > limit.MemoryBytes {
		return limit.Refuse("%s is out of reach: it could take up to about %.3g GiB, and the limit is %d GiB",
			what, bytes/(1<<30), limit.MemoryBytes>>30)
	}
	return nil
}

// gridSize returns the number of states, and about how many the widest layer has, by the
// normal law.
func gridSize(n, h int) (states, widest float64) {
	q, r := float64(n/h), float64(n%h)
	states = math.Pow(q+2, r) * math.Pow(q+1, float64(h)-r)
	return states, states / math.Sqrt(float64(h)*(q+1)*(q+1)/2+1)
}

// surveyCost estimates the seconds and bytes that the totals take.
func surveyCost(n int, gaps []int) (seconds, bytes float64) {
	if len(gaps) == 1 {
		return 0, 0
	}
	h, size, passes := min(gaps[0], n+1), float64(n), float64(len(gaps)-1)
	states, widest := gridSize(n, h)
	return 1e-9 * states * passes * (40 + 10*float64(h) + 2*size), 2*states + 3*widest*4*(ofPasses+passes)
}

// cost estimates the seconds and bytes that the laws take. The bytes err high, by up to
// four times, since few states reach the most moves.
func cost(n int, gaps []int) (seconds, bytes float64) {
	h, size := min(gaps[0], n+1), float64(n)
	q := float64(n / h)
	words := size * math.Log2(size+1) / 64 // in n!
	seconds, bytes = 1e-9*size*size*q/2*(words+20), size*q/2*(8*words+64)*4
	if len(gaps) == 1 {
		return seconds, bytes
	}
	states, widest := gridSize(n, h)
	cells := float64(mostMoves(n, gaps)) / 2 * (size*math.Log2(float64(h))/64 + 1)
	perState := float64(h)*(cells/2+20*float64(len(gaps))) + 4*size*float64(len(gaps))
	return seconds + 1e-9*states*perState, bytes + 4*states + 2*widest*(8*cells+float64(100*len(gaps)))
}

// mostMoves bounds the moves of the passes after the first. An array stays ordered
// at every distance that is a sum of earlier gaps.
func mostMoves(n int, gaps []int) int {
	ordered, most := make([]bool, n+1), 0
	ordered[0] = true
	for p, gap := range gaps {
		gap = min(gap, n+1)
		for i := range n / gap {
			if distance := (i + 1) * gap; p != 0 && !ordered[distance] {
				most += n - distance
			}
		}
		for distance := gap; distance <= n; distance++ {
			ordered[distance] = ordered[distance] || ordered[distance-gap]
		}
	}
	return most
}
