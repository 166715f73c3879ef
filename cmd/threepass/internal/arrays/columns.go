package arrays

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

var (
	proseMark = regexp.MustCompile(`[,;] |\d,\d`)
	wideSpace = regexp.MustCompile(`  +`)
)

// survey describes the first rows, up to maxTitles of them.
type survey struct {
	delim                byte
	width                int  // of the first row
	rows, even, counting int  // in all; and how many at the top have that width, and first cells that count up
	indexed              bool // the first column is an index: it counts up all the way, or a Series' footer says so
}

func (rd *reader) survey(from int) survey {
	s, start := survey{delim: delimiterOf(rd.peek(from).text)}, 0
	if s.delim == '\t' || s.delim == ',' && rd.notation == numeral.DecimalComma {
		s.delim = blanks
	}
	for i := from; i < from+maxTitles && rd.peek(i).number > 0 && !rd.peek(i).cut; i++ {
		text := rd.peek(i).text
		if seriesFooter.MatchString(text) {
			s.indexed = true
			return s
		}
		cells := cellsOf(text, s.delim)
		if len(cells) == 0 || ornamentLine.MatchString(text) {
			continue
		}
		index, err := strconv.Atoi(cells[0])
		if s.rows == 0 {
			s.width, start = len(cells), index
		}
		last := cells[len(cells)-1]
		if s.even == s.rows && len(cells) == s.width && last == strings.TrimRight(last, ",;") {
			s.even++
		}
		if s.counting == s.rows && err == nil && index == start+s.rows && !paddedNumber.MatchString(text) {
			s.counting++
		}
		s.rows++
		if s.rows > max(s.even, s.counting) {
			break
		}
	}
	if s.width < 2 || s.counting < 2 || s.counting == 2 && start != 0 && start != 1 { // chance would do as much
		s.counting = 0
	}
	s.indexed = s.counting > 0 && s.counting == s.rows && s.even == s.rows
	return s
}

// indexedColumn lays out the values that stand beside an index. It returns no
// layout for a list, and refuses a header that names several columns.
func (rd *reader) indexedColumn(titles []line) (layout, error) {
	first := rd.peek(0)
	if lead, _ := cutLead(first.text); lead != "" || rd.Letters || strings.IndexByte(openers, first.text[0]) >= 0 {
		return layout{}, nil
	}
	s := rd.survey(0)
	indexed := s.indexed && s.delim != ',' // 1,5 above 2,5 may have decimal commas
	for i, title := range titles {
		names := columnNames(title.text, first.text, i == len(titles)-1, s.indexed && s.rows > 2)
		if len(names) == 2 && names[0] == "" && s.width == 2 { // pandas and R give an index no name
			indexed = true
		} else if names != nil {
			return layout{}, fail(title.number, "the header names %d columns (%s); "+
				"pick one with --column NAME or --column NUMBER, or put # before the line if it is a title",
				len(names), listNames(names))
		}
	}
	if indexed && s.width == 2 {
		rd.note(first.number, "took the first column for an index, and read the second; "+
			"to read both, put [ ] around them all")
		return newLayout(first, s.delim, 1), nil
	}
	if s.counting > 0 || s.width == 2 && s.delim != ',' && (s.even > 2 || s.rows == 1 && titles != nil) {
		rd.note(first.number, "read all the columns, row by row; if the first is an index, pass --column 2")
	}
	return layout{}, nil
}

// columnNames returns the names in text if it heads several columns of row, and nil
// if it is a title. Words apart by spaces or by the commas of prose are names only
// when they match the row's cells in number, with or without its index.
func columnNames(text, row string, adjacent, indexed bool) []string {
	delim, rowDelim := delimiterOf(text), delimiterOf(row)
	names, width := cellsOf(text, delim), len(cellsOf(row, rowDelim))
	leadsUp := strings.HasSuffix(strings.TrimSpace(text), ":") || strings.Contains(text, " =")
	switch {
	case len(names) < 2 || leadsUp || announcement.MatchString(text):
	case delim != blanks:
		overCells := width > 1 || names[0] != "" || strings.IndexByte(row, delim) >= 0
		if len(names) == width || adjacent && overCells && !proseMark.MatchString(text) {
			return names
		}
	case adjacent && (rowDelim == blanks || rowDelim == '\t'):
		if len(names) == width || indexed && len(names) == width-1 {
			return names
		}
		if wide := wideSpace.Split(strings.TrimSpace(text), -1); len(wide) == width && width > 1 {
			return wide
		}
	}
	return nil
}

// numberedHeader reports whether text is the header ",0,1" or "0 1" that pandas gives
// to columns with no names. The rows, each with its index, start so many lines ahead.
func (rd *reader) numberedHeader(text string, ahead int) bool {
	delim := delimiterOf(text)
	names, cells := cellsOf(text, delim), cellsOf(rd.peek(ahead).text, delim)
	if len(names) == len(cells)-1 && cells[0] == "0" && rd.survey(ahead).indexed {
		names = slices.Insert(names, 0, "")
	}
	for i := 1; i < len(names); i++ {
		if names[i] != strconv.Itoa(i-1) {
			return false
		}
	}
	return len(names) > 1 && len(names) == len(cells) && names[0] == "" && cells[0] != ""
}

