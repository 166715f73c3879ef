package cli

import (
	"cmp"
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
	"example.com/threepass/proof/audit"
	"example.com/threepass/proof/ledger"
)

func auditCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "audit FILE", Short: "Check the ledger of a proof",
		Long: "Check a ledger that `sweep --ledger` wrote: its cover of the pairs and sizes,\n" +
			"its inequalities, its drifts and its deficits. The file - is standard input.",
		Example: "  threepass audit proof.json\n  threepass audit proof.json --sample 1000 --seed 7",
		Args:    arguments(1, "audit proof.json"),
	}
	sample := flag(command, "sample", "K", "", "recompute only K of the deficits (default: all)", size)
	seed, output := seedFlag(command), formatFlag(command)
	command.Flags().Lookup("seed").Usage = "seed of the sample"
	command.RunE = action(func(ctx context.Context, args []string) error {
		if command.Flags().Changed("sample") && *sample < 1 {
			return limit.Refuse("--sample must be at least 1; leave it out to recompute every deficit")
		}
		l, err := readLedger(args[0])
		if err != nil {
			return limit.Refuse("cannot read the ledger %s: %w; `threepass sweep --ledger FILE` writes one",
				args[0], err)
		}
		report, err := audit.Check(ctx, l, audit.Options{Sample: *sample, Seed: *seed})
		if rejection := (audit.Rejection{}); errors.As(err, &rejection) {
			return cmp.Or(output().Write(render.NewRejection(rejection.Reason)), error(opposite))
		}
		if err != nil {
			return err
		}
		return output().Write(render.NewAudit(l, report, *seed))
	})
	return command
}

func readLedger(name string) (*ledger.Ledger, error) {
	if name == "-" {
		return ledger.Read(os.Stdin)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, errors.Unwrap(err) // the caller names the file
	}
	defer func() { _ = file.Close() }()
	return ledger.Read(file)
}
