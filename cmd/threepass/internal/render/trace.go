package render

import (
	"fmt"
	"strings"

	"example.com/threepass/cmd/threepass/internal/arrays"
	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/text"
	"example.com/threepass/shellsort"
)

// Trace writes a sort as it goes, so that a long array is held only once.
type Trace struct {
	*page
	format Format
	array  *arrays.Array
	gaps   []int
	passes int
	total  shellsort.Cost
}

// NewTrace starts the output.
func NewTrace(o Output, array *arrays.Array, gaps []int) *Trace {
	t := &Trace{page: o.page(), format: o.Format, array: array, gaps: gaps}
	switch t.format {
	case JSON:
		t.printf("{\n  \"n\": %d,\n  \"passes\": [", len(array.Keys))
	case CSV:
		t.line("pass,gap,moves,comparisons,n,gaps")
	default:
		t.line("Input, n = %d", len(array.Keys))
		t.paragraph("  ", t.summary(array.Keys))
	}
	return t
}

func (t *Trace) values(keys []int) []string {
	texts := make([]string, len(keys))
	for i, key := range keys {
		texts[i] = strings.Trim(string(t.array.AppendJSON(nil, key)), `"`)
	}
	return texts
}

// summary writes a long array by its ends.
func (t *Trace) summary(keys []int) string {
	if len(keys) <= 200 {
		return strings.Join(t.values(keys), " ")
	}
	return fmt.Sprintf("%s … %s more … %s", t.summary(keys[:8]), text.Count(len(keys)-16), t.summary(keys[len(keys)-8:]))
}

func (t *Trace) jsonArray(keys []int) {
	t.printf("[")
	for i, key := range keys {
		text := t.AvailableBuffer()
		if i > 0 {
			text = append(text, ", "...)
		}
		_, _ = t.Write(t.array.AppendJSON(text, key))
	}
	t.printf("]")
}

// Pass writes the array after a pass.
func (t *Trace) Pass(gap int, keys []int, cost shellsort.Cost) {
	t.passes++
	t.total = shellsort.Cost{Moves: t.total.Moves + cost.Moves, Comparisons: t.total.Comparisons + cost.Comparisons}
	switch t.format {
	case JSON:
		t.printf("%s\n    {\"gap\": %d, \"moves\": %d, \"comparisons\": %d, \"array\": ", strings.Repeat(",", min(t.passes-1, 1)), gap, cost.Moves, cost.Comparisons)
		t.jsonArray(keys)
		t.printf("}")
	case CSV:
		t.line("%d,%d,%d,%d,%d,%s", t.passes, gap, cost.Moves, cost.Comparisons, len(t.array.Keys), spaced(t.gaps))
	default:
		t.paragraph("", fmt.Sprintf("After gap %d: moves %d, comparisons %d", gap, cost.Moves, cost.Comparisons))
		t.paragraph("  ", t.summary(keys))
	}
}

// Close ends the output, with section 1 if there is one. Only a sort that made all of its passes has a total.
func (t *Trace) Close(s *trace.Section1, passes int) error {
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
		if t.passes == passes {
			t.line("In all: moves %d, comparisons %d", t.total.Moves, t.total.Comparisons)
		}
		if s != nil {
			t.sectionText(s)
		}
	}
	return t.Flush()
}
