package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/arrays"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

func parseLists(text string) ([2]int, error) {
	first, second, _ := strings.Cut(text, ",")
	j, badFirst := size(strings.TrimSpace(first))
	jPrime, badSecond := size(strings.TrimSpace(second))
	if badFirst != nil || badSecond != nil {
		return [2]int{}, errors.New("name two lists, such as 0,1")
	}
	return [2]int{j, jPrime}, nil
}

func traceCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "trace --gaps GAPS FILE|-|VALUES", Short: "Sort your array pass by pass, and work section 1 for it",
		Example: "  threepass trace --gaps 5,3,1 array.txt\n  threepass trace --gaps 5,3,1 --lists 1,2 62 83 18 53 07 17 95 86\n" +
			"  threepass trace --gaps 3,1 -- 4 -2 7 -5\n  echo S O R T E X A M P L E | threepass trace --gaps knuth -",
	}
	output, readGaps := formatFlag(command, render.CSV), gapChoiceFlag(command)
	lists := flag(command, "lists", "J,J'", "0,1", "the pair of lists for section 1's table", parseLists)
	options := arrays.Options{MaxBytes: limit.FileBytes, MaxValues: limit.FileValues}
	command.Flags().StringVar(&options.Column, "column", "", "the column of a table to read, by `name` or by number from 1")
	command.Flags().BoolVar(&options.Header, "header", false, "the first row names the columns, even if with numbers")
	command.Flags().StringVar(&options.Decimal, "decimal", "", "the decimal `mark`, point or comma, where a file could be read either way")
	command.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		if negativeValue.MatchString(err.Error()) {
			return errors.New("a negative value looks like a flag; put -- before the values, as in `trace --gaps 1 -- 4 -2`")
		}
		return command.Parent().FlagErrorFunc()(command, err)
	})
	checkLists := func(gaps []int) error {
		if trace.Applies(gaps) != "" {
			return nil
		}
		return trace.CheckLists(gaps[1], lists[0], lists[1])
	}
	command.RunE = action(func(ctx context.Context, args []string) error {
		if len(args) == 0 {
			return limit.Refuse("trace needs values, a file of them, or - for standard input, as in `threepass trace --gaps 2,1 3 1 2`")
		}
		moreGaps, name := args[:len(args)-1], args[len(args)-1]
		array, err := typedArray(ctx, args, command.Flag("gaps").Value.String(), options)
		if err != nil {
			return err
		}
		if array != nil {
			moreGaps = nil
		}
		choice, err := readGaps(moreGaps)
		if err = cmp.Or(err, checkLists(choice.list)); err != nil { // before a long file is read
			return err
		}
		if array == nil {
			if array, err = readArray(ctx, name, options); err != nil {
				return err
			}
		}
		for _, remark := range array.Notes {
			note(remark)
		}
		gaps, err := choice.at(len(array.Keys))
		if err = cmp.Or(err, checkLists(gaps)); err != nil {
			return err
		}
		if warning := unfinishedSort(gaps); warning != "" {
			note("warning: " + warning)
		}
		why := trace.Applies(gaps)
		if why == "" && !array.Distinct() {
			why = "they need distinct values, and some here are equal"
		}
		if why != "" && (len(gaps) == 3 || command.Flags().Changed("lists")) {
			note("section 1's tables are left out: " + why)
		}
		return runTrace(ctx, render.NewTrace(output(), array, gaps), array.Keys, gaps, why == "", *lists)
	})
	return command
}

var (
	negativeValue = regexp.MustCompile(`^unknown shorthand flag: '[\d.]'`)
	// unfinishedGaps may go on in the next word, as in --gaps 5 3 1 or --gaps 5, 3, 1.
	unfinishedGaps = regexp.MustCompile(`^([2-9]|\d\d+)$|,$`)
	// lastValue is a word that ends a list of values, and is no likely name of a file.
	lastValue = regexp.MustCompile(`(^|[\s,;\[({])([-+]?[\d.][\d.eE+-]*|\pL)[\s,;\])}]*$`)
	// capitalWord is an array of letters, such as SORTEXAMPLE. A word in small letters is more likely a file.
	capitalWord = regexp.MustCompile(`^\p{Lu}{2,}$`)
)

// typedArray reads the arguments as values. It returns nil if the last names a file.
func typedArray(ctx context.Context, args []string, gaps string, options arrays.Options) (*arrays.Array, error) {
	last := args[len(args)-1]
	values := lastValue.MatchString(last) && (len(args) > 1 || strings.ContainsAny(last, " ,;["))
	word := len(args) == 1 && capitalWord.MatchString(last)
	if _, err := os.Stat(last); err == nil || !values && !word {
		return nil, nil //nolint:nilerr // opening the file will report it
	}
	if !word && unfinishedGaps.MatchString(gaps) {
		return nil, limit.Refuse("no file is named %s, and it is unclear where the gaps end; join them with commas, as in `trace --gaps 5,3,1 62 83 18`, or give the values in a file", last)
	}
	array, err := arrays.Read(ctx, strings.NewReader(strings.Join(args, "  ")), options) // one space might group thousands
	if err != nil {
		return nil, limit.Refuse("no file is named %s, and as values: %w", last, err)
	}
	return array, nil
}

func readArray(ctx context.Context, name string, options arrays.Options) (*arrays.Array, error) {
	file := os.Stdin
	if name == "-" {
		if name = "standard input"; isTerminal(file) {
			note("type the numbers, and end with Ctrl-D")
		}
	} else {
		var err error
		if file, err = os.Open(name); err != nil {
			return nil, limit.Refuse("%w; trace reads a file of numbers, or standard input if the name is -", err)
		}
		defer func() { _ = file.Close() }()
	}
	array, err := arrays.Read(ctx, file, options)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), limit.Refuse("%s: %w", name, err))
	}
	return array, nil
}

func runTrace(ctx context.Context, view *render.Trace, keys, gaps []int, withSection bool, lists [2]int) error {
	x := slices.Clone(keys)
	var section *trace.Section1
	_, advance := work.Track(ctx, float64(len(gaps)))
	for p, gap := range gaps {
		if ctx.Err() != nil {
			break
		}
		cost := shellsort.FastPass(x, gap)
		if p == 1 && withSection {
			section = trace.Work(keys, x, gaps[0], gap, lists[0], lists[1])
		}
		advance(1)
		view.Pass(gap, x, cost)
	}
	if err := cmp.Or(view.Close(section, len(gaps)), ctx.Err()); err != nil {
		return err
	}
	if section != nil && section.Sum != section.Inversions {
		return opposite
	}
	return nil
}
