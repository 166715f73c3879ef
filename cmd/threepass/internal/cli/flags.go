package cli

import (
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/threepass/claims"
	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/limit"
)

// parsed is a flag whose text a function reads.
type parsed[T any] struct {
	value      *T
	text, kind string
	parse      func(string) (T, error)
}

func (p *parsed[T]) String() string { return p.text }

func (p *parsed[T]) Type() string { return p.kind }

func (p *parsed[T]) Set(text string) (err error) {
	p.text = text
	*p.value, err = p.parse(text)
	return err
}

// flag declares a flag. A one-letter name works after one dash or two, except h,
// which is help's.
func flag[T any](command *cobra.Command, name, kind, preset, usage string, parse func(string) (T, error)) *T {
	p := &parsed[T]{value: new(T), kind: kind, parse: parse}
	if preset != "" {
		cobra.CheckErr(p.Set(preset))
	}
	if len(name) == 1 && name != "h" {
		command.Flags().VarP(p, name, name, usage)
	} else {
		command.Flags().Var(p, name, usage)
	}
	return p.value
}

// choice declares a flag with a few values, the first the default.
func choice[T ~string](command *cobra.Command, name, usage string, values ...T) *T {
	return choiceFrom(command, name, usage, values[0], values)
}

// optionalChoice declares one whose value is "" unless it is given.
func optionalChoice(command *cobra.Command, name, usage string, values ...string) *string {
	return choiceFrom(command, name, usage, "", values)
}

func choiceFrom[T ~string](command *cobra.Command, name, usage string, preset T, values []T) *T {
	names := make([]string, len(values))
	for i, v := range values {
		names[i] = string(v)
	}
	kind := strings.Join(names, "|")
	if len(kind) > 30 { // it would squeeze the help's second column
		kind, usage = "NAME", usage+": "+strings.Join(names, ", ")
	}
	value := flag(command, name, kind, string(preset), usage, func(text string) (T, error) {
		lower := strings.ToLower(text)
		if !slices.Contains(names, lower) {
			return "", fmt.Errorf("choose one of %s", strings.Join(names, ", "))
		}
		return T(lower), nil
	})
	complete(command, name, names)
	return value
}

// complete tells the shell a flag's values.
func complete(command *cobra.Command, name string, values []string) {
	completions := cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(command.RegisterFlagCompletionFunc(name, completions))
}

func size(text string) (int, error) {
	n, err := input.Size(text)
	return int(n), err
}

func seedFlag(command *cobra.Command) *uint64 {
	return flag(command, "seed", "S", fmt.Sprint(claims.DefaultSeed), "seed of the random cases", parseSeed)
}

// parseSeed reads a size, or any 64 bits in plain digits.
func parseSeed(text string) (uint64, error) {
	if seed, err := strconv.ParseUint(text, 10, 64); err == nil {
		return seed, nil
	}
	n, err := input.Size(text)
	return uint64(n), err
}

// plotFlag declares --plot.
func plotFlag(command *cobra.Command, what string) *string {
	usage := "draw " + what + " in an .svg, .png or .pdf file"
	return flag(command, "plot", "FILE", "", usage, func(name string) (string, error) {
		return name, figure.CheckName(name)
	})
}

// formatFlag declares --format, and returns the output that it chooses.
func formatFlag(command *cobra.Command, more ...render.Format) func() render.Output {
	formats := append([]render.Format{render.Text, render.JSON}, more...)
	usage := "how to write the result"
	if slices.Contains(formats, render.LaTeX) {
		usage += " (latex gives a tabular, to \\input in a document)"
	}
	format := choice(command, "format", usage, formats...)
	return func() render.Output {
		return render.Output{To: os.Stdout, Format: *format, Colour: wantsColour(), Note: note}
	}
}

// decimalFlag declares --decimal, and returns the way to write rationals that it chooses.
func decimalFlag(command *cobra.Command) func() render.Rationals {
	decimal := command.Flags().Bool("decimal", false, "write decimals only, and leave the rationals out")
	return func() render.Rationals {
		if *decimal {
			return render.Omitted
		}
		return render.Brief
	}
}

// passFlag declares --pass, and returns the index that it chooses among so many passes.
func passFlag(command *cobra.Command) func(passes int) (int, error) {
	pass := flag(command, "pass", "P", "", "the pass to plot, counted from 1 (default: the last)", size)
	return func(passes int) (int, error) {
		if !command.Flags().Changed("pass") {
			return passes - 1, nil
		}
		return *pass - 1, limit.Within("--pass", *pass, 1, passes)
	}
}

// closedRange reads a range that must have an end.
func closedRange(text string) (input.Range, error) {
	r, err := input.ParseRange(text)
	if err == nil && r.Open {
		err = fmt.Errorf("this range needs an end, as in %d..%d", r.From, max(r.From, 12))
	}
	return r, err
}

// arguments wants an exact number of arguments.
func arguments(count int, example string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) != count {
			return fmt.Errorf("the arguments of %s, besides its flags, must number %d, not %d; try `threepass %s`",
				command.Name(), count, len(args), example)
		}
		return nil
	}
}
