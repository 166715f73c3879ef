package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestALongReversedArray(t *testing.T) {
	var text []byte
	for v := 65537; v > 0; v-- {
		text = fmt.Appendln(text, v)
	}
	name := filepath.Join(t.TempDir(), "reversed")
	if err := os.WriteFile(name, text, 0o644); err != nil {
		t.Fatal(err)
	}
	var got struct {
		Passes []struct {
			Moves int64
			Array []int
		}
	}
	trace := func(args ...string) []byte {
		return start(t, "threepass", slices.Concat([]string{"trace", name}, args)...).finish(t, 0).stdout.Bytes()
	}
	output := trace("--gaps", "1", "--format", "json")
	if err := json.Unmarshal(output, &got); err != nil {
		t.Fatalf("got %.200s, %v", output, err)
	}
	if pass := got.Passes[0]; pass.Moves != 2147516416 || len(pass.Array) != 65537 || !slices.IsSorted(pass.Array) {
		t.Errorf("got %d moves, and %d values", pass.Moves, len(pass.Array))
	}
	if output := trace("--gaps", "5,3,1", "--format", "json"); !json.Valid(output) {
		t.Errorf("not JSON: %.200s", output)
	}
	if summary := string(trace("--gaps", "5,3,1")); len(summary) > 2000 || !strings.Contains(summary, "65,521 more") {
		t.Errorf("not a summary: %.2000s", summary)
	}
}
