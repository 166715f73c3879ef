package numeral

import (
	"errors"
	"strings"
)

// Notation says what commas and points mean inside one value.
type Notation int

// The notations.
const (
	Unstated     Notation = iota // 1234.5; a comma is never part of a value
	DecimalPoint                 // 1,234.5
	DecimalComma                 // 1.234,5
)

// groupMarks lists the thousands marks of each notation.
var groupMarks = [...][]string{
	Unstated:     {"_", "'"},
	DecimalPoint: {"_", "'", " ", string(NoBreakSpace), ","},
	DecimalComma: {"_", "'", " ", string(NoBreakSpace), "."},
}

// Read reads one value.
func (n Notation) Read(text string) (Decimal, error) {
	if n != DecimalComma {
		if d, err := ParseDecimal(text); err == nil || !errors.Is(err, ErrSyntax) {
			return d, err
		}
		return ParseDecimal(n.ungroup(text))
	}
	text = n.ungroup(text)
	if strings.Contains(text, ".") {
		return Decimal{}, ErrSyntax
	}
	return ParseDecimal(strings.Replace(text, ",", ".", 1))
}

// Reads reports whether text has the form of one value.
func (n Notation) Reads(text string) bool {
	_, err := n.Read(text)
	return !errors.Is(err, ErrSyntax)
}

// Spell returns the value of text, or "" if it has none.
func (n Notation) Spell(text string) string {
	if d, err := n.Read(text); err == nil {
		return string(d.AppendJSON(nil))
	}
	return ""
}

// CouldBeOne reports whether text is one value in a notation that n leaves open.
func (n Notation) CouldBeOne(text string) bool {
	return n != DecimalComma && DecimalPoint.Reads(text) || n != DecimalPoint && DecimalComma.Reads(text)
}

// ungroup removes the marks that set off the leading digits in threes. A mark in any other place stays.
func (n Notation) ungroup(text string) string {
	digits, _ := cutSign(text)
	lead := CountDigits(digits)
	if lead == 0 || lead > 3 || digits[0] == '0' {
		return text
	}
	for _, mark := range groupMarks[n] {
		groups := 0
		for rest := digits[lead:]; strings.HasPrefix(rest, mark) && CountDigits(rest[len(mark):]) == 3; groups++ {
			rest = rest[len(mark)+3:]
		}
		if groups > 0 {
			return strings.Replace(text, mark, "", groups)
		}
	}
	return text
}
