//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func needSlurm(t *testing.T) {
	t.Helper()
	if os.Getenv("THREEPASS_TEST_SLURM") == "" {
		t.Skip("submits jobs; run it through .ci/with-slurm")
	}
}

// queued waits for a job of the given name, and returns its ID.
func queued(t *testing.T, name string) (job string) {
	t.Helper()
	waitFor(t, "the job", func() bool {
		squeue := start(t, "squeue", "--noheader", "--format=%F", "--name="+name).finish(t, 0)
		job, _, _ = strings.Cut(squeue.stdout.String(), "\n")
		return job != ""
	})
	return job
}

func TestSlurmGivesTheDirectAnswer(t *testing.T) {
	needSlurm(t)
	folder := filepath.Join(t.TempDir(), `it's a "name"; $HOME %j \ ü`)
	wantTheDirectAnswer(t, sweepInto(t, folder, "--slurm", "3", "--", "--quiet").finish(t, 0))
	entries, _ := os.ReadDir(folder)
	if len(entries) != thePairs+3 {
		t.Errorf("%d files, for the records and three logs", len(entries))
	}
}

func TestSlurmWithACancelledTaskIsIncomplete(t *testing.T) {
	needSlurm(t)
	folder := t.TempDir()
	p := sweepInto(t, folder, "--slurm", "3", "--", "--hold", "--job-name=one cancelled")
	job := queued(t, "one cancelled")
	start(t, "scancel", job+"_1").finish(t, 0)
	start(t, "scontrol", "release", job+"_0,"+job+"_2").finish(t, 0)
	p.finish(t, 3)
	if !strings.Contains(p.stdout.String(), `"verdict": "undecided"`) ||
		!strings.Contains(p.stderr.String(), "incomplete") {
		t.Errorf("got %s%s", &p.stdout, &p.stderr)
	}
	before := records(t, folder)
	wantTheDirectAnswer(t, sweepInto(t, folder, "--slurm", "2").finish(t, 0))
	wantKept(t, folder, before)
	if len(before) == 0 {
		t.Error("the other tasks left nothing")
	}
}

func TestSlurmSaysThatATaskWasCancelled(t *testing.T) {
	needSlurm(t)
	t.Setenv("GOMAXPROCS", "1")
	folder := filepath.Join(t.TempDir(), `it's 100%j`) // Slurm's message must find the log even so
	p := start(t, "threepass", "sweep", "--h=200..300", "--g=200..300", "--n=1..900",
		"--out", folder, "--slurm=1", "--", "--job-name=killed")
	job := queued(t, "killed")
	waitFor(t, "the task", func() bool {
		_, err := os.Stat(filepath.Join(folder, "slurm-"+job+"_0.log"))
		return err == nil
	})
	start(t, "scancel", job).finish(t, 0)
	p.finish(t, 3)
	if !strings.Contains(p.stderr.String(), "CANCELLED AT") {
		t.Errorf("got %s", &p.stderr)
	}
}

func interruptOnceSubmitted(t *testing.T, p *process, messages string) {
	t.Helper()
	waitFor(t, "the job's ID", func() bool {
		text, _ := os.ReadFile(messages)
		return strings.Contains(string(text), "submitted job")
	})
	if err := p.Process.Signal(syscall.SIGINT); err != nil {
		t.Fatal(err)
	}
	p.finish(t, 3)
}

func TestSlurmJobEndsWithCtrlC(t *testing.T) {
	needSlurm(t)
	messages := filepath.Join(t.TempDir(), "messages")
	const script = `exec threepass sweep --out "$1.d" --slurm 2 -- --hold --job-name=interrupted 2>"$1"`
	p := start(t, "sh", "-c", script, "sh", messages)
	interruptOnceSubmitted(t, p, messages)
	if left := start(t, "squeue", "--noheader", "--name=interrupted").finish(t, 0).stdout.String(); left != "" {
		t.Errorf("still queued: %s", left)
	}
}

func TestSlurmRefusalIsPassedOn(t *testing.T) {
	needSlurm(t)
	p := sweepInto(t, t.TempDir(), "--slurm", "2", "--", "--partition=none").finish(t, 2)
	if !strings.Contains(p.stderr.String(), "partition") {
		t.Errorf("got %s", &p.stderr)
	}
}

func TestSlurmAbsent(t *testing.T) {
	program, err := exec.LookPath("threepass")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", filepath.Dir(program))
	p := sweepInto(t, t.TempDir(), "--slurm", "2").finish(t, 2)
	if !strings.Contains(p.stderr.String(), "sbatch, which is not on the PATH") {
		t.Errorf("got %s", &p.stderr)
	}
}

// standIns puts shell scripts on the PATH as sbatch and scancel. They may keep files in $0.*.
func standIns(t *testing.T, sbatch, scancel string) (folder string) {
	t.Helper()
	folder = t.TempDir()
	for name, script := range map[string]string{"sbatch": sbatch, "scancel": scancel} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\n"+script), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", folder+":"+os.Getenv("PATH"))
	return folder
}

// The stand-in scancel fails, and later than an interrupted program waits for other work.
func TestCtrlCCancelsOnTheJobsCluster(t *testing.T) {
	folder := standIns(t, `echo 'a banner'; echo '7;other'; exec sleep 60`, `echo "$@" >"$0.args"; sleep 3.5; exit 1`)
	messages := filepath.Join(folder, "messages")
	p := start(t, "sh", "-c", `exec threepass sweep --out "$1.d" --slurm 2 -- --clusters=other 2>"$1"`, "sh", messages)
	interruptOnceSubmitted(t, p, messages)
	if args, _ := os.ReadFile(filepath.Join(folder, "scancel.args")); string(args) != "--clusters=other 7\n" {
		t.Errorf("scancel got %q", args)
	}
	if text, _ := os.ReadFile(messages); !strings.Contains(string(text), "job 7 may still be running") {
		t.Errorf("got %s", text)
	}
}
