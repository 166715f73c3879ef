// Package check states claims, tries them on cases, and reports the verdicts. It knows
// nothing of the paper: package claims is one of its users, and yours can be another.
//
// A statement is a function that makes comparisons on one case, through a [T]. A
// [Source] yields cases and describes them. [On] joins the two in a [Check]. A [Claim]
// has checks, and decoys: wrong versions that the same code must refute. [Run] gives
// the verdicts, [Report] writes them, and package checktest does both under go test.
package check

import (
	"context"
	"errors"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"

	"example.com/threepass/internal/verdict"
)

// Claim is one statement.
type Claim struct {
	ID        string
	Title     string
	Place     string   // in its source
	Equations []string // the source's numbers, such as "1.3"; a comparison must cite each, as "(1.3)"
	Statement string   // with its hypotheses; mathematics is TeX between dollar signs
	Uses      []string // the claims that its proof uses
	Standing  Standing
	Checks    Checks
	Decoys    []Decoy
	Formulas  []Formula // those that [Claim.Stating] has put in the Checks and Decoys

	Group   Group
	Source  string // the Go file that states it, as [Here] finds it
	Coq     string // the theorem in Coq that proves it, or for a misprint refutes it
	CoqNote string // what that theorem proves, if it is less than the whole Statement

	unwritten []Formula // those that [Claim.Written] has yet to put in the Statement
}

// Group is a heading under which a report gathers claims.
type Group string

// Here is the Go file of its caller: a path from the root of this module, or in another
// module the package's import path and the file's name.
func Here() string {
	pc, file, _, _ := runtime.Caller(1)
	folder, function := path.Split(runtime.FuncForPC(pc).Name())
	pkg, _, _ := strings.Cut(function, ".")
	module := path.Dir(reflect.TypeFor[Claim]().PkgPath())
	return strings.TrimPrefix(path.Join(folder, strings.TrimSuffix(pkg, "_test"), path.Base(file)), module+"/")
}

// Expected is the verdict that the claim should get.
func (c Claim) Expected() Verdict {
	if c.Standing == Misprinted {
		return Refuted
	}
	return Held
}

// Check tries a statement on one source of cases. [On] makes one.
type Check struct {
	Method Method
	Scope  string // exactly what it covers, in the source's own words

	run func(ctx context.Context, seed uint64) (tally, error)
}

// Checks lists the checks to make at an effort.
type Checks func(Effort) []Check

// Always makes the same checks at every effort.
func Always(checks ...Check) Checks { return func(Effort) []Check { return slices.Clone(checks) } }

// Decoy is a plausible wrong version of a claim. The claim's own check, given the
// wrong statement, must refute it.
type Decoy struct {
	Name   string
	Checks Checks
}

// Swap is the decoy "wrong for right", whose checks compute with the wrong part. Its
// witness shows the relation that they tried: the claim's, with wrong put for right.
func Swap(wrong, right string, checks Checks) Decoy {
	return Decoy{wrong + " for " + right, checks.Reading(wrong, right)}
}

// Reading returns the checks with wrong put for right in the relation of a witness.
func (checks Checks) Reading(wrong, right string) Checks {
	return func(e Effort) []Check {
		list := slices.Clone(checks(e))
		for i, c := range list {
			list[i].run = func(ctx context.Context, seed uint64) (tally, error) {
				seen, err := c.run(ctx, seed)
				if m, refuted := errors.AsType[*mismatch](err); refuted {
					if strings.Contains(m.relation, right) {
						m.relation = strings.ReplaceAll(m.relation, right, wrong)
					} else {
						m.relation += ", with " + wrong + " for " + right
					}
				}
				return seen, err
			}
		}
		return list
	}
}

// Standing is what a statement is taken for, whatever the checks find.
type Standing string

// What the paper makes of its statements.
const (
	Proved      Standing = "proved"
	Conjectured Standing = "conjectured"
	Data        Standing = "data"
	Misprinted  Standing = "misprinted"
	Sketched    Standing = "sketched"
)

// The standings of other statements.
const (
	Added      Standing = "not in the paper"
	ProvedHere Standing = "proved here" // in this project's docs
	Observed   Standing = "observed"    // a constant fitted to the cases, with no proof
	Open       Standing = "open"        // a guess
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

// Pick chooses a parameter by effort.
func Pick[V any](e Effort, quick, full V) V {
	if e == Full {
		return full
	}
	return quick
}

// Verdict is the outcome of checking a claim.
type Verdict = verdict.Verdict

// The verdicts. No comparison, an interruption, a check that fell short of its scope,
// or an enclosure that straddles the bound is Undecided, never Held.
const (
	Held      = verdict.Held
	Refuted   = verdict.Refuted
	Undecided = verdict.Undecided
	Error     = verdict.Error
)
