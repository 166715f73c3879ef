package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
	"example.com/threepass/means"
)

func meanCommands() []*cobra.Command {
	return []*cobra.Command{psiCommand(), meanCommand(), bestCommand()}
}

// instead names the command that samples what is out of reach.
func instead(sort render.Sort) string {
	if sort.N > limit.SampledN {
		return fmt.Sprintf("`threepass simulate --gaps %s` samples it for n up to %d", sort.Name, limit.SampledN)
	}
	return fmt.Sprintf("`threepass simulate -n %d --gaps %s` samples it", sort.N, sort.Name)
}

// A meanRequest is what mean's flags say.
type meanRequest struct {
	grid      grid
	options   means.Options
	output    render.Output
	rationals render.Rationals
	quantity  *render.Quantity // nil unless the user chose one
	plot      overSizes
}

func meanCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "mean -n SIZES --gaps GAPS", Short: "Compute the true mean moves and comparisons of each pass",
		Long: "Compute the mean moves and comparisons of each pass over all n! inputs, and\n" +
			"their totals: a rational where that is quick or asked for, otherwise a certified\n" +
			"enclosure. For coprime (h, g, 1), also ψ·n and the deficit. Several sizes or\n" +
			"lists of gaps make one table, which shows only the digits that are certain:\n" +
			"few, for the comparisons of four gaps at a small n.",
		Example: "  threepass mean -n 40 --gaps 5,3,1\n" +
			"  threepass mean -n 1e12 --gaps 1000,32,1\n" +
			"  threepass mean -n 272 --gaps 17,4,1 --exact\n" +
			"  threepass mean -n 1000 --gaps 13,4,1 --variance\n" +
			"  threepass mean -n 1..200 --gaps 5,4,1 --plot deficit.png\n" +
			"  threepass mean -n 100..1e6 --points 5 --gaps 16,1 --gaps 41,8,1 \\\n" +
			"    --quantity moves --format latex --plot moves.pdf\n" +
			"  threepass mean --h 2..6 --g 2..6 -n 1..50 --format csv --decimal",
	}
	output, rationals := formatFlag(command, render.CSV, render.LaTeX), decimalFlag(command)
	readGrid, readQuantity := meanGridFlags(command), quantityFlag(command)
	exact := command.Flags().Bool("exact", false, "give rationals in full, even where they are slow")
	variance := command.Flags().Bool("variance", false, "also the variance of each pass's moves, where it is in reach")
	readPlot := overSizesFlags(command, "the --quantity over n")
	command.RunE = action(func(ctx context.Context, words []string) error {
		g, badGrid := readGrid(words)
		plot, badPlot := readPlot()
		if err := cmp.Or(badGrid, badPlot); err != nil {
			return err
		}
		r := meanRequest{
			grid: g, options: means.Options{Exact: *exact}, output: output(),
			rationals: rationals(), quantity: readQuantity(), plot: plot,
		}
		r.options.Variance = *variance || r.quantity != nil && r.quantity.Name == render.SD.Name
		if *exact && r.rationals == render.Brief {
			r.rationals = render.InFull
		}
		switch {
		case g.isTable():
			return r.table(ctx)
		case plot.file != "":
			return limit.Refuse("--plot needs a range of sizes, as in -n 1..200")
		case r.quantity != nil:
			return limit.Refuse("--quantity needs several sizes or lists of gaps, as in -n 1..200")
		}
		return r.single(ctx)
	})
	return command
}

// meanGridFlags declares the sizes, and the gaps as lists or as a box.
func meanGridFlags(command *cobra.Command) func(words []string) (grid, error) {
	readSizes, readLists := sizesFlags(command, 0), gapListsFlag(command)
	h := flag(command, "h", "RANGE", "", "with --g, in place of --gaps: every coprime (h, g, 1)", closedRange)
	g := flag(command, "g", "RANGE", "", "the second gaps of that box", closedRange)
	readBox := func(words []string) (lists []gapChoice, _ error) {
		given := command.Flags().Changed
		if !given("h") || !given("g") || given("gaps") || len(words) != 0 {
			return nil, limit.Refuse("a box takes both --h and --g, and no other gaps, as in --h 2..6 --g 2..6")
		}
		pairs, err := coprimePairs(*h, *g)
		for _, pair := range pairs {
			lists = append(lists, gapChoice{list: []int{pair.H, pair.G, 1}})
		}
		return lists, err
	}
	return func(words []string) (grid, error) {
		if !command.Flags().Changed("h") && !command.Flags().Changed("g") {
			return readGrid(readSizes, readLists, words)
		}
		box, err := readGrid(readSizes, readBox, words)
		box.isBox = true
		return box, err
	}
}

// quantityFlag declares mean's --quantity. Its reader gives nil if none was chosen.
func quantityFlag(command *cobra.Command) func() *render.Quantity {
	var names []string
	byName := map[string]*render.Quantity{}
	for _, q := range render.Quantities {
		names, byName[q.Name] = append(names, q.Name), &q
	}
	name := optionalChoice(command, "quantity", "the one number that a table or a plot is to show", names...)
	return func() *render.Quantity { return byName[*name] }
}

func (r meanRequest) single(ctx context.Context) error {
	sort, err := r.grid.at(0)
	if err != nil {
		return err
	}
	result, err := means.Compute(ctx, sort.N, sort.Gaps, r.options)
	if err != nil {
		return err
	}
	if err := r.output.Write(render.NewMean(sort, result, r.rationals)); err != nil {
		return err
	}
	if why := unknownTotal(sort, result); why != "" {
		note(why)
	}
	if why := unknownVariance(sort, result); why != "" {
		note(why)
	}
	return cmp.Or(r.lastPassError(sort, result), ctx.Err())
}

// unknownTotal says why a total is unknown, unless lastPassError will; or else why it is wide.
func unknownTotal(sort render.Sort, r *means.Result) string {
	for _, pass := range r.Passes {
		if why := cmp.Or(pass.Unknown, pass.Uncounted); r.Last().Unknown == nil && limit.Refused(why) {
			return fmt.Sprintf("a total is unknown, since for the gap %d %v; %s", pass.Gap, why, instead(sort))
		}
	}
	for _, pass := range r.Passes {
		if pass.NearPsi {
			return fmt.Sprintf("the mean for the gap %d is out of reach at these gaps, so it is only enclosed "+
				"around ψ·n; the enclosure is wide, but certified", pass.Gap)
		}
	}
	return ""
}

// unknownVariance says why the latest variance that is out of reach is so.
func unknownVariance(sort render.Sort, r *means.Result) string {
	for _, pass := range slices.Backward(r.Passes) {
		if limit.Refused(pass.NoVariance) {
			return fmt.Sprintf("the variance for the gap %d is unknown: %v; %s",
				pass.Gap, pass.NoVariance, instead(sort))
		}
	}
	return ""
}

// lastPassError says why the last pass is unknown, and what would serve instead.
func (r meanRequest) lastPassError(sort render.Sort, result *means.Result) error {
	err, advice := result.Last().Unknown, instead(sort)
	if !limit.Refused(err) {
		return err
	}
	if r.options.Exact && result.Enclosable {
		advice = "`threepass mean` without --exact may enclose it, and " + advice
	}
	return fmt.Errorf("the last pass is unknown: %w; %s", err, advice)
}
