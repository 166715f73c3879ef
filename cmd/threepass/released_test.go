//go:build unix

package main

import (
	"encoding/json"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The first release wrote testdata/released-folder, and printed released-folder.json.
// Neither is ever to be written again.
func TestAReleasedFolderIsReused(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata/released-folder")); err != nil {
		t.Fatal(err)
	}
	sweep := func(args string, more ...string) *process {
		t.Helper()
		words := append(strings.Fields("sweep --format json "+args), "--out", folder)
		return start(t, "threepass", append(words, more...)...).finish(t, 0)
	}
	before := records(t, folder)

	keepsFields(t, "testdata/released-folder.json", sweep("--h 1..3 --g 2 --n 1..").stdout.Bytes())
	const openBox = "--h 33.. --g 2 --n 1..5"
	if p := sweep(openBox); !strings.Contains(p.stderr.String(), "2 of 2 pairs are already") {
		t.Errorf("got %s", &p.stderr)
	}
	wantKept(t, folder, before)

	// Its records have no blocks. A ledger walks them again, once.
	ledger := filepath.Join(t.TempDir(), "proof.json")
	for _, again := range []bool{true, false} {
		p := sweep(openBox, "--ledger", ledger)
		if strings.Contains(p.stderr.String(), "2 of the records have no blocks") != again {
			t.Errorf("got %s", &p.stderr)
		}
		start(t, "threepass", "audit", ledger).finish(t, 0)
	}
}

// keepsFields fails unless the output has every field that a release printed, with the same value.
func keepsFields(t *testing.T, printedFile string, output []byte) {
	t.Helper()
	printed, err := os.ReadFile(printedFile)
	if err != nil {
		t.Fatal(err)
	}
	var want, got map[string]json.RawMessage
	if err := errors.Join(json.Unmarshal(printed, &want), json.Unmarshal(output, &got)); err != nil {
		t.Fatal(err)
	}
	maps.DeleteFunc(got, func(field string, _ json.RawMessage) bool { return want[field] == nil })
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s: %s", printedFile, diff)
	}
}

// The second release wrote all of testdata/second-release. Its two ledgers have every kind of
// entry between them. None of it is ever to be written again.
func TestTheSecondReleasesFilesOpen(t *testing.T) {
	const kept = "testdata/second-release/"
	for _, name := range []string{"large", "small"} {
		ledger, err := filepath.Abs(kept + name + "-ledger.json")
		if err != nil {
			t.Fatal(err)
		}
		audit := start(t, "threepass", "audit", ledger, "--format", "json").finish(t, 0)
		keepsFields(t, kept+name+"-audit.json", audit.stdout.Bytes())
	}

	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(kept+"folder")); err != nil {
		t.Fatal(err)
	}
	before := records(t, folder)
	ledger := filepath.Join(t.TempDir(), "proof.json")
	args := append(strings.Fields("sweep --h 35.. --g 2 --n 1.. --format json"), "--out", folder, "--ledger", ledger)
	sweep := start(t, "threepass", args...).finish(t, 0)
	if !strings.Contains(sweep.stderr.String(), "1 of 1 pairs are already") {
		t.Errorf("got %s", &sweep.stderr)
	}
	keepsFields(t, kept+"sweep.json", sweep.stdout.Bytes())
	wantKept(t, folder, before)
	start(t, "threepass", "audit", ledger).finish(t, 0)
}
