package check

import (
	"cmp"
	"context"
	"fmt"

	"example.com/threepass/internal/work"
	"example.com/threepass/shellsort"
)

// Must returns a value, or else ends the case with the error.
//
//	psi := check.Must(formula.Psi(t.Context(), h, g))
func Must[V any](value V, err error) V {
	if err != nil {
		panic(work.Abort{Cause: err})
	}
	return value
}

// session is one run of a statement.
type session[C any] struct {
	seed      uint64
	statement func(*T, C)
}

func (s *session[C]) newT(ctx context.Context) *T { return &T{ctx: ctx, seed: s.seed} }

// try gives the statement a case, and adds what it covered to a tally. The statement may
// spoil its case, so the reports read the original.
func (s *session[C]) try(t *T, given, original C, reach Reach, seen *tally) error {
	t.finding = finding{}
	err := work.Safely(func() error {
		s.statement(t, given)
		return nil
	})
	seen.tried++
	seen.cases += max(t.visited, 1)
	seen.reached = seen.reached.and(reach)
	seen.relations = t.relations
	switch {
	case t.failure != nil:
		t.failure.input = fmt.Sprint(original)
		if in, ok := any(original).(shellsort.Input); ok {
			t.failure.array = new(in.Clone())
		}
		return t.failure
	case err != nil:
		return fmt.Errorf("at %v: %w", original, err)
	case t.doubt != "":
		seen.add(tally{doubt: fmt.Sprintf("at %v: %s", original, t.doubt)})
	case t.share > 0.99*seen.used:
		seen.add(tally{used: roundShare(t.share), usedAt: fmt.Sprint(original)})
	}
	seen.note, seen.skipped = cmp.Or(t.note, seen.note), cmp.Or(t.skipped, seen.skipped)
	return nil
}

// reachOf is the size of the cases that have one.
func reachOf[C any](c C) Reach {
	switch c := any(c).(type) {
	case shellsort.Input:
		return Reach{N: len(c.X), H: c.H, G: c.G}
	case interface{ Reach() Reach }:
		return c.Reach()
	}
	return Reach{}
}

// tryCopy gives the statement a copy of the case if it can, and otherwise sees that the
// case comes back unchanged.
func (s *session[C]) tryCopy(t *T, c C, seen *tally) error {
	if cloner, ok := any(c).(interface{ Clone() C }); ok {
		return s.try(t, cloner.Clone(), c, reachOf(c), seen)
	}
	before := fmt.Sprint(c)
	err := s.try(t, c, c, reachOf(c), seen)
	if before != fmt.Sprint(c) {
		return fmt.Errorf("at %s: the statement changed its case; copy it first, or give its type a Clone method",
			before)
	}
	return err
}
