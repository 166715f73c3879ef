// Package cli is the command line: it reads flags, calls the other packages, and
// turns their outcomes into exit codes.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"example.com/threepass/cmd/threepass/internal/screen"
	"example.com/threepass/cmd/threepass/internal/slurm"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/internal/work"
)

// status is an exit code. As an error it means that the output has already said why.
type status int

const (
	done status = iota
	opposite
	badRequest
	unfinished
)

func (s status) Error() string { return fmt.Sprint("exit status ", int(s)) }

// judge is the status of a verdict.
func judge(got, expected verdict.Verdict) status {
	switch got {
	case expected:
		return done
	case verdict.Held, verdict.Refuted:
		return opposite
	}
	return unfinished
}

// version is set when a release is built.
var version string

func versionText() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return version
}

// note writes to standard error. It folds long lines for a terminal, and not for a log or a program.
func note(message string) {
	message = "threepass: " + screen.Escape(message)
	if isTerminal(os.Stderr) {
		message = fold(message)
	}
	_, _ = fmt.Fprintln(screen.Share(os.Stderr), message)
}

// watched keeps a writer's first error, which cobra drops when it writes help.
type watched struct {
	io.Writer
	err error
}

func (w *watched) Write(text []byte) (int, error) {
	n, err := w.Writer.Write(text)
	w.err = cmp.Or(w.err, err)
	return n, err
}

// Main runs the program on its arguments, and returns the exit code.
func Main() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A single long operation cannot be interrupted, so wait only so long for it.
	defer context.AfterFunc(ctx, func() {
		stop() // a second Ctrl-C ends the program at once
		slurm.Wait()
		time.Sleep(3 * time.Second)
		note("interrupted")
		os.Exit(int(unfinished))
	})()

	root := &cobra.Command{
		Use:   "threepass",
		Short: `Check Janson and Knuth's "Shellsort With Three Increments", and compute Shellsort's true cost`,
		Example: "  threepass check\n" +
			"  threepass mean -n 1e6 --gaps 101,10,1\n" +
			"  threepass sweep --h 5 --g 4 --n 1..\n\n" +
			"Exit codes: 0 as expected, 1 the opposite verdict, 2 a bad request, 3 undecided or incomplete.",
		Version: versionText(), SilenceErrors: true, SilenceUsage: true,
	}
	root.PersistentPreRun = func(command *cobra.Command, _ []string) {
		for _, remark := range droppedValues(command, os.Args[1:]) {
			note(remark)
		}
	}
	cobra.EnableCommandSorting = false
	help := &watched{Writer: os.Stdout}
	root.SetOut(help)
	foldHelp(root)
	root.AddCommand(checkCommand(), explainCommand(), tryCommand())
	root.SetArgs(shieldRelation(os.Args[1:]))
	root.AddCommand(meanCommands()...)
	root.AddCommand(lawCommands()...)
	root.AddCommand(tableCommand())
	root.AddCommand(sweepCommands()...)
	root.AddCommand(traceCommand())
	command, err := root.ExecuteContextC(ctx)
	if help.err != nil {
		note(help.err.Error())
		return int(unfinished)
	}
	var code status
	if err != nil && !errors.As(err, &code) { // cobra's own complaint
		note(fmt.Sprintf("%v\nSee `%s --help`.", err, command.CommandPath()))
		return int(badRequest)
	}
	return int(code)
}

// action makes a command's work into cobra's RunE. It shows progress, reports the
// error, and returns the status.
func action(run func(ctx context.Context, args []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		ctx, stop := command.Context(), func() {}
		if typing := slices.Contains(args, "-") && isTerminal(os.Stdin); isTerminal(os.Stderr) && !typing {
			ctx, stop = withProgress(ctx, os.Stderr)
		}
		err := work.Safely(func() error { return run(ctx, args) })
		stop()
		var code status
		switch {
		case err == nil:
			return nil
		case errors.As(err, &code):
			return code
		case errors.Is(err, context.Canceled):
			note("interrupted")
			return unfinished
		}
		note(err.Error())
		if limit.Refused(err) {
			return badRequest
		}
		return unfinished
	}
}
