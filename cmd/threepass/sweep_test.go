//go:build unix

package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// theSweep has 22 pairs, and takes a second or two.
var theSweep = strings.Fields("sweep --h 2..7 --g 2..7 --n 1.. --format json")

const thePairs = 22

var directAnswer string

func sweepInto(t *testing.T, folder string, more ...string) *process {
	t.Helper()
	return start(t, "threepass", slices.Concat(theSweep, []string{"--out", folder}, more)...)
}

// wantTheDirectAnswer compares an output with that of the sweep run in one go, with no folder.
func wantTheDirectAnswer(t *testing.T, p *process) {
	t.Helper()
	if directAnswer == "" {
		directAnswer = start(t, "threepass", theSweep...).finish(t, 0).stdout.String()
	}
	if got := p.stdout.String(); got != directAnswer {
		t.Errorf("got\n%s\nwant\n%s", got, directAnswer)
	}
}

// records identifies each record's file, so that one written again looks different.
func records(t *testing.T, folder string) map[string]string {
	t.Helper()
	entries, _ := os.ReadDir(folder) // it may not exist yet
	found := map[string]string{}
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && filepath.Ext(entry.Name()) == ".json" {
			found[entry.Name()] = fmt.Sprint(info.Sys().(*syscall.Stat_t).Ino, info.ModTime())
		}
	}
	return found
}

func wantKept(t *testing.T, folder string, before map[string]string) {
	t.Helper()
	now := records(t, folder)
	for name, identity := range before {
		if now[name] != identity {
			t.Errorf("%s was lost or computed again", name)
		}
	}
}

func waitFor(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for range 120_000 {
		if happened() {
			return
		}
		time.Sleep(time.Millisecond)
	}
	t.Fatalf("gave up waiting for %s", what)
}

func TestAStoppedSweepResumes(t *testing.T) {
	t.Setenv("GOMAXPROCS", "1") // so that much is left to do, on any machine
	for signal, code := range map[syscall.Signal]int{syscall.SIGKILL: -1, syscall.SIGINT: 3} {
		folder := t.TempDir()
		p := sweepInto(t, folder)
		waitFor(t, "some records", func() bool { return len(records(t, folder)) >= 3 })
		if err := p.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		output := p.finish(t, code).stdout.String()
		if signal == syscall.SIGINT && !strings.Contains(output, `"verdict": "undecided"`) {
			t.Errorf("after Ctrl-C: %s", output)
		}
		before := records(t, folder)
		if len(before) == thePairs {
			t.Fatal("the sweep had finished")
		}
		wantTheDirectAnswer(t, sweepInto(t, folder).finish(t, 0))
		wantKept(t, folder, before)
	}
}

func TestShardsRunAtOnceAndTwice(t *testing.T) {
	folder := t.TempDir()
	var shards []*process
	for _, part := range []string{"0/3", "1/3", "1/3", "2/3"} {
		shards = append(shards, sweepInto(t, folder, "--shard", part))
	}
	for _, p := range shards {
		p.finish(t, 0)
	}
	before := records(t, folder)
	wantTheDirectAnswer(t, sweepInto(t, folder).finish(t, 0))
	wantKept(t, folder, before)
	if len(before) != thePairs {
		t.Errorf("the shards left %d records", len(before))
	}

	// A torn record is reported, and it alone is computed again.
	torn := slices.Max(slices.Collect(maps.Keys(before)))
	if err := os.Truncate(filepath.Join(folder, torn), 100); err != nil {
		t.Fatal(err)
	}
	delete(before, torn)
	p := sweepInto(t, folder).finish(t, 0)
	wantTheDirectAnswer(t, p)
	if !strings.Contains(p.stderr.String(), torn+" is damaged") {
		t.Errorf("got %s", &p.stderr)
	}
	wantKept(t, folder, before)
}

// A limit of 0 on the size of files makes every write fail, as a full disk does.
func TestAFullDiskLosesNothing(t *testing.T) {
	folder := t.TempDir()
	sweepInto(t, folder, "--shard", "0/4").finish(t, 0)
	before := records(t, folder)
	limited := []string{"-c", `ulimit -f 0; exec threepass "$@"`, "sh"}
	p := start(t, "sh", slices.Concat(limited, theSweep, []string{"--out", folder})...).finish(t, 3)
	entries, _ := os.ReadDir(folder)
	if len(entries) != len(before) || !strings.Contains(p.stderr.String(), "cannot save") {
		t.Errorf("%d files, for %d records; %s", len(entries), len(before), &p.stderr)
	}
	wantTheDirectAnswer(t, sweepInto(t, folder).finish(t, 0))
	wantKept(t, folder, before)
}

// The stand-in for sbatch runs the first so many tasks of the array, here and in turn.
func TestAnOpenBoxThroughAScheduler(t *testing.T) {
	bin, folder := t.TempDir(), t.TempDir()
	const sbatch = `#!/bin/sh
script=$(cat); echo 17
for task in $TASKS; do
	SLURM_ARRAY_JOB_ID=17 SLURM_ARRAY_TASK_ID=$task sh -c "$script" >/dev/null
done
`
	if err := os.WriteFile(filepath.Join(bin, "sbatch"), []byte(sbatch), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	for i, box := range []string{"--h 30.. --g 2..3", "--h 30..40 --g 2..3 --criterion"} {
		direct := strings.Fields("sweep --n 1..9 --format json " + box)
		out, ledger := filepath.Join(folder, fmt.Sprint(i)), filepath.Join(folder, "proof.json")
		viaSlurm := slices.Concat(direct, []string{"--out", out, "--slurm", "2", "--ledger", ledger})

		t.Setenv("TASKS", "0")
		if got := start(t, "threepass", viaSlurm...).finish(t, 3).stdout.String(); !strings.Contains(got, `walk",
      "verdict": "undecided"`) {
			t.Errorf("with a task lost: %s", got)
		}
		t.Setenv("TASKS", "0 1")
		got, want := start(t, "threepass", viaSlurm...).finish(t, 0), start(t, "threepass", direct...).finish(t, 0)
		if got.stdout.String() != want.stdout.String() || len(records(t, out)) != 7 {
			t.Errorf("%d records; got\n%s\nwant\n%s", len(records(t, out)), &got.stdout, &want.stdout)
		}
		start(t, "threepass", "audit", ledger).finish(t, 0)
	}
}
