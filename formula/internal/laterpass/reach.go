package laterpass

import (
	"context"
	"math"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/internal/limit"
)

func (p Pass) shape() estimate.LaterPass {
	shape := estimate.LaterPass{Gaps: p.gaps}
	if len(p.gaps) > 3 {
		shape.Points, shape.Order = p.grid().size(), p.grid().order
	}
	return shape
}

// pointWalkSeconds is for psiByPoints, and is infinite where that does not apply.
func (p Pass) pointWalkSeconds() float64 {
	inner, ok := p.inner()
	if !ok {
		return math.Inf(1)
	}
	return p.shape().PsiByPoints(inner.shape())
}

// psiSeconds is for EnclosePsi.
func (p Pass) psiSeconds() float64 {
	if len(p.gaps) == 3 {
		return p.shape().ExactPsi()
	}
	return min(p.shape().PsiByWalk(), p.pointWalkSeconds())
}

// MeanSeconds estimates the time that EncloseMean takes on one core.
func (p Pass) MeanSeconds(n int) float64 { return p.psiSeconds() + p.shape().Mean(n) }

func (p Pass) checkReach(ctx context.Context, n int) error {
	if size := p.shape().Points; size > mostPoints {
		return limit.Refuse("the mean of a pass after the gaps %d, %d, %d needs a table of about 10^%.0f points, "+
			"and the limit is 2^26", p.h, p.g, p.gaps[2], min(math.Ceil(math.Log10(size)), 308))
	}
	return limit.Time(ctx, "the enclosure of a later pass's mean", p.MeanSeconds(n))
}
