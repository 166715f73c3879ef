// Package sortcost gives the mean moves or comparisons of a list of gaps, from the formula for
// each pass.
package sortcost

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/commonfactor"
	"example.com/threepass/formula/internal/comparisons"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Cost names what is counted.
type Cost string

// A move is one inversion removed by straight insertion, and a comparison is one
// between two keys.
const (
	Moves       Cost = "moves"
	Comparisons Cost = "comparisons"
)

// Check refuses a cost that is neither of the two.
func (c Cost) Check() error {
	if c != Moves && c != Comparisons {
		return limit.Refuse("the cost must be %q or %q, not %q", Moves, Comparisons, c)
	}
	return nil
}

// decidingGaps is layout.DecidingGaps, for a cost that is known.
func (c Cost) decidingGaps(gaps []int, n int) ([]int, error) {
	if err := c.Check(); err != nil {
		return nil, err
	}
	return layout.DecidingGaps(gaps, n)
}

// PassMean returns the mean cost of the pass of the last of the gaps. There may be at
// most three deciding gaps; for comparisons see also Minima.
func PassMean(ctx context.Context, cost Cost, gaps []int, n int) (*big.Rat, error) {
	working, err := cost.decidingGaps(gaps, n)
	if err != nil {
		return nil, err
	}
	stops := new(big.Rat)
	if cost == Comparisons {
		minima, err := comparisons.Minima(ctx, gaps, n)
		if err != nil {
			return nil, err
		}
		stops.Sub(integer.Frac(n, 1), minima)
	}
	mean, err := passMoves(ctx, working, n)
	if err != nil {
		return nil, err
	}
	return stops.Add(stops, mean), nil
}

func passMoves(ctx context.Context, working []int, n int) (*big.Rat, error) {
	switch len(working) {
	case 0:
		return new(big.Rat), nil
	case 1:
		return moves.FirstPassMean(working[0], n)
	case 2:
		return moves.SecondPassMean(ctx, working[0], working[1], n)
	}
	if len(working) > 3 {
		return nil, limit.Refuse("no formula gives the exact mean of a pass after the third")
	}
	if working[2] == 1 {
		return commonfactor.LastPassMean(ctx, working[0], working[1], n)
	}
	return commonfactor.PassThreeMean(ctx, working[0], working[1], working[2], n)
}

// EnclosePassMean encloses PassMean. It aims at a relative width of accuracy, from
// 1e-15 to 1, and is certified whatever that is.
func EnclosePassMean(ctx context.Context, cost Cost, gaps []int, n int, accuracy float64) (interval.Interval, error) {
	working, err := cost.decidingGaps(gaps, n)
	if err != nil {
		return interval.Whole(), err
	}
	if err := numeric.CheckAccuracy(accuracy); err != nil {
		return interval.Whole(), err
	}
	mean, err := enclosePassMoves(ctx, working, n, accuracy)
	if err != nil || cost == Moves {
		return mean, err
	}
	minima, err := comparisons.EncloseMinima(ctx, gaps, n, accuracy*max(mean.Lo, 1))
	return mean.Add(interval.Int(n)).Sub(minima), err
}

func enclosePassMoves(ctx context.Context, working []int, n int, accuracy float64) (interval.Interval, error) {
	switch {
	case len(working) == 2:
		return moves.EncloseSecondPassMean(ctx, working[0], working[1], n)
	case len(working) == 3 && working[2] == 1:
		return commonfactor.EncloseLastPassMean(ctx, working[0], working[1], n, accuracy)
	case len(working) >= 3:
		mean, err := encloseLaterPass(ctx, working, n, accuracy)
		if len(working) > 3 || !limit.Refused(err) { // a third pass still has its rational
			return mean, err
		}
	}
	mean, err := passMoves(ctx, working, n)
	if err != nil {
		return interval.Whole(), err
	}
	return interval.Rat(mean), nil
}

// TotalMean returns the sum of PassMean over all the passes.
func TotalMean(ctx context.Context, cost Cost, gaps []int, n int) (*big.Rat, error) {
	sum := new(big.Rat)
	for passes := range max(len(gaps), 1) { // the last first, as it is likeliest to be refused
		mean, err := PassMean(ctx, cost, gaps[:len(gaps)-passes], n)
		if err != nil {
			return nil, err
		}
		sum.Add(sum, mean)
	}
	return sum, nil
}

// EncloseTotalMean encloses TotalMean. The accuracy is as for EnclosePassMean.
func EncloseTotalMean(ctx context.Context, cost Cost, gaps []int, n int, accuracy float64) (interval.Interval, error) {
	var sum interval.Interval
	for passes := range max(len(gaps), 1) {
		mean, err := EnclosePassMean(ctx, cost, gaps[:len(gaps)-passes], n, accuracy)
		if err != nil {
			return interval.Whole(), err
		}
		sum = sum.Add(mean)
	}
	return sum, nil
}
