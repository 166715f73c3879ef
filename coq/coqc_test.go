package coq_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// lacking skips a test that cannot run here, or fails it if THREEPASS_COQ says that Coq must be here.
func lacking(t *testing.T, reason string) {
	t.Helper()
	if os.Getenv("THREEPASS_COQ") != "" {
		t.Fatal("THREEPASS_COQ is set, but " + reason)
	}
	t.Skip(reason)
}

func needCoq(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("coqc"); err != nil {
		lacking(t, "coqc is not installed")
	}
}

func read(t *testing.T, file string) string {
	t.Helper()
	source, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

// compile writes a source to a file, compiles it against the library in a folder, and returns what Coq printed.
func compile(t *testing.T, library, file, source string) string {
	t.Helper()
	if err := os.WriteFile(file, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	library, err := filepath.Abs(library)
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "coqc", "-noglob", "-Q", library, "ThreePass", file)
	command.Dir = filepath.Dir(file)
	printed, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("coqc %s: %v\n%s", filepath.Base(file), err, printed[max(0, len(printed)-2000):])
	}
	return string(printed)
}
