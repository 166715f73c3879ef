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
	each  func(t *T, c Case, visit func(part relation.Values))
}

// Each gives the parts of a case, and the quantities of a part by name. A witness names its part by
// the values of the quantities listed as its place, such as "d".
func Each[P any](list func(*T, Case) []P, quantities map[string]func(P) relation.Value, place ...string) Parts {
	names := slices.Sorted(maps.Keys(quantities))
	return Parts{names, place, func(t *T, c Case, visit func(relation.Values)) {
		for _, part := range list(t, c) {
			visit(func(i int) relation.Value { return quantities[names[i]](part) })
			if t.Failed() {
				return
			}
		}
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

type parsedFormula struct {
	relations  []parsedRelation
	quantities []Quantity // of the case
	parts      Parts
}

type parsedRelation struct {
	*relation.Relation
	links []string // each comparison of the chain, as the evidence names it
}

func (f parsedFormula) statement(t *T, c Case) {
	var part relation.Values
	known := make([]*relation.Value, len(f.quantities)+len(f.parts.names))
	values := func(i int) relation.Value {
		switch {
		case known[i] != nil:
		case i < len(f.quantities):
			known[i] = new(f.quantities[i](t, c))
		default:
			known[i] = new(part(i - len(f.quantities)))
		}
		return *known[i]
	}
	visit := func(next relation.Values) {
		part = next
		clear(known[len(f.quantities):])
		where := func() string { return f.parts.where(part) }
		for _, r := range f.relations {
			if !t.Failed() {
				r.judge(t, values, where)
			}
		}
	}
	if f.parts.each == nil {
		visit(nil)
	} else {
		f.parts.each(t, c, visit)
	}
}

// judge makes the comparisons of a chain. For one of the form |x| ≤ y it measures the share used.
func (r parsedRelation) judge(t *T, values relation.Values, where func() string) {
	comparisons, err := r.Check(t.ctx, values)
	if err != nil {
		Must(0, fmt.Errorf("%w%s", err, where()))
	}
	for i, c := range comparisons {
		switch {
		case !t.fails(r.links[i], c.Verdict == Held):
		case c.Verdict == Refuted:
			t.refute(r.links[i]+where(), nil, c.Left.String(), c.Right.String())
		default:
			t.Undecided(r.links[i] + where() + ": " + c.Doubt)
		}
		if r.IsBound(i) {
			t.use(c.Left.Enclosure, c.Right.Enclosure)
		}
	}
}

// failing is one check, which ends with an error.
func failing(err error) Checks {
	run := func(context.Context, uint64) (tally, error) { return tally{}, err }
	return Always(Check{Method: Exact, Scope: "nothing, since the claim has a slip", run: run})
}
