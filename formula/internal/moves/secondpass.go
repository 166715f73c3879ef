package moves

import (
	"cmp"
	"context"
	"math"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// After the h-sort, take classes k ≠ k' of sizes m and m', and pair the a-th
// element of k with the (a + e)-th of k', which lies k' − k + he places later. Over
// all a, the mean number of these pairs that are inverted is
//
//	Σ_{x > e} (x − e) C(m + m', m' − x) / C(m + m', m').
//
// The g-sort removes those whose distance is a positive multiple of g. So a pair of
// runs gives Σ_x weight(x) C(m + m', m' − x) / C(m + m', m'), where weight(x) is
// Σ_{e < x} (x − e) classPairs(e). See docs/methods/means.md.

// SecondPassMean returns the mean moves of a g-sort that follows an h-sort. The
// gaps need not be coprime.
func SecondPassMean(ctx context.Context, h, g, n int) (*big.Rat, error) {
	if g == 1 {
		return theoremH(ctx, h, n)
	}
	return secondPassSum(ctx, h, g, n)
}

func secondPassSum(ctx context.Context, h, g, n int) (*big.Rat, error) {
	if err := cmp.Or(limit.Gaps(h, g), limit.Size(n)); err != nil {
		return nil, err
	}
	if err := limit.Time(ctx, "the exact second-pass mean", estimate.SecondPass(len(RunPairs(h, n)), n/h)); err != nil {
		return nil, err
	}
	mean := new(big.Rat)
	for _, p := range RunPairs(h, n) {
		m, mPrime := p.Early.Size, p.Late.Size
		paths := integer.Binomial(m+mPrime, mPrime)
		binomial := new(big.Int).Set(paths)
		var slope, weight, sum, term big.Int
		for e := range mPrime { // x = e + 1
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			weight.Add(&weight, slope.Add(&slope, integer.Big(p.ClassPairs(h, g, e))))
			binomial.Mul(binomial, integer.Big(mPrime-e)).Quo(binomial, integer.Big(m+e+1))
			sum.Add(&sum, term.Mul(&weight, binomial))
		}
		mean.Add(mean, new(big.Rat).SetFrac(&sum, paths))
	}
	return mean, nil
}

// EncloseSecondPassMean encloses SecondPassMean, in O(min(g, √(n/h))) steps.
func EncloseSecondPassMean(ctx context.Context, h, g, n int) (interval.Interval, error) {
	if err := cmp.Or(limit.Gaps(h, g), limit.Size(n)); err != nil {
		return interval.Whole(), err
	}
	if g == 1 {
		return encloseTheoremH(ctx, h, n)
	}
	pairs, root := RunPairs(h, n), math.Sqrt(float64(n/h))
	if period := g / integer.GCD(h, g); float64(30*period) < root {
		var mean interval.Interval
		for _, p := range pairs {
			mean = mean.Add(p.encloseByMoments(h, g, period))
		}
		if mean.Width() <= max(1e-11, 1e-15*root)*mean.Lo { // no wider than the sum's rounding
			return mean, ctx.Err()
		}
	}
	seconds := estimate.SecondPassEnclosure(len(pairs), n/h)
	if err := limit.Time(ctx, "the enclosure of the second-pass mean", seconds); err != nil {
		return interval.Whole(), err
	}
	parts, err := work.Map(ctx, len(pairs), func(ctx context.Context, i int) (interval.Interval, error) {
		return pairs[i].enclose(ctx, h, g, 1e-16), ctx.Err()
	})
	if err != nil {
		return interval.Whole(), err
	}
	return numeric.Sum(parts), nil
}

func (p RunPair) enclose(ctx context.Context, h, g int, tolerance float64) interval.Interval {
	mean := p.EncloseWeighted(ctx, h, tolerance, func(e int) int { return p.ClassPairs(h, g, e) })
	return mean.Max(interval.Interval{})
}

// EncloseWeighted sums terms until about the tolerance is left, for any classPairs of
// size h² or less. The ratio of binomials falls, roughly as exp(−x²/m), and fewer than m'
// terms are left, each with a weight below h²m'².
func (p RunPair) EncloseWeighted(
	ctx context.Context, h int, tolerance float64, classPairs func(e int) int,
) (mean interval.Interval) {
	m, mPrime := p.Early.Size, p.Late.Size
	heaviest := interval.Int(h).Pow(2).Mul(interval.Int(mPrime).Pow(3))
	terms := min(mPrime, int(math.Sqrt(float64(mPrime+1)*math.Log(max(heaviest.Hi/tolerance, 1)))))
	ratio := interval.Point(1)
	var slope, weight interval.Interval
	for e := range terms + 1 { // the last ratio is 0 if no term is left
		if e%1024 == 0 && ctx.Err() != nil {
			break
		}
		slope = slope.Add(interval.Int(classPairs(e)))
		weight = weight.Add(slope)
		ratio = ratio.Mul(interval.Frac(mPrime-e, m+e+1))
		mean = mean.Add(weight.Mul(ratio))
	}
	return mean.Widen(ratio.Mul(heaviest))
}

// RunPair holds the runs of the earlier and of the later element of a pair.
type RunPair struct{ Early, Late layout.Run }

// RunPairs lists the ordered pairs of runs that have classes.
func RunPairs(h, n int) []RunPair {
	var pairs []RunPair
	for _, early := range layout.Runs(h, n) {
		for _, late := range layout.Runs(h, n) {
			if early.Classes != 0 && late.Classes != 0 {
				pairs = append(pairs, RunPair{early, late})
			}
		}
	}
	return pairs
}

// ClassPairs counts the classes k in the early run and k' ≠ k in the late one for
// which k' − k + he is a positive multiple of g.
func (p RunPair) ClassPairs(h, g, e int) int {
	a, b := p.Early.Classes, p.Late.Classes
	shift := (p.Late.First + h%g*(e%g)) % g
	// k' + he runs over b consecutive residues from shift, and k over a residues
	// from early.first. Whole cycles meet everything; the remainders are two arcs.
	offset := integer.Mod(shift-p.Early.First, g)
	count := a/g*b + a%g*(b/g) + max(min(offset+b%g, a%g)-offset, 0) + min(max(offset+b%g-g, 0), a%g)
	if p.Early == p.Late && offset == 0 {
		count -= a // k = k'
	}
	if e != 0 || p.Late.First == p.Early.First+a {
		return count
	}
	if p.Early == p.Late {
		return count / 2 // k < k'
	}
	return 0
}
