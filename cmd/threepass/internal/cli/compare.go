package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/text"
	"example.com/threepass/property"
)

// comparedSizes is how many sizes compare takes of a range, without --points.
const comparedSizes = 25

func compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "compare -n SIZES --gaps A --gaps B", Short: "Compare gap sequences on the same random inputs",
		Example: "  threepass compare -n 1000 --gaps ciura --gaps tokuda --trials 1e4\n" +
			"  threepass compare -n 10..1e5 --gaps ciura --gaps knuth --plot cost.svg",
	}
	readSizes, readLists := sizesFlags(command, comparedSizes), gapListsFlag(command)
	output, readPlot := formatFlag(command, render.CSV, render.LaTeX), overSizesFlags(command, "the cost over log₂ n!")
	cost := choice(command, "cost", "what to count", "comparisons", "moves")
	trials, seed := trialsFlag(command), seedFlag(command)
	command.RunE = action(func(ctx context.Context, words []string) error {
		if len(words) != 0 {
			return strayWord(words[0])
		}
		g, badGrid := readGrid(readSizes, readLists, nil)
		plot, badPlot := readPlot()
		if err := cmp.Or(badGrid, badPlot); err != nil {
			return err
		}
		if err := checkSampling(g.sizes.largest(), *trials); err != nil {
			return err
		}
		if plot.file != "" && g.sizes.largest() < 2 {
			return limit.Refuse("--plot divides by log₂ n!, and so needs a size of 2 or more")
		}
		if plot.per.at == nil {
			plot.per = perLog2Factorial
		}
		c := newComparison(g, *cost, *trials, *seed)
		stopped := c.write(ctx, output())
		if !c.plottable {
			return stopped
		}
		return cmp.Or(stopped, plot.draw(c.curves))
	})
	return command
}

// A comparison runs the lists of a grid on the same inputs, size by size.
type comparison struct {
	grid      grid
	trials    int
	view      *render.Comparison
	curves    figure.Curves
	plottable bool // some size of 2 or more has finished
}

func newComparison(g grid, cost string, trials int, seed uint64) *comparison {
	c := &comparison{grid: g, trials: trials, view: render.NewComparison(cost, trials, seed)}
	c.curves.Title = fmt.Sprintf("Mean %s ± one standard error, in %s at each size",
		cost, text.Counted(trials, "trial"))
	c.curves.Quantity, c.curves.Costs = cost, true
	for _, list := range g.lists {
		c.curves.Series = append(c.curves.Series, figure.Series{Name: list.String()})
	}
	return c
}

func (c *comparison) write(ctx context.Context, output render.Output) error {
	sizes := c.grid.sizes.list
	if len(sizes) == 1 && output.Format != render.LaTeX {
		rows, stopped := c.run(ctx, sizes[0])
		if rows == nil {
			return stopped
		}
		c.view.N, c.view.Rows = &sizes[0], rows
		return cmp.Or(output.Write(c.view), stopped)
	}
	sheet := c.view.Sheet(output, c.grid.outline())
	for _, n := range sizes {
		rows, stopped := c.run(ctx, n)
		for _, row := range rows {
			stopped = cmp.Or(sheet.Add(row), stopped)
		}
		if stopped != nil {
			return cmp.Or(sheet.Close(), stopped)
		}
	}
	return sheet.Close()
}

// run returns the rows of one size. If it is interrupted, they are of the trials that had finished.
func (c *comparison) run(ctx context.Context, n int) ([]*render.Contender, error) {
	sorts, err := c.grid.sortsOf(n)
	if err != nil {
		return nil, err
	}
	var lists [][]int
	for _, sort := range sorts {
		lists = append(lists, sort.Gaps)
	}
	results, stopped := property.Compare(ctx, n, lists, c.trials, c.view.Seed)
	same := func(a, b render.Sort) bool { return sameCost(a, b, c.view.Cost == "comparisons") }
	rows := c.view.Contenders(sorts, results, same)
	for i, row := range rows {
		point := figure.Point{N: n, Value: row.Mean}
		if row.StandardError != nil {
			point.Error = *row.StandardError
		}
		c.curves.Series[i].Points = append(c.curves.Series[i].Points, point)
		c.plottable = n >= 2
	}
	return rows, stopped
}
