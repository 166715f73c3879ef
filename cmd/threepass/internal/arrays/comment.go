package arrays

import (
	"regexp"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// A # starts a comment, but spreadsheets and tables put it before other things too.
var (
	// A spreadsheetError stands where a value should be, in any language: #N/A, #NV, #WERT!,
	// #¿NOMBRE?, or ##### in a cell that is too narrow.
	spreadsheetError = regexp.MustCompile(`^#(\pL/\p{Lu}{1,2}(\PL|$)|NV\b|[¡¿]?\p{Lu}[\p{Lu}\d/._]*[!?]|##+ *[,;\t])`)
	// A row of hashes is a spreadsheet's too, unless it frames a comment.
	hashes = regexp.MustCompile(`^###+\s*$`)
	// Hashes among a line's values are never a frame.
	hashesAmongValues = regexp.MustCompile(`^###+\s*($|[-+]?\d)`)
	// A numberSign is the name of a header's first column, as in "#,score".
	numberSign = regexp.MustCompile(`^#[,;] *"?\pL`)
	// A word in capitals may be an error that is not listed above, such as #YOK.
	capitals = regexp.MustCompile(`^#\p{Lu}[\p{Lu}_]+[\s,;]*$`)
	// A comment with a digit and no space after its # may be a table's row, such as "#ff0000,20".
	likeARow = regexp.MustCompile(`^#[^ ].*\d|^#\d`)
)

// comments is what a source remembers of the lines that are comments.
type comments struct {
	last     line   // the latest
	header   int    // the number of the one that was taken for a header, or 0
	early    []line // the first few, among which a header may be
	unframed line   // a row of hashes with no comment above it, until the next line is seen
	doubtful line   // the first that may be data
	doubts   int    // how many may be
	textLine int    // the number of the latest line that is neither blank nor a comment
}

// startsComment reports whether the # that starts rest does. The rune before it is 0 at
// the start of a line.
func (s *source) startsComment(before rune, rest string) bool {
	switch {
	case spreadsheetError.MatchString(rest):
		return false
	case before == 0:
		return !numberSign.MatchString(rest)
	case before != ' ' && before != '\t':
		return false
	}
	return !s.table || strings.HasPrefix(rest, "# ")
}

// seeComment takes a comment that fills its line.
func (s *source) seeComment(l line) {
	c := &s.comments
	switch {
	case !hashes.MatchString(l.text):
		c.last, c.unframed = l, line{}
		if len(c.early) < maxTitles {
			c.early = append(c.early, l)
		}
	case c.last.number <= c.textLine && c.unframed.number == 0:
		c.unframed = l
	}
	if capitals.MatchString(l.text) || s.table && likeARow.MatchString(l.text) {
		if c.doubts == 0 {
			c.doubtful = l
		}
		c.doubts++
	}
}

// checkHashes refuses a row of hashes that no comment has followed.
func (c *comments) checkHashes() error {
	if c.unframed.number == 0 {
		return nil
	}
	return fail(c.unframed.number, "%s is what a spreadsheet shows for a value too wide for its cell; "+
		"restore the value, or remove the line", numeral.Quote(c.unframed.text))
}

// noteComments names the comments that may be data.
func (rd *reader) noteComments() {
	const fix = "if it is data, put its first cell in quotes; if not, put a space after the #"
	switch c := rd.comments; {
	case c.doubts == 1 && c.doubtful.number != c.header:
		rd.note(c.doubtful.number, "skipped %s as a comment; %s", numeral.Quote(c.doubtful.text), fix)
	case c.doubts > 1:
		rd.note(c.doubtful.number, "skipped %s as a comment, and %d more like it; %s",
			numeral.Quote(c.doubtful.text), c.doubts-1, fix)
	}
}

// headerInComment returns the comment above a table's first row as a header, if it has the
// chosen name and a cell for each of the row's. The # may itself name a column.
func (rd *reader) headerInComment(row line) (header line, found bool) {
	for _, comment := range rd.comments.early {
		if comment.number < row.number {
			header = comment
		}
	}
	for _, text := range []string{strings.TrimLeft(header.text, "# "), header.text} {
		places, delim := rd.find(text)
		if places != nil && len(cellsOf(text, delim)) == len(cellsOf(row.text, delim)) {
			rd.comments.header = header.number
			return line{number: header.number, text: text}, true
		}
	}
	return line{}, false
}
