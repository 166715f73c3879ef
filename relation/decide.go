package relation

import (
	"context"
	"fmt"

	"example.com/threepass/internal/verdict"
)

// Decide compares the sides at each sign, in rationals where it can. If enclosures cannot tell, it
// asks the functions for narrower ones; if they still cannot, that comparison is undecided. The
// error is that of a side with no value, as after a division by zero.
func (r *Relation) Decide(ctx context.Context, values Values) ([]Comparison, error) {
	return r.narrow(r.Sides[0].scope.evaluation(ctx, values), decided)
}

// Check is Decide, but quicker: where enclosures clearly show that the relation holds, it does no
// arithmetic in rationals, and the sides that it returns may lack Exact.
func (r *Relation) Check(ctx context.Context, values Values) ([]Comparison, error) {
	e := r.Sides[0].scope.evaluation(ctx, values)
	if comparisons := r.clearlyHeld(e); comparisons != nil {
		return comparisons, nil
	}
	return r.narrow(e, decided)
}

// Narrowest is Decide with every step of narrowing, for sides that are to be shown.
func (r *Relation) Narrowest(ctx context.Context, values Values) ([]Comparison, error) {
	return r.narrow(r.Sides[0].scope.evaluation(ctx, values), func([]Comparison) bool { return false })
}

// clearlyHeld returns nil unless the sides are in order, and known to six digits of the larger.
func (r *Relation) clearlyHeld(e *evaluation) []Comparison {
	for _, sign := range r.Signs {
		if sign == Equal {
			return nil
		}
	}
	comparisons, err := r.compare(e, false)
	if err != nil {
		return nil
	}
	for _, c := range comparisons {
		width, size := c.Left.Width()+c.Right.Width(), max(c.Left.Abs().Lo, c.Right.Abs().Lo)
		if c.Verdict != verdict.Held || width > 1e-6*size {
			return nil
		}
	}
	return comparisons
}

// narrow takes steps until it has enough, or there are no more.
func (r *Relation) narrow(e *evaluation, enough func([]Comparison) bool) ([]Comparison, error) {
	comparisons, err := r.compare(e, true)
	for err == nil && e.step < r.Sides[0].scope.steps && !enough(comparisons) {
		e.step++
		comparisons, err = r.compare(e, true)
	}
	return comparisons, err
}

func decided(comparisons []Comparison) bool {
	all := verdict.Held
	for _, c := range comparisons {
		all = all.And(c.Verdict)
	}
	return all != verdict.Undecided
}

func (r *Relation) compare(e *evaluation, exact bool) ([]Comparison, error) {
	comparisons := make([]Comparison, len(r.Signs))
	left, leftErr := e.value(r.Sides[0].root, exact)
	for i, sign := range r.Signs {
		right, rightErr := e.value(r.Sides[i+1].root, exact)
		c := Comparison{Verdict: verdict.Undecided, Left: left, Right: right}
		for _, err := range []error{rightErr, leftErr} {
			if err != nil && !isDoubt(err) {
				return nil, err
			} else if err != nil {
				c.Doubt = err.Error()
			}
		}
		if c.Doubt == "" {
			c.Verdict = sign.judge(left.order(right))
		}
		if c.Verdict == verdict.Undecided && c.Doubt == "" && exact {
			c.Doubt = fmt.Sprintf("the enclosures %v and %v cannot tell", left.Enclosure, right.Enclosure)
		}
		comparisons[i], left, leftErr = c, right, rightErr
	}
	return comparisons, nil
}

// judge is given the least and the greatest sign that left − right may have.
func (s Sign) judge(least, greatest int) verdict.Verdict {
	from, to := -1, 1 // the signs with which the relation holds
	switch s {
	case Below:
		to = -1
	case AtMost:
		to = 0
	case Equal:
		from, to = 0, 0
	case AtLeast:
		from = 0
	case Above:
		from = 1
	}
	switch {
	case from <= least && greatest <= to:
		return verdict.Held
	case greatest < from || to < least:
		return verdict.Refuted
	}
	return verdict.Undecided
}

// Value computes the expression, in rationals where it can.
func (x Expression) Value(ctx context.Context, values Values) (Value, error) {
	return x.scope.evaluation(ctx, values).value(x.root, true)
}

// Cost estimates the work of one decision, before any narrowing. It does the arithmetic, but calls
// none of the caller's functions, and so leaves out a call with another in its arguments.
func (r *Relation) Cost(values Values) Cost {
	e := r.Sides[0].scope.evaluation(context.Background(), values)
	e.estimate = new(Cost)
	for _, side := range r.Sides {
		_, _ = e.value(side.root, true) // a fault is for the decision to report
	}
	return *e.estimate
}
