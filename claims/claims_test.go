package claims_test

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/check"
	"example.com/threepass/check/checktest"
	"example.com/threepass/claims"
)

// Here checktest's flags have short names too.
func init() {
	for _, name := range []string{"effort", "seed"} {
		long := flag.Lookup("check." + name)
		flag.Var(long.Value, name, long.Usage)
	}
}

func TestClaims(t *testing.T) {
	all := claims.All()
	results := checktest.Claims(t, all...)
	for _, r := range results {
		if r.Verdict == r.Expected {
			evidenceOf[r.Claim.ID] = r.Evidence
			wantEachEquationCompared(t, r)
			wantLargeCases(t, r)
			wantSharpness(t, r)
		}
	}
	o, usual := checktest.Options(t), check.Options{Effort: check.Quick, Seed: check.DefaultSeed}
	for _, r := range results {
		if o == usual && r.Verdict == r.Expected {
			wantReleasedExtent(t, r)
		}
	}
	if !t.Failed() && len(results) == len(all) && o == usual {
		wantChecksFile(t, results, o)
	}
}

func wantChecksFile(t *testing.T, results []check.Result, o check.Options) {
	t.Helper()
	got, err := os.ReadFile("../CHECKS.md")
	if err != nil {
		t.Fatal(err)
	}
	want := claims.Report(results, o).Markdown()
	lines := strings.Split(strings.ReplaceAll(string(got), "\r\n", "\n"), "\n")
	if diff := cmp.Diff(lines, strings.Split(want, "\n")); diff != "" {
		t.Errorf("CHECKS.md is stale; run `go run ./cmd/threepass check --format markdown > CHECKS.md`\n%s", diff)
	}
}

func TestDecoys(t *testing.T) {
	witnessed := map[string][]string{}
	for _, r := range checktest.Decoys(t, claims.All()...) {
		w := r.Witness
		if w == nil {
			continue // the subtest has failed
		}
		if w.Input == "" || w.Left == "" || w.Right == "" {
			t.Errorf("%s, %s: an incomplete witness, %+v", r.Claim.ID, r.Decoy, w)
		}
		wantOwnRelation(t, r)
		witnessed[r.Claim.ID] = append(witnessed[r.Claim.ID], w.Relation)
	}
	for _, c := range claims.All() {
		if relations, ran := witnessed[c.ID]; ran {
			wantDecoysOfEachFormula(t, c, relations)
		}
	}
}
