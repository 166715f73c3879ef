package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/internal/text"
	"example.com/threepass/internal/work"
)

// Summary counts the verdicts, and says whether each is the expected one.
func (r Report) Summary() string {
	var endings []string
	unfinished := count(r.Results, Result.interrupted)
	if unfinished > 0 {
		endings = append(endings, fmt.Sprintf("Interrupted, with %d unfinished.", unfinished))
	}
	surprises := count(r.Results, func(r Result) bool { return !r.interrupted() && r.Verdict != r.Expected })
	if surprises > 0 {
		endings = append(endings, fmt.Sprintf("NOT AS EXPECTED: %d.", surprises))
	}
	noun := "claim"
	if r.Options.Decoys {
		noun = "decoy"
	}
	return fmt.Sprintf("%s at %s effort, seed %d: %s. %s",
		text.Counted(len(r.Results), noun), cmp.Or(r.Options.Effort, Quick), r.Options.Seed,
		verdicts(r.Results), cmp.Or(strings.Join(endings, " "), "Every verdict is the expected one."))
}

func count(results []Result, test func(Result) bool) (n int) {
	for _, r := range results {
		if test(r) {
			n++
		}
	}
	return n
}

// verdicts writes "3 held, 1 refuted".
func verdicts(results []Result) string {
	var parts []string
	for _, kind := range []Verdict{Held, Refuted, Undecided, Error} {
		if n := count(results, func(r Result) bool { return r.Verdict == kind }); n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, kind))
		}
	}
	return strings.Join(parts, ", ")
}

func (s section) name() string { return string(cmp.Or(s.group, "Other claims")) }

// outcome gives a group's verdicts, its theorems in Coq, and what the effort left out.
func (r Report) outcome(s section) string {
	out := verdicts(s.results) + "."
	if r.Options.Decoys {
		return out
	}
	inPart := count(s.results, Result.citesCoqInPart)
	whole := count(s.results, Result.citesCoq) - inPart
	switch {
	case inPart > 0:
		out += fmt.Sprintf(" With a proof in Coq: %d whole, and %d in part.", whole, inPart)
	case whole > 0:
		out += fmt.Sprintf(" With a proof in Coq: %d.", whole)
	default:
		out += " None names a proof in Coq."
	}
	if wider := count(s.results, Result.widerAtFullEffort); wider > 0 && r.Options.Effort != Full {
		out += fmt.Sprintf(" Full effort tries more cases of %d.", wider)
	}
	for _, result := range s.results {
		if result.skipped() != "" {
			out += fmt.Sprintf(" Skipped in %s: %s.", result.Claim.ID, result.skipped())
		}
	}
	return out
}

// widerAtFullEffort reports whether the two efforts have different scopes.
func (r Result) widerAtFullEffort() (wider bool) {
	// Checks that cannot be listed are the claim's error, which its verdict shows.
	_ = work.Safely(func() error {
		sameScope := func(a, b Check) bool { return a.Scope == b.Scope }
		wider = r.Claim.Checks != nil && !slices.EqualFunc(r.Claim.Checks(Quick), r.Claim.Checks(Full), sameScope)
		return nil
	})
	return wider
}
