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
	output := start(t, "threepass", "trace", "--gaps", "1", "--format", "json", name).finish(t, 0).stdout.Bytes()
	if err := json.Unmarshal(output, &got); err != nil || got.Passes[0].Moves != 2147516416 || len(got.Passes[0].Array) != 65537 || !slices.IsSorted(got.Passes[0].Array) {
		t.Errorf("got %.200s, %v", output, err)
	}
	if output := start(t, "threepass", "trace", "--gaps", "5,3,1", "--format", "json", name).finish(t, 0).stdout.Bytes(); !json.Valid(output) {
		t.Errorf("not JSON: %.200s", output)
	}
	if summary := start(t, "threepass", "trace", "--gaps", "5,3,1", name).finish(t, 0).stdout.String(); len(summary) > 2000 || !strings.Contains(summary, "65,521 more") {
		t.Errorf("not a summary: %.2000s", summary)
	}
}
