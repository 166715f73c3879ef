package check

import (
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/threepass/internal/text"
)

func TestTheTextFitsAndShowsSurprises(t *testing.T) {
	long := strings.Repeat("word ", 40)
	list := []Claim{
		{ID: "good", Title: long, Standing: Open, Checks: Always(answering(holds))},
		{ID: "bad", Checks: Always(answering(func(t *T) { t.EqualText(long, long, "") }))},
		{ID: "unsure", Checks: Always(answering(straddles))},
	}
	report := Report{Results: Run(t.Context(), list, Options{}), Detailed: true}
	for line := range strings.Lines(report.Text()) {
		if utf8.RuneCountInString(line) > text.Width+1 && !strings.Contains(line, "replay:") {
			t.Errorf("too wide: %s", line)
		}
	}
	report.Colour = true
	got := strings.Join(strings.Fields(report.Text()), " ")
	for _, want := range []string{
		"\x1b[32mheld\x1b[0m good", "(still open)", "\x1b[31mrefuted\x1b[0m bad ; expected held",
		"\x1b[33mundecided", "· 1 ≤ 1", "cannot tell", "at n=0 fails: word",
		"1 held, 1 refuted, 1 undecided. NOT AS EXPECTED: 2.",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in %s", want, got)
		}
	}
}

func TestTheTextGroupsItsLinesAndSumsThemUp(t *testing.T) {
	skips := func(e Effort) []Check {
		return []Check{On(Grid(N.Range(1, Pick(e, 1, 3))), func(t *T, _ Case) {
			holds(t)
			t.Skipped(Pick(e, "2 of 3 rows", ""))
		})}
	}
	list := []Claim{
		{ID: "step", Title: "S", Group: "Steps", Checks: skips},
		{ID: "whole", Title: "W", Group: "Lemmas", Coq: "w", Checks: Always(answering(holds))},
		{ID: "part", Title: "P", Group: "Lemmas", Coq: "p", CoqNote: "the order", Checks: Always(answering(straddles))},
	}
	list[1].Decoys = []Decoy{{Name: "wrong", Checks: Always(answering(fails))}}
	shown := func(o Options, detailed bool) string {
		report := Report{Results: Run(t.Context(), list, o), Options: o, Detailed: detailed}
		report.Groups = []Group{"Lemmas", "Empty"}
		return strings.Join(strings.Fields(report.Text()), " ")
	}
	quick := shown(Options{}, false)
	for _, want := range []string{
		"Lemmas held whole W [Coq] undecided part P [Coq, in part]; expected held",
		"cannot tell Steps held step S but this effort skipped 2 of 3 rows Lemmas:",
		"Lemmas: 1 held, 1 undecided. With a proof in Coq: 1 whole, and 1 in part. Steps:",
		"Steps: 1 held. None names a proof in Coq. Full effort tries more cases of 1. Skipped in step: 2 of 3 rows.",
		"This run did not check the proofs in Coq",
	} {
		if !strings.Contains(quick, want) {
			t.Errorf("%q is not in %s", want, quick)
		}
	}
	full := shown(Options{Effort: Full}, true)
	if !strings.Contains(full, "in Coq: p (the order)") || strings.Contains(full, "kipped") ||
		strings.Contains(full, "more cases") || strings.Contains(full, "Empty") {
		t.Errorf("at full effort: %s", full)
	}
	if decoys := shown(Options{Decoys: true}, true); strings.Contains(decoys, "Coq") {
		t.Errorf("a decoy has no proof: %s", decoys)
	}
}

func TestTheTextShowsAWitnessUnlessItIsADecoys(t *testing.T) {
	evidence := []Evidence{{Scope: "all", Reached: Reach{N: 7}}, {Scope: "some", Note: "a note"}}
	for _, decoy := range []string{"", "2x"} {
		for _, detailed := range []bool{false, true} {
			r := Result{Decoy: decoy, Evidence: evidence, Witness: &Witness{Input: "n=2", File: "saved"}}
			shown := Report{Results: []Result{r}, Detailed: detailed}.Text()
			if strings.Contains(shown, "at n=2\n    the whole array: saved\n") != (detailed || decoy == "") ||
				strings.Contains(shown, "all; reached n = 7\n") != detailed ||
				strings.Contains(shown, "some; a note\n") != detailed {
				t.Errorf("decoy %q, detailed %v:\n%s", decoy, detailed, shown)
			}
		}
	}
}

func TestHereIsTheCallersFile(t *testing.T) {
	if got := Here(); got != "check/report_test.go" {
		t.Errorf("got %s", got)
	}
}