// startsTable reports whether a line that might pass for a title is the header
// with the chosen name, or a row with a number in the chosen column.
func (rd *reader) startsTable(text, below string) bool {
	if rd.name == "" {
		cells := cellsOf(text, delimiterOf(text))
		return 0 < rd.column && rd.column <= len(cells) && isNumber(cells[rd.column-1]) &&
			len(cells) == len(cellsOf(below, delimiterOf(below))) && strings.ContainsAny(below, "0123456789")
	}
	places, delim := rd.find(text)
	again, _ := rd.find(below) // a title may mention the name too, but then the header follows it
	return places != nil && (delim != blanks || again == nil || classify(below) == dataLine)
}

// fitsUnder reports whether a line is a row of the header's table, with a number in the
// chosen column. Its text may hold another delimiter, or a quote that a later line closes.
func (rd *reader) fitsUnder(header, row string) bool {
	delim := delimiterOf(header)
	width := len(cellsOf(header, delim))
	if delim == blanks || rd.column < 1 || rd.column > width || proseMark.MatchString(header) {
		return false
	}
	cells, unclosed, _ := splitCells(nil, row, delim)
	return unclosed || len(cells) == width && isNumber(cells[rd.column-1])
}

// find returns the places of the cells that bear the chosen name, with the delimiter
// that shows them. Exact matches hide those in another letter case.
func (rd *reader) find(text string) (places []int, delim byte) {
	for _, delim := range []byte{delimiterOf(text), wholeLine} {
		names := cellsOf(text, delim)
		exact := slices.Contains(names, rd.name)
		for i, name := range names {
			if name == rd.name || !exact && strings.EqualFold(name, rd.name) {
				places = append(places, i)
			}
		}
		if places != nil {
			return places, delim
		}
	}
	return nil, 0
}

// columnByName takes the header, and lays out the column that it names.
func (rd *reader) columnByName(titles []line) (layout, error) {
	header, name := rd.peek(0), numeral.Quote(rd.name)
	if places, _ := rd.find(header.text); places != nil {
		rd.next()
	} else if comment, found := rd.headerInComment(header); found {
		header = comment
	}
	places, delim := rd.find(header.text)
	switch {
	case len(places) > 1:
		return layout{}, fail(header.number, "columns %d and %d are both named %s; give --column a number",
			places[0]+1, places[1]+1, name)
	case places == nil && titles == nil && !rd.header:
		return layout{}, fail(header.number, "there is no header, so no column named %s; give --column a number", name)
	case places == nil:
		if titles != nil {
			header = titles[len(titles)-1]
		}
		return layout{}, fail(header.number, "no column is named %s; give --column a number or one of %s",
			name, listNames(cellsOf(header.text, delimiterOf(header.text))))
	}
	rd.skipTitle(header)
	table, s := newLayout(header, delim, places[0]), rd.survey(0)
	unnamedIndex := s.indexed && s.delim == blanks && s.width == table.most+1
	if unnamedIndex && !rd.notation.CouldBeOne(rd.peek(0).text) {
		return newLayout(rd.peek(0), blanks, places[0]+1), nil
	}
	return table, nil
}

// headerAmong returns the place of the title that heads a row's columns, or -1.
func headerAmong(titles []line, row string, delim byte) int {
	width := len(cellsOf(row, delim))
	return slices.IndexFunc(titles, func(title line) bool {
		names, adjacent := len(cellsOf(title.text, delim)), title == titles[len(titles)-1]
		if delim == blanks {
			return adjacent && names == width
		}
		return names > 1 && (names == width || adjacent && !proseMark.MatchString(title.text))
	})
}

// columnByNumber lays out the chosen column, by the header if there is one.
func (rd *reader) columnByNumber(titles []line) (layout, error) {
	row := rd.peek(0)
	delim := delimiterOf(row.text)
	if last := len(titles) - 1; last >= 0 && rd.fitsUnder(titles[last].text, row.text) {
		delim = delimiterOf(titles[last].text)
	}
	oneColumn := rd.column == 1 && titles != nil && rd.notation.CouldBeOne(row.text)
	if delim == ',' && headerAmong(titles, row.text, delim) < 0 && (rd.notation == numeral.DecimalComma || oneColumn) {
		delim = blanks // the commas are inside the values
	}
	table := newLayout(row, delim, rd.column-1)
	switch at := headerAmong(titles, row.text, delim); {
	case at >= 0 && at < len(titles)-1:
		return table, fail(titles[at+1].number, "the row %s below the header has no number; "+
			"correct it, or put # before it", numeral.Quote(titles[at+1].text))
	case at >= 0:
		table = newLayout(titles[at], delim, rd.column-1)
	case titles != nil && (table.most == 1 || delim == blanks && rd.survey(0).indexed):
		// The last title is the header, though its words do not match the cells.
	case rd.header:
		if _, err := rd.takeHeader(); err != nil {
			return table, err
		}
	case slices.ContainsFunc(cellsOf(row.text, delim), func(cell string) bool { return !isNumber(cell) }):
		rd.note(row.number, "read %s as a row of data; if it is a header, pass --header", numeral.Quote(row.text))
	}
	if rd.column > table.most {
		return table, fail(table.model.number, "there is no column %d; give --column a number from 1 to %d",
			rd.column, table.most)
	}
	return table, nil
}
