package arrays

import (
	"regexp"
	"slices"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// maxTitles bounds the lines of text above the first value.
const maxTitles = 100

type lineKind int

const (
	dataLine   lineKind = iota // values, well formed or not
	titleLine                  // a title or header
	labelLine                  // "Table 1": a title only if a title follows it
	emptyCells                 // nothing but separators and quotes
	ornament                   // an underline or a Markdown fence
)

var (
	ornamentLine  = regexp.MustCompile("^\\s*(```\\w*|[-=_*~]{3,}[-=_*~ ]*|sep=.?)\\s*$")
	alphanumeric  = regexp.MustCompile(`[\pL\pN]`)
	word          = regexp.MustCompile(`^[^\p{Nd}]*\pL`) // a letter comes before any digit
	wordOfLetters = regexp.MustCompile(`^\pL{2,}$`)
	letter        = regexp.MustCompile(`^\pL$`)
)

// readTitles skips the lines above the values, with a note, and returns those with words.
func (rd *reader) readTitles() (titles []line, err error) {
	var kinds []lineKind
	above := 0 // how many of those lines are surely no values
	for i := 0; i <= maxTitles && rd.peek(i).number > 0 && !rd.peek(i).cut; i++ {
		text, below := rd.peek(i).text, rd.peek(i+1).text
		kind := classify(text)
		switch {
		case rd.name == "" && rd.numberedHeader(text, i+1):
			kind = titleLine
		case seriesFooter.MatchString(text) && below != "" && (i == 0 || kinds[i-1] != labelLine): // it ends no Series
			kind = titleLine
		case rd.startsTable(text, below):
			above, kind = i, dataLine
		case i > 0 && kinds[i-1] == titleLine && rd.fitsUnder(rd.peek(i-1).text, text):
			kind = dataLine
		case !rd.table && opensList(text):
			kind = dataLine
		}
		if kind == dataLine {
			break
		}
		kinds = append(kinds, kind)
		if kind == titleLine || kind != labelLine && above == i {
			above = i + 1
		}
	}
	if above > maxTitles || rd.peek(above).number == 0 { // no numbers follow, so look among the words
		above = rd.valuesAmong(len(kinds))
		if above > maxTitles {
			return nil, fail(rd.peek(maxTitles).number,
				"no numbers yet, past the limit of %d lines of titles and headers; put # before lines of text",
				maxTitles)
		}
	}
	for _, kind := range kinds[:above] {
		l := rd.next()
		if kind == emptyCells {
			rd.skipEmptyRow(l.number)
		} else if kind != ornament {
			titles = append(titles, l)
			rd.skipTitle(l)
		}
	}
	if rd.header && titles == nil && !rd.table && rd.peek(0).number > 0 {
		header, err := rd.takeHeader()
		if err != nil {
			return nil, err
		}
		titles = append(titles, header)
	}
	if rd.peek(0).number == 0 && titles != nil {
		return nil, noNumbers(titles[len(titles)-1])
	}
	return titles, nil
}

// takeHeader skips the next line, which the user says is a header.
func (rd *reader) takeHeader() (line, error) {
	header := rd.next()
	if header.cut {
		return header, fail(header.number, "the header is longer than the limit of %d bytes", maxRowLength)
	}
	rd.skipTitle(header)
	return header, nil
}

func (rd *reader) skipTitle(l line) {
	rd.note(l.number, "skipped %s as a title or header", numeral.Quote(l.text))
}

// valuesAmong returns the place, among lines that passed for titles, of a list in
// code or else of the single letters that end them. Failing both, it is their number.
func (rd *reader) valuesAmong(lines int) int {
	at, letters := lines, 0
	for i := lines - 1; i >= 0 && !rd.table; i-- {
		lead, rest := cutLead(rd.peek(i).text)
		tokens := tokensOf(position.ReplaceAllString(rest, ""))
		if len(tokens) > 0 && !slices.ContainsFunc(tokens, func(t string) bool { return !letter.MatchString(t) }) {
			at, letters = i, letters+len(tokens)
			continue
		}
		if letters > 0 {
			break
		}
		if lead != "" {
			at = i
		}
	}
	rd.Letters = letters > 1
	if letters == 1 { // a header with nothing below it
		return lines
	}
	return at
}

func tokensOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t,;\"'()[]{}", r) })
}

// classify tells words from data. In doubt it says data, since bad data is
// refused but a title is skipped.
func classify(text string) lineKind {
	delim := delimiterOf(text)
	switch {
	case strings.Trim(text, " \t,;\"") == "":
		return emptyCells
	case ornamentLine.MatchString(text):
		return ornament
	case seriesFooter.MatchString(text):
		return dataLine
	case announcement.MatchString(text):
		return titleLine
	case delim != blanks && slices.ContainsFunc(cellsOf(text, delim), isNumber):
		return dataLine // a table's row that starts with text
	}
	words, numbers, adjacent, started := 0, 0, false, false
	tokens := tokensOf(text)
	for i, t := range tokens {
		if isNumber(t) {
			numbers++
			adjacent = adjacent || i > 0 && isNumber(tokens[i-1])
		} else if alphanumeric.MatchString(t) {
			words++
		}
		if !started && alphanumeric.MatchString(t) && !missingValue.MatchString(t) {
			started = true
			if !word.MatchString(t) {
				return dataLine
			}
		}
	}
	switch {
	case !started || numbers > words:
		return dataLine
	case numbers == words || adjacent:
		return labelLine
	}
	return titleLine
}

func isNumber(text string) bool { return numeral.Unstated.CouldBeOne(text) }
