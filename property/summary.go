package property

import (
	"math"
	"math/big"
	"math/bits"

	"gonum.org/v1/gonum/stat/distuv"
)

// Summary holds the exact sums of one count, and of its square, over random inputs.
type Summary struct {
	Trials int

	// A count is below n²/2 + n × passes, so the limits keep both sums under 2^127.
	sum, squares int128
}

func (s *Summary) add(count int64) {
	size := uint64(max(count, -count))
	high, low := bits.Mul64(size, size)
	s.Trials++
	s.sum.add(int128{count >> 63, uint64(count)})
	s.squares.add(int128{int64(high), low})
}

func (s *Summary) merge(more Summary) {
	s.Trials += more.Trials
	s.sum.add(more.sum)
	s.squares.add(more.squares)
}

// Mean is the sample mean.
func (s Summary) Mean() float64 {
	mean, _ := new(big.Rat).SetFrac(s.sum.big(), big.NewInt(int64(s.Trials))).Float64()
	return mean
}

// SD is the sample standard deviation, with divisor Trials − 1. It is NaN for a
// single trial.
func (s Summary) SD() float64 {
	if s.Trials < 2 {
		return math.NaN()
	}
	r, sum := int64(s.Trials), s.sum.big()
	scatter := new(big.Int).Mul(s.squares.big(), big.NewInt(r))
	scatter.Sub(scatter, sum.Mul(sum, sum))
	variance, _ := new(big.Rat).SetFrac(scatter, big.NewInt(r*(r-1))).Float64()
	return math.Sqrt(variance)
}

// StandardError is that of the mean.
func (s Summary) StandardError() float64 { return s.SD() / math.Sqrt(float64(s.Trials)) }

// DiffersFromZero reports whether Student's two-sided test at this level rejects a true
// mean of 0. If all r counts are equal it takes the sign test's chance, 2^(1−r), instead.
func (s Summary) DiffersFromZero(level float64) bool {
	mean, stdErr := s.Mean(), s.StandardError()
	switch {
	case mean == 0 || s.Trials < 2:
		return false
	case stdErr == 0:
		return math.Ldexp(1, 1-s.Trials) < level
	}
	return 2*distuv.StudentsT{Sigma: 1, Nu: float64(s.Trials - 1)}.Survival(math.Abs(mean)/stdErr) < level
}

// int128 is high × 2^64 + low.
type int128 struct {
	high int64
	low  uint64
}

func (a *int128) add(b int128) {
	low, carry := bits.Add64(a.low, b.low, 0)
	high, _ := bits.Add64(uint64(a.high), uint64(b.high), carry)
	a.high, a.low = int64(high), low
}

func (a int128) big() *big.Int {
	high := big.NewInt(a.high)
	return high.Add(high.Lsh(high, 64), new(big.Int).SetUint64(a.low))
}
