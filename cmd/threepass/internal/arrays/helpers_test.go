package arrays

import (
	"io"
	"strings"
	"testing"

	_ "example.com/threepass/internal/testseed"
)

// numbers returns the values of a in order, as AppendJSON spells them.
func numbers(a *Array) []string {
	spelled := make([]string, len(a.Keys))
	for i, key := range a.Keys {
		spelled[i] = string(a.AppendJSON(nil, key))
	}
	return spelled
}

func mustRead(t *testing.T, r io.Reader, opt Options) *Array {
	t.Helper()
	a, err := Read(t.Context(), r, opt)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// wantError checks that err mentions each of parts.
func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", parts)
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("the error lacks %q: %v", part, err)
		}
	}
}
