package cli

import (
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/spf13/cobra"
)

// A countdown is a context that is interrupted once it has been asked so many times whether it is.
type countdown struct {
	context.Context
	cancel context.CancelFunc
	left   atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		c.cancel()
	}
	return c.Context.Err()
}

const never = math.MaxInt64

// interruptAt runs a command line, and returns its standard output and status. It also says how many times the
// command looked for an interruption.
func interruptAt(t *testing.T, looks int64, line string, files ...string) (_ string, code status, looked int64) {
	t.Helper()
	folder := t.TempDir()
	for name, stream := range map[string]**os.File{"out": &os.Stdout, "err": &os.Stderr} {
		file, err := os.Create(filepath.Join(folder, name))
		if err != nil {
			t.Fatal(err)
		}
		before := *stream
		*stream = file
		defer func() { *stream, _ = before, file.Close() }()
	}
	ctx := new(countdown)
	ctx.Context, ctx.cancel = context.WithCancel(t.Context())
	defer ctx.cancel()
	ctx.left.Store(looks)

	root := &cobra.Command{SilenceErrors: true, SilenceUsage: true}
	root.AddCommand(slices.Concat(meanCommands(), lawCommands(), sweepCommands())...)
	root.AddCommand(checkCommand(), tryCommand(), tableCommand(), traceCommand())
	root.SetArgs(append(strings.Fields(line), files...))
	if err := root.ExecuteContext(ctx); err != nil && !errors.As(err, &code) {
		t.Fatalf("%s: %v", line, err)
	}
	data, err := os.ReadFile(filepath.Join(folder, "out"))
	if err != nil {
		t.Fatal(err)
	}
	return string(data), code, looks - ctx.left.Load()
}

// Each command is interrupted at many points. It must then exit as unfinished, and draw no conclusion that the
// finished command does not.
func TestUnfinishedWorkClaimsNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // so that each look comes at a fixed point of the work
	ledger := filepath.Join(t.TempDir(), "proof.json")
	if _, code, _ := interruptAt(t, never, "sweep --h 35 --g 2 --n 1..9 --ledger", ledger); code != done {
		t.Fatalf("no ledger: %v", code)
	}
	for _, c := range []struct {
		line   string
		whole  string // matches only the output of finished work
		fact   string // matches lines that must stand in the finished output too
		shown  string // matches some unfinished output
		admits string // matches an output which says that its figures are partial
	}{
		{line: "best -n 14 --top 2", fact: `^(\d+ |section|held:)`, shown: `(?s)\n1\? .*\nundecided: `},
		{line: "mean -n 60 --gaps 5,3,1", fact: ` exact `, shown: `total +unknown`},
		{line: "mean -n 1..4 --gaps 2,1", fact: `^ *\d`, shown: `\n *1 +0 `},
		{line: "distribution -n 7 --gaps 3,2,1", fact: `\d`, shown: `^$`},
		{line: "simulate -n 100 --gaps 5,1 --trials 1e4", whole: `10,000 random`, shown: `in [\d,]+ random`},
		{
			line: "compare -n 50,60 --gaps 5,1 --gaps 4,1 --trials 1e4",
			fact: `^60 #`, shown: `had\s+only`, admits: `had\s+only`,
		},
		{line: "try deficit>=0 --h 2..5 --g 2..3 -n 1..20", whole: `(?m)^held`, shown: `undecided`},
		{line: "best -n 12..14", fact: `held$`, shown: `\n *12 .*held`},
		{line: "psi 2..9 2..9", fact: `^\d`, shown: `\n *2, 3, 1 `},
		{line: "table --g 1..3", fact: `^ *\d`, shown: `\n *2 +20 `},
		{line: "sweep --h 2..5 --g 2..3 --n 1..20", whole: `\nheld:`, fact: `^\d.* held`, shown: `\nundecided: `},
		{line: "sweep --h 35..40 --g 2 --n 1..9 --criterion", whole: `\nheld:`, shown: `\nundecided: `},
		{line: "audit", whole: `accepted|rejected`, shown: `^$`},
		{line: "trace --gaps 5,3,1 4 2 7 1 9 3", whole: `In all`, fact: `^After`, shown: `After gap 5`},
		{line: "check table-7", whole: `(?m)^held |Every verdict`, shown: `Interrupted`},
	} {
		t.Run(c.line, func(t *testing.T) {
			var file []string
			if c.line == "audit" {
				file = []string{ledger}
			}
			finished, code, looks := interruptAt(t, never, c.line, file...)
			if code != done || !matches(c.whole, finished) && c.whole != "" {
				t.Fatalf("%v, without an interruption:\n%s", code, finished)
			}
			seen := false
			for _, at := range moments(looks) {
				output, code, _ := interruptAt(t, at, c.line, file...)
				if output == finished { // the interruption came too late to matter
					continue
				}
				if code != unfinished || matches(c.whole, output) {
					t.Fatalf("%v, at look %d of %d:\n%s", code, at, looks, output)
				}
				admitted := matches(c.admits, output)
				for _, line := range lines(output) {
					if !admitted && matches(c.fact, line) && !slices.Contains(lines(finished), line) {
						t.Fatalf("at look %d of %d it says %q, and when finished:\n%s", at, looks, line, finished)
					}
				}
				seen = seen || matches(c.shown, output)
			}
			if !seen {
				t.Errorf("no unfinished output matches %s", c.shown)
			}
		})
	}
}

// moments spaces interruptions evenly, and closer at the start.
func moments(looks int64) (at []int64) {
	for i := range int64(12) {
		at = append(at, looks*i/12, min(1<<i, looks))
	}
	return slices.Compact(slices.Sorted(slices.Values(at)))
}

func matches(pattern, text string) bool {
	return pattern != "" && regexp.MustCompile(pattern).MatchString(text)
}

// lines ignores the widths of columns.
func lines(text string) (list []string) {
	for line := range strings.Lines(text) {
		list = append(list, strings.Join(strings.Fields(line), " "))
	}
	return list
}
