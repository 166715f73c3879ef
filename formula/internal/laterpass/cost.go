package laterpass

import "example.com/threepass/internal/integer"

// A chain's frontier is its first place that holds no smaller element than the one that
// is followed. Places are counted from that element's.

// floorDiv is ⌊a/b⌋, for b > 0.
func floorDiv(a, b int) int {
	if a < 0 {
		return -((b - 1 - a) / b)
	}
	return a / b
}

// A chainChange is a pass of the gap to, on an array that is sorted by the gap from.
type chainChange struct {
	from, to int
	common   int // their greatest common divisor
	inverse  int // of from/common, modulo to/common
}

func newChainChange(from, to int) chainChange {
	common := integer.GCD(from, to)
	return chainChange{from, to, common, inverse(from/common, to/common)}
}

// inverse is that of a modulo m, which are coprime.
func inverse(a, m int) int {
	if m == 1 {
		return 0
	}
	return int(integer.Big(0).ModInverse(integer.Big(a), integer.Big(m)).Int64())
}

// surplus is a term of (H2). Of the places that the old chain with frontier x shares with the
// new chain, it counts those from 0 on with smaller elements, less those before 0 without.
func (c chainChange) surplus(x, chain int) int {
	if (x-chain)%c.common != 0 {
		return 0
	}
	residue, period := integer.Mod(x, c.from), c.to/c.common
	first := residue + c.from*integer.Mod((chain-residue)/c.common*c.inverse, period)
	return -floorDiv(first-x, c.from*period)
}

// inversions counts those of the element in its new chain, at both ends.
func (c chainChange) inversions(frontiers []int) (sum int) {
	for _, x := range frontiers {
		sum += integer.Abs(c.surplus(x, 0))
	}
	return sum
}

// push finds the frontiers after the pass, by (H2).
func (c chainChange) push(after, before []int) {
	clear(after)
	for _, x := range before {
		for chain := integer.Mod(x, c.common); chain < c.to; chain += c.common {
			after[chain] += c.surplus(x, chain)
		}
	}
	own := after[0]
	for chain, surplus := range after {
		after[chain] = chain + c.to*(surplus-own)
	}
}

// costAfter returns the cost in the last of the gaps, as a function of the frontiers after the
// first. The function is for one goroutine.
func costAfter(gaps []int) func(frontiers []int) int {
	change := newChainChange(gaps[0], gaps[1])
	if len(gaps) == 2 {
		return change.inversions
	}
	after, rest := make([]int, gaps[1]), costAfter(gaps[1:])
	return func(frontiers []int) int {
		change.push(after, frontiers)
		return rest(after)
	}
}

// occupancyCost returns cost(N), where N[i] other classes have the index i > 0. The function is
// for one goroutine.
func (p Pass) occupancyCost() func(occupancy []int) int {
	frontiers, cost := make([]int, p.g), costAfter(p.gaps[1:])
	return func(occupancy []int) int {
		m := 0
		for s := 1; s < p.g; s++ {
			m += occupancy[s]
			frontiers[s] = p.frontier(s, m)
		}
		return cost(frontiers)
	}
}

// mostCost is B of (H3): twice the positive multiples of the gap that are not sums of earlier gaps.
func (p Pass) mostCost() int {
	leastSum := make([]int, p.g) // by residue mod g
	for s := range p.g {
		leastSum[s*p.h%p.g] = s * p.h
	}
	for _, gap := range p.earlier()[2:] {
		cycles := integer.GCD(gap, p.g)
		for residue := range cycles {
			for range 2 * p.g / cycles { // twice round, so that one round starts from the least
				next := (residue + gap) % p.g
				leastSum[next] = min(leastSum[next], leastSum[residue]+gap)
				residue = next
			}
		}
	}
	return 2 * newChainChange(p.g, p.gap()).inversions(leastSum)
}
