package cli

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
)

func sweepCommands() []*cobra.Command { return []*cobra.Command{sweepCommand(), auditCommand()} }

// shard is part index of count; the zero shard is the whole.
type shard struct{ index, count int }

func (s shard) String() string {
	if s.count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.index, s.count)
}

func parseShard(text string) (shard, error) {
	first, second, _ := strings.Cut(text, "/")
	index, badIndex := size(first)
	count, badCount := size(second)
	if badIndex != nil || badCount != nil || index >= count {
		return shard{}, errors.New("write I/K with I from 0 to K − 1, such as 0/4")
	}
	return shard{index, count}, nil
}

type sweepFlags struct {
	h, g, n   *input.Range
	margin    **big.Rat
	shard     *shard
	slurm     *int
	criterion *bool
	out, plot *string
	ledger    *string
	output    func() render.Output
}

func sweepCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "sweep [flags] [-- SBATCH-OPTION...]",
		Short: "Prove the second conjecture, or decide it on a box of pairs",
		Long: "Decide whether the third pass's mean is at most ψ·n − M, for each coprime pair\n" +
			"in a box and every n in a range. A range such as 2.. has no end.",
		Example: "  threepass sweep --h 2.. --g 2.. --n 1.. --ledger proof.json\n" +
			"  threepass sweep --h 2..12 --g 2..12 --n 1..\n" +
			"  threepass sweep --h 5 --g 4 --n 200.. --margin 2.15\n" +
			"  threepass sweep --h 2..32 --g 2..32 --n 1.. --out runs --slurm 16 -- --time=60",
	}
	f := newSweepFlags(command)
	command.RunE = action(func(ctx context.Context, args []string) error {
		if err := f.checkTogether(command, args); err != nil {
			return err
		}
		return f.run(ctx, args)
	})
	return command
}

func newSweepFlags(command *cobra.Command) (f sweepFlags) {
	f.h = firstGapsFlag(command)
	f.g = flag(command, "g", "RANGE", "2..12", "the second gaps; 2.. means all", input.ParseRange)
	f.n = flag(command, "n", "RANGE", "1..200", "the sizes; 1.. means all", input.ParseRange)
	f.margin = flag(command, "margin", "M", "0",
		"how far below ψ·n the mean must stay, such as 2.15 or 1/8", input.Rational)
	f.shard = flag(command, "shard", "I/K", "", "do only part I of K, counted from 0", parseShard)
	f.slurm = flag(command, "slurm", "K", "", "run as a Slurm job array of K shards; needs --out", size)
	f.output = formatFlag(command, render.CSV)
	flags := command.Flags()
	f.criterion = flags.Bool("criterion", false, "walk only the pairs that the criterion leaves, as in an open box")
	f.out = flags.String("out", "", "keep results in this `folder`, and resume from it")
	f.ledger = flags.String("ledger", "", "write the proof to this `file`, for threepass audit")
	// Not plotFlag, which wants the folder to exist before --out has made it.
	f.plot = flags.String("plot", "", "draw the deficit settling to its limit in an .svg, .png or .pdf `file`")
	return f
}

// checkTogether refuses flags and arguments that do not go together.
func (f sweepFlags) checkTogether(command *cobra.Command, args []string) error {
	viaSlurm := command.Flags().Changed("slurm")
	switch {
	case len(args) > 0 && (!viaSlurm || command.ArgsLenAtDash() != 0):
		return limit.Refuse("sweep takes no argument %q: write ranges as --h 2..12, "+
			"and sbatch's options after --slurm K --", args[0])
	case *f.out == "-":
		return limit.Refuse("--out takes a folder; the result goes to standard output in any case")
	case *f.plot == "" && command.Flags().Changed("plot"):
		return limit.Refuse("--plot needs the name of a file")
	case *f.ledger != "" && f.shard.count != 0:
		return limit.Refuse("a shard has only part of the proof; " +
			"run the shards with --out, then ask for --ledger without --shard")
	case viaSlurm && (*f.out == "" || f.shard.count != 0):
		return limit.Refuse("--slurm needs --out, a folder that the nodes share, " +
			"and deals the shards itself, so takes no --shard")
	case viaSlurm:
		return limit.Within("--slurm", *f.slurm, 1, limit.Shards)
	}
	return nil
}

// firstGapsFlag declares --h, and -h beside -g and -n. With no value, -h is still help.
func firstGapsFlag(command *cobra.Command) *input.Range {
	h := &parsed[input.Range]{value: new(input.Range), kind: "RANGE", parse: input.ParseRange}
	cobra.CheckErr(h.Set("2..12"))
	command.Flags().VarP(h, "h", "h", "the first gaps; 2.. means all")
	command.Flags().Bool("help", false, "help for sweep")
	command.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		if i := slices.Index(os.Args, "-h"); i >= 0 && (i+1 == len(os.Args) || strings.HasPrefix(os.Args[i+1], "-")) {
			return command.Help()
		}
		return err
	})
	return h.value
}
