package cli

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"slices"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/cmd/threepass/internal/trial"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
)

func tryCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "try 'RELATION'", Short: "Test a relation of your own on every coprime pair and size of a box",
		Long: "Test a relation of your own on every coprime pair and size of a box.\n\n" +
			"A relation is two expressions with <=, <, =, > or >= between them. They may have numbers, h, g, n, " +
			"+ - * / ^, brackets, pi, sqrt, log, exp, abs, floor, ceil, min, max, psi(h,g), mean(h,g,n), " +
			"deficit(h,g,n) and variance(h,g,n). Factors that touch bind first, so n/2h is n/(2h).\n\n" +
			"As in the paper, mean and variance are those of the moves of the last pass of (h, g, 1) alone, not of " +
			"the whole sort, and deficit is psi·n − mean. psi and deficit need coprime gaps in every case, so keep " +
			"a shifted gap coprime, as in psi(h+g, g).",
		Example: "  threepass try 'mean(h,g,n) <= psi(h,g)*n' --h 2..9 --g 2..9 -n 1..100\n" +
			"  threepass try 'deficit ≤ g³h/100' --plot sides.svg",
		Args: arguments(1, "try 'deficit(h,g,n) >= 0'"),
	}
	output, plot := formatFlag(command, render.CSV), plotFlag(command, "both sides")
	h := flag(command, "h", "RANGE", "2..9", "the first gaps", closedRange)
	g := flag(command, "g", "RANGE", "2..9", "the second gaps", closedRange)
	readSizes, rationals := sizeRangesFlags(command), decimalFlag(command)
	command.RunE = action(func(ctx context.Context, args []string) error {
		r, err := trial.Parse(args[0])
		if err != nil {
			return err
		}
		sizes, err := readSizes()
		if err != nil {
			return err
		}
		// A letter that neither the relation nor a flag mentions is 1.
		one := input.Range{From: 1, To: 1}
		idle := func(letter string) bool {
			return !r.Uses(slices.Index(trial.Letters, letter)) && !command.Flags().Changed(letter)
		}
		if idle("h") {
			*h = one
		}
		if idle("g") {
			*g = one
		}
		if idle("n") {
			sizes = []input.Range{one}
		}
		box, err := trial.NewBox(*h, *g, sizes)
		if err != nil {
			return err
		}
		result, stopped := trial.Run(ctx, r, box, output().Format == render.CSV)
		if result == nil || stopped != nil && result.Witness == nil && !errors.Is(stopped, context.Canceled) {
			return stopped
		}
		if err := cmp.Or(output().Write(render.NewTried(result, rationals())), stopped); err != nil {
			return err
		}
		if *plot != "" {
			line, err := result.Line(ctx)
			if err != nil {
				return err
			}
			if err := figure.Trial(result, line, *plot); err != nil {
				return err
			}
		}
		return judge(result.Verdict(), verdict.Held)
	})
	return command
}

// sizeRangesFlags declares -n and --points. Unlike sizesFlags it leaves ranges whole, since a box
// may have millions of sizes.
func sizeRangesFlags(command *cobra.Command) func() ([]input.Range, error) {
	typed := command.Flags().StringArrayP("n", "n", []string{"1..100"}, "the `SIZES`, such as 50, 1..100 or 1..20,1e6")
	points := flag(command, "points", "K", "", "take K sizes of a range, evenly spaced in log n", size)
	return func() (ranges []input.Range, _ error) {
		for _, text := range *typed {
			more, err := input.SizeRanges(text)
			if err != nil {
				return nil, limit.Refuse("-n: %w", err)
			}
			ranges = append(ranges, more...)
		}
		if !command.Flags().Changed("points") {
			return ranges, nil
		}
		if err := checkPoints(*points, *typed); err != nil {
			return nil, err
		}
		var picked []input.Range
		for _, r := range ranges {
			for _, n := range r.Points(*points) {
				picked = append(picked, input.Range{From: int64(n), To: int64(n)})
			}
		}
		return picked, nil
	}
}

// negativeRelation matches a relation that would be taken for a flag, but not a flag such as -n=5.
var negativeRelation = regexp.MustCompile(`^-([^-].*[<>≤≥]|([^-gn]|[gn][^=]).*=)`)

// shieldRelation writes a minus sign for the hyphen with which try's relation begins.
func shieldRelation(args []string) []string {
	args = slices.Clone(args)
	for i, arg := range args {
		if args[0] == "try" && negativeRelation.MatchString(arg) {
			args[i] = "−" + arg[1:]
		}
	}
	return args
}
