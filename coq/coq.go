// Package coq holds the text of the statements that this folder proves, so that a program can show
// them. It does not run Coq: `make -C coq` checks the proofs, and this package's tests tie them to
// the claims and to the Go definitions.
package coq

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
)

//go:embed Statement.v Paper.v Theorems.v
var sources embed.FS

// Theorem is a theorem of Theorems.v.
type Theorem struct {
	Heading    string // such as "Theorem lemma_1 : Lemma_1."
	Negated    bool   // it says that the statement is false
	Statement  string // the statement's name
	Definition string // the statement's text
	File       string // that has the definition: Paper.v or Statement.v
}

// Lookup finds a theorem by its name.
func Lookup(name string) (Theorem, error) {
	heading := find("Theorems.v", `Theorem `+regexp.QuoteMeta(name)+`\s*:\s*(~\s*)?(?:\w+\.)*(\w+)\.`)
	if heading == nil {
		return Theorem{}, fmt.Errorf("coq/Theorems.v has no theorem %s", name)
	}
	t := Theorem{Heading: heading[0], Negated: heading[1] != "", Statement: heading[2]}
	for _, file := range []string{"Paper.v", "Statement.v"} {
		if definition := find(file, `Definition `+t.Statement+` .*?\.$`); definition != nil {
			t.Definition, t.File = definition[0], file
			return t, nil
		}
	}
	return Theorem{}, fmt.Errorf("neither coq/Paper.v nor coq/Statement.v defines %s", t.Statement)
}

// find matches a pattern from the start of a line of a file.
func find(file, pattern string) []string {
	source, err := sources.ReadFile(file)
	if err != nil {
		return nil
	}
	return regexp.MustCompile(`(?ms)^` + pattern).FindStringSubmatch(strings.ReplaceAll(string(source), "\r\n", "\n"))
}
