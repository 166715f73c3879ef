package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/means"
)

// A meanRow is one sort of a table, with its means.
type meanRow struct {
	sort   render.Sort
	result *means.Result
}

// table writes each row as it finishes, and keeps only what the plot needs. The rows share the time.
func (r meanRequest) table(ctx context.Context) error {
	r.options.SharedBy = r.grid.count()
	largest, err := r.grid.sortsOf(r.grid.sizes.largest())
	if err != nil {
		return err
	}
	withDeficit := slices.ContainsFunc(largest, hasDeficit)
	if err := cmp.Or(r.checkTable(withDeficit), r.checkReach(ctx, largest)); err != nil {
		return err
	}
	sheet := render.NewMeans(r.output, r.grid.outline(), withDeficit)
	if r.options.Variance {
		sheet = render.NewVariances(r.output, r.grid.outline())
	}
	if r.quantity != nil {
		sheet = render.NewMeansOf(r.output, r.grid.outline(), *r.quantity)
	}
	curves := r.newCurves(withDeficit)
	var whyNoTotal, whyNoVariance string
	var noLastPass error
	stopped := work.InOrder(ctx, r.grid.count(), r.row, func(row meanRow) error {
		whyNoTotal = cmp.Or(whyNoTotal, unknownTotal(row.sort, row.result))
		if row.result.Last().NoVariance != nil {
			whyNoVariance = cmp.Or(whyNoVariance, unknownVariance(row.sort, row.result))
		}
		noLastPass = cmp.Or(noLastPass, r.lastPassError(row.sort, row.result))
		view := render.NewMean(row.sort, row.result, r.rationals)
		curves.add(view)
		return sheet.Add(render.MeanRow{Mean: view})
	})
	if err := cmp.Or(sheet.Close(), stopped); err != nil {
		return err
	}
	if whyNoTotal != "" {
		note(whyNoTotal)
	}
	if whyNoVariance != "" {
		note(whyNoVariance)
	}
	return cmp.Or(r.plot.draw(curves.Curves), noLastPass)
}

func hasDeficit(s render.Sort) bool {
	return len(s.Gaps) == 3 && s.Gaps[2] == 1 && integer.GCD(s.Gaps[0], s.Gaps[1]) == 1
}

// row is an error, and no row, if it was interrupted.
func (r meanRequest) row(ctx context.Context, i int) (meanRow, error) {
	sort, err := r.grid.at(i)
	if err != nil {
		return meanRow{}, err
	}
	result, err := means.Compute(ctx, sort.N, sort.Gaps, r.options)
	return meanRow{sort, result}, cmp.Or(err, ctx.Err())
}

func (r meanRequest) checkTable(withDeficit bool) error {
	forPrograms := r.output.Format == render.JSON || r.output.Format == render.CSV
	switch {
	case r.plot.file != "" && len(r.grid.lists) > limit.Compared:
		return limit.Refuse("a plot takes up to %d lists of gaps, not %d", limit.Compared, len(r.grid.lists))
	case r.quantity == nil:
	case r.quantity.Name == render.Deficit.Name && !withDeficit:
		return limit.Refuse("only coprime gaps (h, g, 1) have a deficit; choose another --quantity")
	case forPrograms && r.plot.file == "":
		note("--quantity changes nothing in JSON or CSV, which have every quantity")
	}
	return nil
}

// checkReach refuses a table of several sizes before any work, if no list reaches the largest.
func (r meanRequest) checkReach(ctx context.Context, largest []render.Sort) error {
	if len(r.grid.sizes.list) == 1 && len(largest) > 1 {
		return nil
	}
	var result *means.Result
	for _, sort := range largest {
		var err error
		result, err = means.Compute(limitsOnly(ctx), sort.N, sort.Gaps, r.options)
		if err != nil || !limit.Refused(result.Last().Unknown) {
			return err
		}
	}
	advice := "take fewer or smaller sizes, or sample them with `threepass simulate`"
	if r.options.Exact && result.Enclosable {
		advice = "leave out --exact, " + advice
	}
	return fmt.Errorf("at n = %d, one of %d rows that share the time, %w; %s",
		result.N, r.grid.count(), result.Last().Unknown, advice)
}

// meanCurves gathers a plot from the rows, in the grid's order.
type meanCurves struct {
	figure.Curves
	quantities []render.Quantity // of each list of gaps; none if there is no plot
	next       int               // series
}

// newCurves has a series for each list of gaps. Unless the user chose, several lists show their
// moves, and one shows its deficit or else both of its totals.
func (r meanRequest) newCurves(withDeficit bool) *meanCurves {
	c := &meanCurves{Curves: figure.Curves{Even: r.grid.sizes.even()}}
	names := r.grid.outline().Names
	switch {
	case r.plot.file == "":
		return c
	case r.quantity != nil:
		c.quantities = []render.Quantity{*r.quantity}
	case len(names) > 1:
		c.quantities = []render.Quantity{render.Moves}
	case withDeficit:
		c.quantities = []render.Quantity{render.Deficit}
	default:
		c.quantities = []render.Quantity{render.Comparisons, render.Moves}
		c.Title, c.Quantity = "The mean cost of the whole sort, with the gaps "+names[0], "mean total"
		c.Series = []figure.Series{{Name: "comparisons"}, {Name: "moves"}}
		return c
	}
	c.Title, c.Quantity = "The "+c.quantities[0].Meaning, c.quantities[0].Column
	c.Costs = c.quantities[0].Name != render.Deficit.Name
	for _, name := range names {
		c.Series = append(c.Series, figure.Series{Name: name})
	}
	return c
}

func (c *meanCurves) add(view *render.Mean) {
	for _, q := range c.quantities {
		series := &c.Series[c.next]
		if x, known := q.Of(view); known {
			series.Points = append(series.Points, figure.Point{N: view.N, Value: x.Mid(), Doubt: x.Width()})
		}
		c.next = (c.next + 1) % len(c.Series)
	}
}
