package main

import (
	"bufio"
	"os/exec"
	"strings"
	"testing"
)

// Each of these tables would take hours, so its first rows must come before the last is done.
func TestRowsComeAsTheyFinish(t *testing.T) {
	for _, line := range []string{
		"mean -n 1..75000 --gaps 2,1 --exact --format csv",
		"mean -n 1..75000 --gaps 2,1 --exact --format json",
		"best -n 3..5000 --format latex",
		"simulate -n 1..1e5 --gaps ciura",
		"simulate -n 1000 --gaps ciura --trials 1e9 --each-trial",
		"compare -n 10..1e8 --gaps ciura --trials 1e4",
	} {
		command := exec.CommandContext(t.Context(), "threepass", strings.Fields(line)...)
		output, err := command.StdoutPipe()
		if err != nil {
			t.Fatal(err)
		}
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		lines := bufio.NewScanner(output)
		for range 8 {
			if !lines.Scan() {
				t.Errorf("%s: the output ended", line)
			}
		}
		if err := command.Process.Kill(); err != nil {
			t.Error(err)
		}
		_ = command.Wait() // it was killed
	}
}
