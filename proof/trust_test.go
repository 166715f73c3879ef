package proof

import (
	"go/build"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// sources reads the files that match a pattern of the module, tests apart.
func sources(t *testing.T, pattern string) (text []byte) {
	t.Helper()
	names, _ := filepath.Glob(filepath.Join("..", pattern))
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		text = append(text, data...)
	}
	if len(text) == 0 {
		t.Errorf("no source matches %s", pattern)
	}
	return text
}

func TestTheCheckerImportsNoSearch(t *testing.T) {
	for folder, allowed := range map[string][]string{
		"criterion": nil,
		"ledger":    nil,
		"audit":     {"formula", "proof/criterion", "proof/ledger"},
	} {
		source, err := build.ImportDir(folder, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range source.Imports {
			if own, ours := strings.CutPrefix(path, "example.com/threepass/"); ours && !strings.HasPrefix(own, "internal/") && !slices.Contains(allowed, own) {
				t.Errorf("%s imports %s", folder, own)
			}
		}
	}
}

// IEEE 754 fixes the results of these few; package math promises nothing of the others.
func TestNoBoundTrustsPackageMath(t *testing.T) {
	exact := strings.Fields("Abs FMA Float64bits Float64frombits Floor Frexp Inf IsInf IsNaN Ldexp MaxFloat64 Nextafter Pi Signbit Sqrt")
	for _, pattern := range []string{"internal/interval/*.go", "proof/criterion/*.go", "proof/audit/*.go"} {
		for _, use := range regexp.MustCompile(`\bmath\.([A-Z]\w*)`).FindAllSubmatch(sources(t, pattern), -1) {
			if !slices.Contains(exact, string(use[1])) {
				t.Errorf("%s uses %s", pattern, use[0])
			}
		}
	}
}
