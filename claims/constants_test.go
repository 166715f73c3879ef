package claims_test

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/check/checktest"
	"example.com/threepass/claims"
)

// numeral finds a label, which is no constant; or else a number, on the line or raised.
var numeral = regexp.MustCompile(`^.*: |\d+(\.\d+)?(e-?\d+)?|[⁰¹²³⁴⁵⁶⁷⁸⁹]+`)

// A constant is one place in a formula's text.
type constant struct {
	formula        check.Formula
	line, from, to int // the lines are those of Let, and then of Holds
}

func constantsOf(f check.Formula) (constants []constant) {
	for line, text := range slices.Concat(f.Let, f.Holds) {
		for _, span := range numeral.FindAllStringIndex(text, -1) {
			c := constant{f, line, span[0], span[1]}
			// Digits that belong to a name, as in E(S^2), cannot be edited without a slip.
			if !strings.HasSuffix(text[:c.to], ": ") && printed(c.setTo("1")) != "" {
				constants = append(constants, c)
			}
		}
	}
	return constants
}

func (c constant) String() string {
	text := slices.Concat(c.formula.Let, c.formula.Holds)[c.line]
	return text[:c.from] + "»" + text[c.from:c.to] + "«" + text[c.to:]
}

func (c constant) setTo(value string) check.Formula {
	f, lines := c.formula, slices.Concat(c.formula.Let, c.formula.Holds)
	text := lines[c.line]
	value = "(" + value + ")"
	if text[c.from] > '9' {
		value = "^" + value
	}
	lines[c.line] = text[:c.from] + value + text[c.to:]
	f.Let, f.Holds = lines[:len(f.Let)], lines[len(f.Let):]
	return f
}

// printed is a formula's part of a statement, or "" if its text has a slip.
func printed(f check.Formula) string { return check.Claim{}.Stating(f).Written().Statement }

func resultOf(t *testing.T, f check.Formula) check.Result {
	t.Helper()
	return check.Run(t.Context(), []check.Claim{{Checks: f.Checks}}, check.Options{Seed: check.DefaultSeed})[0]
}

// eachConstant visits those of a claim's formulas. Only full effort pays for a sample to each.
func eachConstant(t *testing.T, claim check.Claim, visit func(*testing.T, constant)) (visited int) {
	t.Helper()
	t.Run(claim.ID, func(t *testing.T) {
		for _, f := range claim.Formulas {
			if f.Checks(check.Quick)[0].Method == check.Statistical && checktest.Options(t).Effort != check.Full {
				continue
			}
			for _, c := range constantsOf(f) {
				visit(t, c)
				visited++
			}
		}
	})
	return visited
}

// A constant may be too loose for any case to refute, but none can be divided by zero unseen.
func TestEditingAnyConstantChangesWhatIsPrintedAndWhatIsComputed(t *testing.T) {
	edited := 0
	for _, claim := range claims.All() {
		edited += eachConstant(t, claim, func(t *testing.T, c constant) {
			if printed(c.setTo("99")) == printed(c.formula) {
				t.Errorf("this constant is not printed: %v", c)
			}
			r := resultOf(t, c.setTo("1/0"))
			if !strings.Contains(r.Reason, "division by zero") {
				t.Errorf("this constant is not computed with: %v; %s %s", c, r.Verdict, r.Reason)
			}
		})
	}
	t.Logf("%d constants", edited)
}

// indifferent says whether a relation of the paper has its verdict whatever one constant is.
func (c constant) indifferent() bool {
	return slices.Contains(c.formula.Holds, "1 − y < exp(−y)") && c.line == 0 || // it is about any y
		strings.HasPrefix(c.String(), "0 < exp(") ||
		c.String() == "|∫φ| ≤ 4g»²«h/n" // where g = 1
}

func TestSomeValueOfEachOfThePapersConstantsChangesItsResult(t *testing.T) {
	for _, claim := range claims.All() {
		if path.Dir(claim.Source) != "claims" {
			continue
		}
		eachConstant(t, claim, func(t *testing.T, c constant) {
			if c.indifferent() {
				return
			}
			values := []string{"−99", "99", "1/99"}
			if c.line < len(c.formula.Let) {
				values = []string{"99", "−99"} // the likelier first, since one that holds tries every case
			}
			shares := map[float64]bool{} // of the allowance, which a spare error term changes
			for _, value := range values {
				r := resultOf(t, c.setTo(value))
				if r.Verdict != claim.Expected() {
					return
				}
				used := 0.0
				for _, e := range r.Evidence {
					used += e.Used
				}
				shares[used] = true
			}
			if len(shares) == 1 {
				t.Errorf("no case can tell %v apart in %v", values, c)
			}
		})
	}
}
