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
	"example.com/threepass/shellsort"
)

func trialsFlag(command *cobra.Command) *int {
	return flag(command, "trials", "R", "100", "the number of random inputs", size)
}

// checkSampling refuses a sample that is past a limit, and says what would serve.
func checkSampling(n, trials int) error {
	err := limit.Sampling(n, trials)
	switch {
	case err == nil || trials < 1:
		return err
	case n > limit.SampledN:
		return fmt.Errorf("%w; `threepass mean` has the means of larger sizes, for up to three passes", err)
	}
	return fmt.Errorf("%w; take --trials %d or fewer", err, min(limit.Trials, limit.SampledTotal/max(n, 1)))
}

// A simulateRequest is what simulate's flags say.
type simulateRequest struct {
	lawRequest
	trials int
	seed   uint64
	output render.Output
}

func simulateCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "simulate -n SIZES --gaps GAPS", Short: "Sample moves and comparisons on random inputs",
		Example: "  threepass simulate -n 1e5 --gaps ciura --trials 100\n" +
			"  threepass simulate -n 10100 --gaps 101,10,1 --trials 1e4 --plot sample.png\n" +
			"  threepass simulate -n 100..1e5 --points 4 --gaps ciura --gaps tokuda\n" +
			"  threepass simulate -n 1000 --gaps ciura --each-trial --format csv",
	}
	output, read := formatFlag(command, render.CSV), lawFlags(command)
	seed, trials := seedFlag(command), trialsFlag(command)
	eachTrial := command.Flags().Bool("each-trial", false, "write every trial's costs, in place of their means")
	command.RunE = action(func(ctx context.Context, words []string) error {
		law, err := read(words)
		if err != nil {
			return err
		}
		if err := checkSampling(law.grid.sizes.largest(), *trials); err != nil {
			return err
		}
		r := simulateRequest{law, *trials, *seed, output()}
		switch {
		case *eachTrial && r.plot != "":
			return limit.Refuse("--plot cannot go with --each-trial; the same seed draws the same trials without it")
		case *eachTrial:
			return r.eachTrial(ctx)
		case r.grid.isTable():
			return r.table(ctx)
		}
		return r.single(ctx)
	})
	return command
}

func (r simulateRequest) single(ctx context.Context) error {
	simulation, stopped := property.SimulateSort(ctx, r.first.N, r.first.Gaps, r.trials, r.seed)
	if simulation == nil {
		return stopped
	}
	if err := r.output.Write(render.NewSimulation(r.first, r.seed, simulation)); err != nil {
		return err
	}
	moves := simulation.Passes[r.pass].Moves
	if r.plot == "" || len(moves) == 0 {
		return stopped
	}
	return cmp.Or(stopped, figure.Sample(r.title(text.Counted(len(moves), "random input")), moves, r.plot))
}

func (r simulateRequest) table(ctx context.Context) error {
	sheet := render.NewSimulations(r.output, r.grid.outline(), r.trials, r.seed)
	stopped := r.grid.each(ctx, func(sort render.Sort) error {
		simulation, stopped := property.SimulateSort(ctx, sort.N, sort.Gaps, r.trials, r.seed)
		if simulation == nil {
			return stopped
		}
		return cmp.Or(sheet.Add(render.NewSimulation(sort, r.seed, simulation)), stopped)
	})
	return cmp.Or(sheet.Close(), stopped)
}

func (r simulateRequest) eachTrial(ctx context.Context) error {
	sheet := render.NewTrials(r.output, r.grid.outline(), r.trials, r.seed)
	stopped := r.grid.each(ctx, func(sort render.Sort) error {
		write := func(trial int, costs []shellsort.Cost) error { return sheet.Add(render.NewTrial(sort, trial, costs)) }
		return property.EachTrial(ctx, sort.N, sort.Gaps, r.trials, r.seed, write)
	})
	return cmp.Or(sheet.Close(), stopped)
}
