package cli

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// find gives as much of a sort's distribution as is in reach, and notes what is left out.
func (d distributionRequest) find(ctx context.Context, sort render.Sort) (*render.Distribution, error) {
	n, gaps := sort.N, sort.Gaps
	var laws []exhaustive.Law
	var variances exhaustive.Variances
	var noLaws error
	if d.wantsLaws {
		laws, variances, noLaws = exhaustive.LawsAndVariances(ctx, n, gaps)
	}
	if noLaws != nil && !limit.Refused(noLaws) {
		return nil, noLaws
	}
	if noLaws != nil && d.needsLaws {
		if _, _, err := totalsInReach(limitsOnly(ctx), n, gaps); limit.Refused(err) {
			return nil, fmt.Errorf("%w; %s", noLaws, instead(sort))
		}
		return nil, fmt.Errorf("%w; --no-laws, without a plot, gives the means; %s", noLaws, instead(sort))
	}

	totals, noWorstCase, err := totalsInReach(ctx, n, gaps)
	if limit.Refused(err) {
		return nil, fmt.Errorf("%w; no other command gives a worst case, but for the mean cost, %s", err, instead(sort))
	}
	if err != nil {
		return nil, err
	}
	if noLaws != nil {
		laws, err = firstLaws(ctx, n, gaps)
		note(fmt.Sprintf("at n = %d, the laws are left out from pass %d on, since %v", n, len(laws)+1, noLaws))
	}
	if err != nil {
		return nil, err
	}
	if noWorstCase != nil {
		note(fmt.Sprintf("at n = %d, the later passes' maxima are left out, since %v", n, noWorstCase))
	}
	return render.NewDistribution(sort, laws, totals, variances, d.rationals), nil
}

// throughFirstPass cuts the gaps after the first that can move anything.
func throughFirstPass(n int, gaps []int) []int {
	first := slices.IndexFunc(gaps, func(gap int) bool { return gap < n })
	if first == -1 {
		return gaps
	}
	return gaps[:first+1]
}

// firstLaws gives the laws as far as the first pass that moves anything, or none if that is not quick.
func firstLaws(ctx context.Context, n int, gaps []int) ([]exhaustive.Law, error) {
	const seconds = 10
	laws, err := exhaustive.Laws(limit.WithSeconds(ctx, seconds), n, throughFirstPass(n, gaps))
	if limit.Refused(err) {
		return nil, nil
	}
	return laws, err
}

// totalsInReach finds the means and the maxima. If only the means are in reach, noWorstCase says why.
func totalsInReach(ctx context.Context, n int, gaps []int) (totals *exhaustive.Totals, noWorstCase, err error) {
	leading := throughFirstPass(n, gaps)
	twoPasses := len(gaps) == len(leading)+1 // the last gap is 1
	searchCtx := ctx
	if twoPasses { // there is a closed form, so only a quick search is worth its time
		searchCtx = limit.WithSeconds(ctx, 0.1)
	}
	totals, err = exhaustive.SortTotals(searchCtx, n, gaps)
	if !limit.Refused(err) {
		return totals, nil, err
	}
	noWorstCase = err
	totals, err = meansByFormula(ctx, n, leading, gaps)
	switch {
	case limit.Refused(err):
		return nil, nil, noWorstCase
	case err != nil || !twoPasses:
		return totals, noWorstCase, err
	}
	worst, err := exhaustive.TwoPassWorstCase(n, leading[len(leading)-1])
	totals.Passes[len(leading)].MaxMoves = worst.PassMoves[1]
	totals.Moves.Max, totals.Moves.Worst = worst.Moves, worst.Input
	totals.Comparisons.Max, totals.Comparisons.Worst = worst.Comparisons, worst.Input
	return totals, nil, err
}

// meansByFormula gives every mean, and the maxima of the leading passes alone.
func meansByFormula(ctx context.Context, n int, leading, gaps []int) (*exhaustive.Totals, error) {
	totals, err := exhaustive.SortTotals(ctx, n, leading)
	if err != nil {
		return nil, err
	}
	for p := len(leading); p < len(gaps); p++ { // refuse before any work
		if _, err := passMeans(limitsOnly(ctx), n, gaps[:p+1]); limit.Refused(err) {
			return nil, err
		}
	}
	for p := len(leading); p < len(gaps); p++ {
		pass, err := passMeans(ctx, n, gaps[:p+1])
		if err != nil {
			return nil, err
		}
		totals.Passes = append(totals.Passes, pass)
		totals.Moves = plusMean(totals.Moves, pass.Moves)
		totals.Comparisons = plusMean(totals.Comparisons, pass.Comparisons)
	}
	return totals, nil
}

func plusMean(total exhaustive.Total, mean *big.Rat) exhaustive.Total {
	return exhaustive.Total{Mean: new(big.Rat).Add(total.Mean, mean), Max: render.UnknownMax}
}

// passMeans gives the means of the last of the gaps. A comparison makes a move, or stops an
// element that is no left-to-right minimum of its chain.
func passMeans(ctx context.Context, n int, gaps []int) (exhaustive.PassTotals, error) {
	pass := exhaustive.PassTotals{Gap: gaps[len(gaps)-1], MaxMoves: render.UnknownMax}
	minima, noMinima := formula.Minima(ctx, gaps, n)
	moves, noMoves := formula.PassMean(ctx, formula.Moves, gaps, n)
	if err := errors.Join(noMinima, noMoves); err != nil {
		return pass, err
	}
	stops := new(big.Rat).Sub(big.NewRat(int64(n), 1), minima)
	pass.Moves, pass.Comparisons = moves, stops.Add(stops, moves)
	return pass, nil
}
