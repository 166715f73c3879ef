package coq_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/claims"
	"example.com/threepass/coq"
)

func TestEachNamedTheoremIsInTheFile(t *testing.T) {
	for _, c := range claims.All() {
		if c.Coq == "" {
			if c.CoqNote != "" {
				t.Errorf("%s has a note on a theorem, and names none", c.ID)
			}
			continue
		}
		theorem, err := coq.Lookup(c.Coq)
		if err != nil {
			t.Errorf("%s: %v", c.ID, err)
		} else if theorem.Negated != (c.Standing == claims.Misprinted) {
			t.Errorf("%s is %s, but its theorem is %q", c.ID, c.Standing, theorem.Heading)
		}
	}
}

func TestEachStatementOfThePaperHasItsTheorem(t *testing.T) {
	// The fourteen that the paper proclaims, and its conjectures.
	const numbered = `lemma-1 corollary-1 lemma-2 lemma-3 corollary-3 lemma-4 lemma-5 lemma-6 theorem-1
		lemma-7 corollary-7 lemma-8 theorem-2 corollary-9 conjecture-1 conjecture-2`
	for id := range strings.FieldsSeq(numbered) {
		found, err := claims.Find(id)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range found {
			if c.Group == claims.Observations {
				continue
			}
			theorem, err := coq.Lookup(c.Coq)
			want := strings.ReplaceAll(id, "-", "_")
			if err != nil || c.Coq != want || !strings.EqualFold(theorem.Statement, want) {
				t.Errorf("%s should name the theorem %s; it has %q, %v", c.ID, want, theorem.Heading, err)
			}
		}
	}
	for _, c := range claims.All() {
		if c.Standing == claims.Misprinted && c.Coq == "" {
			t.Errorf("no theorem refutes %s", c.ID)
		}
	}
}

func TestLookup(t *testing.T) {
	const want = "Definition Conjecture_2 : Prop := forall h g n : nat, gaps h g -> mean h g n <= psi h g * #(n)."
	if got, err := coq.Lookup("conjecture_2"); err != nil || got.Definition != want || got.File != "Statement.v" {
		t.Errorf("got %+v, %v", got, err)
	}
	// Its numbers have full stops in them.
	if got, err := coq.Lookup("table_7"); err != nil || !strings.HasSuffix(got.Definition, "391.739 0.1877.") {
		t.Errorf("got %+v, %v", got, err)
	}
	for _, name := range []string{"", "lemma", "lemma_9", "lemma_.", "Lemma_1"} {
		if got, err := coq.Lookup(name); err == nil {
			t.Errorf("%q gave %+v", name, got)
		}
	}
}

// setting matches the commands that decide how a definition after them is read.
var setting = regexp.MustCompile(`(?m)^(From Coq |Import |Local (Open Scope|Notation|Coercion) ).*$`)

// Coq reads each statement afresh, from the very text that `explain` shows, and accepts the built
// theorem as a proof of it.
func TestCoqHasEachTheoremWithTheStatementShown(t *testing.T) {
	needCoq(t)
	if _, err := os.Stat("Theorems.vo"); err != nil {
		lacking(t, "the proofs are not built; run `make -C coq`")
	}
	source := "From ThreePass Require Statement Paper Theorems.\nSet Warnings \"-require-in-module\".\n"
	var names []string
	for _, c := range claims.All() {
		if c.Coq != "" && !slices.Contains(names, c.Coq) {
			names = append(names, c.Coq)
			source += restated(t, c.Coq)
		}
	}
	printed := compile(t, ".", filepath.Join(t.TempDir(), "Shown.v"), source)
	for _, name := range names {
		if !strings.Contains(printed, "accepted "+name+"!") {
			t.Errorf("Coq did not accept %s", name)
		}
	}
}

// restated is a module that defines a theorem's statement again, and proves it by the theorem.
func restated(t *testing.T, name string) string {
	t.Helper()
	theorem, err := coq.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	before, _, _ := strings.Cut(read(t, theorem.File), "Definition "+theorem.Statement+" ")
	imports := "Import ThreePass.Statement ThreePass." + strings.TrimSuffix(theorem.File, "v")
	goal := theorem.Statement
	if theorem.Negated {
		goal = "~ " + goal
	}
	return strings.Join([]string{
		"Module Shown_" + name + ".",
		strings.Join(setting.FindAllString(before, -1), "\n"),
		imports,
		theorem.Definition,
		fmt.Sprintf(`Goal %s. exact Theorems.%s. Qed. Goal True. idtac "accepted %[2]s!". Abort.`, goal, name),
		"End Shown_" + name + ".\n",
	}, "\n")
}
