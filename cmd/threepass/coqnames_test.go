package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	coqCitation    = regexp.MustCompile("\\[`([\\w']+)`\\]\\(([^)\\s#]+\\.v)\\)")
	coqCommentMark = regexp.MustCompile(`\(\*|\*\)`)
	coqDeclaration = regexp.MustCompile(
		`(?m)^\s*(?:Theorem|Lemma|Corollary|Definition|Fixpoint|Inductive|Record)\s+([\w']+)`)
)

// coqNames lists what a Coq source declares outside its comments, which may be nested.
func coqNames(source string) (names []string) {
	var code strings.Builder
	depth, start := 0, 0
	for _, mark := range coqCommentMark.FindAllStringIndex(source, -1) {
		if depth == 0 {
			code.WriteString(source[start:mark[0]])
		}
		if source[mark[0]] == '(' {
			depth++
		} else {
			depth = max(depth-1, 0)
		}
		start = mark[1]
	}
	code.WriteString(source[start:])
	for _, found := range coqDeclaration.FindAllStringSubmatch(code.String(), -1) {
		names = append(names, found[1])
	}
	return names
}

// A page cites Coq as [`name`](file.v).
func TestCitedCoqNamesAreDeclared(t *testing.T) {
	citations := 0
	for page, text := range pages(t) {
		for _, found := range coqCitation.FindAllStringSubmatch(text, -1) {
			name, file := found[1], found[2]
			citations++
			source, err := os.ReadFile(filepath.Join(filepath.Dir(page), file))
			if err != nil {
				t.Errorf("%s: %v", page, err)
			} else if !slices.Contains(coqNames(string(source)), name) {
				t.Errorf("%s: %s does not declare %s", page, file, name)
			}
		}
	}
	if citations == 0 {
		t.Error("no page cites Coq")
	}
}

func TestOnlyDeclarationsAreCoqNames(t *testing.T) {
	got := coqNames("(** Lemma S1 (* nested *)\nLemma hidden *)\nTheorem lemma_S1 h : used h.\n" +
		"Proof. exact: helper. Qed.\n  Definition X'' := 0. (* last *)\nFixpoint sum n := n.")
	if want := []string{"lemma_S1", "X''", "sum"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
