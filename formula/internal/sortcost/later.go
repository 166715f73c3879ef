package sortcost

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/laterpass"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/paper"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// encloseLaterPass is for three or more deciding gaps.
func encloseLaterPass(ctx context.Context, deciding []int, n int, accuracy float64) (interval.Interval, error) {
	factor, divided := layout.CommonFactor(deciding)
	if factor > 1 {
		return overSubarrays(factor, n, func(size int) (interval.Interval, error) {
			return EnclosePassMean(ctx, Moves, divided, size, accuracy)
		})
	}
	pass, err := laterpass.New(deciding)
	if err != nil {
		return interval.Whole(), err
	}
	return pass.EncloseMean(ctx, n, accuracy)
}

// overSubarrays sums a mean over the interleaved subarrays of n elements.
func overSubarrays(count, n int, mean func(size int) (interval.Interval, error)) (sum interval.Interval, _ error) {
	for _, run := range layout.Runs(count, n) {
		if run.Classes == 0 {
			continue
		}
		each, err := mean(run.Size)
		if err != nil {
			return interval.Whole(), err
		}
		sum = sum.Add(each.Mul(interval.Int(run.Classes)))
	}
	return sum, nil
}

// linearPass returns the last pass, with any common factor taken out of the deciding gaps, if its
// mean is known to grow as n does.
func linearPass(deciding []int) (pass laterpass.Pass, factor int, _ error) {
	if len(deciding) < 3 {
		return pass, 0, limit.Refuse("mean/n has no limit, since the pass is like a first or second one: "+
			"only the gaps %v have an effect on it", deciding)
	}
	factor, divided := layout.CommonFactor(deciding)
	if common := integer.GCD(deciding[0], deciding[1]); common != factor {
		return pass, 0, limit.Refuse("no formula gives ψ after the gaps %d and %d, which have the common factor %d",
			deciding[0], deciding[1], common)
	}
	pass, err := laterpass.New(divided)
	return pass, factor, err
}

// Psi returns the limit of mean/n, for the moves of the pass of the last of the gaps.
func Psi(ctx context.Context, gaps []int) (*big.Rat, error) {
	deciding, err := decidingForLargeN(gaps)
	if err != nil {
		return nil, err
	}
	if len(deciding) == 0 {
		return new(big.Rat), nil
	}
	pass, _, err := linearPass(deciding)
	if err != nil {
		return nil, err
	}
	if _, divided := layout.CommonFactor(deciding); len(divided) == 3 && divided[2] == 1 {
		return paper.Psi(ctx, divided[0], divided[1])
	}
	return pass.Psi(ctx)
}

// EnclosePsi encloses Psi.
func EnclosePsi(ctx context.Context, gaps []int) (interval.Interval, error) {
	deciding, err := decidingForLargeN(gaps)
	if err != nil {
		return interval.Whole(), err
	}
	if len(deciding) <= 3 {
		psi, err := Psi(ctx, gaps)
		if err != nil {
			return interval.Whole(), err
		}
		return interval.Rat(psi), nil
	}
	pass, _, err := linearPass(deciding)
	if err != nil {
		return interval.Whole(), err
	}
	return pass.EnclosePsi(ctx)
}

func decidingForLargeN(gaps []int) ([]int, error) {
	if err := limit.Gaps(gaps...); err != nil {
		return nil, err
	}
	return layout.DecidingGaps(gaps, limit.N)
}

// EncloseNearPsi encloses the pass's mean moves around ψ·n, with a width that does not grow with n.
func EncloseNearPsi(ctx context.Context, gaps []int, n int) (interval.Interval, error) {
	deciding, err := layout.DecidingGaps(gaps, n)
	if err != nil {
		return interval.Whole(), err
	}
	if len(deciding) == 0 {
		return interval.Interval{}, nil
	}
	pass, factor, err := linearPass(deciding)
	if err != nil {
		return interval.Whole(), err
	}
	psi, err := EnclosePsi(ctx, deciding)
	if err != nil {
		return interval.Whole(), err
	}
	return overSubarrays(factor, n, func(size int) (interval.Interval, error) { return pass.NearPsi(psi, size), nil })
}
