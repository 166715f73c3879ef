package check

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/threepass/internal/interval"
)

// T judges one case. Each comparison names a relation and gives its two sides. The
// first that fails refutes the statement, and the later ones are ignored. None lets a
// bare float decide.
//
// A relation may end in a place, as in "S = Q, at j=%d l=%d". The integers after the two
// sides fill it in, and only if it fails. A T is for one goroutine.
type T struct {
	ctx  context.Context
	seed uint64

	relations []string // those compared, in this case and in earlier ones
	last      string   // the latest of them
	finding            // on this case
}

// finding is what the comparisons of one case found.
type finding struct {
	failure *mismatch
	doubt   string
	share   float64 // of an allowance
	visited int64
	note    string
	skipped string
}

// Context ends when the run is interrupted. Pass it to long computations.
func (t *T) Context() context.Context { return t.ctx }

// Seed is for a statement that draws random numbers itself. It follows the run's seed.
func (t *T) Seed() uint64 { return t.seed }

// Failed reports whether a comparison has failed, so that a long loop may stop.
func (t *T) Failed() bool { return t.failure != nil }

// Visited says that the case stood for so many, such as all the tuples that it tried.
func (t *T) Visited(cases int64) { t.visited += cases }

// Note adds a remark to the evidence. That of the last case to make one is kept.
func (t *T) Note(remark string) { t.note = remark }

// Skipped says what this effort leaves out of a finite task, as "20 of the 32 rows". Every report
// shows it beside the verdict.
func (t *T) Skipped(what string) { t.skipped = what }

// Where names the part of the case that has just failed, if one has and none is named yet.
func (t *T) Where(part func() string) {
	if t.failure != nil && t.failure.within == "" {
		t.failure.within = part()
	}
}

// Passes reports whether no comparison of a statement fails. A failure does not count
// against the case, so a statement can search for its own simplest counterexample.
func (t *T) Passes(statement func(*T)) bool {
	before := t.failure
	t.failure = nil
	defer func() { t.failure = before }()
	statement(t)
	return t.failure == nil
}

// Undecided says that the case can be neither confirmed nor refuted.
func (t *T) Undecided(reason string) {
	if t.doubt == "" {
		t.doubt = cmp.Or(reason, "undecided")
	}
}

// Equal wants left = right.
func (t *T) Equal(relation string, left, right int, at ...int) {
	if t.fails(relation, left == right) {
		t.refute(relation, at, fmt.Sprint(left), fmt.Sprint(right))
	}
}

// AtMostInt wants left ≤ right.
func (t *T) AtMostInt(relation string, left, right int, at ...int) {
	if t.fails(relation, left <= right) {
		t.refute(relation, at, fmt.Sprint(left), fmt.Sprint(right))
	}
}

// EqualInts wants the same integers in the same order.
func (t *T) EqualInts(relation string, left, right []int, at ...int) {
	if t.fails(relation, slices.Equal(left, right)) {
		t.refute(relation, at, fmt.Sprint(left), fmt.Sprint(right))
	}
}

// EqualText wants two values to be written alike.
func (t *T) EqualText(relation, left, right string, at ...int) {
	if t.fails(relation, left == right) {
		t.refute(relation, at, left, right)
	}
}

// EqualRat wants left = right.
func (t *T) EqualRat(relation string, left, right *big.Rat, at ...int) {
	t.rationals(relation, at, left, right, left.Cmp(right) == 0)
}

// AtMostRat wants left ≤ right.
func (t *T) AtMostRat(relation string, left, right *big.Rat, at ...int) {
	t.rationals(relation, at, left, right, left.Cmp(right) <= 0)
}

// BelowRat wants left < right.
func (t *T) BelowRat(relation string, left, right *big.Rat, at ...int) {
	t.rationals(relation, at, left, right, left.Cmp(right) < 0)
}

// AtMost wants left ≤ right. Enclosures that cannot tell leave the case undecided.
func (t *T) AtMost(relation string, left, right Enclosure, at ...int) {
	t.enclosures(relation, at, left, right, left.Hi <= right.Lo, left.Lo > right.Hi)
}

