package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/means"
)

func psiCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "psi H G [F ...]", Short: "Compute ψ(h, g) of equation (0.2), or its like for more gaps",
		Long: "Compute ψ(h, g), exactly: the last pass of the gaps (h, g, 1) makes about ψ·n\n" +
			"moves. With ranges, it gives every coprime pair of the box. With more gaps, it\n" +
			"gives the same limit for the last pass of (h, g, f, ..., 1): a rational where\n" +
			"that is quick, otherwise a certified enclosure.",
		Example: "  threepass psi 5 3\n  threepass psi 2..10 2..10 --format csv\n  threepass psi 40 13 4",
		Args: func(command *cobra.Command, args []string) error {
			if len(args) > 2 {
				return nil
			}
			return arguments(2, "psi 5 3")(command, args)
		},
	}
	output, rationals := formatFlag(command, render.CSV), decimalFlag(command)
	command.RunE = action(func(ctx context.Context, args []string) error {
		if slices.ContainsFunc(args, func(arg string) bool { return strings.Contains(arg, "..") }) {
			return psiOfBox(ctx, args, output(), rationals())
		}
		gaps := make([]int, len(args))
		for i, arg := range args {
			gap, err := size(arg)
			if err != nil {
				return limit.Refuse("%s: %w", gapName(i), err)
			}
			gaps[i] = gap
		}
		view, err := psiOfGaps(ctx, gaps, rationals())
		if err != nil {
			return err
		}
		return output().Write(view)
	})
	return command
}

// gapName names psi's argument i.
func gapName(i int) string {
	if i < 3 {
		return []string{"h", "g", "f"}[i]
	}
	return fmt.Sprint("gap number ", i+1)
}

// psiOfGaps takes the gaps before the last, which is 1.
func psiOfGaps(ctx context.Context, gaps []int, rationals render.Rationals) (*render.Psi, error) {
	if len(gaps) == 2 {
		return psiOfPair(ctx, gaps[0], gaps[1], rationals)
	}
	psi, err := means.Psi(ctx, slices.Concat(gaps, []int{1}))
	if err != nil {
		return nil, err
	}
	if slices.Contains(gaps, 1) {
		note("psi adds the last gap, 1, itself; after a 1 of yours, that pass moves nothing")
	}
	if psi.Exact == nil {
		return render.NewEnclosedPsi(gaps, psi.Enclosure), nil
	}
	return render.NewPsi(gaps, psi.Exact, rationals), nil
}

func psiOfPair(ctx context.Context, h, g int, rationals render.Rationals) (*render.Psi, error) {
	if err := limit.Coprime(h, g); err != nil {
		return nil, err
	}
	psi, err := formula.Psi(ctx, h, g)
	if limit.Refused(err) {
		return nil, fmt.Errorf("%w; take smaller gaps, or estimate ψ as g√(πh/128) by (7.7)", err)
	}
	if err != nil {
		return nil, err
	}
	return render.NewPsi([]int{h, g}, psi, rationals), nil
}

func psiOfBox(ctx context.Context, args []string, output render.Output, rationals render.Rationals) error {
	if len(args) != 2 {
		return limit.Refuse("a box has two ranges, as in `threepass psi 2..10 2..10`")
	}
	var sides [2]input.Range
	for i, name := range []string{"h", "g"} {
		side, err := closedRange(args[i])
		if err != nil {
			return limit.Refuse("%s: %w", name, err)
		}
		sides[i] = side
	}
	pairs, err := coprimePairs(sides[0], sides[1])
	if err != nil {
		return err
	}
	sheet := render.NewPsis(output, []int{int(sides[0].To), int(sides[1].To)}, rationals)
	stopped := work.InOrder(ctx, len(pairs), func(ctx context.Context, i int) (*render.Psi, error) {
		return psiOfPair(ctx, pairs[i].H, pairs[i].G, rationals)
	}, sheet.Add)
	return cmp.Or(sheet.Close(), stopped)
}
