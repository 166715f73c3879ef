//go:build unix

package slurm

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// standIn runs task 0 of job 7 here, and keeps its exit status.
const standIn = `#!/bin/sh
echo 7
cat >"$0.script"
SLURM_ARRAY_JOB_ID=7 SLURM_ARRAY_TASK_ID=0 sh "$0.script" >/dev/null 2>&1
echo $? >"$0.status"
`

func TestATaskKeepsItsStatusAndReason(t *testing.T) {
	bin := t.TempDir()
	if err := os.WriteFile(filepath.Join(bin, "sbatch"), []byte(standIn), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin+":"+os.Getenv("PATH"))
	for _, c := range []struct{ task, status, said string }{
		{"echo held", "0", ""},
		{"echo refuted; exit 1", "1", ""},
		{"exec ./missing", "127", "missing"},
		{"echo the disk is full >&2; exit 3", "3", "slurm-7_0.log: the disk is full; exit status 3"},
		{
			"echo 'slurmstepd: error: *** DUE TO TIME LIMIT ***'; kill $PPID $$",
			"143", "slurm-7_0.log: DUE TO TIME LIMIT\n",
		},
	} {
		var messages strings.Builder
		array := Array{Command: []string{"sh", "-c", c.task}, Shards: 1, Folder: t.TempDir()}
		if err := array.Run(t.Context(), &messages, func(string) {}); err != nil {
			t.Fatal(err)
		}
		status, _ := os.ReadFile(filepath.Join(bin, "sbatch.status"))
		said := messages.String()
		if string(status) != c.status+"\n" || !strings.Contains(said, c.said) || c.said == "" && said != "" {
			t.Errorf("%s: status %s and %q", c.task, status, said)
		}
	}
}

func TestAJobThatOutlivesSbatch(t *testing.T) {
	bin := t.TempDir()
	t.Setenv("PATH", bin+":"+os.Getenv("PATH"))
	for _, c := range []struct{ sbatch, scancel, cancelled, said string }{
		{"echo 7; kill -9 $$", "exit 0", "7\n", "`scancel 7`\nsbatch was killed"},
		{"echo '7;far'; kill $$", "exit 1", "--clusters=far 7\n", "job 7 may still be running"},
		{"kill -9 $$", "exit 0", "", "before sbatch named a job"},
		{"echo 7; exit 137", "exit 0", "", "still shows job 7, wait for it or run `scancel 7`"},
	} {
		args := filepath.Join(t.TempDir(), "args")
		scripts := map[string]string{"sbatch": c.sbatch, "scancel": `echo "$@" >` + quote(args) + "; " + c.scancel}
		for name, script := range scripts {
			if err := os.WriteFile(filepath.Join(bin, name), []byte("#!/bin/sh\n"+script), 0o755); err != nil {
				t.Fatal(err)
			}
		}
		var said strings.Builder
		array := Array{Command: []string{"true"}, Shards: 2, Folder: t.TempDir()}
		if err := array.Run(t.Context(), &said, func(string) {}); err != nil {
			said.WriteString(err.Error())
		}
		cancelled, _ := os.ReadFile(args)
		if string(cancelled) != c.cancelled || !strings.Contains(said.String(), c.said) {
			t.Errorf("%s: scancel got %q, and the user saw %q", c.sbatch, cancelled, &said)
		}
	}
}

func TestQuietIsDropped(t *testing.T) {
	options := strings.Fields("--quiet -Q -QQ --qui -HQ -QvJQuick --qos=Q -JQuick")
	got := Array{Options: options}.arguments()[len(Array{}.arguments()):]
	if want := strings.Fields("-H -vJQuick --qos=Q -JQuick"); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

// Slurm looks for jobs past their time every 30 s.
func TestSlurmTimeLimitIsReported(t *testing.T) {
	if os.Getenv("THREEPASS_TEST_SLURM") == "" {
		t.Skip("submits a job; run it through .ci/with-slurm")
	}
	var messages strings.Builder
	array := Array{
		Command: []string{"sh", "-c", "echo started; sleep 600"}, Shards: 1,
		Folder: filepath.Join(t.TempDir(), "100%j"), Options: []string{"--time=1"},
	}
	if err := os.Mkdir(array.Folder, 0o755); err != nil {
		t.Fatal(err)
	}
	log := ""
	if err := array.Run(t.Context(), &messages, func(job string) { log = "slurm-" + job + "_0.log" }); err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile(filepath.Join(array.Folder, log))
	whole := strings.HasPrefix(string(text), "started\n") && strings.HasSuffix(string(text), "exit status 143\n")
	if !whole || !strings.Contains(messages.String(), "DUE TO TIME LIMIT") {
		t.Errorf("the log has\n%s\nand the user saw\n%s", text, &messages)
	}
}
