package numeral

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
)

// HeadDigits is the most decimal digits that always fit a uint64.
const HeadDigits = 19

const (
	maxExponent = 999_999_999 // of a value in scientific notation
	maxPadding  = 20          // zeros written out before an exponent is used instead
)

var (
	// ErrSyntax means that a text has not the form of a number.
	ErrSyntax   = errors.New("is not a number")
	errExponent = fmt.Errorf("has an exponent past the limit of ±%d", maxExponent)
)

// Decimal is the exact number ±d.ddd… × 10^exp. It is never expanded, so a
// large exponent costs nothing. The zero value is 0.
type Decimal struct {
	Head uint64 // the first HeadDigits significant digits
	Tail []byte // any further ones, in ASCII, with no trailing zeros
	Exp  int32
	Neg  bool
}

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// CountDigits returns the number of digits that text starts with.
func CountDigits(text string) int {
	n := 0
	for n < len(text) && IsDigit(text[n]) {
		n++
	}
	return n
}

func cutSign(text string) (rest string, neg bool) {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		return text[1:], text[0] == '-'
	}
	return text, false
}

// ParseDecimal reads a sign, digits with at most one point, and an exponent.
func ParseDecimal(text string) (d Decimal, err error) {
	text, d.Neg = cutSign(text)
	whole, fraction := text[:CountDigits(text)], ""
	text = text[len(whole):]
	if text != "" && text[0] == '.' {
		fraction = text[1 : 1+CountDigits(text[1:])]
		text = text[1+len(fraction):]
	}
	var exp int64
	if text != "" {
		digits, _ := cutSign(text[1:])
		if text[0] != 'e' && text[0] != 'E' || digits == "" || CountDigits(digits) < len(digits) {
			return Decimal{}, ErrSyntax
		}
		exp, _ = strconv.ParseInt(text[1:], 10, 32) // out of range, it saturates above maxExponent
	}
	significant := 0
	for _, digits := range [...]string{whole, fraction} {
		for i := range len(digits) {
			if significant >= HeadDigits {
				d.Tail = append(d.Tail, digits[i])
			} else {
				d.Head = d.Head*10 + uint64(digits[i]-'0')
			}
			if d.Head != 0 { // leading zeros do not count
				significant++
			}
		}
	}
	exp += int64(significant - len(fraction) - 1)
	switch {
	case whole == "" && fraction == "":
		return Decimal{}, ErrSyntax
	case significant == 0:
		return Decimal{}, nil
	case max(exp, -exp) > maxExponent:
		return Decimal{}, errExponent
	}
	d.Exp, d.Tail = int32(exp), bytes.TrimRight(d.Tail, "0")
	return d, nil
}

// AppendDigits appends the significant digits of d, which are none for 0.
func (d Decimal) AppendDigits(dst []byte) []byte {
	start := len(dst)
	dst = append(strconv.AppendUint(dst, d.Head, 10), d.Tail...)
	return dst[:start+len(bytes.TrimRight(dst[start:], "0"))]
}

// AppendJSON appends d as a JSON number literal.
func (d Decimal) AppendJSON(dst []byte) []byte {
	const zeros = "00000000000000000000"
	if d.Head == 0 {
		return append(dst, '0')
	}
	if d.Neg {
		dst = append(dst, '-')
	}
	var buf [2 * HeadDigits]byte
	digits := d.AppendDigits(buf[:0])
	switch whole := int(d.Exp) + 1; {
	case whole >= len(digits) && whole-len(digits) <= maxPadding:
		return append(append(dst, digits...), zeros[:whole-len(digits)]...)
	case whole > 0 && whole < len(digits):
		return append(append(append(dst, digits[:whole]...), '.'), digits[whole:]...)
	case whole <= 0 && -whole <= maxPadding:
		return append(append(append(dst, "0."...), zeros[:-whole]...), digits...)
	}
	dst = append(dst, digits[0])
	if len(digits) > 1 {
		dst = append(append(dst, '.'), digits[1:]...)
	}
	return strconv.AppendInt(append(dst, 'e'), int64(d.Exp), 10)
}
