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
)

func psiCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "psi H G", Short: "Compute ψ(h, g) of equation (0.2), exactly",
		Long: "Compute ψ(h, g): the last pass of the gaps (h, g, 1) makes about ψ·n moves.\n" +
			"With ranges, it gives every coprime pair of the box.",
		Example: "  threepass psi 5 3\n  threepass psi 2..10 2..10 --format csv",
		Args:    arguments(2, "psi 5 3"),
	}
	output, rationals := formatFlag(command, render.CSV), decimalFlag(command)
	command.RunE = action(func(ctx context.Context, args []string) error {
		if slices.ContainsFunc(args, func(arg string) bool { return strings.Contains(arg, "..") }) {
			return psiOfBox(ctx, args, output(), rationals())
		}
		var gaps [2]int
		for i, name := range []string{"h", "g"} {
			gap, err := size(args[i])
			if err != nil {
				return limit.Refuse("%s: %w", name, err)
			}
			gaps[i] = gap
		}
		view, err := psiOfPair(ctx, gaps[0], gaps[1], rationals())
		if err != nil {
			return err
		}
		return output().Write(view)
	})
	return command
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
