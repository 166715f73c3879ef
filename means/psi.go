package means

import (
	"context"

	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// Psi returns the limit of mean/n, for the moves of the pass of the last of the gaps: a rational
// where that is quick, and otherwise an enclosure.
func Psi(ctx context.Context, gaps []int) (*Value, error) {
	deciding, err := formula.DecidingGaps(gaps, limit.N)
	if err != nil {
		return nil, err
	}
	if len(deciding) <= 3 { // the enclosure would be no quicker
		return exactly(formula.PassPsi(ctx, gaps))
	}
	psi, err := exactly(formula.PassPsi(limit.WithSeconds(ctx, hurriedSeconds), gaps))
	if !limit.Refused(err) {
		return psi, err
	}
	return enclosed(formula.EnclosePassPsi(ctx, gaps))
}
