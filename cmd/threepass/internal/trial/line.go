package trial

import (
	"cmp"
	"context"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/work"
)

// mostPoints is about as many as a plot can show.
const mostPoints = 500

// Line is the outcomes along one letter, through the case that a result shows.
type Line struct {
	Letter   int // an index of Letters
	Through  Outcome
	Outcomes []Outcome
}

// Line follows n if the box has several sizes, or else h, or else g. It leaves out the cases in
// which a side has no value.
func (r *Result) Line(ctx context.Context) (*Line, error) {
	box, decide := r.Box, decider(r.Relation.Decide)
	line := new(Line)
	if shown := r.Shown(); shown != nil {
		line.Through = *shown
	} else {
		first, err := decide.at(ctx, box.at(0))
		if err != nil {
			return nil, err
		}
		line.Through = first
	}
	count, value := box.sizes, func(i int) int { return box.at(i)[2] }
	switch {
	case box.sizes > 1:
		line.Letter = 2
	case length(box.H) > 1:
		line.Letter, count, value = 0, length(box.H), func(i int) int { return int(box.H.From) + i }
	default:
		line.Letter, count, value = 1, length(box.G), func(i int) int { return int(box.G.From) + i }
	}
	picked := evenly(count, mostPoints)
	found, err := work.Map(ctx, len(picked), func(ctx context.Context, i int) ([]Outcome, error) {
		c := line.Through.Case
		c[line.Letter] = value(picked[i])
		if c == line.Through.Case || integer.GCD(c[0], c[1]) != 1 {
			return nil, nil
		}
		if outcome, err := decide.at(ctx, c); err == nil {
			return []Outcome{outcome}, nil
		}
		return nil, ctx.Err()
	})
	line.Outcomes = append(slices.Concat(found...), line.Through)
	slices.SortFunc(line.Outcomes, func(a, b Outcome) int {
		return cmp.Compare(a.Case[line.Letter], b.Case[line.Letter])
	})
	return line, err
}
