// Package comparisons finds the mean left-to-right minima of a pass's chains. The pass makes
// moves + n − minima comparisons.
package comparisons

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// A pass makes moves + n − minima comparisons, where the minima are the elements
// that are less than all before them in their chains. After the first pass each is
// the winner of a race: some classes mod H have one marked element, named by its rank
// in the class, and the least marked element wins. See docs/proofs/best-gaps.md.

// Minima returns the mean number of left-to-right minima in the chains of the last
// of the gaps, when its pass begins. Passes that move nothing aside, that must be
// the first pass, the second, or a third whose gap divides the second's.
func Minima(ctx context.Context, gaps []int, n int) (*big.Rat, error) {
	working, err := layout.DecidingGaps(gaps, n)
	switch {
	case err != nil:
		return nil, err
	case len(working) > 3:
		return nil, limit.Refuse("no formula gives the exact comparisons of a pass after the third")
	case !hasRaces(working):
		return nil, limit.Refuse(
			"no formula gives the comparisons of a third pass whose gap does not divide the second's")
	case len(working) == 0: // the chains are sorted
		return integer.Frac(min(gaps[len(gaps)-1], n), 1), nil
	case len(working) == 1:
		return firstMinima(ctx, working[0], n)
	}
	return raceMinima(ctx, working, n)
}

// raceMinima is Minima, for two or three working gaps.
func raceMinima(ctx context.Context, gaps []int, n int) (*big.Rat, error) {
	if err := limit.Time(ctx, "the exact mean comparisons", estimate.Minima(gaps, n)); err != nil {
		return nil, err
	}
	parts, err := work.Map(ctx, gaps[len(gaps)-1], func(ctx context.Context, chain int) (*big.Rat, error) {
		if len(gaps) == 2 {
			return secondMinima(ctx, gaps[0], gaps[1], chain, n)
		}
		return thirdMinima(ctx, gaps[0], gaps[1], gaps[2], chain, n)
	})
	if err != nil {
		return nil, err
	}
	sum := new(big.Rat)
	for _, part := range parts {
		sum.Add(sum, part)
	}
	return sum, nil
}

// hasRaces reports whether a formula gives the minima of the last of the deciding gaps.
func hasRaces(deciding []int) bool {
	return len(deciding) < 3 || len(deciding) == 3 && deciding[1]%deciding[2] == 0
}

// secondMinima sums over the places of one chain. From its h-th place on the
// classes recur, with greater ranks.
func secondMinima(ctx context.Context, first, gap, chain, n int) (*big.Rat, error) {
	sum, race := new(big.Rat), newExactRace()
	for p := chain; p < min(n, chain+gap/integer.GCD(first, gap)*first); p += gap {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		race.won = nil // the earlier places must lose
		race.enter(integer.ClassSize(n, first, p%first), p/first, true)
		sum.Add(sum, race.chance())
	}
	return sum, nil
}

// thirdMinima does the same for the third pass. Only a place j < second can be a
// minimum, and it holds the least element of the second pass's chain j.
func thirdMinima(ctx context.Context, first, second, gap, chain, n int) (*big.Rat, error) {
	sum, marks := new(big.Rat), map[int]int{} // by class: its first position in the chains so far
	c := integer.GCD(first, second)
	for j := chain; j < min(second, gap/integer.GCD(first, gap)*first); j += gap {
		for p := j; p < min(n, j+second/c*first); p += second {
			if mark, marked := marks[p%first]; !marked || p < mark {
				marks[p%first] = p
			}
		}
		race := newExactRace()
		for class, p := range marks {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			race.enter(integer.ClassSize(n, first, class), p/first, p%second == j)
		}
		sum.Add(sum, race.chance())
	}
	return sum, nil
}
