package render

import (
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/arrays"
	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/text"
	"example.com/threepass/shellsort"
)

// The text shows so many values of an array, and so many of its chains or lists.
const shownValues, shownChains = 200, 32

// Trace writes a sort as it goes, so that a long array is held only once.
type Trace struct {
	*page
	format    Format
	array     *arrays.Array
	gaps      []int
	before    []int // the array before the next pass, if it is short
	passes    int
	total     shellsort.Cost
	lastMoves int64
}

// NewTrace starts the output.
func NewTrace(o Output, array *arrays.Array, gaps []int, input trace.Stage) *Trace {
	t := &Trace{page: o.page(), format: o.Format, array: array, gaps: gaps}
	n := len(input.Keys)
	switch t.format {
	case JSON:
		t.printf("{\n  \"n\": %d,\n  \"inversions\": %d,\n  \"input\": ", n, input.Inversions)
		t.jsonArray(input.Keys)
		t.printf(",\n  \"passes\": [")
	case CSV:
		t.line("pass,gap,moves,comparisons,inversions_left,n,gaps")
	default:
		t.line("Input, n = %d", n)
		t.paragraph("  ", t.summary(input.Keys))
		t.line("  inversions (pairs out of order): %d", input.Inversions)
		if n <= shownValues {
			t.before = slices.Clone(input.Keys)
			t.line("A pass sorts each chain by insertion. In v←m, v moves past m larger values.")
		} else {
			t.line("The chains are left out past %d values.", shownValues)
		}
	}
	return t
}

// Values writes the values that have the given keys.
func (t *Trace) Values(keys []int) []string {
	texts := make([]string, len(keys))
	for i, key := range keys {
		texts[i] = strings.Trim(string(t.array.AppendJSON(nil, key)), `"`)
	}
	return texts
}

// summary writes a long array by its ends.
func (t *Trace) summary(keys []int) string {
	if len(keys) <= shownValues {
		return strings.Join(t.Values(keys), " ")
	}
	const ends = 8
	first, last := t.summary(keys[:ends]), t.summary(keys[len(keys)-ends:])
	return fmt.Sprintf("%s … %s more … %s", first, text.Count(len(keys)-2*ends), last)
}

func (t *Trace) jsonArray(keys []int) {
	t.printf("[")
	for i, key := range keys {
		item := t.AvailableBuffer()
		if i > 0 {
			item = append(item, ", "...)
		}
		_, _ = t.Write(t.array.AppendJSON(item, key))
	}
	t.printf("]")
}

// Pass writes a pass, and the array after it.
func (t *Trace) Pass(after trace.Stage) {
	gap, moves, comparisons := after.Gap, after.Cost.Moves, after.Cost.Comparisons
	t.passes++
	t.total.Moves += moves
	t.total.Comparisons += comparisons
	t.lastMoves = moves
	switch t.format {
	case JSON:
		if t.passes > 1 {
			t.printf(",")
		}
		t.printf("\n    "+`{"gap": %d, "moves": %d, "comparisons": %d, "inversions_left": %d, "array": `,
			gap, moves, comparisons, after.Inversions)
		t.jsonArray(after.Keys)
		t.printf("}")
	case CSV:
		t.line("%d,%d,%d,%d,%d,%d,%s",
			t.passes, gap, moves, comparisons, after.Inversions, len(after.Keys), spaced(t.gaps))
	default:
		t.line("")
		if t.before != nil {
			t.chains(gap)
			copy(t.before, after.Keys)
		}
		t.paragraph("", fmt.Sprintf("After gap %d: moves %d, comparisons %d", gap, moves, comparisons))
		t.paragraph("  ", t.summary(after.Keys))
		t.line("  inversions left: %d", after.Inversions)
	}
}

// chains writes each chain that has two values or more, with what moves in it.
func (t *Trace) chains(gap int) {
	t.line("Pass %d, gap %d", t.passes, gap)
	chains := trace.Chains(t.before, gap)
	var rows [][]string
	for k, chain := range chains {
		marked := t.Values(chain.Before)
		for i, moves := range chain.Moves {
			if moves != 0 {
				marked[i] += fmt.Sprint("←", moves)
			}
		}
		result := "becomes " + t.summary(chain.After)
		if integer.Sum(chain.Moves) == 0 {
			result = "is in order"
		}
		rows = append(rows, []string{"", fmt.Sprintf("chain %d:", k), strings.Join(marked, " "), result})
	}
	switch {
	case len(rows) == 0:
	case gap == 1: // the result is the array, which follows
		t.paragraph("  ", "one chain: "+rows[0][2])
	case left.total(widthsOf(rows)) <= text.Width:
		t.columns(left, rows)
	default:
		for _, row := range rows {
			t.paragraph("  ", row[1]+" "+row[2])
			t.paragraph("    ", row[3])
		}
	}
	if len(chains) < min(gap, len(t.before)) {
		t.line("  From chain %d on, each has one value.", len(chains))
	}
}

// Close ends the output, with section 1 if there is one. Only a sort that made all of its passes has a total.
func (t *Trace) Close(s *trace.Section1) error {
	switch t.format {
	case JSON:
		t.printf("\n  ]")
		if s != nil {
			if err := t.sectionJSON(s); err != nil {
				return err
			}
		}
		t.line("\n}")
	case Text:
		if t.passes == len(t.gaps) {
			t.line("\nIn all: moves %d, comparisons %d", t.total.Moves, t.total.Comparisons)
		}
		if s != nil {
			t.sectionText(s)
		}
	}
	return t.Flush()
}
