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

func bestCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "best -n N", Short: "Find the two or three gaps with the least mean total, with proof",
		Long: "Find the gaps (H, G, 1) or (H, 1) with the least mean total over all n! inputs.\n" +
			"Every other choice is excluded by a proved bound or a certified enclosure.",
		Example: "  threepass best -n 1e4\n  threepass best -n 1e6 --passes 2 --cost comparisons\n  threepass best -n 1e4 --plot best.png",
		Args:    arguments(0, "best -n 1000"),
	}
	output, plot := formatFlag(command, render.CSV), plotFlag(command, "the cost around the optimum")
	n := flag(command, "n", "N", "", "the number of elements, such as 1000 or 1e6 (required)", size)
	passes := flag(command, "passes", "2|3", "3", "the most gaps, counting the last, 1", size)
	cost := choice(command, "cost", "what to count", formula.Moves, formula.Comparisons)
	top := flag(command, "top", "K", "5", "how many choices to rank", size)
	command.RunE = action(func(ctx context.Context, _ []string) error {
		if !command.Flags().Changed("n") {
			return limit.Refuse("-n is required, as in -n 1000")
		}
		if *passes != 2 && *passes != 3 {
			return limit.Refuse("--passes must be 2 or 3, not %d; `threepass compare` samples longer lists of gaps", *passes)
		}
		if err := cmp.Or(limit.Size(*n), limit.Within("--top", *top, 1, formula.MostChoices)); err != nil {
			return err
		}
		if *plot != "" && *n < 3 {
			return limit.Refuse("--plot needs n ≥ 3, since there is only one choice of gaps below that")
		}
		best, stopped := means.FindBest(ctx, *cost, *passes, *n, *top)
		if limit.Refused(stopped) {
			return fmt.Errorf("%w; take n up to 10^6, or --passes 2, which serves every n", stopped)
		}
		if len(best.Choices) == 0 {
			return stopped
		}
		if err := cmp.Or(output().Write(render.NewBest(best)), stopped); err != nil {
			return err
		}
		if *plot != "" {
			if err := figure.Best(ctx, best, *plot); err != nil {
				return err
			}
		}
		return judge(best.Verdict(), verdict.Held)
	})
	return command
}
