package cli

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
)

func lawCommands() []*cobra.Command {
	return []*cobra.Command{distributionCommand(), simulateCommand(), compareCommand()}
}

// lawRequest is what distribution and simulate both ask: some sorts, and if there is one, a pass to plot.
type lawRequest struct {
	grid  grid
	first render.Sort
	plot  string
	pass  int
}

func lawFlags(command *cobra.Command) func(words []string) (lawRequest, error) {
	readSizes, readLists := sizesFlags(command, 0), gapListsFlag(command)
	plot, readPass := plotFlag(command, "a pass's law"), passFlag(command)
	return func(words []string) (lawRequest, error) {
		g, err := readGrid(readSizes, readLists, words)
		if err != nil {
			return lawRequest{}, err
		}
		if *plot != "" && g.isTable() {
			return lawRequest{}, limit.Refuse("--plot draws the law of one size and one list of gaps; " +
				"`threepass mean` and `threepass compare` draw costs over n")
		}
		if *plot == "" && command.Flags().Changed("pass") {
			note("--pass chooses the pass to plot, and does nothing without --plot")
		}
		first, err := g.at(0)
		if err != nil {
			return lawRequest{}, err
		}
		pass, err := readPass(len(first.Gaps))
		return lawRequest{g, first, *plot, pass}, err
	}
}

func (r lawRequest) title(source string) string {
	return fmt.Sprintf("Pass %d of gaps %s, n = %d: %s", r.pass+1, r.first.Name, r.first.N, source)
}

func distributionCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "distribution -n SIZES --gaps GAPS", Short: "Compute each pass's exact law, and the sort's worst case",
		Example: "  threepass distribution -n 40 --gaps 5,3,1\n" +
			"  threepass distribution -n 24 --gaps 6,4,1 --plot law.svg\n" +
			"  threepass distribution -n 32 --gaps 13,4,1 --no-laws\n" +
			"  threepass distribution -n 5..20 --gaps 5,3,1",
	}
	output, rationals, read := formatFlag(command, render.CSV), decimalFlag(command), lawFlags(command)
	noLaws := command.Flags().Bool("no-laws", false, "give only means and maxima, which is far quicker")
	command.RunE = action(func(ctx context.Context, words []string) error {
		r, err := read(words)
		if err != nil {
			return err
		}
		if *noLaws && r.plot != "" {
			return limit.Refuse("--plot draws a law, so it cannot go with --no-laws")
		}
		needsLaws := r.plot != "" || output().Format == render.CSV
		d := distributionRequest{wantsLaws: !*noLaws, needsLaws: needsLaws, rationals: rationals()}
		if r.grid.isTable() {
			return d.table(ctx, r.grid, output())
		}
		view, err := d.find(ctx, r.first)
		if err != nil {
			return err
		}
		if err := output().Write(view); err != nil || r.plot == "" {
			return err
		}
		return figure.Law(r.title("the exact law"), view.Chances(r.pass), r.plot)
	})
	return command
}

// A distributionRequest says what is to be found besides the means and maxima. Laws that are
// wanted but out of reach are left out with a note, unless they are needed.
type distributionRequest struct {
	wantsLaws, needsLaws bool
	rationals            render.Rationals
}

func (d distributionRequest) table(ctx context.Context, g grid, output render.Output) error {
	sheet := render.NewDistributions(output, g.outline())
	stopped := g.each(ctx, func(sort render.Sort) error {
		view, err := d.find(ctx, sort)
		if err != nil {
			return fmt.Errorf("at n = %d, %w", sort.N, err)
		}
		return sheet.Add(view)
	})
	return cmp.Or(sheet.Close(), stopped)
}
