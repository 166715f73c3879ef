package arrays

import (
	"regexp"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

const (
	aligned   = "  " // the gap of several spaces, which never group thousands
	otherGap  = "?"  // any other of several characters
	maxGroups = 7    // the most pieces that are ever suspected of being one number
	rowOfR    = 5    // the values to a line of R's write; as one number they would pass 10^12
)

var (
	shortLead    = regexp.MustCompile(`^[-+]?[1-9]\d?(\D|$)`)
	paddedNumber = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([, ]\d{3})*[, ]0\d\d(\D|$)`)
)

// run follows values joined by one comma or one space, which may be pieces of one number.
type run struct {
	mark         string
	from         line   // the text from the start of the current run
	last         string // its last piece
	size, pieces int
	startsLine   bool

	runs    int  // how many have started
	suspect line // the first that could be one number
	proven  bool // one could not, so the mark does separate values
}

func (r *run) text() string { return r.from.text[:min(r.size, len(r.from.text))] }

// follow adds a value, which starts text, to the run, or starts a new run with it.
func (l *list) follow(r *run, value, text string) (err error) {
	if l.gap == r.mark {
		r.size, r.pieces = r.size+1+len(value), r.pieces+1
		zeros := strings.HasPrefix(value, "000") && numeral.CountDigits(value) == 3
		if zeros && shortLead.FindString(r.last+" ") == r.last+" " {
			return l.ambiguous(line{number: l.line, text: r.text()}) // 1,000 and 1 000, wherever they stand
		}
	} else {
		if r.pieces > 1 {
			err = l.endRun(r, r.startsLine && l.gap == "\n")
		}
		r.from.number, r.from.text, r.size, r.pieces, r.startsLine = l.line, text, len(value), 1, l.gap == "\n"
		r.runs, r.proven = r.runs+1, r.proven || l.gap == aligned && r.mark == " "
	}
	r.last = value
	return err
}

// endRun judges a run of several pieces. One with commas that shares its line, as
// in 1,5;2,5, is refused. Any other may yet prove to be a row of a wrapped list.
func (l *list) endRun(r *run, fillsLine bool) error {
	switch text := r.text(); {
	case r.proven && r.mark == " ":
	case r.pieces > maxGroups || !l.notation.CouldBeOne(text):
		r.proven = true
	case r.mark == "," && !fillsLine:
		return l.ambiguous(line{number: r.from.number, text: text})
	case r.suspect.number == 0 && (r.mark == "," || shortLead.MatchString(text) || paddedNumber.MatchString(text)):
		r.suspect = line{number: r.from.number, text: text}
	}
	return nil
}

// settle judges a mark that nothing has proven. A lone run such as 3,1 or
// 100,200,300, or a row of R's, is several values unless a group is padded with zeros.
func (l *list) settle(r *run) error {
	if r.pieces > 1 {
		if err := l.endRun(r, r.startsLine || r.runs == 1); err != nil {
			return err
		}
	}
	if r.suspect.number == 0 || r.proven || l.code {
		return nil
	}
	pieces := strings.Count(r.suspect.text, r.mark) + 1
	if r.runs > 1 && (r.mark == "," || pieces < rowOfR) || paddedNumber.MatchString(r.suspect.text) {
		return l.ambiguous(r.suspect)
	}
	l.note(r.suspect.number, "read %s as %d values, not as one number", numeral.Quote(r.suspect.text), pieces)
	return nil
}

func (l *list) ambiguous(at line) error {
	fix := "remove any thousands marks, or put a comma and a space between values"
	if l.notation == numeral.Unstated && strings.Contains(at.text, ",") && numeral.DecimalComma.Reads(at.text) {
		if !numeral.DecimalPoint.Reads(at.text) {
			fix = "pass --decimal point if commas separate values"
		}
		fix += "; for decimal commas, pass --decimal comma; for a table, pass --column"
	}
	return fail(at.number, "%s is ambiguous: it could be one number or several; %s", numeral.Quote(at.text), fix)
}

// points watches for points that may set off thousands, as in 1.250.
type points struct {
	suspect line // the first such value
	whole   bool // some value has no point, so the order may depend on the reading
	proven  bool // some point cannot be a thousands mark
}

func (p *points) see(number int, text string, d numeral.Decimal) {
	switch {
	case p.proven:
	case strings.IndexByte(text, '.') < 0:
		p.whole = true
	case d.Exp > 2 || !numeral.DecimalComma.Reads(text):
		p.proven = true
	case p.suspect.number == 0:
		p.suspect = line{number: number, text: text}
	}
}

// settlePoints names the doubt. Semicolons between cells suggest a spreadsheet
// with decimal commas, so there a doubt about the order is refused.
func (rd *reader) settlePoints(delim byte) error {
	at := rd.points.suspect
	if at.number == 0 || rd.points.proven || rd.notation != numeral.Unstated {
		return nil
	}
	if delim == ';' && rd.points.whole {
		return fail(at.number, "%s is ambiguous: its point may set off thousands; %s",
			numeral.Quote(at.text), valueFix(at.text, numeral.Unstated))
	}
	rd.note(at.number, "read %s as %s; if its point sets off thousands, pass --decimal comma",
		numeral.Quote(at.text), numeral.DecimalPoint.Spell(at.text))
	return nil
}
