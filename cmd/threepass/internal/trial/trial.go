package trial

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/internal/work"
	"example.com/threepass/relation"
)

// Outcome is the comparison in one case.
type Outcome struct {
	Case Case
	relation.Comparison
}

// Result is what some cases, from the first on, have shown.
type Result struct {
	Relation *relation.Relation
	Box      *Box

	Cases     int      // up to the witness, if there is one
	Undecided int      // among those
	Witness   *Outcome // the first case that fails
	Doubtful  *Outcome // the first that is undecided
	Tightest  *Outcome // of those that hold, if the sign is not =
	Kept      []Outcome
}

// Verdict is Held only if every case of the box held.
func (r *Result) Verdict() verdict.Verdict {
	switch {
	case r.Witness != nil:
		return verdict.Refuted
	case r.Undecided > 0 || r.Cases < r.Box.Cases():
		return verdict.Undecided
	}
	return verdict.Held
}

// Shown is the case to show: the witness, or else the first undecided, or else the tightest.
func (r *Result) Shown() *Outcome { return cmp.Or(r.Witness, r.Doubtful, r.Tightest) }

// slack orders cases by the distance between their sides: as a share of the larger side, and where
// that tells nothing, as when one is 0, by itself. It chooses what is shown, and decides nothing.
func (o *Outcome) slack() (share, distance float64) {
	distance = math.Abs(o.Left.Minus(o.Right).Mid())
	if distance == 0 {
		return 0, 0
	}
	share = distance / max(math.Abs(o.Left.Mid()), math.Abs(o.Right.Mid()))
	if share < 1-1e-9 {
		return share, 0
	}
	return 1, distance
}

func (o *Outcome) tighter(than *Outcome) bool {
	share, distance := o.slack()
	otherShare, otherDistance := than.slack()
	return share < otherShare || share == otherShare && distance < otherDistance
}

// add takes in what later cases showed.
func (r *Result) add(later Result) {
	r.Kept = append(r.Kept, later.Kept...)
	if r.Witness != nil {
		return
	}
	r.Cases, r.Undecided = r.Cases+later.Cases, r.Undecided+later.Undecided
	r.Witness, r.Doubtful = later.Witness, cmp.Or(r.Doubtful, later.Doubtful)
	if r.Tightest == nil || later.Tightest != nil && later.Tightest.tighter(r.Tightest) {
		r.Tightest = later.Tightest
	}
}

type decider func(context.Context, relation.Values) ([]relation.Comparison, error)

func (decide decider) at(ctx context.Context, c Case) (Outcome, error) {
	comparisons, err := decide(ctx, c.value)
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return Outcome{}, fmt.Errorf("at %v, %w", c, err)
	}
	return Outcome{c, comparisons[0]}, nil
}

var errRefuted = errors.New("refuted")

// Run tries the cases in order, on all cores, up to the first that fails. If keep is set, it goes on
// to the end and keeps every outcome. With an error, the result has the cases before it; the result
// is nil if the box was refused.
func Run(ctx context.Context, r *relation.Relation, box *Box, keep bool) (*Result, error) {
	if keep && box.Cases() > mostKept {
		return nil, limit.Refuse("%d rows are past the limit of %d; take a part of the box", box.Cases(), mostKept)
	}
	if err := box.checkWork(ctx, r); err != nil {
		return nil, err
	}
	size := box.Cases()/10_000 + 1
	parts, finished := make([]Result, (box.Cases()+size-1)/size), make([]bool, (box.Cases()+size-1)/size)
	err := work.Each(ctx, len(parts), func(ctx context.Context, i int) error {
		err := parts[i].try(ctx, r, box, i*size, min((i+1)*size, box.Cases()), keep)
		finished[i] = err == nil
		return err
	})
	result := &Result{Relation: r, Box: box}
	for i, part := range parts {
		result.add(part)
		if !finished[i] {
			break
		}
	}
	if err != nil && !errors.Is(err, errRefuted) {
		return result, err
	}
	if shown := result.Shown(); shown != nil {
		// The verdict stands, so if this is interrupted the wider sides will do.
		if narrow, err := decider(r.Narrowest).at(ctx, shown.Case); err == nil && narrow.Verdict == shown.Verdict {
			*shown = narrow
		}
	}
	return result, nil
}

// try adds the cases from one index to before another.
func (r *Result) try(ctx context.Context, rel *relation.Relation, box *Box, from, to int, keep bool) error {
	decide := decider(rel.Check)
	if keep {
		decide = rel.Decide
	}
	for i := from; i < to; i++ {
		outcome, err := decide.at(ctx, box.at(i))
		if err != nil {
			return err
		}
		one := Result{Cases: 1}
		switch {
		case outcome.Verdict == verdict.Refuted:
			one.Witness = &outcome
		case outcome.Verdict == verdict.Undecided:
			one.Doubtful, one.Undecided = &outcome, 1
		case rel.Signs[0] != relation.Equal:
			one.Tightest = &outcome
		}
		if keep {
			one.Kept = []Outcome{outcome.brief()}
		}
		r.add(one)
		if r.Witness != nil && !keep {
			return errRefuted
		}
	}
	return nil
}

// brief drops long rationals, which would fill the memory.
func (o Outcome) brief() Outcome {
	for _, side := range []*relation.Value{&o.Left, &o.Right} {
		if r := side.Exact; r == nil || r.Num().BitLen()+r.Denom().BitLen() > 300 {
			*side = relation.Enclosed(side.Enclosure)
		}
	}
	return o
}
