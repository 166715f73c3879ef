package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/internal/text"
	"example.com/threepass/internal/verdict"
)

// Report writes the results of a run.
type Report struct {
	Results []Result
	Options Options // those of the run

	Groups []Group // in the order to show them; any others follow
	Steps  Group   // that of minor steps: Markdown gives only their titles, and its graph passes through them

	Detailed, Colour  bool   // for Text: show all evidence and witnesses; colour the verdicts
	Preface, Appendix string // Markdown, to go before and after the claims
}

// Cases counts the cases of all the evidence.
func (r Result) Cases() (total int64) {
	for _, e := range r.Evidence {
		total += e.Cases
	}
	return total
}

// Citation writes a claim's place, with its equations.
func (c Claim) Citation() string {
	if len(c.Equations) == 0 {
		return c.Place
	}
	return strings.TrimPrefix(c.Place+", ("+strings.Join(c.Equations, "), (")+")", ", ")
}

func (r Result) interrupted() bool { return r.Reason == interrupted }

// skipped is what the checks say that they left out.
func (r Result) skipped() string {
	var parts []string
	for _, e := range r.Evidence {
		if e.Skipped != "" && !slices.Contains(parts, e.Skipped) {
			parts = append(parts, e.Skipped)
		}
	}
	return strings.Join(parts, ", and ")
}

// citesCoq reports whether the result is of a statement that has a theorem. A decoy has none.
func (r Result) citesCoq() bool { return r.Claim.Coq != "" && r.Decoy == "" }

func (r Result) citesCoqInPart() bool { return r.citesCoq() && r.Claim.CoqNote != "" }

// A section is the results of one group.
type section struct {
	group   Group
	results []Result
}

// sections leaves out the groups that have no results.
func (r Report) sections() (sections []section) {
	order, members := slices.Clone(r.Groups), map[Group][]Result{}
	for _, result := range r.Results {
		group := result.Claim.Group
		members[group] = append(members[group], result)
		if !slices.Contains(order, group) {
			order = append(order, group)
		}
	}
	for _, group := range order {
		if len(members[group]) > 0 {
			sections = append(sections, section{group, members[group]})
		}
	}
	return sections
}

// Text is for a terminal of 80 columns: an entry for each result that finished, by groups; then
// what each group came to, and the summary.
func (r Report) Text() string {
	var paragraphs []string
	sections := r.sections()
	for _, s := range sections {
		var entries string
		for _, result := range s.results {
			if !result.interrupted() {
				entries += r.entry(result)
			}
		}
		if s.group != "" && entries != "" {
			entries = string(s.group) + "\n" + entries
		}
		paragraphs = append(paragraphs, entries)
	}
	var closing string
	if len(sections) > 1 {
		for _, s := range sections {
			closing += text.Wrap("", "  ", s.name()+": "+r.outcome(s))
		}
	}
	if slices.ContainsFunc(r.Results, Result.citesCoq) {
		closing += "This run did not check the proofs in Coq; `explain` shows what they prove.\n"
	}
	if slices.ContainsFunc(r.Results, Result.citesCoqInPart) {
		closing += "\"In part\": the claim says more than its theorem, as by fixing a constant.\n"
	}
	paragraphs = append(paragraphs, closing, text.Wrap("", "", r.Summary()))
	return strings.Join(slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }), "\n")
}

func (r Report) entry(result Result) string {
	head := fmt.Sprintf("%-9s %-26s ", result.Verdict, result.Claim.ID)
	out := text.Wrap(head, strings.Repeat(" ", 37), result.about())
	if r.Colour {
		word := string(result.Verdict)
		out = verdict.Colour(word, result.Verdict, result.Expected) + out[len(word):]
	}
	if result.Reason != "" {
		out += item(result.Reason)
	}
	if result.skipped() != "" && result.Decoy == "" {
		out += item("but this effort skipped " + result.skipped())
	}
	if r.Detailed {
		out += result.details()
	}
	if result.Witness != nil && (r.Detailed || result.Decoy == "") {
		out += result.Witness.text()
	}
	return out
}

// item is a line under an entry.
func item(words string) string { return text.Wrap("    ", "      ", words) }

// about follows the verdict and the ID.
func (r Result) about() string {
	about := cmp.Or(r.Decoy, r.Claim.Title)
	switch {
	case r.Decoy == "" && r.Claim.Standing == Open:
		about += " (still open)"
	case r.citesCoqInPart():
		about += " [Coq, in part]"
	case r.citesCoq():
		about += " [Coq]"
	}
	if r.Verdict != r.Expected {
		about += "; expected " + string(r.Expected)
	}
	return about
}

func (r Result) details() (out string) {
	if r.citesCoq() {
		out = item("in Coq: " + r.Claim.Coq + r.Claim.coqNote())
	}
	for _, e := range r.Evidence {
		out += item(fmt.Sprintf("%s, %s: %s", e.Method, text.Counted(e.Cases, "case"), e.covered()))
		for relation := range strings.Lines(e.Relations) {
			out += text.Wrap("      · ", "        ", relation)
		}
	}
	return out
}

// coqNote follows the name of the claim's theorem.
func (c Claim) coqNote() string {
	if c.CoqNote == "" {
		return ""
	}
	return " (" + c.CoqNote + ")"
}

func (w *Witness) text() string {
	out := item("at " + w.Input)
	if w.File != "" {
		out += "    the whole array: " + w.File + "\n"
	}
	out += item("fails: " + w.Relation)
	out += item(fmt.Sprintf("sides: %s and %s", withDecimal(w.Left), withDecimal(w.Right)))
	return out + "    replay: " + w.Replay + "\n"
}

// covered is the scope, and what was measured in it.
func (e Evidence) covered() string {
	parts := []string{e.Scope}
	if e.Reached != (Reach{}) {
		parts = append(parts, "reached "+e.Reached.String())
	}
	if e.Note != "" {
		parts = append(parts, e.Note)
	}
	return strings.Join(parts, "; ")
}
