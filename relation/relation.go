// Package relation reads, writes and decides relations between numbers, such as
//
//	−g³h/5 ≤ D ≤ 0.08g³h^(3/2)
//
// It computes in rationals where it can, and otherwise in enclosures; no bare float decides.
// The names come from a [Vocabulary]. Package relation/paper has ψ and the means, and
// check.Formula puts a relation in a claim. docs/manual/try.md describes the language.
package relation

import (
	"context"
	"slices"

	"example.com/threepass/internal/verdict"
)

// The limits. A text past them is refused when it is read, and a number when it is met.
const (
	MaxLength = 1000    // characters of a text
	MaxDepth  = 50      // brackets, signs and exponents, one inside another
	MaxBits   = 1 << 17 // of a rational; a longer one is enclosed, or refused if it is past 10^308
)

// Vocabulary is the names that a text may use, besides π and sqrt, log, exp, abs, floor, ceil, min
// and max. A name may be any text, such as "E|Z − a|"; the longest that fits is read.
type Vocabulary struct {
	Variables []string // their values come from a [Values]
	Functions []Function
	Let       []string // definitions, such as "σ = √(mp(1 − p))"; each may use those before it
}

// Values gives the value of Vocabulary.Variables[i]. One decision asks for each at most once.
type Values func(i int) Value

// Function is a function that the caller supplies.
type Function struct {
	Names      []string // its spellings; the first is written
	Parameters []string // such as h and g. Written without brackets, it takes the variables of these names.

	// Value is first called with step 0. While a relation is undecided, it is asked for a narrower
	// enclosure with the steps from 1 to Steps.
	Value func(ctx context.Context, arguments []Value, step int) (Value, error)
	Steps int

	Cost func(arguments []Value) Cost // of step 0; it may be nil
}

// Cost estimates work, in seconds of one core.
type Cost struct {
	Once float64 // what a function remembers while only its last argument changes, such as ψ in a mean
	Each float64 // the rest
}

// Sign is a comparison.
type Sign string

// The signs.
const (
	Below   Sign = "<"
	AtMost  Sign = "≤"
	Equal   Sign = "="
	AtLeast Sign = "≥"
	Above   Sign = ">"
)

// Expression is a formula for a number. It may be used from several goroutines.
type Expression struct {
	root  *node
	scope *scope
}

// Relation is two expressions and a sign, or a chain of them, as a ≤ b < c.
type Relation struct {
	Sides []Expression
	Signs []Sign // Signs[i] stands between Sides[i] and Sides[i+1]
}

// Comparison is the outcome for one sign of a relation.
type Comparison struct {
	Verdict     verdict.Verdict // held, refuted or undecided
	Left, Right Value
	Doubt       string // why it is undecided
}

// Link is the text around sign i, as it was typed.
func (r *Relation) Link(i int) string {
	return r.Sides[i].root.text + " " + string(r.Signs[i]) + " " + r.Sides[i+1].root.text
}

// IsBound reports whether sign i bounds an absolute value, as in |x| ≤ y.
func (r *Relation) IsBound(i int) bool {
	return r.Sides[i].root.op == absolute && (r.Signs[i] == AtMost || r.Signs[i] == Below)
}

// Uses reports whether the relation needs Vocabulary.Variables[i].
func (r *Relation) Uses(i int) bool {
	var uses func(*node) bool
	uses = func(n *node) bool {
		return n.op == variable && n.slot == i || slices.ContainsFunc(n.operands, uses)
	}
	return slices.ContainsFunc(r.Sides, func(side Expression) bool { return uses(side.root) })
}
