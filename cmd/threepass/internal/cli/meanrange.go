package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/means"
)

// mostMeanRows is the most sizes in a range.
const mostMeanRows = 100_000

// meanRows is means.Compute for each size of a range, with the gaps for that size. The sizes
// share the time: the largest may take twice an equal part, and if that is too little
// the whole range is refused. If the context ends, it returns the rows that had finished.
func meanRows(
	ctx context.Context, from, to int, gapsAt func(n int) ([]int, error), exact bool,
) ([]*means.Result, error) {
	count := to - from + 1
	if err := cmp.Or(limit.Size(from), limit.Size(to)); err != nil {
		return nil, err
	}
	if count > mostMeanRows {
		return nil, limit.Refuse("%d sizes are past the limit of %d; take a part, such as -n %d..%d",
			count, mostMeanRows, from, from+999)
	}
	rows := make([]*means.Result, count)
	ctx, advance := work.Track(ctx, float64(count))
	compute := func(ctx context.Context, i int) error {
		gaps, err := gapsAt(from + i)
		if err != nil {
			return err
		}
		row, err := means.Compute(ctx, from+i, gaps, means.Options{Exact: exact, SharedBy: count})
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		rows[i] = row
		advance(1)
		return nil
	}
	if err := compute(ctx, count-1); err != nil {
		return nil, err
	}
	if largest := rows[count-1]; largest.Last().Unknown != nil {
		advice := "take fewer or smaller sizes, or sample one with `threepass simulate`"
		if exact && largest.Enclosable {
			advice = "leave out --exact, " + advice
		}
		return nil, fmt.Errorf("at n = %d, one of %d sizes that share the time, %w; %s",
			to, count, largest.Last().Unknown, advice)
	}
	err := work.Each(ctx, count-1, compute)
	return slices.DeleteFunc(rows, func(row *means.Result) bool { return row == nil }), err
}
