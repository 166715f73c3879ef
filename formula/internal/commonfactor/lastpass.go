package commonfactor

import (
	"cmp"
	"context"
	"math"

	"example.com/threepass/formula/internal/deficit"
	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// EncloseLastPassMean encloses LastPassMean. It aims at a width of accuracy × the
// mean, where 10^−3 is rough and 10^−9 is near what rounding allows. The result is
// certified whatever the accuracy.
func EncloseLastPassMean(ctx context.Context, first, second, n int, accuracy float64) (interval.Interval, error) {
	if err := checkEnclosure(first, second, n, accuracy); err != nil {
		return interval.Whole(), err
	}
	p := factor(first, second, n)
	if gap, ok := p.single(); ok {
		return moves.EncloseSecondPassMean(ctx, gap, 1, n)
	}
	pair, err := deficit.NewPair(p.h, p.g)
	if err != nil {
		return interval.Whole(), err
	}
	seconds, deficitAccuracy := estimate.Psi(p.h, p.g), p.deficitAccuracy(accuracy/2)
	for _, r := range p.subarrays() { // ψ is found once
		seconds += pair.DeficitSeconds(r.Size, deficitAccuracy) - estimate.Psi(p.h, p.g)
	}
	var integral *crossIntegral
	if p.c != 1 {
		integral = p.newCrossIntegral(accuracy / 2)
		seconds += integral.seconds()
	}
	if err := limit.Time(ctx, "the enclosure of the third-pass mean", seconds); err != nil {
		return interval.Whole(), err
	}
	within, err := p.encloseWithin(ctx, pair, deficitAccuracy)
	if err != nil || integral == nil {
		return within, err
	}
	cross, err := integral.enclose(ctx)
	return within.Add(cross), err
}

// EncloseCrossInversions encloses Lemma 8's quantity: the mean number of inversions,
// after the two passes, whose distance is not a multiple of the gaps' greatest common
// divisor. The accuracy is as for EncloseLastPassMean.
func EncloseCrossInversions(ctx context.Context, first, second, n int, accuracy float64) (interval.Interval, error) {
	if err := checkEnclosure(first, second, n, accuracy); err != nil {
		return interval.Whole(), err
	}
	p := factor(first, second, n)
	if p.c == 1 {
		return interval.Interval{}, nil
	}
	if gap, ok := p.single(); ok {
		return p.singleCross(ctx, gap)
	}
	integral := p.newCrossIntegral(accuracy)
	if err := limit.Time(ctx, "the enclosure of the cross-inversions", integral.seconds()); err != nil {
		return interval.Whole(), err
	}
	return integral.enclose(ctx)
}

func checkEnclosure(first, second, n int, accuracy float64) error {
	return cmp.Or(numeric.CheckAccuracy(accuracy), limit.Gaps(first, second), limit.Size(n))
}

// singleCross is the cross-inversions after one pass: all, less those within subarrays.
func (p factored) singleCross(ctx context.Context, gap int) (interval.Interval, error) {
	cross, err := moves.EncloseSecondPassMean(ctx, gap, 1, p.n)
	if err != nil {
		return interval.Whole(), err
	}
	for _, r := range p.subarrays() {
		within, err := moves.EncloseSecondPassMean(ctx, gap/p.c, 1, r.Size)
		if err != nil {
			return interval.Whole(), err
		}
		cross = cross.Sub(within.Mul(interval.Int(r.Classes)))
	}
	return cross, nil
}

// deficitAccuracy turns an accuracy for the whole pass into one for the deficits,
// which total at most ψn. Both ψ and the mean are only guessed.
func (p factored) deficitAccuracy(accuracy float64) float64 {
	n := float64(p.n)
	psi, onePass := float64(p.g)*math.Sqrt(math.Pi*float64(p.h)/128), math.Sqrt(float64(min(p.h, p.g))*n/float64(p.c))/8
	mean := p.crossGuess() + n*min(psi, onePass)/2
	return min(max(accuracy*mean/(psi*n), 1e-15), 1)
}

// encloseWithin encloses the inversions within subarrays, Σ (ψ·size − deficit). The
// accuracy is that of the deficits.
func (p factored) encloseWithin(ctx context.Context, pair *deficit.Pair, accuracy float64) (interval.Interval, error) {
	psi, err := pair.EnclosePsi(ctx)
	if err != nil {
		return interval.Whole(), err
	}
	var sum interval.Interval
	for _, r := range p.subarrays() {
		short, err := pair.Deficit(ctx, r.Size, accuracy)
		if err != nil {
			return interval.Whole(), err
		}
		sum = sum.Add(psi.Mul(interval.Int(r.Size)).Sub(short).Mul(interval.Int(r.Classes)))
	}
	return sum, nil
}