// Below wants left < right.
func (t *T) Below(relation string, left, right Enclosure, at ...int) {
	t.enclosures(relation, at, left, right, left.Hi < right.Lo, left.Lo >= right.Hi)
}

// Meets wants two enclosures to have a point in common, as they must if they enclose
// one number. It shows only that they do not conflict.
func (t *T) Meets(relation string, left, right Enclosure, at ...int) {
	bounded := left.Width() < 1e300 && right.Width() < 1e300
	overlap := left.Lo <= right.Hi && right.Lo <= left.Hi
	apart := left.Lo > right.Hi || right.Lo > left.Hi
	t.enclosures(relation, at, left, right, bounded && overlap, apart)
}

// Contains wants an enclosure to hold an exact value.
func (t *T) Contains(relation string, enclosure Enclosure, exact *big.Rat, at ...int) {
	bounded := enclosure.Width() < 1e300
	inside := bounded && enclosure.Contains(exact)
	t.enclosures(relation, at, enclosure, interval.Rat(exact), inside, bounded && !inside)
}

// Decided takes the verdict of another decision procedure, with the two sides of its
// counterexample. Anything but Held and Refuted leaves the case undecided.
func (t *T) Decided(relation string, v Verdict, left, right string) {
	switch {
	case !t.fails(relation, v == Held):
	case v == Refuted:
		t.refute(relation, nil, left, right)
	default:
		t.Undecided(fmt.Sprintf("%s: %s", relation, v))
	}
}

// Within wants |residual| ≤ allowance, and measures the share of it that is used.
func (t *T) Within(relation string, residual, allowance Enclosure, at ...int) {
	t.AtMost(relation, residual.Abs(), allowance, at...)
	t.use(residual, allowance)
}

// Inside is Within for |residual| < allowance.
func (t *T) Inside(relation string, residual, allowance Enclosure, at ...int) {
	t.Below(relation, residual.Abs(), allowance, at...)
	t.use(residual, allowance)
}

// WithinRat is Within for rationals, which can use all of the allowance.
func (t *T) WithinRat(relation string, residual, allowance *big.Rat, at ...int) {
	t.AtMostRat(relation, new(big.Rat).Abs(residual), allowance, at...)
	t.use(interval.Rat(residual), interval.Rat(allowance))
}

func (t *T) use(residual, allowance Enclosure) {
	if share := residual.Abs().Hi / allowance.Lo; allowance.Lo > 0 && share > t.share {
		t.share = min(share, 1)
	}
}

func (t *T) rationals(relation string, at []int, left, right *big.Rat, holds bool) {
	write := func(r *big.Rat) string {
		if r.Num().BitLen()+r.Denom().BitLen() > 300 {
			return interval.Rat(r).String()
		}
		return r.RatString()
	}
	if t.fails(relation, holds) {
		t.refute(relation, at, write(left), write(right))
	}
}

// encloses reports whether x holds a real number: no NaN, and its ends in order.
func encloses(x Enclosure) bool { return x.Hi-x.Lo >= 0 }

func (t *T) enclosures(relation string, at []int, left, right Enclosure, holds, fails bool) {
	sound := encloses(left) && encloses(right)
	switch {
	case !t.fails(relation, sound && holds):
	case !sound:
		t.Undecided(placed(relation, at) + ": a side is not an enclosure")
	case fails:
		t.refute(relation, at, left.String(), right.String())
	default:
		t.Undecided(fmt.Sprintf("%s: the enclosures %v and %v cannot tell", placed(relation, at), left, right))
	}
}

// fails records that a relation was compared, and reports whether this is the case's
// first failure.
func (t *T) fails(relation string, holds bool) bool {
	if relation != t.last || len(t.relations) == 0 {
		t.last = relation
		if !slices.Contains(t.relations, relation) {
			t.relations = append(t.relations, relation)
		}
	}
	return !holds && t.failure == nil
}

func (t *T) refute(relation string, at []int, left, right string) {
	t.failure = &mismatch{relation: placed(relation, at), left: left, right: right}
}

func placed(relation string, at []int) string {
	for _, index := range at {
		relation = strings.Replace(relation, "%d", fmt.Sprint(index), 1)
	}
	return relation
}
