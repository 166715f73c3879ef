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
	"example.com/threepass/means"
)

func meanCommands() []*cobra.Command {
	return []*cobra.Command{psiCommand(), meanCommand(), bestCommand()}
}

func psiCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "psi H G", Short: "Compute ψ(h, g) of equation (0.2), exactly",
		Example: "  threepass psi 5 3", Args: arguments(2, "psi 5 3"),
	}
	output := formatFlag(command)
	command.RunE = action(func(ctx context.Context, args []string) error {
		var gaps [2]int
		for i, name := range []string{"h", "g"} {
			var err error
			if gaps[i], err = size(args[i]); err != nil {
				return limit.Refuse("%s: %w", name, err)
			}
		}
		h, g := gaps[0], gaps[1]
		if err := limit.Coprime(h, g); err != nil {
			return err
		}
		psi, err := formula.Psi(ctx, h, g)
		if limit.Refused(err) {
			return fmt.Errorf("%w; take smaller gaps, or estimate ψ as g√(πh/128) by (7.7)", err)
		}
		if err != nil {
			return err
		}
		return output().Write(render.NewPsi(h, g, psi))
	})
	return command
}

// instead names the command that samples what is out of reach.
func instead(n int, gaps gapChoice) string {
	if n > limit.SampledN {
		return fmt.Sprintf("`threepass simulate --gaps %s` samples it for n up to %d", gaps, limit.SampledN)
	}
	return fmt.Sprintf("`threepass simulate -n %d --gaps %s` samples it", n, gaps)
}

// sizes is what mean's -n says: one size, or a range.
type sizes struct {
	from, to int
	isRange  bool
}

func parseSizes(text string) (sizes, error) {
	n, err := size(text)
	if err == nil {
		return sizes{n, n, false}, nil
	}
	r, err := closedRange(text)
	return sizes{int(r.From), int(r.To), true}, err
}

func meanCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "mean -n N --gaps GAPS", Short: "Compute the true mean moves and comparisons of each pass",
		Long: "Compute the mean moves and comparisons of each pass over all n! inputs, and\n" +
			"their totals: a rational where that is quick or asked for, otherwise a certified\n" +
			"enclosure. For coprime (h, g, 1), also ψ·n and the deficit.",
		Example: "  threepass mean -n 40 --gaps 5,3,1\n  threepass mean -n 1e12 --gaps 1000,32,1\n  threepass mean -n 272 --gaps 17,4,1 --exact\n" +
			"  threepass mean -n 1..200 --gaps 5,4,1 --plot deficit.png",
	}
	output, readGaps := formatFlag(command, render.CSV), gapChoiceFlag(command)
	n := flag(command, "n", "N", "", "the size, such as 1e6, or sizes, such as 1..200 (required)", parseSizes)
	exact := command.Flags().Bool("exact", false, "give rationals in full, even where they are slow")
	plot := plotFlag(command, "a range's deficits, or else its totals,")
	command.RunE = action(func(ctx context.Context, words []string) error {
		if !command.Flags().Changed("n") {
			return limit.Refuse("-n is required, as in -n 1000")
		}
		choice, err := readGaps(words)
		switch {
		case err != nil:
			return err
		case n.isRange:
			return meanOfRange(ctx, *n, choice, *exact, output, *plot)
		case *plot != "":
			return limit.Refuse("--plot needs a range of sizes, as in -n 1..200")
		}
		gaps, err := choice.sorting(n.to)
		if err != nil {
			return err
		}
		result, err := means.Compute(ctx, n.to, gaps, means.Options{Exact: *exact})
		if err != nil {
			return err
		}
		if err := output().Write(render.NewMean(result, *exact)); err != nil {
			return err
		}
		noteUnknownTotal(result, choice)
		return cmp.Or(lastPassError(result, choice, *exact), ctx.Err())
	})
	return command
}

func meanOfRange(ctx context.Context, n sizes, choice gapChoice, exact bool, output func() render.Output, plot string) error {
	rows, stopped := meanRows(ctx, n.from, n.to, choice.sorting, exact)
	if len(rows) == 0 {
		return stopped
	}
	if err := output().Write(render.NewMeans(rows, choice.String())); err != nil {
		return err
	}
	noteUnknownTotal(rows[len(rows)-1], choice)
	for _, row := range rows {
		stopped = cmp.Or(stopped, lastPassError(row, choice, exact))
	}
	if stopped != nil || plot == "" {
		return stopped
	}
	return figure.Means(rows, choice.String(), plot)
}

// noteUnknownTotal says why a total is unknown, unless lastPassError will.
func noteUnknownTotal(r *means.Result, gaps gapChoice) {
	for _, pass := range r.Passes {
		if why := cmp.Or(pass.Unknown, pass.Uncounted); r.Last().Unknown == nil && limit.Refused(why) {
			note(fmt.Sprintf("a total is unknown, since for the gap %d %v; %s", pass.Gap, why, instead(r.N, gaps)))
			return
		}
	}
}

// lastPassError says why the last pass is unknown, and what would serve instead.
func lastPassError(r *means.Result, gaps gapChoice, exact bool) error {
	err, advice := r.Last().Unknown, instead(r.N, gaps)
	if !limit.Refused(err) {
		return err
	}
	if exact && r.Enclosable {
		advice = "`threepass mean` without --exact may enclose it, and " + advice
	}
	return fmt.Errorf("the last pass is unknown: %w; %s", err, advice)
}
