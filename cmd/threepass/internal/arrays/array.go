package arrays

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"runtime"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// Options bound an array and settle what its text leaves open.
type Options struct {
	MaxBytes  int64  // most bytes to read; 0 for no limit
	MaxValues int    // most values to keep; 0 for math.MaxInt32
	Column    string // the header name or 1-based number of a table's column
	Header    bool   // the first row names the columns, even if it has numbers
	Decimal   string // the decimal mark: "", "point" or "comma"
}

// Array is a list of exact numbers, or of letters, reduced to their ranks.
type Array struct {
	Keys    []int    // the dense rank, from 0, of each value; equal values share a key
	Notes   []string // what was skipped or assumed
	Letters bool     // the values are letters

	values []entry // in reading order until rank, and then by key
	tails  tails
}

// Distinct reports whether no two values are equal.
func (a *Array) Distinct() bool { return len(a.values) == len(a.Keys) }

// AppendJSON appends the exact value of a key: a number, or a letter in quotes.
func (a *Array) AppendJSON(dst []byte, key int) []byte {
	if a.Letters {
		return fmt.Appendf(dst, `"%c"`, a.values[key].digits)
	}
	return a.values[key].value(a.tails).AppendJSON(dst)
}

// reader fills an array from the lines of a source.
type reader struct {
	*source
	Array
	notation numeral.Notation
	limit    int    // on the number of values
	name     string // of the chosen column, or else
	column   int    // its number from 1, or 0
	header   bool   // the user says that there is one
	scale    int32  // the exponent of a factor common to all values
	points   points

	emptyRows, firstEmptyRow int
}

// Read reads a list, or one column of a table, as docs/manual/input.md describes.
// It returns as soon as ctx ends, which may leave one call of r.Read outstanding.
func Read(ctx context.Context, r io.Reader, opt Options) (*Array, error) {
	rd, err := newReader(opt)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	text, err := decode(guard(ctx, r, opt.MaxBytes))
	if err != nil {
		return nil, err
	}
	rd.source = newSource(text, rd.name != "" || rd.column > 0)
	err = rd.read()
	if rd.err != nil || err != nil {
		return nil, cmp.Or(rd.err, err) // text that was cut short is not at fault
	}
	rd.noteComments()
	if rd.emptyRows == 1 {
		rd.note(rd.firstEmptyRow, "skipped a row of empty cells")
	} else if rd.emptyRows > 1 {
		note := fmt.Sprintf("skipped %d rows of empty cells, the first on line %d", rd.emptyRows, rd.firstEmptyRow)
		rd.Notes = append(rd.Notes, note)
	}
	if len(rd.values) == 0 {
		rd.Notes = append(rd.Notes, "the input holds no values, so the array is empty")
	}
	a := rd.Array
	if err := a.rank(ctx); err != nil {
		return nil, err
	}
	return &a, nil
}

var notations = map[string]numeral.Notation{
	"": numeral.Unstated, "point": numeral.DecimalPoint, "comma": numeral.DecimalComma,
}

// newReader returns a reader that has no source yet.
func newReader(opt Options) (*reader, error) {
	notation, known := notations[opt.Decimal]
	if !known {
		return nil, fmt.Errorf("--decimal is %s; it takes point or comma", numeral.Quote(opt.Decimal))
	}
	rd := &reader{notation: notation, header: opt.Header}
	rd.limit = min(cmp.Or(opt.MaxValues, math.MaxInt32), math.MaxInt32)
	column := numeral.FoldText(strings.ReplaceAll(opt.Column, string(numeral.NoBreakSpace), " "))
	switch number, err := strconv.Atoi(column); {
	case err != nil:
		rd.name = column
	case number < 1:
		return nil, errors.New("--column takes a header name, or a number from 1")
	default:
		rd.column = number
	}
	return rd, nil
}

// read reads the titles, and then the values in the layout that they have.
func (rd *reader) read() error {
	if letters := rd.loneWord(); letters != "" {
		return rd.readLetters(letters)
	}
	titles, err := rd.readTitles()
	if err != nil || rd.peek(0).number == 0 {
		return err
	}
	var table layout
	switch {
	case rd.name != "":
		table, err = rd.columnByName(titles)
	case rd.column > 0:
		table, err = rd.columnByNumber(titles)
	default:
		table, err = rd.indexedColumn(titles)
	}
	if err != nil {
		return err
	}
	if table.delim == 0 {
		err = rd.readList()
	} else {
		err = rd.readRows(table)
	}
	return cmp.Or(err, rd.settlePoints(table.delim))
}

// loneWord returns the text if it is one word of letters, and else "".
func (rd *reader) loneWord() string {
	text := strings.Trim(rd.peek(0).text, " \t\"'")
	if rd.table || rd.header || !wordOfLetters.MatchString(text) || missingValue.MatchString(text) {
		return ""
	}
	if rd.peek(1).number > 0 {
		return ""
	}
	return text
}

func (rd *reader) readLetters(word string) error {
	number := rd.next().number
	rd.Letters = true
	for _, r := range word {
		if err := rd.add(number, string(r)); err != nil {
			return err
		}
	}
	rd.note(number, "read the word %s as %d letters", numeral.Quote(word), len(rd.values))
	return nil
}

// add parses and stores one value.
func (rd *reader) add(line int, text string) error {
	if len(text) > maxValueLength {
		return fail(line, "%s is longer than the limit of %d characters for a value; "+
			"put commas, spaces or line ends between values", numeral.Quote(text), maxValueLength)
	}
	if len(rd.values) == rd.limit {
		return fail(line, "the array passes the limit of %d values; use a shorter one", rd.limit)
	}
	if n := len(rd.values); n == cap(rd.values) { // few copies, and pages not yet written cost nothing
		rd.values = append(make([]entry, 0, min(32*max(n, 32), rd.limit)), rd.values...)
	} else if n%(1<<21) == 0 { // so much spare capacity would put off collecting the text that has been read
		runtime.GC()
	}
	if rd.Letters {
		if !letter.MatchString(text) {
			return fail(line, "%s is not one letter, as the values before it are", numeral.Quote(text))
		}
		rd.values = append(rd.values, entry{digits: uint64([]rune(text)[0]), index: uint32(len(rd.values))})
		return nil
	}
	d, err := rd.notation.Read(text)
	if err != nil {
		return valueError(line, text, rd.notation, err)
	}
	d.Exp += rd.scale
	if len(d.Tail) > 0 {
		rd.tails = append(rd.tails, make(tails, len(rd.values)-len(rd.tails))...)
		rd.tails = append(rd.tails, string(d.Tail))
	}
	rd.points.see(line, text, d)
	rd.values = append(rd.values, newEntry(d, len(rd.values)))
	return nil
}

func (rd *reader) note(line int, format string, args ...any) {
	rd.Notes = append(rd.Notes, fail(line, format, args...).Error())
}

// skipEmptyRow records a line that has cells, but only empty ones.
func (rd *reader) skipEmptyRow(line int) {
	rd.emptyRows, rd.firstEmptyRow = rd.emptyRows+1, cmp.Or(rd.firstEmptyRow, line)
}
