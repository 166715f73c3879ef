// Package slurm hands a command to Slurm as a job array, and waits.
package slurm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"time"

	"example.com/threepass/cmd/threepass/internal/screen"
	"example.com/threepass/internal/limit"
)

// Array runs Command once for each shard, with "--shard I/K" added.
type Array struct {
	Command []string
	Shards  int
	Folder  string   // where each task's output is kept; an absolute path
	Options []string // the user's, for sbatch
}

// running is read-locked by each Run.
var running sync.RWMutex

// Wait returns when no Run is under way. An interrupted program calls it before it exits,
// so that its job is cancelled, or the user is told that it is not.
func Wait() {
	running.Lock()
	defer running.Unlock()
}

// Run submits the array, waits for its end, and says why any task failed. The tasks' exit
// codes are not to be trusted, since a cancelled task can leave none: judge by their
// results. If the context ends, the job is cancelled.
func (a Array) Run(ctx context.Context, messages io.Writer, submitted func(job string)) error {
	running.RLock()
	defer running.RUnlock()
	if _, err := exec.LookPath("sbatch"); err != nil {
		return limit.Refuse("--slurm needs Slurm's sbatch, which is not on the PATH; " +
			"leave --slurm out to run here, or use --shard I/K with another scheduler")
	}
	messages = screen.Share(messages)
	job := receipt{submitted: submitted}
	sbatch := exec.CommandContext(ctx, "sbatch", a.arguments()...)
	sbatch.Stdin, sbatch.Stdout, sbatch.Stderr = strings.NewReader(a.script()), &job, messages
	sbatch.WaitDelay = time.Second // a site's wrapper may leave a child holding the pipes
	if err := sbatch.Start(); err != nil {
		return err
	}
	err := sbatch.Wait()
	killed := !sbatch.ProcessState.Exited()
	if ctx.Err() != nil || killed {
		why := errors.New("interrupted")
		if ctx.Err() == nil {
			why = fmt.Errorf("sbatch was killed (%w)", err)
		}
		return cmp.Or(job.cancel(ctx, messages, why), ctx.Err(), why)
	}
	switch {
	case job.id == "" && err == nil:
		return limit.Refuse("sbatch named no job; " +
			"leave out any option, such as --test-only, that stops it from submitting one")
	case job.id == "":
		return limit.Refuse("sbatch took no job (%v); "+
			"see its message above, and note that Slurm's MaxArraySize limits --slurm", err)
	}
	const shown = 5
	reasons, ended := a.failures(job.id)
	if len(reasons) > shown {
		reasons = append(reasons[:shown], fmt.Sprintf("%d more tasks failed; see their logs", len(reasons)-shown))
	}
	if err != nil && ended < a.Shards { // sbatch may have lost touch, or been killed behind a site's wrapper
		reasons = append(reasons, fmt.Sprintf("sbatch ended (%v) with no word from %d of the %d tasks; "+
			"if `squeue --me` still shows job %s, wait for it or run `scancel %s`",
			err, a.Shards-ended, a.Shards, job.id, strings.Join(job.names(), " ")))
	}
	for _, reason := range reasons {
		_, _ = fmt.Fprintln(messages, "threepass: "+screen.Escape(reason))
	}
	return nil
}

// A receipt reads sbatch's output for its line "ID" or "ID;CLUSTER".
type receipt struct {
	id, cluster string
	text        []byte
	submitted   func(job string)
}

var parsable = regexp.MustCompile(`(?m)^(\d+)(?:;(\S+))?\n`)

func (r *receipt) Write(text []byte) (int, error) {
	r.text = append(r.text, text...)
	if found := parsable.FindSubmatch(r.text); found != nil && r.id == "" {
		r.id, r.cluster = string(found[1]), string(found[2])
		r.submitted(r.id)
	}
	return len(text), nil
}

// names are the arguments by which scancel knows the job.
func (r *receipt) names() []string {
	if r.cluster != "" {
		return []string{"--clusters=" + r.cluster, r.id}
	}
	return []string{r.id}
}

// cancel ends the job, or says why it was wanted and may not have been done. It names the
// command first, since a second Ctrl-C ends the program at once.
func (r *receipt) cancel(ctx context.Context, messages io.Writer, why error) error {
	if r.id == "" {
		return fmt.Errorf("%w before sbatch named a job; if `squeue --me` shows one, scancel it", why)
	}
	args := r.names()
	command := "scancel " + strings.Join(args, " ")
	_, _ = fmt.Fprintf(messages, "threepass: cancelling the job with `%s`\n", command)
	grace, done := context.WithTimeout(context.WithoutCancel(ctx), 30*time.Second) // Slurm's MessageTimeout is 10 s
	defer done()
	scancel := exec.CommandContext(grace, "scancel", args...)
	scancel.Stderr, scancel.WaitDelay = messages, time.Second
	if err := scancel.Run(); err != nil {
		return fmt.Errorf("%w, and job %s may still be running: `%s` failed: %w", why, r.id, command, err)
	}
	return nil
}
