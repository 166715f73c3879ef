package arrays

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

var (
	missingValue = regexp.MustCompile(`(?i)^([-+]?(nan|inf|infinity|∞)|na|n/a|n\.a\.|` +
		`<na>|null|none|nil|missing|undefined|#.*)$`)
	accountingNegative = regexp.MustCompile(`^(\([\d.,]+\)|[\d.,]+-)$`)
)

// listNames shows the first few names of a header.
func listNames(names []string) string {
	var shown []string
	for _, name := range names[:min(len(names), 8)] {
		shown = append(shown, numeral.Quote(name))
	}
	return strings.Join(shown, ", ") + strings.Repeat(", …", min(len(names)-len(shown), 1))
}

func fail(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

func noNumbers(l line) error {
	return fail(l.number, "%s is text, and no numbers follow; "+
		"give values such as 3, 1, 2, or letters with spaces between them", numeral.Quote(l.text))
}

func badQuote(line int, text string, closed bool) error {
	if closed {
		return fail(line, "in %s text follows a closing quote; put a separator between them", numeral.Quote(text))
	}
	return fail(line, "in %s a quote is not closed; close or remove it", numeral.Quote(text))
}

// elided returns err, unless an elision in the line is the better explanation.
func elided(l line, err error) error {
	if mark := elision.FindString(l.text); mark != "" {
		return fail(l.number, "the printout is elided: %s stands for values that it leaves out; "+
			"print or save the array in full (in NumPy and pandas, x.tolist()), "+
			"or remove a mark that only continues the line",
			numeral.Quote(strings.Trim(mark, " \t,[0123456789")))
	}
	return err
}

// valueError explains why text is not a value.
func valueError(line int, text string, n numeral.Notation, cause error) error {
	switch {
	case !errors.Is(cause, numeral.ErrSyntax):
		return fail(line, "%s %w; rescale the values", numeral.Quote(text), cause)
	case text == "":
		return fail(line, "a value is empty; fill it in or remove its place")
	}
	return fail(line, "%s %w; %s", numeral.Quote(text), cause, valueFix(text, n))
}

func valueFix(text string, n numeral.Notation) string {
	switch point, comma := numeral.DecimalPoint.Spell(text), numeral.DecimalComma.Spell(text); {
	case point != "" && comma != "" && point != comma:
		return fmt.Sprintf("pass --decimal point to read it as %s, or --decimal comma for %s", point, comma)
	case point != "":
		return "pass --decimal point to read it as " + point
	case comma != "":
		return "pass --decimal comma to read it as " + comma
	case missingValue.MatchString(text):
		return "a missing or infinite value has no place in the order, so replace or remove it"
	case accountingNegative.MatchString(text):
		return "if it is negative, write -" + strings.Trim(text, "()-")
	case text == "Name:" || text == "Length:" || text == "dtype:":
		return "for a pandas Series, pass --column 2"
	case n == numeral.DecimalComma && strings.Count(text, ",") > 1:
		return "with --decimal comma, put semicolons or spaces between values"
	case strings.ContainsAny(text, " ,;"):
		return "a cell or a pair of quotes holds one value, such as 12, -0.5 or 1e6"
	}
	return "write a value such as 12, -0.5 or 1e6, or put # before a title or remark"
}
