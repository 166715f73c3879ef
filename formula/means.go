package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/comparisons"
	"example.com/threepass/formula/internal/sortcost"
)

// Cost names what is counted.
type Cost string

// A move is one inversion removed by straight insertion, and a comparison is one
// between two keys.
const (
	Moves       Cost = "moves"
	Comparisons Cost = "comparisons"
)

// PassMean returns the mean cost of the pass of the last of the gaps. There may be at
// most three [DecidingGaps]; for comparisons see also Minima.
func PassMean(ctx context.Context, cost Cost, gaps []int, n int) (*big.Rat, error) {
	return sortcost.PassMean(ctx, sortcost.Cost(cost), gaps, n)
}

// EnclosePassMean encloses PassMean. It aims at a relative width of accuracy, from
// 1e-15 to 1, and is certified whatever that is. It also serves the later passes, if the
// first two [DecidingGaps] have no common factor but that of all. Without that, a third
// pass whose gap is not 1 takes as long as its rational. For comparisons see also EncloseMinima.
func EnclosePassMean(ctx context.Context, cost Cost, gaps []int, n int, accuracy float64) (Enclosure, error) {
	return sortcost.EnclosePassMean(ctx, sortcost.Cost(cost), gaps, n, accuracy)
}

// TotalMean returns the sum of PassMean over all the passes.
func TotalMean(ctx context.Context, cost Cost, gaps []int, n int) (*big.Rat, error) {
	return sortcost.TotalMean(ctx, sortcost.Cost(cost), gaps, n)
}

// EncloseTotalMean encloses TotalMean. The accuracy is as for EnclosePassMean.
func EncloseTotalMean(ctx context.Context, cost Cost, gaps []int, n int, accuracy float64) (Enclosure, error) {
	return sortcost.EncloseTotalMean(ctx, sortcost.Cost(cost), gaps, n, accuracy)
}

// Minima returns the mean number of left-to-right minima in the chains of the last
// of the gaps, when its pass begins. Passes that move nothing aside, that must be
// the first pass, the second, or a third whose gap divides the second's.
func Minima(ctx context.Context, gaps []int, n int) (*big.Rat, error) {
	return comparisons.Minima(ctx, gaps, n)
}

// EncloseMinima encloses Minima. It aims at the given width, not a relative one, and
// is certified whatever that is. An infinite width takes no time. Where Minima has no
// formula, the ends are the last gap, and its least common multiple with an earlier one.
func EncloseMinima(ctx context.Context, gaps []int, n int, width float64) (Enclosure, error) {
	return comparisons.EncloseMinima(ctx, gaps, n, width)
}
