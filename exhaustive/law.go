package exhaustive

import (
	"math/big"

	"example.com/threepass/internal/integer"
)

// Law is the exact law of one pass's moves over all n! inputs.
type Law struct {
	Gap         int
	Counts      []*big.Int // Counts[k] inputs need k moves; the last entry is not 0
	Comparisons *big.Rat   // the mean number
}

// Max is the most moves that any input needs.
func (l Law) Max() int { return len(l.Counts) - 1 }

// Mean is the mean number of moves.
func (l Law) Mean() *big.Rat { return new(big.Rat).SetFrac(l.powerSum(1), l.powerSum(0)) }

// Variance is the variance of the number of moves.
func (l Law) Variance() *big.Rat {
	mean, square := l.Mean(), new(big.Rat).SetFrac(l.powerSum(2), l.powerSum(0))
	return square.Sub(square, mean.Mul(mean, mean))
}

func (l Law) powerSum(power int) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for moves, count := range l.Counts {
		sum.Add(sum, term.Mul(integer.Pow(moves, power), count))
	}
	return sum
}

// newLaw finishes a law, given the mean number of elements that are smaller than
// all before them in their chains. An insertion compares once a move and once more
// to stop, except for those elements.
func newLaw(n, gap int, counts []*big.Int, minima *big.Rat) (Law, error) {
	for counts[len(counts)-1].Sign() == 0 {
		counts = counts[:len(counts)-1]
	}
	law := Law{Gap: gap, Counts: counts}
	stops := new(big.Rat).Sub(integer.Frac(n, 1), minima)
	law.Comparisons = stops.Add(stops, law.Mean())
	return law, checkSize(law.powerSum(0), integer.Factorial(n))
}
