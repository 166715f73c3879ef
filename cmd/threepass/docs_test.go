//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	localLink    = regexp.MustCompile(`\]\(([\w./-]+)(?:#[\w-]*)?\)`)
)

func pages(t *testing.T) map[string]string {
	t.Helper()
	names, _ := filepath.Glob("../../docs/*.md")
	texts := map[string]string{}
	for _, name := range append(names, "../../README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(text)
	}
	return texts
}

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
				pattern := strings.ReplaceAll("\n"+regexp.QuoteMeta(strings.TrimRight(want, "\n"))+"\n", "\n…\n", `\n(?:.*\n)*`)
				if count++; !regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + string(got)) {
					t.Errorf("%s: $ %s\n%s", name, line, got)
				}
			}
		}
	}
	if count == 0 {
		t.Error("no transcripts were found")
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for name, text := range pages(t) {
		for _, link := range localLink.FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), link[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}
