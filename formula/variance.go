package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/variance"
)

// FirstPassVariance returns the variance of the moves of an h-sort: m(m − 1)(2m + 5)/72 for
// each class of m elements.
func FirstPassVariance(h, n int) (*big.Rat, error) { return variance.FirstPass(h, n) }

// EncloseThirdPassVariance encloses the variance of the moves of the last pass of
// (h, g, 1)-Shellsort, for coprime h and g. It aims at a width of accuracy × the variance, where
// 10^−3 is rough and 10^−7 is near what rounding allows for small gaps. The result is certified
// whatever the accuracy.
func EncloseThirdPassVariance(ctx context.Context, h, g, n int, accuracy float64) (Enclosure, error) {
	return variance.Enclose(ctx, h, g, n, accuracy)
}

// ApproximateThirdPassVariance is the same variance for n ≤ g²h, much sooner. It is not
// certified: nothing bounds its error.
func ApproximateThirdPassVariance(ctx context.Context, h, g, n int) (float64, error) {
	return variance.Approximate(ctx, h, g, n)
}

// EncloseVarianceLimit encloses the limit of that variance over n, as n grows with h and g
// fixed. The accuracy is as for EncloseThirdPassVariance.
func EncloseVarianceLimit(ctx context.Context, h, g int, accuracy float64) (Enclosure, error) {
	return variance.EncloseLimit(ctx, h, g, accuracy)
}

// ThirdPassVarianceSeconds estimates the time of EncloseThirdPassVariance on one core. It is 0
// for a bad request.
func ThirdPassVarianceSeconds(h, g, n int, accuracy float64) float64 {
	return variance.Seconds(h, g, n, accuracy)
}
