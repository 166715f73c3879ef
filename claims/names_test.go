package claims_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims"
	"example.com/threepass/fixtures"
	"example.com/threepass/relation"
	"example.com/threepass/relation/paper"
)

// A bound with room to spare holds for a wrong quantity too. So every name that a formula uses is compared here, on
// small cases, with its definition in definitions_test.go; and the parts of a case with those in places_test.go.
// A name that has no definition fails. A key of those tables is a name, or "claim: name" for one claim's own meaning.

// undefined lists the names that have no plain definition, each with what checks it instead.
var undefined = map[string]string{
	"conjecture-2.criterion: s_0":       "the prover chooses it; conjecture-2.criterion.sums checks it",
	"conjecture-2.criterion: Gain":      "the prover's own bound; conjecture-2.criterion.sums checks it",
	"conjecture-2.criterion: Loss":      "the prover's own bound; conjecture-2.criterion.sums checks it",
	"conjecture-2.criterion.sums: s_0":  "the prover chooses it, and this claim checks it",
	"conjecture-2.criterion.sums: Gain": "the prover's own bound, which this claim checks",
	"conjecture-2.criterion.sums: Loss": "the prover's own bound, which this claim checks on both sides",
	"variance.limit: v":                 "a limit, which this claim pins on both sides at n = 100,000",
	"true-cost.enclosure: the sample":   "it is random, and must meet a certified enclosure",
}

// A nameTest compares one claim's quantities with their definitions.
type nameTest struct {
	*testing.T
	claim    string
	compared map[string]bool // the keys that were used
}

func lookUp[V any](t nameTest, table map[string]V, name string) (entry V, key string, found bool) {
	for _, key := range []string{t.claim + ": " + name, name} {
		if entry, found := table[key]; found {
			return entry, key, true
		}
	}
	return entry, "", false
}

func TestEveryNameHasTheValueOfItsDefinition(t *testing.T) {
	compared, all, ran := map[string]bool{}, claims.All(), 0
	for _, claim := range all {
		t.Run(claim.ID, func(t *testing.T) {
			ran++
			test := nameTest{t, claim.ID, compared}
			for _, f := range claim.Formulas {
				test.formula(f)
			}
		})
	}
	if ran < len(all) || t.Failed() {
		return
	}
	keys := slices.Concat(slices.Sorted(maps.Keys(definitions)), slices.Sorted(maps.Keys(undefined)))
	for _, key := range slices.AppendSeq(keys, maps.Keys(functions)) {
		if !compared[key] {
			t.Errorf("the entry for %q was never used", key)
		}
	}
}

// textOf is all that a formula or its decoys can take a name from.
func textOf(f check.Formula) string {
	texts := slices.Concat(f.Let, f.Holds)
	for _, edit := range f.Wrong {
		texts = append(texts, f.With(edit.Wrong, edit.Right).Holds...)
	}
	for _, function := range f.Functions {
		texts = append(texts, function.Parameters...)
	}
	return strings.Join(texts, "\n")
}

// defined keeps the names that occur in a text and have a definition, and reports those that should have one.
func (t nameTest) defined(names []string, text string) (kept []string) {
	for _, name := range names {
		_, exception, isExcepted := lookUp(t, undefined, name)
		_, _, isDefined := lookUp(t, definitions, name)
		switch {
		case !strings.Contains(text, name):
		case isExcepted:
			t.compared[exception] = true
		case isDefined:
			kept = append(kept, name)
		default:
			t.Errorf("%q has no entry in the table of definitions", name)
		}
	}
	return kept
}

func (t nameTest) formula(f check.Formula) {
	for _, name := range t.defined(slices.Sorted(maps.Keys(f.Names)), textOf(f)) {
		definition, key, _ := lookUp(t, definitions, name)
		for _, c := range smallCases(t.claim) {
			want := definition(pointOf(t.claim, c))
			if math.IsNaN(want) {
				continue // it has no meaning in this case, as c_ext has none if r = 0
			}
			t.compared[key] = true
			if got := t.observe(check.Formula{Names: f.Names}, c, name)[0][0]; !t.agrees(got, want) {
				t.Errorf("at %s, %s is %v, but by its definition %v", describe(c), name, got, want)
			}
		}
	}
	for _, parts := range append([]check.Parts{f.Parts}, f.Sums...) {
		t.parts(f, parts)
	}
	for _, function := range f.Functions {
		t.function(function)
	}
}

// listed reads a list of names that check.Parts keeps to itself.
func listed(parts check.Parts, field string) (names []string) {
	for _, name := range reflect.ValueOf(parts).FieldByName(field).Seq2() {
		names = append(names, name.String())
	}
	return names
}

// parts wants the same rows of values from the formula and from the definitions, so that no part can go missing.
func (t nameTest) parts(f check.Formula, parts check.Parts) {
	place, all := strings.Join(listed(parts, "place"), " "), listed(parts, "names")
	names := t.defined(all, textOf(f)+place)
	if len(names) == 0 {
		return
	}
	pointsOf, _, found := lookUp(t, places, place)
	if !found {
		t.Errorf("the parts at %q have no entry in the table of places", place)
		return
	}
	for _, c := range smallCases(t.claim) {
		var want [][]float64
		for _, p := range pointsOf(pointOf(t.claim, c), division{f.Given, f.Holds, all}) {
			var row []float64
			for _, name := range names {
				definition, key, _ := lookUp(t, definitions, name)
				row, t.compared[key] = append(row, definition(p)), true
			}
			want = append(want, row)
		}
		if slip := t.mismatch(t.observe(check.Formula{Parts: parts}, c, names...), want); slip != "" {
			t.Errorf("at %s, for %q: %s", describe(c), names, slip)
		}
	}
}

