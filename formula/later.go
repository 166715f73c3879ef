package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/sortcost"
)

// DecidingGaps returns the gaps on which the work of the last pass depends, its own included, or
// none if it moves nothing. It leaves out a gap that is n or more, or a multiple of an earlier one.
// It also leaves out a gap that the next one divides, unless that is the last: the array after
// (8, 4, 2) is the array after 2 alone.
func DecidingGaps(gaps []int, n int) ([]int, error) { return layout.DecidingGaps(gaps, n) }

// PassPsi returns the limit of mean/n, for the moves of the pass of the last of the gaps. It
// is ψ(h, g) for the gaps (h, g, 1). There must be three [DecidingGaps] or more, and the first two
// must have no common factor but that of all.
func PassPsi(ctx context.Context, gaps []int) (*big.Rat, error) { return sortcost.Psi(ctx, gaps) }

// EnclosePassPsi encloses PassPsi, and reaches larger gaps.
func EnclosePassPsi(ctx context.Context, gaps []int) (Enclosure, error) {
	return sortcost.EnclosePsi(ctx, gaps)
}

// EncloseMovesNearPsi encloses a pass's mean moves around PassPsi × n, and takes no longer than
// EnclosePassPsi. It is for gaps that EnclosePassMean refuses. Its width depends on the gaps and
// hardly on n, so it says little unless n is well above hg².
func EncloseMovesNearPsi(ctx context.Context, gaps []int, n int) (Enclosure, error) {
	return sortcost.EncloseNearPsi(ctx, gaps, n)
}
