package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/commonfactor"
	"example.com/threepass/formula/internal/moves"
)

// FirstPassMean returns the mean moves of an h-sort: m(m−1)/4 for each class of m
// elements.
func FirstPassMean(h, n int) (*big.Rat, error) { return moves.FirstPassMean(h, n) }

// SecondPassMean returns the mean moves of a g-sort that follows an h-sort. The
// gaps need not be coprime.
func SecondPassMean(ctx context.Context, h, g, n int) (*big.Rat, error) {
	return moves.SecondPassMean(ctx, h, g, n)
}

// EncloseSecondPassMean encloses SecondPassMean, in O(min(g, √(n/h))) steps.
func EncloseSecondPassMean(ctx context.Context, h, g, n int) (Enclosure, error) {
	return moves.EncloseSecondPassMean(ctx, h, g, n)
}

// ThirdPassMean returns the mean moves of the last pass of (h, g, 1)-Shellsort, for
// coprime h and g: Lemma 2's sum, in polynomial time. LastPassMean takes any gaps.
func ThirdPassMean(ctx context.Context, h, g, n int) (*big.Rat, error) {
	return moves.ThirdPassMean(ctx, h, g, n)
}

// LastPassMean returns the mean moves of the last pass of Shellsort with the gaps
// (first, second, 1). They may have a common factor, and be in either order.
func LastPassMean(ctx context.Context, first, second, n int) (*big.Rat, error) {
	return commonfactor.LastPassMean(ctx, first, second, n)
}

// EncloseLastPassMean encloses LastPassMean. It aims at a width of accuracy × the
// mean, where 10^−3 is rough and 10^−9 is near what rounding allows. The result is
// certified whatever the accuracy.
func EncloseLastPassMean(ctx context.Context, first, second, n int, accuracy float64) (Enclosure, error) {
	return commonfactor.EncloseLastPassMean(ctx, first, second, n, accuracy)
}

// PassThreeMean returns the mean moves of the third pass of Shellsort, for any first
// three gaps, in polynomial time.
func PassThreeMean(ctx context.Context, first, second, third, n int) (*big.Rat, error) {
	return commonfactor.PassThreeMean(ctx, first, second, third, n)
}

// EncloseCrossInversions encloses Lemma 8's quantity: the mean number of inversions,
// after the two passes, whose distance is not a multiple of the gaps' greatest common
// divisor. The accuracy is as for EncloseLastPassMean.
func EncloseCrossInversions(ctx context.Context, first, second, n int, accuracy float64) (Enclosure, error) {
	return commonfactor.EncloseCrossInversions(ctx, first, second, n, accuracy)
}
