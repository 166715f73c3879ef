// Package commonfactor finds the mean moves of a third pass, whatever factor the first two
// gaps have in common.
package commonfactor

import (
	"cmp"
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// The gaps H = ch and G = cg, with h and g coprime, sort c interleaved subarrays
// apart. The inversions left lie within a subarray, or are cross-inversions. The
// numbers (X1), … are those of docs/proofs/common-factors.md.

// factored is n elements after a ch-sort and a cg-sort.
type factored struct{ c, h, g, n int }

func factor(first, second, n int) factored {
	c := integer.GCD(first, second)
	return factored{c, first / c, second / c, n}
}

// single reports whether one pass alone has the effect of both, and if so its gap.
func (p factored) single() (gap int, ok bool) {
	return p.c * min(p.h, p.g), min(p.h, p.g) == 1 || p.c*max(p.h, p.g) >= p.n
}

// subarrays returns the one or two runs of subarrays, the longer ones first.
func (p factored) subarrays() []layout.Run {
	both := layout.Runs(p.c, p.n)
	if both[0].Classes == 0 {
		return both[1:]
	}
	return both[:]
}

// longest is the size of the longest subarray.
func (p factored) longest() int { return (p.n + p.c - 1) / p.c }

// LastPassMean returns the mean moves of the last pass of Shellsort with the gaps
// (first, second, 1). They may have a common factor, and be in either order.
func LastPassMean(ctx context.Context, first, second, n int) (*big.Rat, error) {
	return PassThreeMean(ctx, first, second, 1, n)
}

// PassThreeMean returns the mean moves of the third pass of Shellsort, for any first
// three gaps, in polynomial time.
func PassThreeMean(ctx context.Context, first, second, third, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Gaps(first, second, third), limit.Size(n)); err != nil {
		return nil, err
	}
	p := factor(first, second, n)
	if third >= n || third%first == 0 || third%second == 0 { // the array is already in that order
		return new(big.Rat), nil
	}
	if gap, ok := p.single(); ok {
		return moves.SecondPassMean(ctx, gap, third, n)
	}
	if err := limit.Time(ctx, "the exact third-pass mean", p.exactSeconds(third)); err != nil {
		return nil, err
	}
	mean, err := p.crossMean(ctx, third)
	if err != nil {
		return nil, err
	}
	for _, r := range p.subarrays() {
		within, err := moves.CoprimeMean(ctx, p.h, p.g, third/integer.GCD(third, p.c), r.Size)
		if err != nil {
			return nil, err
		}
		mean.Add(mean, within.Mul(within, integer.Frac(r.Classes, 1)))
	}
	return mean, nil
}

func (p factored) exactSeconds(third int) float64 {
	seconds := p.crossSeconds(third)
	for _, r := range p.subarrays() {
		seconds += estimate.ThirdPass(p.h, p.g, r.Size)
	}
	return seconds
}
