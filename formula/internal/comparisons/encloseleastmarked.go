package comparisons

import (
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// A race is exactRace in chances rather than counts, so that nothing overflows. It
// stops following the order once the race is almost surely over.
type race struct {
	size int
	open []interval.Interval // by s: the chance that none of the s least elements is marked
	won  []interval.Interval // by s: the chance of that, and that the next one is marked and wins
	cut  float64             // at least the chance that the race was not followed to its end
}

func emptyRace() race {
	return race{open: []interval.Interval{{Lo: 1, Hi: 1}}, won: make([]interval.Interval, 1)}
}

// entrant is the race of one class, whose marked element has rank others below it.
func entrant(size, rank int, wins bool) race {
	r := race{size: size, open: make([]interval.Interval, rank+1), won: make([]interval.Interval, rank+1)}
	for s := range r.open {
		r.open[s] = interval.Point(1)
	}
	if wins {
		r.won[rank] = interval.Point(1)
	}
	return r
}

// chance encloses the chance of a win.
func (r race) chance() interval.Interval { return numeric.Sum(r.won).Add(interval.Interval{Hi: r.cut}) }

// losing is the same race, with no element that wins.
func (r race) losing() race {
	return race{r.size, r.open, make([]interval.Interval, len(r.open)), r.cut}
}

// merge joins two races of different classes, up to the first s where the chance
// of an open race is below least.
func (r race) merge(other race, least float64) race {
	both := race{size: r.size + other.size, cut: interval.Point(r.cut).Add(interval.Point(other.cut)).Hi}
	// share[y] is the chance that the other race has y of the s least elements.
	share := make([]interval.Interval, len(other.open)+1)
	share[0] = interval.Point(1)
	for s := range len(r.open) + len(other.open) - 1 {
		var open, won interval.Interval
		left := interval.Frac(1, max(both.size-s, 1))
		for y := min(s, len(other.open)-1); y >= max(s+1-len(r.open), 0); y-- {
			x := s - y
			each := share[y].Mul(left)
			ours, theirs := each.Mul(interval.Int(r.size-x)), each.Mul(interval.Int(other.size-y))
			open = open.Add(share[y].Mul(r.open[x]).Mul(other.open[y]))
			won = won.Add(ours.Mul(r.won[x]).Mul(other.open[y])).Add(theirs.Mul(r.open[x]).Mul(other.won[y]))
			share[y], share[y+1] = ours, share[y+1].Add(theirs)
		}
		if s != 0 && open.Hi < least {
			both.cut = open.Add(interval.Point(both.cut)).Hi
			break
		}
		both.open, both.won = append(both.open, open), append(both.won, won)
	}
	return both
}

// mergeCopies merges count copies of another race, by repeated doubling.
func (r race) mergeCopies(other race, count int, least float64) race {
	for ; count != 0; count /= 2 {
		if count%2 == 1 {
			r = r.merge(other, least)
		}
		if count != 1 {
			other = other.merge(other, least)
		}
	}
	return r
}
