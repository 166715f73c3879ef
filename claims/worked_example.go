package claims

import (
	"fmt"
	"reflect"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/fixtures"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var workedExample = Claim{
	ID: "example-1", Title: "The worked example", Place: "Section 1", Standing: Data,
	Source: check.Here(), Coq: "example_1",
	Statement: `Every number printed for the example with $h=5$, $g=3$, $n=20$ follows from its 20 inputs: both ` +
		`sorted arrays, the three lists, $d$, $H$, the table of $Y$, $J$ and $Q$, the underlined entries, and the ` +
		`two sums of 4.`,
	Uses:   []string{"interleave", "corollary-1"},
	Checks: workedExampleChecks(floorOffset),
	Decoys: []Decoy{ceilingDecoy(workedExampleChecks)},
}

func workedExampleChecks(floor offset) Checks {
	printed := fixtures.Example()
	var parts []string
	for field := range reflect.TypeOf(printed).Fields() {
		if !slices.Contains([]string{"H", "G", "X", "J", "JPrime"}, field.Name) {
			parts = append(parts, field.Name)
		}
	}
	return check.Always(check.On(check.List(parts...).By(Fixture), func(is *check.T, part string) {
		read := func(e fixtures.WorkedExample) string { return fmt.Sprint(reflect.ValueOf(e).FieldByName(part)) }
		is.EqualText("recomputed, with ⌊hd/g⌋ = printed", read(workExample(printed, floor)), read(printed))
	}))
}

// workExample recomputes the example from its inputs alone.
func workExample(in fixtures.WorkedExample, floor offset) fixtures.WorkedExample {
	h, g := in.H, in.G
	e := fixtures.WorkedExample{H: h, G: g, X: in.X, J: in.J, JPrime: in.JPrime, HSorted: slices.Clone(in.X)}
	shellsort.Pass(e.HSorted, h)
	e.GSorted = slices.Clone(e.HSorted)
	shellsort.Pass(e.GSorted, g)
	e.Lists = shellsort.Lists(e.GSorted, g)
	e.Interleaved = shellsort.Interleave(e.Lists[e.J], e.Lists[e.JPrime])
	e.Window = shellsort.Window(h, g, e.J, e.JPrime)
	e.D = len(e.Window)
	e.Floor, e.Sums = floor(h, e.D, g), make([]int, 2)

	for r, value := range e.Lists[e.J] {
		s, _ := slices.BinarySearch(e.Lists[e.JPrime], value)
		e.S = append(e.S, s)
		e.Sums[0] += integer.Abs(r - s)
	}
	e.YTable, e.JTable, e.Underlined = make([][]int, h), make([][]int, h), make([][]int, h)
	for l, column := range shellsort.Columns(e.X, h, g) {
		for k := range h {
			e.YTable[k], e.JTable[k] = append(e.YTable[k], column.Y[k]), append(e.JTable[k], column.J[k])
		}
		Q := column.Q(e.Window)
		e.Q, e.Underlined[l%h] = append(e.Q, Q), append(e.Underlined[l%h], l)
		if column.J[l%h] == e.J {
			e.InList, e.QTerms = append(e.InList, l), append(e.QTerms, Q)
			e.Sums[1] += integer.Abs(Q - e.Floor)
		}
	}
	return e
}
