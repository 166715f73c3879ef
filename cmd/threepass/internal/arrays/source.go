package arrays

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// maxRowLength bounds a title, a header or a table's row, in bytes. A line of a
// list may be any length, and comes in pieces.
const maxRowLength = 1 << 20

var colourCode = regexp.MustCompile(`\x1b\[[\d;]*m`)

// line is a line that is not blank, folded and without its comment.
type line struct {
	number int // from 1; 0 past the end of the input
	text   string
	cut    bool // another piece of it follows
}

// source yields the lines of a text, and can look ahead.
type source struct {
	r     *bufio.Reader
	table bool  // a column was chosen, and other cells may hold text such as "Room #3"
	err   error // why the lines ended early
	ahead []line

	comments comments

	block              string // the lines not yet read
	plain              bool   // nothing in block needs cleaning
	ended              int    // how many lines have been read to their end
	midLine, inComment bool   // where the last piece was cut
}

func newSource(r io.Reader, table bool) *source {
	return &source{r: bufio.NewReaderSize(r, maxRowLength), table: table}
}

// peek returns the line that next would return after i others.
func (s *source) peek(i int) line {
	for len(s.ahead) <= i {
		s.ahead = append(s.ahead, s.scan())
	}
	return s.ahead[i]
}

func (s *source) next() (l line) {
	if len(s.ahead) == 0 {
		return s.scan()
	}
	l, s.ahead = s.ahead[0], s.ahead[1:]
	return l
}

func (s *source) scan() line {
	for s.err == nil {
		if s.block == "" && !s.fill() {
			break
		}
		text, rest, whole := strings.Cut(s.block, "\n")
		l, continues := line{s.ended + 1, text, !whole}, s.midLine
		s.block = rest
		if s.inComment {
			l.text = ""
		} else if !s.plain {
			l.text, s.inComment = s.clean(l)
		}
		l.cut = l.cut && !s.inComment
		if whole {
			s.ended, s.inComment = s.ended+1, false
		}
		for !continues && l.text != "" && l.text[0] == ' ' {
			l.text = l.text[1:]
		}
		if continues || l.text != "" {
			s.midLine, s.comments.textLine = l.cut, l.number
			if s.err == nil {
				s.err = s.comments.checkHashes()
			}
			return l
		}
	}
	s.err = cmp.Or(s.err, s.comments.checkHashes())
	return line{}
}

// fill takes all the whole lines that have come, or else a piece of a long one.
func (s *source) fill() bool {
	var raw []byte
	var err error
	for seen := 0; err == nil && !bytes.ContainsAny(bytes.TrimSuffix(raw[seen:], []byte("\r")), "\r\n"); {
		seen = max(len(raw)-1, 0)
		raw, err = s.r.Peek(max(len(raw)+1, s.r.Buffered()))
	}
	end, last := len(raw), ""
	switch {
	case err == nil: // a final CR waits for its LF
		end = bytes.LastIndexAny(bytes.TrimSuffix(raw, []byte("\r")), "\r\n") + 1
	case errors.Is(err, bufio.ErrBufferFull): // cut before a separator, so that no character loses its neighbours
		separates := func(r rune) bool { return strings.ContainsRune(" \t\r,;", numeral.FoldRune(r)) }
		if i := bytes.LastIndexFunc(raw, separates); i > 0 {
			end = i
		}
	case !errors.Is(err, io.EOF):
		s.err = err
		return false
	case end == 0 && !s.midLine:
		return false
	default:
		last = "\n"
	}
	s.plain = !slices.ContainsFunc(raw[:end], func(c byte) bool {
		return c < ' ' && c != '\n' && c != '\r' && c != '\t' || c == '#' || c >= utf8.RuneSelf
	})
	s.block = string(raw[:end])
	if !s.plain {
		s.block = colourCode.ReplaceAllString(foldBlock(raw[:end]), "")
	}
	s.block = strings.ReplaceAll(strings.ReplaceAll(s.block, "\r\n", "\n"), "\r", "\n") + last
	_, s.err = s.r.Discard(end)
	return s.block != "" || s.fill()
}

// clean drops comments, and keeps a no-break space only where it may group
// thousands. It reports whether a comment runs to the end of the text.
func (s *source) clean(l line) (string, bool) {
	text := l.text
	var out strings.Builder
	out.Grow(len(text))
	var last rune
	quoted := false
	for i, r := range text {
		rest := text[i:]
		switch {
		case r == '#' && !quoted && s.startsComment(last, rest):
			if strings.TrimSpace(text[:i]) == "" && !s.midLine {
				s.seeComment(line{number: l.number, text: rest})
			} else if hashesAmongValues.MatchString(rest) {
				return out.String() + rest, false // to be refused as a value
			}
			return out.String(), true
		case r == '"':
			quoted = !quoted
		case r == numeral.NoBreakSpace && (last < '0' || last > '9' || numeral.CountDigits(rest[2:]) != 3),
			r == '\f' || r == '\v' || r == '\x1a': // page breaks, and the end of a DOS file
			r = ' '
		case r < ' ' && r != '\t':
			s.err = notText("binary data")
			return "", false
		}
		last = r
		out.WriteRune(r)
	}
	return out.String(), false
}
