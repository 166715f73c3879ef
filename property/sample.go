package property

import (
	"math"
	"math/big"
)

// Sample holds one pass's moves over random inputs.
type Sample struct {
	Gap    int
	Trials int
	Moves  []int64 // of the first trials, up to 100,000 of them

	sum, squares *big.Int // exact, over all trials
}

// keptTrials is the most trials whose moves a Sample lists.
const keptTrials = 100_000

func newSamples(gaps []int) []Sample {
	samples := make([]Sample, len(gaps))
	for p, gap := range gaps {
		samples[p] = Sample{Gap: gap, sum: new(big.Int), squares: new(big.Int)}
	}
	return samples
}

// addSamples adds the trials and sums of more, pass by pass, but not their moves.
func addSamples(samples, more []Sample) {
	for p, m := range more {
		s := &samples[p]
		s.Trials += m.Trials
		s.sum.Add(s.sum, m.sum)
		s.squares.Add(s.squares, m.squares)
	}
}

// Mean is the sample mean.
func (s Sample) Mean() float64 {
	mean, _ := new(big.Rat).SetFrac(s.sum, big.NewInt(int64(s.Trials))).Float64()
	return mean
}

// SD is the sample standard deviation, with divisor Trials − 1. It is NaN for a
// single trial.
func (s Sample) SD() float64 {
	if s.Trials < 2 {
		return math.NaN()
	}
	r := int64(s.Trials)
	spread := new(big.Int).Mul(s.squares, big.NewInt(r))
	spread.Sub(spread, new(big.Int).Mul(s.sum, s.sum))
	variance, _ := new(big.Rat).SetFrac(spread, big.NewInt(r*(r-1))).Float64()
	return math.Sqrt(variance)
}

// StandardError is that of the mean.
func (s Sample) StandardError() float64 { return s.SD() / math.Sqrt(float64(s.Trials)) }
