package render

import (
	"fmt"
	"math/big"
	"strings"

	"example.com/threepass/means"
)

// Rationals says how a view writes exact values.
type Rationals int

// The ways.
const (
	Brief   Rationals = iota // in full, but that text leaves out the long ones
	InFull                   // in text too
	Omitted                  // decimals only
)

// A fraction is written in lowest terms, and only when it is written: that can take long.
type fraction big.Rat

func (f *fraction) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

func (f *fraction) String() string {
	if f == nil {
		return ""
	}
	return (*big.Rat)(f).RatString()
}

// fraction is nil if rationals are omitted.
func (r Rationals) fraction(x *big.Rat) *fraction {
	if r == Omitted {
		return nil
	}
	return (*fraction)(x)
}

// text writes a rational for people.
func (r Rationals) text(x *big.Rat) string {
	if r == Omitted && !x.IsInt() {
		return approximate(x)
	}
	return rational(x, r == InFull)
}

// A value is an enclosure, with its rational if that is known. A nil *value is unknown.
type value struct {
	Exact *fraction `json:"exact,omitempty"`
	enclosure

	rational *big.Rat // even if it is omitted
}

func (r Rationals) value(v *means.Value) *value {
	if v == nil {
		return nil
	}
	return &value{r.fraction(v.Exact), enclose(v.Enclosure), v.Exact}
}

// row is a line of text: a name, the kind of the value, and the value.
func (r Rationals) row(name string, x *value) []string {
	switch {
	case x == nil:
		return []string{name, "unknown"}
	case x.rational == nil:
		return []string{name, "certified", x.String()}
	case r == Omitted:
		return []string{name, "rounded", x.digits(12)}
	}
	return []string{name, "exact", r.text(x.rational)}
}

// digits rounds a value to at most so many digits, all of them certain. A number that is long, or
// not known to the unit, gets an exponent, lest the zeros that fill it out be taken for digits.
func (x *value) digits(most int) string {
	if x == nil {
		return "unknown"
	}
	text := certain(x.of, most)
	kept := strings.TrimRight(text, "0")
	toTheUnit := fmt.Sprintf("%.0f", x.of.Lo) == text && fmt.Sprintf("%.0f", x.of.Hi) == text
	if x.of.Lo < 1 || x.of.Lo < 1e9 && toTheUnit || kept == text || strings.HasPrefix(text, "[") {
		return text
	}
	return fmt.Sprintf("%se%d", strings.TrimSuffix(kept[:1]+"."+kept[1:], "."), len(text)-1)
}

// valueColumns names the CSV columns of values.
func valueColumns(names ...string) (columns []string) {
	for _, name := range names {
		columns = append(columns, name+"_exact", name+"_lower", name+"_upper", name+"_decimal")
	}
	return columns
}

// valueCells fills them. The decimal is empty if no digit is certain.
func valueCells(values ...*value) (cells []string) {
	for _, x := range values {
		if x == nil {
			cells = append(cells, "", "", "", "")
			continue
		}
		decimal := x.digits(15)
		if strings.HasPrefix(decimal, "[") {
			decimal = ""
		}
		cells = append(cells, x.Exact.String(), x.Lower, x.Upper, decimal)
	}
	return cells
}
