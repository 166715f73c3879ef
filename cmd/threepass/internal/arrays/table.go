package arrays

import (
	"regexp"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// A delimiter is a tab, a semicolon, a comma or one of these.
const (
	blanks    = ' '  // any run of spaces and tabs
	wholeLine = '\n' // none: the line is one cell
)

var (
	summaryLabel = regexp.MustCompile(`(?i)^((grand |sub)?totals?|sum|mean|average):?$`)
	quotedText   = regexp.MustCompile(`"[^"]*("|$)`)
)

// delimiterOf returns the most telling delimiter outside quotes in a line.
func delimiterOf(text string) byte {
	bare := quotedText.ReplaceAllString(strings.TrimSpace(text), "")
	for _, d := range []byte{';', '\t', ','} {
		if strings.IndexByte(bare, d) >= 0 {
			return d
		}
	}
	if strings.HasPrefix(text, "\t") {
		return '\t'
	}
	return blanks
}

// splitCells appends the cells of a row, trimmed and unquoted, to cells, up to any
// broken quote. Unlike encoding/csv it takes runs of blanks as a delimiter.
func splitCells(cells []string, row string, delim byte) (_ []string, unclosed, ok bool) {
	ends := func(i int) bool { return i == len(row) || row[i] == delim || delim == blanks && row[i] == '\t' }
	pad := func(i int) int {
		for i < len(row) && (row[i] == ' ' || row[i] == '\t' && delim != '\t') {
			i++
		}
		return i
	}
	for i := pad(0); ; i = pad(i + 1) {
		start := i
		for i < len(row) && row[i] == '"' { // a doubled quote closes and opens again
			n := strings.IndexByte(row[i+1:], '"')
			if n < 0 {
				return cells, true, false
			}
			i += n + 2
		}
		if i == start {
			for !ends(i) {
				i++
			}
			cells = append(cells, strings.TrimSpace(row[start:i]))
		} else {
			cells = append(cells, strings.TrimSpace(strings.ReplaceAll(row[start+1:i-1], `""`, `"`)))
			if delim != blanks {
				i = pad(i)
			}
		}
		if !ends(i) || i == len(row) || delim == blanks && pad(i) == len(row) {
			return cells, false, ends(i)
		}
	}
}

// filled returns the cells up to the last that is not empty.
func filled(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func cellsOf(text string, delim byte) []string {
	cells, _, _ := splitCells(nil, text, delim) // reading the rows reports broken quotes
	return filled(cells)
}

// layout says where a table's values are. A list has the zero layout.
type layout struct {
	delim       byte
	place       int  // of the chosen column, from 0
	least, most int  // cells in a row; past most, only empty ones
	model       line // that sets the width
}

func newLayout(model line, delim byte, place int) layout {
	cells, _, _ := splitCells(nil, model.text, delim)
	return layout{delim, place, max(len(filled(cells)), place+1), len(cells), model}
}

func (rd *reader) readRows(table layout) error {
	var cells []string
	var label line // the first cell of the last row read
	for row := rd.next(); row.number > 0; row = rd.next() {
		var unclosed, ok bool
		cells, unclosed, ok = splitCells(cells[:0], row.text, table.delim)
		for unclosed {
			longer, closes := rd.continueQuote(row)
			if !closes {
				break
			}
			row = longer
			cells, unclosed, ok = splitCells(cells[:0], row.text, table.delim)
		}
		switch width := len(filled(cells)); {
		case row.cut:
			return fail(row.number, "the row is longer than the limit of %d bytes; "+
				"leave out --column for a plain list", maxRowLength)
		case !ok:
			return badQuote(row.number, row.text, !unclosed)
		case width == 0:
			rd.skipEmptyRow(row.number)
		case width == 1 && !numeral.IsDigit(row.text[len(row.text)-1]) && ornamentLine.MatchString(row.text):
		case strings.Contains(row.text, "dtype: ") && seriesFooter.MatchString(row.text) && rd.survey(0).rows == 0:
		case len(cells) < table.least || width > table.most:
			return elided(row, fail(row.number, "the row %s has %d cells, but line %d has %d; "+
				"give every row the same cells, and quote any that holds a separator",
				numeral.Quote(row.text), len(cells), table.model.number, table.most))
		default:
			if err := rd.add(row.number, cells[table.place]); err != nil {
				return elided(line{number: row.number, text: cells[table.place]}, err)
			}
			label = line{number: row.number, text: cells[0]}
		}
	}
	if label.number == 0 {
		return noNumbers(table.model)
	}
	if summaryLabel.MatchString(label.text) {
		return fail(label.number, "the last row, %s, looks like a summary of the others; "+
			"put # before it, or rename it if it is a value", numeral.Quote(label.text))
	}
	return nil
}

// continueQuote adds lines to a row until one closes its quote, and reports whether one did.
func (rd *reader) continueQuote(row line) (longer line, closes bool) {
	for text := []byte(row.text); len(text) < maxRowLength && rd.peek(0).number > 0; {
		more := rd.next()
		text = append(append(text, '\n'), more.text...)
		if strings.Count(more.text, `"`)%2 == 1 {
			return line{number: row.number, text: string(text), cut: more.cut}, true
		}
	}
	return row, false
}
