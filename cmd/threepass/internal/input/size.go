package input

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

// maxTyped bounds the length in bytes of one typed number.
const maxTyped = 1000

var (
	errTooLong  = fmt.Errorf("is longer than the limit of %d characters", maxTyped)
	errTooLarge = fmt.Errorf("is too large; the limit is %d", int64(math.MaxInt64))
	errNegative = errors.New("is negative; give a whole number, 0 or more")
	errFraction = errors.New("is not a whole number; give one such as 1000000, 2.5e6 or 10^6")
	errNotSize  = errors.New("is not a size; write a whole number such as 1000000, 1e6, 10^6 or 1_000_000")

	groupedSize = regexp.MustCompile(`^[1-9]\d{0,2}([,. \x{a0}]\d{3})+$`)
	nonDigit    = regexp.MustCompile(`\D`)
)

// digitsOf drops a number's thousands marks.
func digitsOf(text string) string { return nonDigit.ReplaceAllString(text, "") }

// Size reads a whole number from 0 to math.MaxInt64, written as 1000000, 1e6,
// 2.5e6, 10^6 or 1_000_000.
func Size(text string) (int64, error) {
	if len(text) > maxTyped {
		return 0, fmt.Errorf("%s %w", numeral.Quote(text), errTooLong)
	}
	folded := strings.ReplaceAll(numeral.FoldText(text), "**", "^")
	if groupedSize.MatchString(folded) {
		return 0, fmt.Errorf("%s is not a plain whole number; if its marks set off thousands, write %s",
			numeral.Quote(text), digitsOf(folded))
	}
	n, err := parsePower(folded)
	if err != nil {
		return 0, fmt.Errorf("%s %w", numeral.Quote(text), err)
	}
	return n, nil
}

// parsePower reads a whole number or a power, which associates to the right.
func parsePower(text string) (int64, error) {
	left, right, isPower := strings.Cut(text, "^")
	base, err := parseWhole(strings.TrimSpace(left))
	if err != nil || !isPower {
		return base, err
	}
	exp, err := parsePower(right)
	switch {
	case errors.Is(err, errNegative):
		return 0, errFraction
	case err != nil:
		return 0, err
	case base <= 1 && exp > 0:
		return base, nil
	}
	n := int64(1)
	for range exp { // base ≥ 2, so this ends within 63 rounds
		if n > math.MaxInt64/base {
			return 0, errTooLarge
		}
		n *= base
	}
	return n, nil
}

func parseWhole(text string) (int64, error) {
	d, err := numeral.Unstated.Read(text)
	switch {
	case errors.Is(err, numeral.ErrSyntax):
		return 0, errNotSize
	case err != nil:
		return 0, err
	case d.Neg:
		return 0, errNegative
	case d.Exp >= numeral.HeadDigits:
		return 0, errTooLarge
	case len(d.AppendDigits(nil)) > int(d.Exp)+1:
		return 0, errFraction
	}
	n, err := strconv.ParseInt(string(d.AppendJSON(nil)), 10, 64)
	if err != nil {
		return 0, errTooLarge
	}
	return n, nil
}
