// Package claims is the paper: each statement of Janson and Knuth's "Shellsort With
// Three Increments" as a value, with its checks and its decoys. The tests, the
// command line and CHECKS.md all read the one list, All.
package claims

import (
	"context"

	"example.com/threepass/internal/verdict"
)

// Claim is one statement.
type Claim struct {
	ID        string
	Title     string
	Place     string   // in the paper
	Equations []string // the paper's numbers, such as "1.3"
	Statement string   // with its hypotheses; mathematics is TeX between dollar signs
	Uses      []string // the claims that its proof uses
	Standing  Standing
	Checks    Checks
	Decoys    []Decoy
}

// Checks lists the checks to make at an effort.
type Checks func(Effort) []Check

// Decoy is a plausible wrong version of a claim. The claim's own check, given the
// wrong statement, must refute it.
type Decoy struct {
	Name   string
	Checks Checks
}

// Check tries a statement on one source of cases.
type Check struct {
	Method Method
	Scope  string // exactly what it covers

	run func(ctx context.Context, seed uint64) outcome
}

// Standing is what the paper makes of a statement, whatever the checks find.
type Standing string

// The standings.
const (
	Proved      Standing = "proved"
	Conjectured Standing = "conjectured"
	Data        Standing = "data"
	Misprinted  Standing = "misprinted"
	Sketched    Standing = "sketched"
	Added       Standing = "not in the paper"
)

// Method is a kind of evidence.
type Method string

// The methods.
const (
	Exhaustive  Method = "exhaustive"  // every case in a range, each decided exactly
	Exact       Method = "exact"       // rationals
	Certified   Method = "certified"   // enclosures with every error bounded
	Random      Method = "random"      // random cases, each decided exactly or by enclosures
	Statistical Method = "statistical" // confidence intervals
	Fixture     Method = "fixture"     // printed numbers, recomputed
)

// Effort is how far the checks go.
type Effort string

// The efforts.
const (
	Quick Effort = "quick"
	Full  Effort = "full"
)

// pick chooses a parameter by effort.
func pick[T any](e Effort, quick, full T) T {
	if e == Full {
		return full
	}
	return quick
}

// Verdict is the outcome of checking a claim.
type Verdict = verdict.Verdict

// The verdicts. No cases, an interruption, or an enclosure that straddles the bound
// is Undecided, never Held.
const (
	Held      = verdict.Held
	Refuted   = verdict.Refuted
	Undecided = verdict.Undecided
	Error     = verdict.Error
)

// Expected is the verdict that the claim should get.
func (c Claim) Expected() Verdict {
	if c.Standing == Misprinted {
		return Refuted
	}
	return Held
}
