package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/arrays"
	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/limit"
)

// An arraySource is the flags that say which array trace sorts.
type arraySource struct {
	command *cobra.Command
	options arrays.Options
	example *bool
	random  *int
	seed    *uint64
}

func arrayFlags(command *cobra.Command) *arraySource {
	s := &arraySource{command: command, options: arrays.Options{MaxBytes: limit.FileBytes, MaxValues: limit.FileValues}}
	flags := command.Flags()
	flags.StringVar(&s.options.Column, "column", "", "the column of a table to read, by `name` or by number from 1")
	flags.BoolVar(&s.options.Header, "header", false, "the first row names the columns, even if with numbers")
	flags.StringVar(&s.options.Decimal, "decimal", "",
		"the decimal `mark`, point or comma, where a file could be read either way")
	s.example = flags.Bool("example", false, "sort the paper's 20 numbers, by default with its gaps")
	s.random = flag(command, "random", "N", "", "sort 1, …, N in a random order", size)
	s.seed = seedFlag(command)
	flags.Lookup("seed").Usage = "seed of the random order"
	return s
}

func (s *arraySource) given(name string) bool { return s.command.Flags().Changed(name) }

func (s *arraySource) gapsText() string { return s.command.Flag("gaps").Value.String() }

// An arrayReader gives the array. It may take long, so the gaps are checked first.
type arrayReader func() (*arrays.Array, error)

// open returns the array's reader, and those arguments that are more gaps.
func (s *arraySource) open(ctx context.Context, args []string) (read arrayReader, moreGaps []string, _ error) {
	if s.given("seed") && !s.given("random") {
		note("--seed does nothing without --random")
	}
	if *s.example || s.given("random") {
		return s.generated(ctx, args)
	}
	if len(args) == 0 {
		return nil, nil, limit.Refuse("trace needs values, a file of them, - for standard input, --example or " +
			"--random N, as in `threepass trace --gaps 2,1 3 1 2`")
	}
	typed, err := typedArray(ctx, args, s.gapsText(), s.options)
	if typed != nil || err != nil {
		return func() (*arrays.Array, error) { return typed, nil }, nil, err
	}
	last := len(args) - 1
	return func() (*arrays.Array, error) { return readArray(ctx, args[last], s.options) }, args[:last], nil
}

// generated is open, for the paper's example or a random array.
func (s *arraySource) generated(ctx context.Context, args []string) (arrayReader, []string, error) {
	switch {
	case *s.example && s.given("random"):
		return nil, nil, limit.Refuse("--example and --random each give the array; choose one")
	case s.given("column") || s.given("header") || s.given("decimal"):
		return nil, nil, limit.Refuse("--column, --header and --decimal are for an array that is read, " +
			"and not for --example or --random")
	case len(args) != 0 && !unfinishedGaps.MatchString(s.gapsText()):
		return nil, nil, limit.Refuse("--example or --random gives the array, so %q cannot follow", args[0])
	}
	if err := limit.Within("--random", *s.random, 0, limit.FileValues); err != nil {
		return nil, nil, err
	}
	if *s.example && !s.given("gaps") {
		cobra.CheckErr(s.command.Flags().Set("gaps", trace.ExampleGaps))
	}
	return func() (*arrays.Array, error) {
		if *s.example {
			return arrays.Read(ctx, strings.NewReader(trace.Example), s.options)
		}
		if !s.given("seed") {
			note(fmt.Sprintf("the order is that of --seed %d; another seed gives another", *s.seed))
		}
		return arrays.Read(ctx, trace.Random(*s.random, *s.seed), s.options)
	}, args, nil
}

var (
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
		return nil, limit.Refuse("no file is named %s, and it is unclear where the gaps end; "+
			"join them with commas, as in `trace --gaps 5,3,1 62 83 18`, or give the values in a file", last)
	}
	text := strings.Join(args, "  ") // one space might group thousands
	array, err := arrays.Read(ctx, strings.NewReader(text), options)
	if err != nil {
		return nil, limit.Refuse("no file is named %s, and as values: %w", last, err)
	}
	return array, nil
}

func readArray(ctx context.Context, name string, options arrays.Options) (*arrays.Array, error) {
	file := os.Stdin
	if name == "-" {
		name = "standard input"
		if isTerminal(file) {
			note("type the numbers, and end with Ctrl-D")
		}
	} else {
		var err error
		file, err = os.Open(name)
		if err != nil {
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
