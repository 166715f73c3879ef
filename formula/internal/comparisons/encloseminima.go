package comparisons

import (
	"context"
	"math"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// The numbers (M1), … are those of docs/proofs/best-gaps.md.

// EncloseMinima encloses Minima. It aims at the given width, not a relative one, and
// is certified whatever that is. An infinite width takes no time.
func EncloseMinima(ctx context.Context, gaps []int, n int, width float64) (interval.Interval, error) {
	working, err := layout.DecidingGaps(gaps, n)
	switch {
	case err != nil:
		return interval.Whole(), err
	case !(width > 0):
		return interval.Whole(), limit.Refuse("the width must be positive, not %g", width)
	case len(working) == 0:
		return interval.Int(min(gaps[len(gaps)-1], n)), nil
	case !hasRaces(working):
		return laterMinima(working, n), nil
	case len(working) == 1:
		return EncloseFirstMinima(working[0], n), nil
	}
	rough := roughMinima(working, n)
	width = max(width, 1e-15*rough.Lo)
	if rough.Width() <= width {
		return rough, nil
	}
	if len(working) == 2 {
		return encloseSecondMinima(ctx, working[0], working[1], n, width)
	}
	return encloseThirdMinima(ctx, working[0], working[1], working[2], n, width)
}

// laterMinima is (H13) of docs/methods/later-passes.md. The head of each chain is a minimum. A place
// is none if it lies a common multiple of this gap and an earlier one after another place.
func laterMinima(gaps []int, n int) interval.Interval {
	last, most := gaps[len(gaps)-1], n
	for _, earlier := range gaps[:len(gaps)-1] {
		most = min(most, earlier/integer.GCD(earlier, last)*last)
	}
	return interval.Interval{Lo: float64(last), Hi: float64(most)}
}

// roughMinima is (M2), (M3) and (M4), for two or three working gaps.
func roughMinima(gaps []int, n int) interval.Interval {
	first, second, last := gaps[0], gaps[1], gaps[len(gaps)-1]
	if len(gaps) == 3 {
		return interval.Interval{Lo: float64(last), Hi: float64(min(second, last/integer.GCD(first, last)*first))}
	}
	most := EncloseFirstMinima(second, min(n, second/integer.GCD(first, second)*first)).Hi
	r := second / first
	later := interval.Frac(-r*r, 6*r+2).Exp().Mul(interval.Int(n))
	return interval.Interval{Lo: float64(second), Hi: min(most, later.Add(interval.Int(second)).Hi)}
}

// encloseSecondMinima follows each chain until the rest is small: the chance of a
// minimum falls along it. The next chains are the same while no place that was used
// leaves its run.
func encloseSecondMinima(ctx context.Context, first, gap, n int, width float64) (sum interval.Interval, _ error) {
	ctx, advance := work.Track(ctx, float64(gap))
	places, allowed := first/integer.GCD(first, gap), width/float64(2*gap)
	var same int
	for chain := 0; chain < gap; chain += same {
		same = gap - chain
		count := min(places, integer.ClassSize(n, gap, chain))
		if chain < n%gap { // the later chains are shorter
			same = n%gap - chain
		}
		var minima interval.Interval
		field := emptyRace()
		for i := range count {
			if err := ctx.Err(); err != nil {
				return interval.Whole(), err
			}
			p := chain + i*gap
			r := layout.Runs(first, n)[0]
			if p%first >= r.Classes {
				r = layout.Runs(first, n)[1]
			}
			same = min(same, r.First+r.Classes-p%first)
			field = field.losing().merge(entrant(r.Size, p/first, true), allowed/math.Pow(float64(count), 2))
			chance := field.chance()
			minima = minima.Add(chance)
			if rest := chance.Mul(interval.Int(count - 1 - i)).Hi; rest <= allowed {
				minima = minima.Add(interval.Interval{Hi: rest})
				break
			}
		}
		sum = sum.Add(minima.Mul(interval.Int(same)))
		advance(float64(same))
	}
	return sum, nil
}

// deepest is the number of ranks that the third pass's races follow at most.
const deepest = 100

// marks counts the marked classes, by rank and by run.
type marks [deepest][2]int

func encloseThirdMinima(ctx context.Context, first, second, gap, n int, width float64) (interval.Interval, error) {
	c, end := integer.GCD(first, second), min(second, gap/integer.GCD(first, gap)*first)
	ranks, allowed := min(second/c, n/first+1), width/float64(2*end)
	seconds := estimate.ThirdMinimaEnclosure(first, second, end, allowed)
	if err := limit.Time(ctx, "the enclosure of the mean comparisons", seconds); err != nil {
		return interval.Whole(), err
	}
	ctx, advance := work.Track(ctx, float64(end))
	var sum interval.Interval
	for chain := range gap {
		// Classes that agree mod second are marked together.
		var losers marks
		rankOf := map[int]int{}
		for j := chain; j < end; j += gap {
			if err := ctx.Err(); err != nil {
				return interval.Whole(), err
			}
			var winners marks
			for rank := range min(ranks, deepest) {
				class := integer.Mod(j-rank*first, second)
				old, marked := rankOf[class]
				if class >= first || marked && old < rank {
					continue
				}
				rankOf[class] = rank
				for rho, r := range layout.Runs(first, n) {
					count := (r.First+r.Classes-class+second-1)/second - (r.First-class+second-1)/second
					winners[rank][rho] = count
					if marked {
						losers[old][rho] -= count
					}
				}
			}
			sum = sum.Add(thirdRace(&winners, &losers, first, n, ranks, allowed))
			for rank, counts := range winners {
				losers[rank][0], losers[rank][1] = losers[rank][0]+counts[0], losers[rank][1]+counts[1]
			}
			advance(1)
		}
	}
	return sum, nil
}

// thirdRace enters the classes rank by rank, until those left can hardly matter (M5).
func thirdRace(winners, losers *marks, first, n, ranks int, allowed float64) interval.Interval {
	field, least := emptyRace(), allowed/math.Pow(float64(4*first), 2)
	for rank := range ranks {
		left := field.losing().merge(entrant(n/first+1, rank, true), least).chance().Mul(interval.Int(first))
		if left.Hi <= allowed/2 || rank == deepest {
			return field.chance().Widen(left)
		}
		for rho, r := range layout.Runs(first, n) {
			if rank < r.Size {
				field = field.mergeCopies(entrant(r.Size, rank, true), winners[rank][rho], least)
				field = field.mergeCopies(entrant(r.Size, rank, false), losers[rank][rho], least)
			}
		}
	}
	return field.chance()
}
