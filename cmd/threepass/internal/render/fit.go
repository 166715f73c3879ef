package render

import (
	"slices"
	"strings"

	"example.com/threepass/internal/text"
)

// paragraph wraps text behind an indent.
func (p *page) paragraph(indent, words string) {
	for _, line := range text.Lines(strings.Join(strings.Fields(words), " "), text.Width-text.WidthOf(indent)) {
		p.line("%s", strings.TrimRight(indent+line, " "))
	}
}

// A layout is the space before the columns and between them, and their alignment.
type layout struct {
	margin, space int
	right         bool
}

var left, right, tight = layout{0, 2, false}, layout{2, 2, true}, layout{1, 1, true}

// total is the width of a line with such columns.
func (l layout) total(widths []int) int {
	total := l.margin - l.space
	for _, width := range widths {
		total += l.space + width
	}
	return total
}

func widthsOf(rows [][]string) (widths []int) {
	for _, row := range rows {
		widths = append(widths, make([]int, max(len(row)-len(widths), 0))...)
		for i, cell := range row {
			widths[i] = max(widths[i], text.WidthOf(cell))
		}
	}
	return widths
}

// columns writes a table. If it is too wide, the space between numbers narrows, or its
// widest column is wrapped, or else the table goes on below with its first columns again.
func (p *page) columns(l layout, rows [][]string) {
	widths := widthsOf(rows)
	choices := []layout{l, {0, l.space, l.right}}
	if l.right {
		choices = append(choices, layout{0, 1, true})
	}
	if i := slices.IndexFunc(choices, func(l layout) bool { return l.total(widths) <= text.Width }); i >= 0 {
		p.rows(choices[i], widths, rows)
		return
	}
	const narrowest = 20 // of a wrapped column
	widest, keys := slices.Index(widths, slices.Max(widths)), keyColumns(rows, widths)
	room := text.Width - l.total(widths) + widths[widest]
	switch {
	case room >= narrowest:
		widths[widest] = room
		p.rows(l, widths, rows)
	case len(widths) <= keys+1:
		for l.total(widths) > text.Width {
			widths[slices.Index(widths, slices.Max(widths))]--
		}
		p.rows(l, widths, rows)
	default:
		cut := keys + 1
		for l.total(widths[:cut+1]) <= text.Width {
			cut++
		}
		var first, rest [][]string
		for _, row := range rows {
			first = append(first, row[:min(cut, len(row))])
			if len(row) > cut && strings.Join(row[cut:], "") != "" {
				rest = append(rest, slices.Concat(row[:keys], row[cut:]))
			}
		}
		p.columns(l, first)
		if rest != nil {
			p.line("")
			p.columns(l, rest)
		}
	}
}

// keyColumns counts the first columns that tell the rows apart, within half a line.
func keyColumns(rows [][]string, widths []int) int {
	for keys := 1; ; keys++ {
		seen := map[string]bool{}
		for _, row := range rows {
			seen[strings.Join(row[:min(keys, len(row))], "\t")] = true
		}
		if len(seen) == len(rows) || keys == len(widths) || right.total(widths[:keys+1]) > text.Width/2 {
			return keys
		}
	}
}

// rows writes each cell within its column's width.
func (p *page) rows(l layout, widths []int, rows [][]string) {
	for _, row := range rows {
		lines := []string{""}
		for i, cell := range row {
			for k, part := range text.Lines(cell, widths[i]) {
				if k == len(lines) {
					lines = append(lines, "")
				}
				start := l.total(widths[:i+1]) - widths[i]
				if l.right {
					start += widths[i] - text.WidthOf(part)
				}
				lines[k] += strings.Repeat(" ", max(start-text.WidthOf(lines[k]), min(i, 1))) + part
			}
		}
		for _, line := range lines {
			p.line("%s", strings.TrimRight(line, " "))
		}
	}
}
