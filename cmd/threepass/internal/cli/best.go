package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/means"
)

// A bestRequest is what best's flags say.
type bestRequest struct {
	sizes       sizes
	cost        formula.Cost
	passes, top int
	topChosen   bool
	output      render.Output
	rationals   render.Rationals
	plot        overSizes
	quantity    string // of the plot; "" unless the user chose one
}

func bestCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "best -n SIZES", Short: "Find the two or three gaps with the least mean total, with proof",
		Long: "Find the gaps (H, G, 1) or (H, 1) with the least mean total over all n! inputs.\n" +
			"Every other choice is excluded by a proved bound or a certified enclosure.",
		Example: "  threepass best -n 1e4\n" +
			"  threepass best -n 1e6 --passes 2 --cost comparisons\n" +
			"  threepass best -n 1e4 --plot best.png\n" +
			"  threepass best -n 1e3..1e5 --points 5 --plot best.png --per n^1.5",
		Args: arguments(0, "best -n 1000"),
	}
	output, rationals := formatFlag(command, render.CSV, render.LaTeX), decimalFlag(command)
	readSizes := sizesFlags(command, 0)
	readPlot := overSizesFlags(command, "the --quantity over n, or for one size the cost around the optimum,")
	quantity := optionalChoice(command, "quantity", "what a plot over n shows (default: total)", "total", "gaps")
	passes := flag(command, "passes", "2|3", "3", "the most gaps, counting the last, 1", size)
	cost := choice(command, "cost", "what to count", formula.Moves, formula.Comparisons)
	top := flag(command, "top", "K", "5", "how many choices to rank", size)
	command.RunE = action(func(ctx context.Context, _ []string) error {
		s, badSizes := readSizes()
		plot, badPlot := readPlot()
		r := bestRequest{
			sizes: s, cost: *cost, passes: *passes, top: *top, topChosen: command.Flags().Changed("top"),
			output: output(), rationals: rationals(), plot: plot, quantity: *quantity,
		}
		if err := cmp.Or(badSizes, badPlot); err != nil {
			return err
		}
		if err := r.check(); err != nil {
			return err
		}
		if s.several {
			return r.table(ctx)
		}
		return r.single(ctx)
	})
	return command
}

func (r bestRequest) check() error {
	overN := r.sizes.several && r.plot.file != ""
	switch {
	case r.passes != 2 && r.passes != 3:
		return limit.Refuse("--passes must be 2 or 3, not %d; `threepass compare` samples longer lists of gaps",
			r.passes)
	case !overN && (r.quantity != "" || r.plot.per.at != nil):
		return limit.Refuse("--quantity and --per are for a --plot over several sizes, as in -n 1e3..1e5 --points 5")
	case !overN && r.plot.file != "" && r.sizes.largest() < 3:
		return limit.Refuse("--plot needs n ≥ 3, since there is only one choice of gaps below that")
	}
	return limit.Within("--top", r.top, 1, formula.MostChoices)
}

// find returns the best so far with the error, if it is interrupted.
func (r bestRequest) find(ctx context.Context, n int) (*means.Best, error) {
	best, err := means.FindBest(ctx, r.cost, r.passes, n, r.top)
	if limit.Refused(err) {
		err = fmt.Errorf("%w; take n up to 10^6, or --passes 2, which serves every n", err)
	}
	return best, err
}

func (r bestRequest) single(ctx context.Context) error {
	best, stopped := r.find(ctx, r.sizes.largest())
	if len(best.Choices) == 0 || limit.Refused(stopped) {
		return stopped
	}
	if err := cmp.Or(r.output.Write(render.NewBest(best, r.rationals)), stopped); err != nil {
		return err
	}
	if r.plot.file != "" {
		if err := figure.Best(ctx, best, r.plot.file); err != nil {
			return err
		}
	}
	return judge(best.Verdict(), verdict.Held)
}

// table writes each size as it finishes.
func (r bestRequest) table(ctx context.Context) error {
	if !r.topChosen && (r.output.Format == render.Text || r.output.Format == render.LaTeX) {
		r.top = 1 // no other is shown
	}
	if _, err := r.find(limitsOnly(ctx), r.sizes.largest()); limit.Refused(err) {
		return err
	}
	sheet := render.NewBests(r.output, r.cost, r.passes, r.sizes.largest(), r.topChosen)
	curves, outcome := r.newCurves(), done
	for _, n := range r.sizes.list {
		best, stopped := r.find(ctx, n)
		if len(best.Choices) != 0 {
			stopped = cmp.Or(sheet.Add(render.NewBest(best, r.rationals)), stopped)
		}
		if stopped != nil {
			return cmp.Or(sheet.Close(), stopped)
		}
		outcome = max(outcome, judge(best.Verdict(), verdict.Held))
		r.addPoints(curves.Series, best)
	}
	if err := sheet.Close(); err != nil {
		return err
	}
	return cmp.Or(r.plot.draw(curves), error(outcome))
}

func (r bestRequest) newCurves() figure.Curves {
	c := figure.Curves{
		Title:    fmt.Sprintf("The best of at most %d gaps, by mean %s", r.passes, r.cost),
		Quantity: "mean " + string(r.cost),
		Series:   []figure.Series{{Name: "the best"}, {Name: "section 9"}, {Name: "section 10"}},
		Even:     r.sizes.even(),
		Costs:    r.quantity != "gaps",
	}
	if r.quantity == "gaps" {
		c.Quantity, c.Series = "gap", []figure.Series{{Name: "first, H"}, {Name: "second, G"}}
	}
	return c
}

// addPoints adds one size to the series of newCurves.
func (r bestRequest) addPoints(series []figure.Series, best *means.Best) {
	add := func(i int, x formula.Enclosure) {
		series[i].Points = append(series[i].Points, figure.Point{N: best.N, Value: x.Mid(), Doubt: x.Width()})
	}
	if r.quantity == "gaps" {
		gaps := best.Choices[0].Gaps
		for i, gap := range gaps[:max(len(gaps)-1, 1)] {
			add(i, formula.Enclosure{Lo: float64(gap), Hi: float64(gap)})
		}
		return
	}
	add(0, best.Choices[0].Total)
	for i, choice := range best.Paper {
		if choice.Total != nil {
			add(i+1, choice.Total.Enclosure)
		}
	}
}
