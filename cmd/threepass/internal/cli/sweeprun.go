package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"example.com/threepass/cmd/threepass/internal/figure"
	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/outfile"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/cmd/threepass/internal/slurm"
	"example.com/threepass/cmd/threepass/internal/sweep"
	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

func (f sweepFlags) run(ctx context.Context, sbatchOptions []string) error {
	s, folder, err := f.start(ctx)
	if err != nil {
		return err
	}
	report, err := s.Load(folder)
	if err != nil {
		return err
	}
	if stored := len(report.Finished()); stored > 0 {
		note(fmt.Sprintf("%d of %d pairs are already in %s", stored, len(s.Pairs), *f.out))
	}

	var stopped error // why the walks ended early
	if *f.slurm == 0 {
		stopped = report.Complete(ctx, folder)
	} else if len(report.Missing()) > 0 {
		stopped = f.submit(ctx, sbatchOptions)
		if limit.Refused(stopped) {
			return stopped
		}
		report, err = s.Load(folder)
		if err != nil {
			return errors.Join(stopped, err)
		}
	}
	if stopped == nil && s.KeepBlocks && report.Verdict() == verdict.Held {
		blockless := report.ForgetBlockless()
		if blockless > 0 {
			note(fmt.Sprintf("%d of the records have no blocks, so the ledger needs those walks again", blockless))
			stopped = report.Complete(ctx, folder)
		}
	}
	if stopped != nil {
		return errors.Join(f.show(report), stopped)
	}
	return f.finish(ctx, report)
}

func proofRange(r *input.Range) proof.Range {
	if r.Open {
		return proof.AtLeast(int(r.From))
	}
	return proof.Range{From: int(r.From), To: min(int(r.To), formula.Unbounded-1)}
}

// start finds the pairs that this run is to walk, and opens the folder, if there is one.
// The files are checked as early as can be, but they may lie in a folder that is new.
func (f sweepFlags) start(ctx context.Context) (sweep.Sweep, *sweep.Folder, error) {
	if *f.out == "" {
		if err := f.checkFiles(); err != nil {
			return sweep.Sweep{}, nil, err
		}
	}
	s, err := f.findPairs(ctx)
	if err != nil || *f.out == "" {
		return s, nil, err
	}
	folder, err := sweep.OpenFolder(*f.out, note)
	if err != nil {
		return s, nil, err
	}
	return s, folder, f.checkFiles()
}

func (f sweepFlags) checkFiles() error {
	if *f.plot != "" {
		if err := figure.CheckName(*f.plot); err != nil {
			return fmt.Errorf("--plot: %w", err)
		}
	}
	if *f.ledger == "" {
		return nil
	}
	if *f.plot != "" && outfile.Same(*f.plot, *f.ledger) {
		return limit.Refuse("--ledger and --plot both name %q; give each its own file", *f.ledger)
	}
	if err := sweep.CheckLedgerName(*f.ledger); err != nil {
		return fmt.Errorf("--ledger: %w", err)
	}
	return nil
}

func (f sweepFlags) findPairs(ctx context.Context) (sweep.Sweep, error) {
	sizes := proofRange(f.n)
	q := proof.Question{From: sizes.From, To: sizes.To, Margin: *f.margin}
	s, err := sweep.Start(ctx, proof.Box{H: proofRange(f.h), G: proofRange(f.g)}, q, *f.criterion)
	switch {
	case err != nil:
		return s, err
	case f.shard.count != 0:
		return s.Shard(f.shard.index, f.shard.count)
	case *f.plot != "" && len(s.Pairs) == 0:
		return s, limit.Refuse("--plot draws pairs that are walked, and no pair of this box is; " +
			"plot a small closed box")
	case !s.Criterion && q.Margin.Sign() <= 0 && s.Long():
		note("walking every pair will take long; --criterion walks only those that need it")
	}
	s.KeepBlocks = *f.ledger != ""
	return s, nil
}

func (f sweepFlags) show(report *sweep.Report) error {
	err := f.output().Write(render.NewSweep(report, f.shard.String()))
	if missing := len(report.Missing()); missing > 0 && *f.out != "" {
		note(fmt.Sprintf("incomplete: %d of %d pairs have no result; the same command resumes",
			missing, len(report.Pairs)))
	}
	return err
}

// finish writes the ledger, the report and the plot. One that fails does not stop the others.
func (f sweepFlags) finish(ctx context.Context, report *sweep.Report) error {
	if f.shard.count != 0 && len(report.Pairs) == 0 {
		defer note("this shard has no pairs, as there are more shards than pairs; it has done its part")
		return f.show(report)
	}
	var ledgerErr, plotErr error
	if *f.ledger != "" && report.Verdict() == verdict.Held {
		ledgerErr = report.WriteLedger(*f.ledger)
	} else if *f.ledger != "" {
		defer note("no ledger is written, since nothing was proved")
	}
	if *f.plot != "" { // a closed pipe is then an error, and not the end of the program
		signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	}
	showErr := f.show(report)
	if *f.plot != "" {
		plotErr = figure.Deficits(ctx, report.Sweep, *f.plot, report.Witness())
	}
	if err := errors.Join(ledgerErr, showErr, plotErr); err != nil {
		return err
	}
	return judge(report.Verdict(), verdict.Held)
}

// submit runs this same program, shard by shard, through Slurm.
func (f sweepFlags) submit(ctx context.Context, options []string) error {
	program, err := os.Executable()
	if err != nil {
		return err
	}
	if strings.Contains(program, "go-build") {
		note("this program is one of `go run`'s files, which other nodes may not see; " +
			"install it on a shared filesystem")
	}
	out, err := filepath.Abs(*f.out)
	if err != nil {
		return err
	}
	command := []string{
		program, "sweep", "--h=" + f.h.String(), "--g=" + f.g.String(), "--n=" + f.n.String(),
		"--margin=" + (*f.margin).RatString(), "--out=" + out,
	}
	if *f.criterion {
		command = append(command, "--criterion")
	}
	array := slurm.Array{Command: command, Shards: *f.slurm, Folder: out, Options: options}
	return array.Run(ctx, os.Stderr, func(job string) {
		note(fmt.Sprintf("submitted job %s; its tasks log to %s", job, filepath.Join(*f.out, "slurm-"+job+"_*.log")))
	})
}
