package arrays

import (
	"cmp"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

const (
	maxValueLength = 10_000 // bytes
	maxNesting     = 8
	openers        = "([{"
	closers        = ")]}"
	bracketFix     = "put one pair of brackets around the whole array, and write a negative value as -5, not (5)"
)

// endsValue marks the bytes that end an unquoted value.
var endsValue = [256]bool{
	' ': true, '\t': true, ',': true, ';': true,
	'(': true, ')': true, '[': true, ']': true, '{': true, '}': true,
}

// list reads values in reading order.
type list struct {
	*reader
	commas, spaces run
	tabs           tabs
	code           bool // a program wrote the list, so it has no thousands marks

	line     int
	gap      string // what came since the last value: nothing, one character, aligned or otherGap
	due      bool   // a cell has begun, after a comma or semicolon or at a line's start
	empty    bool   // an empty cell came since the last value
	inLine   bool   // this line has a value
	brackets []byte // the closing brackets still due
	opened   int    // the line of the first opening bracket
	closed   bool
	trailed  bool // words follow the closing bracket
}

func (rd *reader) readList() error {
	l := &list{reader: rd, commas: run{mark: ","}, spaces: run{mark: " "}, gap: "\n", due: true}
	held := "" // the end of a piece, where a value may be cut
	for piece := rd.next(); piece.number > 0; piece = rd.next() {
		text, err := held+piece.text, error(nil)
		if l.line < piece.number {
			first := l.line == 0
			l.line = piece.number
			text, err = l.startLine(text, first)
		}
		for err == nil && text != "" && (!piece.cut || len(text) > 2*maxValueLength) {
			text, err = l.take(text)
		}
		if err != nil {
			return elided(piece, err)
		}
		held = text
		if !piece.cut {
			if l.empty && !l.inLine && !l.closed { // spreadsheets pad rows with empty cells
				l.skipEmptyRow(l.line)
			}
			l.gap, l.due, l.empty, l.inLine = "\n", true, false, false
			l.tabs.run = 0
		}
	}
	if len(l.brackets) > 0 {
		return fail(l.opened, "the bracket opened here is never closed; "+
			"add %q, or check that the file is complete", l.brackets[0])
	}
	return cmp.Or(l.settle(&l.commas), l.settle(&l.spaces))
}

// take takes the value, comment, separator or bracket that starts text, and returns the rest.
func (l *list) take(text string) (rest string, err error) {
	c, bracketed := text[0], l.opened > 0
	switch {
	case (c == '"' || c == '\'') && !l.closed:
		return l.quoted(text)
	case bracketed && strings.HasPrefix(text, "//") && len(text) < maxValueLength:
		return "", nil
	case bracketed && strings.HasPrefix(text, "/*") && strings.Contains(text, "*/"):
		return " " + text[strings.Index(text, "*/")+2:], nil
	}
	if n := l.valueLength(text); n > 0 {
		return text[n:], l.value(text[:n], text)
	}
	switch {
	case l.gap == "":
		l.gap = text[:1]
	case c == ' ' && (l.gap == " " || l.gap == aligned):
		l.gap = aligned
	case c != ' ' || l.gap != "\n":
		l.gap = otherGap
	}
	switch c {
	case ',', ';':
		l.empty, l.due = l.empty || l.due, true
	case '\t':
		l.tabs.run++
	case ' ':
	default:
		err = l.bracket(c)
	}
	return text[1:], err
}

// valueLength measures the unquoted value that starts text.
func (l *list) valueLength(text string) (n int) {
	decimalComma := func(i int) bool {
		return l.notation == numeral.DecimalComma && text[i] == ',' && numeral.CountDigits(text[i+1:]) > 0
	}
	for n < len(text) && (!endsValue[text[n]] || decimalComma(n)) {
		n++
	}
	switch {
	case n == 0 || l.opened == 0 || l.closed || l.Letters:
	case strings.HasPrefix(text[n:], "(") && typeName.MatchString(text[:n+1]): // np.int64(62)
		return max(n, strings.IndexByte(text, ')')+1)
	case strings.HasPrefix(text[n:], " E"): // 1.5 E-7
		return n + 1 + l.valueLength(text[n+1:min(n+16, len(text))])
	}
	return n
}

func (l *list) quoted(text string) (rest string, err error) {
	value, rest, found := strings.Cut(text[1:], text[:1])
	if !found || rest != "" && !endsValue[rest[0]] {
		return "", badQuote(l.line, text, found)
	}
	value, l.gap = strings.TrimSpace(value), otherGap
	if value != "" {
		err = l.value(value, value)
	}
	l.gap, l.empty = otherGap, l.empty || value == ""
	return rest, err
}

// value takes a value, which starts text.
func (l *list) value(value, text string) error {
	switch {
	case value[0] == '`' && ornamentLine.MatchString(value):
		return nil
	case l.closed && (l.Letters || likeAValue(value)):
		return fail(l.line, "%s follows the closing bracket; %s", numeral.Quote(value), bracketFix)
	case l.closed:
		if !l.trailed {
			l.note(l.line, "skipped the text from %s on, after the values", numeral.Quote(value))
		}
		l.trailed = true
		return nil
	case l.empty:
		return fail(l.line, "a value is empty before %s; fill it in or remove its separator", numeral.Quote(value))
	}
	if l.tabs.run > 0 || !l.inLine {
		if err := l.checkTabs(value); err != nil {
			return err
		}
	}
	err := l.add(l.line, value)
	if err != nil && l.opened > 0 { // perhaps spelled as in code
		untypedErr := l.add(l.line, typedNumber.ReplaceAllString(spelling.Replace(value), "$1$2"))
		if untypedErr == nil {
			err, l.code = nil, true
		}
	}
	if err == nil {
		err = cmp.Or(l.follow(&l.commas, value, text), l.follow(&l.spaces, value, text))
	}
	l.gap, l.due, l.inLine = "", false, true
	return err
}

func likeAValue(text string) bool {
	return looseNumber.MatchString(text) || missingValue.MatchString(text) || elision.MatchString(text)
}

// bracket takes a bracket. None may open among the values.
func (l *list) bracket(c byte) error {
	i, last := strings.IndexByte(openers, c), len(l.brackets)-1
	switch {
	case i < 0 && (last < 0 || l.brackets[last] != c):
		return fail(l.line, "%q has no opening bracket to match; %s", c, bracketFix)
	case i < 0:
		l.brackets, l.closed = l.brackets[:last], true
	case len(l.values) > 0 && !l.closed || last+1 == maxNesting:
		return fail(l.line, "%q opens inside the array; %s", c, bracketFix)
	default:
		l.brackets, l.opened = append(l.brackets, closers[i]), cmp.Or(l.opened, l.line)
	}
	return nil
}
