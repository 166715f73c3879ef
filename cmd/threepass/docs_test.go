//go:build unix

package main

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

var consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")

// TestTranscripts runs each "$ command" of the docs' console blocks, and compares what
// it prints. A line "…" stands for any lines.
func TestTranscripts(t *testing.T) {
	count := 0
	for name, text := range pages(t) {
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
			for _, entry := range strings.Split("\n"+block[1], "\n$ ")[1:] {
				line, want, _ := strings.Cut(entry, "\n")
				shell := exec.CommandContext(t.Context(), "sh", "-c", line)
				shell.Dir = t.TempDir()
				got, _ := shell.CombinedOutput() // some show a failure
				literal := "\n" + regexp.QuoteMeta(strings.TrimRight(want, "\n")) + "\n"
				pattern := strings.ReplaceAll(literal, "\n…\n", `\n(?:.*\n)*`)
				count++
				if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + string(got)) {
					t.Errorf("%s: $ %s\n%s", name, line, got)
				}
			}
		}
	}
	if count == 0 {
		t.Error("no transcripts were found")
	}
}
