package render

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"example.com/threepass/internal/text"
)

// A column of a sheet has its width before any row is known. A longer cell is not cut.
type column struct {
	title string
	width int
}

// A Sheet is a table of results, each of which is written as soon as it is added, and then
// forgotten. In JSON the results are the list "rows".
type Sheet[R tabular] struct {
	title   string
	key     [][]string // what the short names in the text stand for
	columns []column
	cells   func(R) [][]string // the lines of text, or of LaTeX, that a result adds
	remark  func() string      // follows the table; may be nil
	fields  View               // the JSON's other fields; may be nil

	format Format
	page   *page
	added  int
}

// to sets the output, and returns the sheet.
func (s *Sheet[R]) to(o Output) *Sheet[R] {
	s.format, s.page = o.Format, o.page()
	return s
}

// Add writes a result, and before the first the sheet's heading.
func (s *Sheet[R]) Add(result R) (err error) {
	first := s.added == 0
	s.added++
	switch s.format {
	case JSON:
		err = s.addJSON(result, first)
	case CSV:
		rows := result.csv()
		if !first {
			rows = rows[1:]
		}
		err = s.page.csv(rows)
	case LaTeX:
		if first {
			s.page.beginTabular(s.title, s.titles())
		}
		s.page.tabularRows(s.cells(result))
	default:
		if first {
			s.beginText()
		}
		for _, cells := range s.cells(result) {
			s.line(cells)
		}
	}
	return cmp.Or(err, s.page.Flush())
}

// Close ends the sheet, so that it can be read even if the work stopped early. A sheet
// with no results writes nothing.
func (s *Sheet[R]) Close() error {
	switch {
	case s.added == 0:
	case s.format == JSON && s.fields == nil:
		s.page.line("\n  ]\n}")
	case s.format == JSON:
		var object bytes.Buffer
		if err := newEncoder(&object, "").Encode(s.fields); err != nil {
			return err
		}
		s.page.printf("\n  ],%s", bytes.TrimPrefix(object.Bytes(), []byte("{")))
	case s.format == LaTeX:
		s.page.endTabular()
		if remark := s.lastWords(); remark != "" {
			s.page.line("%% %s", remark)
		}
	case s.format == Text && s.lastWords() != "":
		s.page.paragraph("", s.lastWords())
	}
	return s.page.Flush()
}

func (s *Sheet[R]) lastWords() string {
	if s.remark == nil {
		return ""
	}
	return s.remark()
}

func (s *Sheet[R]) addJSON(result R, first bool) error {
	const margin = "    "
	var object bytes.Buffer
	if err := newEncoder(&object, margin).Encode(result); err != nil {
		return err
	}
	before := ","
	if first {
		before = "{\n  \"rows\": ["
	}
	s.page.printf("%s\n%s%s", before, margin, bytes.TrimSpace(object.Bytes()))
	return nil
}

func (s *Sheet[R]) titles() (titles []string) {
	for _, c := range s.columns {
		titles = append(titles, c.title)
	}
	return titles
}

func (s *Sheet[R]) beginText() {
	s.page.paragraph("", s.title)
	if s.key != nil {
		s.page.columns(left, s.key)
	}
	s.line(s.titles())
}

// line ends each cell at its column's right edge. The columns close up if they are too wide.
func (s *Sheet[R]) line(cells []string) {
	margin, space := 2, 2
	if margin+widthOf(s.columns, space) > text.Width {
		margin = 0
	}
	if widthOf(s.columns, space) > text.Width {
		space = 1
	}
	line, used, edge := "", 0, margin-space
	for i, cell := range cells {
		edge += space + s.columns[i].room()
		width := text.WidthOf(cell)
		blanks := max(edge-used-width, min(i, 1))
		line += strings.Repeat(" ", blanks) + cell
		used += blanks + width
	}
	s.page.line("%s", strings.TrimRight(line, " "))
}

func (c column) room() int { return max(c.width, text.WidthOf(c.title)) }

// widthOf is the width of a line of columns with so many spaces between them.
func widthOf(columns []column, space int) int {
	width := -space
	for _, c := range columns {
		width += space + c.room()
	}
	return width
}

// A Sort says which sort a result is of.
type Sort struct {
	N    int    `json:"n"`
	Name string `json:"name"` // of the sequence, or else the list with commas
	Gaps []int  `json:"gaps"`
}

// spaced writes gaps so that no spreadsheet takes them for a number.
func spaced(gaps []int) string { return strings.Trim(fmt.Sprint(gaps), "[]") }

// labelled adds the sort's columns to the end of a CSV form.
func (s Sort) labelled(rows [][]string) [][]string {
	rows[0] = append(rows[0], "n", "gaps", "name")
	for i := range rows[1:] {
		rows[i+1] = append(rows[i+1], fmt.Sprint(s.N), spaced(s.Gaps), s.Name)
	}
	return rows
}

// A Grid is what a sheet knows in advance: it has a result for each size and list of gaps.
type Grid struct {
	Largest int      // size
	Names   []string // of the lists
}

// longestName is the widest that a list of gaps may be in a column of text.
const longestName = 20

// A legend writes the cells that say which sort a line is of.
type legend struct {
	columns []column // n, and the gaps if there are several lists
	short   map[string]string
	key     [][]string
	subject string // for a title: the gaps, if there is one list
}

func (g Grid) legend(format Format) legend {
	l := legend{columns: []column{{"n", len(fmt.Sprint(g.Largest))}}, short: map[string]string{}}
	if len(g.Names) == 1 {
		l.subject = ", with the gaps " + g.Names[0]
		return l
	}
	width := 0
	for i, name := range g.Names {
		if len(name) > longestName && format == Text {
			l.short[name] = fmt.Sprint("#", i+1)
			l.key = append(l.key, []string{"", l.short[name], name})
		}
		width = max(width, len(l.name(name)))
	}
	l.columns = append(l.columns, column{"gaps", width})
	return l
}

func (l legend) name(full string) string { return cmp.Or(l.short[full], full) }

func (l legend) cells(s Sort, more ...string) []string {
	return append([]string{fmt.Sprint(s.N), l.name(s.Name)}[:len(l.columns)], more...)
}

// numbers makes columns of one width.
func numbers(width int, titles ...string) (columns []column) {
	for _, title := range titles {
		columns = append(columns, column{title, width})
	}
	return columns
}
