package slurm

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// quote makes a word that the shell takes literally.
func quote(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }

// script runs one shard into its log, and ends with the shard's exit status. The shell
// outlives a SIGTERM, to record that status. An --output among the user's options gets a
// copy of the log.
func (a Array) script() string {
	words := make([]string, len(a.Command))
	for i, word := range a.Command {
		words[i] = quote(word)
	}
	return fmt.Sprintf(`#!/bin/sh
#SBATCH --job-name=threepass
#SBATCH --output=/dev/null
log=%s"/slurm-${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID.log"
trap : TERM
%s --shard "$SLURM_ARRAY_TASK_ID/%d" >>"$log" 2>&1
status=$?
echo "exit status $status" >>"$log"
cat "$log"
exit $status
`, quote(a.Folder), strings.Join(words, " "), a.Shards)
}

// quiet matches sbatch's --quiet and its abbreviations, or short flags that may include -Q.
var quiet = regexp.MustCompile(`^(?:--qui(?:et?)?$|-[HOQsvW]+)`)

// arguments are sbatch's. Slurm says why it killed a task on the task's standard error, so
// that goes to the log too. The user's --quiet is dropped, since it hides the job's ID.
func (a Array) arguments() []string {
	args := []string{"--parsable", "--wait", fmt.Sprintf("--array=0-%d", a.Shards-1), "--open-mode=append"}
	if !strings.Contains(a.Folder, `\`) { // a backslash turns off %A and %a, and no task could start
		args = append(args, "--error="+strings.ReplaceAll(a.Folder, "%", "%%")+"/slurm-%A_%a.log")
	}
	for _, option := range a.Options {
		flags := quiet.FindString(option)
		rest := strings.ReplaceAll(flags, "Q", "") + option[len(flags):]
		if rest != "-" && !strings.HasPrefix(flags, "--") {
			args = append(args, rest)
		}
	}
	return args
}

// failures says, for each of a job's tasks that started and gave no verdict, why. It also
// counts the tasks whose logs show their end. Listing the folder makes NFS forget the files
// that it had looked for in vain.
func (a Array) failures(job string) (reasons []string, ended int) {
	entries, _ := os.ReadDir(a.Folder) // the logs are an aid; the results decide
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), "slurm-"+job+"_") {
			continue
		}
		text, _ := os.ReadFile(filepath.Join(a.Folder, entry.Name()))
		lines := strings.Split(strings.TrimSpace(string(text)), "\n")
		last := lines[len(lines)-1]
		if strings.HasPrefix(last, "exit status ") {
			ended++
		}
		if last == "exit status 0" || last == "exit status 1" {
			continue
		}
		// Slurm's own word comes first, and else the end of the log.
		reason := strings.Join(lines[max(len(lines)-2, 0):], "; ")
		if i := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "error: ") }); i >= 0 {
			_, reason, _ = strings.Cut(lines[i], "error: ")
		}
		reasons = append(reasons, entry.Name()+": "+cmp.Or(strings.Trim(reason, "* "), "the task ended without a word"))
	}
	return reasons, ended
}
