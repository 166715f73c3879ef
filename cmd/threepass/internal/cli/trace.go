package cli

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/arrays"
	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

// A listChoice is two of section 1's lists, and whether all other pairs are wanted too.
type listChoice struct {
	j, jPrime int
	all       bool
}

func parseLists(text string) (listChoice, error) {
	if strings.EqualFold(text, "all") {
		return listChoice{0, 1, true}, nil
	}
	first, second, _ := strings.Cut(text, ",")
	j, badFirst := size(strings.TrimSpace(first))
	jPrime, badSecond := size(strings.TrimSpace(second))
	if badFirst != nil || badSecond != nil {
		return listChoice{}, errors.New("name two lists, such as 0,1, or say all")
	}
	return listChoice{j: j, jPrime: jPrime}, nil
}

// check refuses lists that the gaps do not have, or too many pairs of them.
func (c listChoice) check(gaps []int, n int) error {
	switch {
	case trace.Applies(gaps) != "":
		return nil
	case c.all:
		return trace.CheckAllPairs(gaps[0], gaps[1], n)
	}
	return trace.CheckLists(gaps[1], c.j, c.jPrime)
}

var negativeValue = regexp.MustCompile(`^unknown shorthand flag: '[\d.]'`)

func traceCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "trace --gaps GAPS FILE|-|VALUES", Short: "Sort your array pass by pass, and work section 1 for it",
		Example: "  threepass trace --example --plot passes.svg\n" +
			"  threepass trace --gaps 7,3,1 --random 30 --seed 5 --lists all\n" +
			"  threepass trace --gaps 5,3,1 array.txt\n" +
			"  threepass trace --gaps 5,3,1 --lists 1,2 62 83 18 53 07 17 95 86\n" +
			"  threepass trace --gaps 3,1 -- 4 -2 7 -5\n" +
			"  echo S O R T E X A M P L E | threepass trace --gaps knuth -",
	}
	output, readGaps, source := formatFlag(command, render.CSV), gapChoiceFlag(command), arrayFlags(command)
	lists := flag(command, "lists", "J,J'|all", "0,1", "the pair of lists for section 1's table, or all", parseLists)
	plot := plotFlag(command, "the array after each pass")
	command.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		if negativeValue.MatchString(err.Error()) {
			return errors.New("a negative value looks like a flag; " +
				"put -- before the values, as in `trace --gaps 1 -- 4 -2`")
		}
		return command.Parent().FlagErrorFunc()(command, err)
	})
	command.RunE = action(func(ctx context.Context, args []string) error {
		read, moreGaps, err := source.open(ctx, args)
		if err != nil {
			return err
		}
		choice, err := readGaps(moreGaps)
		if err := cmp.Or(err, lists.check(choice.list, 0)); err != nil {
			return err
		}
		array, err := read()
		if err != nil {
			return err
		}
		for _, remark := range array.Notes {
			note(remark)
		}
		gaps, err := choice.at(len(array.Keys))
		if err != nil {
			return err
		}
		r := traceRequest{array: array, gaps: gaps, lists: *lists, plot: *plot, output: output()}
		if err := r.settle(command.Flags().Changed("lists")); err != nil {
			return err
		}
		return r.run(ctx)
	})
	return command
}

// A traceRequest is an array, and what is to be shown of its sort.
type traceRequest struct {
	array       *arrays.Array
	gaps        []int
	lists       listChoice
	withSection bool
	plot        string
	output      render.Output
}

// settle refuses what is out of reach, and decides whether section 1 is worked.
func (r *traceRequest) settle(listsGiven bool) error {
	n := len(r.array.Keys)
	if err := r.lists.check(r.gaps, n); err != nil {
		return err
	}
	if r.plot != "" {
		if err := figure.CheckStages(n, len(r.gaps)); err != nil {
			return err
		}
	}
	if warning := unfinishedSort(r.gaps); warning != "" {
		note("warning: " + warning)
	}
	why := trace.Applies(r.gaps)
	if why == "" && !r.array.Distinct() {
		why = "they need distinct values, and some here are equal"
	}
	if why == "" && listsGiven && r.output.Format == render.CSV {
		why = "CSV has only the passes"
	}
	r.withSection = why == ""
	if !r.withSection && (len(r.gaps) == 3 || listsGiven) {
		note("section 1's tables are left out: " + why)
	}
	return nil
}

func (r *traceRequest) run(ctx context.Context) error {
	input := r.array.Keys
	stage := trace.Stage{Keys: slices.Clone(input), Inversions: trace.Inversions(input)}
	view := render.NewTrace(r.output, r.array, r.gaps, stage)
	var drawn []trace.Stage
	keepForPlot := func(s trace.Stage) {
		if r.plot != "" {
			s.Keys = slices.Clone(s.Keys)
			drawn = append(drawn, s)
		}
	}
	keepForPlot(stage)

	var section *trace.Section1
	_, advance := work.Track(ctx, float64(len(r.gaps)))
	for p, gap := range r.gaps {
		if ctx.Err() != nil {
			return cmp.Or(view.Close(nil), ctx.Err())
		}
		stage.Gap = gap
		stage.Cost = shellsort.FastPass(stage.Keys, gap)
		stage.Inversions = trace.Inversions(stage.Keys)
		if p == 1 && r.withSection {
			section = trace.Work(input, stage.Keys, r.gaps[0], gap, r.lists.j, r.lists.jPrime)
		}
		advance(1)
		view.Pass(stage)
		keepForPlot(stage)
	}
	var stopped, unplotted error
	if section != nil && r.lists.all {
		stopped = section.CompareAll(ctx)
	}
	if r.plot != "" { // even if standard output fails
		unplotted = figure.Stages(drawn, view.Values, r.plot)
	}
	if err := cmp.Or(view.Close(section), unplotted, stopped); err != nil {
		return err
	}
	if section != nil && !section.Holds(stage.Cost.Moves) {
		return opposite
	}
	return nil
}
