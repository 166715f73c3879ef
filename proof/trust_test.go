package proof

import (
	"go/ast"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestTheCheckerImportsNoSearch(t *testing.T) {
	for root, banned := range map[string][]string{
		"proof/criterion": {"proof", "proof/ledger", face},
		"proof/ledger":    {"proof", "proof/criterion", face},
		"proof/audit":     {"proof"},
	} {
		for _, file := range restsOn(t, root) {
			if slices.Contains(banned, file.folder()) {
				t.Errorf("%s rests on %s", root, file.name)
			}
		}
	}
}

func TestThePageListsWhatIsTrusted(t *testing.T) {
	page, err := os.ReadFile("../docs/trust.md")
	if err != nil {
		t.Fatal(err)
	}
	rows := regexp.MustCompile("(?m)^\\|[^|]+\\|([^|]+)\\| (both|`sweep`|`audit`) \\|").FindAllSubmatch(page, -1)
	for command, root := range map[string]string{"`sweep`": "proof", "`audit`": "proof/audit"} {
		var listed []string
		for _, row := range rows {
			if neededBy := string(row[2]); neededBy == "both" || neededBy == command {
				listed = append(listed, strings.Fields(strings.ReplaceAll(string(row[1]), "`", ""))...)
			}
		}
		slices.Sort(listed)
		if diff := cmp.Diff(listed, trustedParts(t, root)); diff != "" {
			t.Errorf("the table in docs/trust.md is stale for %s (- listed, + found):\n%s", command, diff)
		}
	}
}

// IEEE 754 fixes the results of these few; package math promises nothing of the others.
var exactMath = strings.Fields(`Abs Ceil FMA Float64bits Float64frombits Floor Frexp Inf IsInf IsNaN Ldexp MaxFloat64
	MaxInt MaxInt64 Nextafter Pi Round Signbit Sqrt`)

// guessers may use the others, since whatever they choose is then bounded. Each is a package or one of its functions.
var guessers = []string{
	"formula/internal/estimate",                  // times
	"formula/internal/deficit.cutOff",            // where the integral stops
	"formula/internal/deficit.panels",            // the panels' ends
	"formula/internal/deficit.guessError",        // whether to try a wider panel
	"formula/internal/deficit.fejerPoints",       // how many nodes
	"formula/internal/deficit.newKernel",         // how many frequencies
	"formula/internal/quadrature.MeasuredPoints", // how many nodes
	"formula/internal/moves.EncloseWeighted",     // how many terms
}

func TestNoBoundTrustsPackageMath(t *testing.T) {
	needed := map[string]bool{}
	files := map[string]source{}
	for _, file := range slices.Concat(restsOn(t, "proof"), restsOn(t, "proof/audit")) {
		files[file.name] = file
	}
	for _, file := range files {
		for _, declaration := range file.Decls {
			place := file.folder()
			if function, ok := declaration.(*ast.FuncDecl); ok && !slices.Contains(guessers, place) {
				place += "." + function.Name.Name
			}
			inexact := slices.DeleteFunc(file.uses(declaration, "math"), func(name string) bool {
				return slices.Contains(exactMath, name)
			})
			inexact = append(inexact, file.uses(declaration, "math/cmplx")...)
			if len(inexact) == 0 {
				continue
			}
			needed[place] = true
			if !slices.Contains(guessers, place) {
				t.Errorf("%s, in %s, uses %v, whose error has no bound", place, file.name, inexact)
			}
		}
	}
	for _, place := range guessers {
		if !needed[place] {
			t.Errorf("%s needs no exception", place)
		}
	}
}
