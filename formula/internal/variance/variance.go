// Package variance finds the variance of the moves of a first pass, and encloses that of the last pass
// of (h, g, 1) and its limit over n. The numbers (V1), … are those of docs/methods/variance.md.
package variance

import (
	"cmp"
	"context"
	"math"
	"math/big"

	"example.com/threepass/formula/internal/deficit"
	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// FirstPass returns the variance of the moves of an h-sort: m(m − 1)(2m + 5)/72 for each class of m elements.
func FirstPass(h, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Sort(n, []int{h}), limit.Size(n)); err != nil {
		return nil, err
	}
	sum := new(big.Int)
	for _, r := range layout.Runs(h, n) {
		term := integer.Big(r.Classes * r.Size)
		sum.Add(sum, term.Mul(term, integer.Big(r.Size-1)).Mul(term, integer.Big(2*r.Size+5)))
	}
	return new(big.Rat).SetFrac(sum, big.NewInt(72)), nil
}

// Enclose encloses the variance of the moves of the last pass of (h, g, 1), for coprime h and g. It aims
// at a width of accuracy × the variance, and is certified whatever the accuracy.
func Enclose(ctx context.Context, h, g, n int, accuracy float64) (interval.Interval, error) {
	if err := cmp.Or(limit.Coprime(h, g), limit.Size(n), numeric.CheckAccuracy(accuracy)); err != nil {
		return interval.Whole(), err
	}
	if min(h, g) == 1 || n < 2 {
		return interval.Interval{}, nil
	}
	if err := limit.Time(ctx, "the enclosure of the variance", Seconds(h, g, n, accuracy)); err != nil {
		return interval.Whole(), err
	}
	in := integralFor(h, g, n, accuracy)
	shift, err := in.centre(ctx, n)
	if err != nil {
		return interval.Whole(), err
	}
	squares, err := in.certify(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	return squares.enclosure().Sub(shift.Pow(2)).Max(interval.Interval{}), nil
}

// Seconds estimates the time of Enclose on one core. It is 0 for a bad request.
func Seconds(h, g, n int, accuracy float64) float64 {
	if cmp.Or(limit.Coprime(h, g), limit.Size(n), numeric.CheckAccuracy(accuracy)) != nil || min(h, g) == 1 || n < 2 {
		return 0
	}
	return estimate.Variance(h, g, n, integralFor(h, g, n, accuracy).nodeCount(), accuracy)
}

func integralFor(h, g, n int, accuracy float64) integral {
	return newIntegral(newPair(h, g), n, aimingAt(accuracy*roughVariance(h, g, n)))
}

// approximateAccuracy is the aim of the evaluations' bounds in Approximate. Their true errors are about
// 10^5 times smaller.
const approximateAccuracy = 1

// Approximate is the same variance by a short rule, with no bound on its error. It is for n ≤ g²h, and
// refuses a greater n, at which the rule would miss the narrow strip that matters.
func Approximate(ctx context.Context, h, g, n int) (float64, error) {
	if err := cmp.Or(limit.Coprime(h, g), limit.Size(n)); err != nil {
		return 0, err
	}
	if min(h, g) == 1 || n < 2 {
		return 0, nil
	}
	if (n-1)/h >= g*g {
		return 0, limit.Refuse("the approximate variance needs n ≤ g²h, not n = %d", n)
	}
	seconds := estimate.Variance(h, g, n, (angularRows+1)*angularColumns, approximateAccuracy)
	if err := limit.Time(ctx, "the approximate variance", seconds); err != nil {
		return 0, err
	}
	in := integralFor(h, g, n, approximateAccuracy)
	shift, err := in.centre(ctx, n)
	if err != nil {
		return 0, err
	}
	squares, err := in.approximate(ctx)
	return squares - shift.Pow(2).Mid(), err
}

// EncloseLimit encloses the limit of variance/n as n grows. The accuracy is as for Enclose.
func EncloseLimit(ctx context.Context, h, g int, accuracy float64) (interval.Interval, error) {
	if err := cmp.Or(limit.Coprime(h, g), numeric.CheckAccuracy(accuracy)); err != nil {
		return interval.Whole(), err
	}
	if min(h, g) == 1 {
		return interval.Interval{}, nil
	}
	in := newLimitIntegral(newPair(h, g), aimingAt(accuracy*roughLimit(h, g)))
	seconds := estimate.VarianceLimit(h, g, in.span.points, accuracy)
	if err := limit.Time(ctx, "the enclosure of the limit of variance/n", seconds); err != nil {
		return interval.Whole(), err
	}
	if _, err := in.centre(ctx, 0); err != nil {
		return interval.Whole(), err
	}
	result, err := in.certify(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	return result.enclosure().Max(interval.Interval{}), nil
}

// centre sets ψ, and returns the deficit D(n) = ψn − (mean moves).
func (p *pair) centre(ctx context.Context, n int) (interval.Interval, error) {
	ctx = work.WithMeter(ctx, nil)
	gaps, err := deficit.NewPair(p.h, p.g)
	if err != nil {
		return interval.Whole(), err
	}
	p.psi, err = gaps.EnclosePsi(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	return gaps.Deficit(ctx, n, 1e-9)
}

// roughLimit and roughVariance are guesses, seldom too high, that turn an accuracy into a width.
func roughLimit(h, g int) float64 { return 1e-4 * math.Pow(float64(g)*float64(g)*float64(h), 2) }

func roughVariance(h, g, n int) float64 {
	return float64(n) * min(roughLimit(h, g), 1e-4*float64(n)*float64(n))
}