// mismatch describes a row that only one side has, or is "".
func (t nameTest) mismatch(got [][]relation.Value, want [][]float64) string {
	for _, row := range want {
		isRow := func(values []relation.Value) bool { return slices.EqualFunc(values, row, t.agrees) }
		if !slices.ContainsFunc(got, isRow) {
			return fmt.Sprintf("the definitions give %v, which is not among %v", row, got)
		}
	}
	for _, values := range got {
		if !slices.ContainsFunc(want, func(row []float64) bool { return slices.EqualFunc(values, row, t.agrees) }) {
			return fmt.Sprintf("the formula has %v, which is not among %v", values, want)
		}
	}
	return ""
}

func (t nameTest) function(function relation.Function) {
	name := function.Names[0]
	if slices.ContainsFunc(paper.Functions(), func(f relation.Function) bool {
		return f.Names[0] == name && slices.Equal(f.Parameters, function.Parameters)
	}) {
		return // package paper tests its own
	}
	plain, key, found := lookUp(t, functions, name+"(·)")
	if !found {
		t.Errorf("%q has no entry in the table of functions", name)
		return
	}
	t.compared[key] = true
	for _, x := range plain.at {
		var arguments []relation.Value
		for _, argument := range x {
			arguments = append(arguments, relation.Exactly(new(big.Rat).SetFloat64(argument)))
		}
		got, err := function.Value(t.Context(), arguments, 0)
		if want := plain.value(x); err != nil || !t.agrees(got, want) {
			t.Errorf("at %v, %s is %v (%v), but by its definition %v", x, name, got, err, want)
		}
	}
}

// observe gives the values of some names, for each part of a case, as the engine would hand them to a relation.
func (t nameTest) observe(f check.Formula, c check.Case, names ...string) (rows [][]relation.Value) {
	record := func(_ context.Context, values []relation.Value, _ int) (relation.Value, error) {
		rows = append(rows, slices.Clone(values))
		return relation.Int(0), nil
	}
	f.Functions = []relation.Function{{Names: []string{"probe"}, Parameters: names, Value: record}}
	f.Holds, f.Cases = []string{"probe = 0"}, check.Cases(check.List(c))
	r := check.Run(t.Context(), []check.Claim{{Checks: f.Checks}}, check.Options{})[0]
	if len(rows) > 0 && r.Verdict != check.Held || f.Names != nil && len(rows) == 0 {
		t.Fatalf("at %s, for %q: %s: %s %+v", describe(c), names, r.Verdict, r.Reason, r.Witness)
	}
	return rows
}

// agrees allows for the definition's rounding. An enclosure must be narrow enough to say something.
func (t nameTest) agrees(got relation.Value, want float64) bool {
	rounding, widest := 1e-9*max(1, math.Abs(want)), 1e-3*max(1, math.Abs(want))
	if t.claim == "conjecture-1.all-times" || t.claim == "conjecture-2.criterion.sums" { // these enclose by cells
		widest = 0.05 * max(1, math.Abs(want))
	}
	return got.Lo-rounding <= want && want <= got.Hi+rounding && got.Width() <= widest
}

func describe(c check.Case) string {
	return fmt.Sprintf("h=%d g=%d c=%d n=%d m=%d t=%v p=%v", c.H, c.G, c.C, c.N, c.M, c.T, c.P)
}

// smallCases has q = 0 and r = 0, g above and below h, both forms of φ, and mp whole and not.
func smallCases(claim string) (list []check.Case) {
	add := func(h, g, c, n int) {
		t := []*big.Rat{big.NewRat(2, 7), big.NewRat(1, 10)}[len(list)%2]
		p := []*big.Rat{big.NewRat(1, 3), big.NewRat(5, 6), big.NewRat(4, 11)}[len(list)%3]
		list = append(list, check.Case{H: h, G: g, C: c, N: n, M: 11, T: t, P: p})
	}
	if strings.HasPrefix(claim, "table-10") { // a case is a row of the paper's table
		add(2, 1, 1, 2)
		add(5, 2, 1, 20)
		return list
	}
	if claim == "table-7" {
		add(fixtures.Table7()[0].H, fixtures.Table7()[0].G, 1, 1)
		return list
	}
	add(2, 3, 1, 8)
	add(3, 5, 1, 7)
	add(5, 3, 1, 3)
	add(7, 4, 1, 8)
	if claim != "lemma-3" && claim != "corollary-3" { // if g = 2, both chances are farthest from 1/g
		add(3, 2, 1, 5)
	}
	switch strings.TrimSuffix(claim, ".sharp") { // past the sizes where a rational gives way to an enclosure
	case "theorem-2.first", "theorem-2.third", "lemma-8", "true-cost.enclosure":
		add(2, 1, 2, 7)
		add(3, 2, 2, 83)
	case "theorem-2.second":
		add(3, 2, 2, 8)
		add(3, 2, 2, 1003)
	case "theorem-1", "conjecture-1":
		add(3, 2, 1, 83)
	}
	if claim == "conjecture-2.criterion.sums" { // here s₀ > 0, by each of the two bounds on the cost
		add(7, 9, 1, 1)
		add(3, 10, 1, 1)
	}
	return list
}
