package check

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/threepass/relation"
)

// Parts divides a case, as into its values of d. [Each] makes one.
type Parts struct {
	names []string // of a part's quantities
	place []string
	list  func(*T, Case) []relation.Values
}

// Each gives the parts of a case, and the quantities of a part by name. A witness names its part by
// the values of the quantities listed as its place, such as "d".
func Each[P any](list func(*T, Case) []P, quantities map[string]func(P) relation.Value, place ...string) Parts {
	names := slices.Sorted(maps.Keys(quantities))
	remembered := func(part P) relation.Values {
		known := make([]*relation.Value, len(names))
		return func(i int) relation.Value {
			if known[i] == nil {
				known[i] = new(quantities[names[i]](part))
			}
			return *known[i]
		}
	}
	return Parts{names, place, func(t *T, c Case) (parts []relation.Values) {
		for _, part := range list(t, c) {
			parts = append(parts, remembered(part))
		}
		return parts
	}}
}

// where writes ", at d=3", or nothing.
func (p Parts) where(part relation.Values) string {
	text := ""
	for _, name := range p.place {
		text += fmt.Sprintf(" %s=%v", name, part(slices.Index(p.names, name)))
	}
	if text == "" {
		return ""
	}
	return ", at" + text
}

// letters are the quantities that every formula has.
var letters = Names{
	"h": H.value, "g": G.value, "c": C.value, "n": N.value, "m": M.value, "t": Time.value, "p": Chance.value,
}

func (l Letter) value(_ *T, c Case) relation.Value {
	value := *l.of(&c)
	if value == 0 && !strings.Contains(c.set, string(l)) {
		return Must(relation.Value{}, fmt.Errorf("no axis gives %s a value", l))
	}
	return relation.Int(value)
}

func (f Fraction) value(_ *T, c Case) relation.Value {
	value := *f.of(&c)
	if value == nil {
		return Must(relation.Value{}, fmt.Errorf("no axis gives %s a value", f))
	}
	return relation.Exactly(value)
}

// A formulaRun tries a formula on one case. It computes each quantity at most once.
type formulaRun struct {
	parsedFormula
	t       *T
	c       Case
	known   []*relation.Value   // by variable
	lists   [][]relation.Values // the parts of each division, once they are listed
	current []relation.Values   // the part of each division that is being visited, if one is
}

func (f parsedFormula) statement(t *T, c Case) {
	run := formulaRun{
		parsedFormula: f, t: t, c: c, known: make([]*relation.Value, len(f.variables)),
		lists: make([][]relation.Values, len(f.divisions)), current: make([]relation.Values, len(f.divisions)),
	}
	for _, part := range run.parts(0) {
		run.current[0] = part
		for _, r := range f.relations {
			if !t.Failed() && run.applies(r) {
				run.judge(r)
			}
		}
	}
}

func (run *formulaRun) parts(division int) []relation.Values {
	list := run.divisions[division].list
	if list == nil {
		return []relation.Values{nil} // the case is not divided
	}
	if run.lists[division] == nil {
		run.lists[division] = list(run.t, run.c)
	}
	return run.lists[division]
}

func (run *formulaRun) value(i int) relation.Value {
	switch v := run.variables[i]; {
	case run.known[i] != nil:
	case v.quantity != nil:
		run.known[i] = new(v.quantity(run.t, run.c))
	case v.term != nil && v.varies:
		return run.sum(v)
	case v.term != nil:
		run.known[i] = new(run.sum(v))
	case run.current[v.division] == nil:
		Must(0, fmt.Errorf("%s has a value only inside a sum", v.name))
	default:
		return run.current[v.division](v.index)
	}
	return *run.known[i]
}

func (run *formulaRun) sum(v variable) relation.Value {
	outer, negative := run.current[v.division], relation.Int(0)
	for _, part := range run.parts(v.division) {
		run.current[v.division] = part
		negative = negative.Minus(Must(v.term.Value(run.t.ctx, run.value)))
	}
	run.current[v.division] = outer
	return relation.Int(0).Minus(negative)
}

func (run *formulaRun) where() string { return run.divisions[0].where(run.current[0]) }

func (run *formulaRun) compare(r *relation.Relation) []relation.Comparison {
	comparisons, err := r.Check(run.t.ctx, run.value)
	if err != nil {
		Must(0, fmt.Errorf("%w%s", err, run.where()))
	}
	return comparisons
}

// applies reports whether a relation's conditions hold. One that cannot be told leaves the case undecided.
func (run *formulaRun) applies(r parsedRelation) bool {
	for _, condition := range r.conditions {
		for i, c := range run.compare(condition) {
			if c.Verdict == Undecided {
				run.t.Undecided("the condition " + condition.Link(i) + run.where() + ": " + c.Doubt)
			}
			if c.Verdict != Held {
				return false
			}
		}
	}
	return true
}

// judge makes the comparisons of a chain, and measures the share of a bound that is used.
func (run *formulaRun) judge(r parsedRelation) {
	t := run.t
	for i, c := range run.compare(r.Relation) {
		if run.meets && r.Signs[i] == relation.Equal && c.Verdict == Undecided {
			c.Verdict = meet(c.Left, c.Right)
		}
		switch {
		case !t.fails(r.links[i], c.Verdict == Held):
		case c.Verdict == Refuted:
			t.refute(r.links[i]+run.where(), nil, c.Left.String(), c.Right.String())
		default:
			t.Undecided(r.links[i] + run.where() + ": " + c.Doubt)
		}
		if r.IsBound(i) || run.shares && r.Signs[i] == relation.AtMost && c.Left.Lo >= 0 {
			t.use(c.Left.Enclosure, c.Right.Enclosure)
		}
	}
}

// meet tells whether two bounded enclosures have a point in common, or one contains the other's rational.
func meet(a, b relation.Value) Verdict {
	if a.Exact != nil {
		a, b = b, a
	}
	bounded := a.Width() < 1e300 && b.Width() < 1e300
	switch {
	case !bounded:
		return Undecided
	case b.Exact != nil && !a.Contains(b.Exact) || a.Hi < b.Lo || b.Hi < a.Lo:
		return Refuted
	}
	return Held
}

// failing is one check, which ends with an error.
func failing(err error) Checks {
	run := func(context.Context, uint64) (tally, error) { return tally{}, err }
	return Always(Check{Method: Exact, Scope: "nothing, since the claim has a slip", run: run})
}
