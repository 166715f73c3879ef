package cli

import (
	"context"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/cmd/threepass/internal/table"
)

func tableCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "table", Short: "Set section 10's table beside the certified true means",
		Example: "  threepass table\n  threepass table --g 2..10 --format latex\n  threepass table --plot table.pdf",
		Args:    arguments(0, "table --g 1..10"),
	}
	output := formatFlag(command, render.CSV, render.LaTeX)
	plot := plotFlag(command, "the paper's error bars around the true means")
	g := flag(command, "g", "RANGE", "1..32", "the rows; the paper's end at 32", closedRange)
	variance := command.Flags().Bool("variance", false, "set the true σ beside the paper's; all 32 rows take minutes")
	command.RunE = action(func(ctx context.Context, _ []string) error {
		rows, stopped := table.Rows(ctx, int(g.From), int(g.To))
		if len(rows) == 0 {
			return stopped
		}
		if *variance && stopped == nil {
			stopped = table.AddSpreads(ctx, rows)
		}
		if err := output().Write(render.NewTable(rows)); err != nil {
			return err
		}
		if stopped != nil || *plot == "" {
			return stopped
		}
		return figure.Table(rows, *plot)
	})
	return command
}
