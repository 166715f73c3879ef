package proof

import (
	"cmp"
	"context"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// extreme returns the evaluated size at which key(D) is greatest, with a fine enclosure.
// Every rival is narrowed until it lies below, or is fine too. No verdict rests on this.
func (d *decider) extreme(ctx context.Context, key func(formula.Enclosure) formula.Enclosure) (*Point, error) {
	value := func(p Point) formula.Enclosure { return key(p.Deficit.Enclosure()) }
	// Middles are far nearer the truth than ends, so the first is nearly always the best.
	points := slices.Clone(d.points)
	slices.SortStableFunc(points, func(a, b Point) int { return cmp.Compare(value(b).Mid(), value(a).Mid()) })
	best, err := d.narrow(ctx, points[0], fine)
	if err != nil {
		return nil, err
	}
	for _, p := range points[1:] {
		gap := (value(best).Lo - value(p).Mid()) / max(1, p.Deficit.Hi)
		for _, accuracy := range slices.Compact([]float64{min(max(gap, fine), rough), fine}) {
			if value(p).Hi < value(best).Lo {
				break
			}
			p, err = d.narrow(ctx, p, accuracy)
			if err != nil {
				return nil, err
			}
		}
		if value(p).Lo > value(best).Lo {
			best, err = d.narrow(ctx, p, fine)
			if err != nil {
				return nil, err
			}
		}
	}
	return &best, nil
}

// narrow meets the point's enclosure with a new one, if that is in reach.
func (d *decider) narrow(ctx context.Context, p Point, accuracy float64) (Point, error) {
	again, err := d.pair.Deficit(ctx, p.N, accuracy)
	if limit.Refused(err) {
		return p, nil
	}
	return Point{p.N, Bounds{max(p.Deficit.Lo, again.Lo), min(p.Deficit.Hi, again.Hi)}}, err
}
