package render

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"example.com/threepass/internal/interval"
)

// enclosure is an interval in JSON: decimal strings, rounded outward.
type enclosure struct {
	Lower string `json:"lower"`
	Upper string `json:"upper"`

	of interval.Interval
}

func enclose(x interval.Interval) enclosure {
	lower, upper := x.Decimal(17)
	return enclosure{lower, upper, x}
}

// String gives enough digits to show where the ends part, from 12 to 17.
func (e enclosure) String() string {
	digits := 12
	for scale := 1e-12; digits < 17 && e.of.Width() < scale*e.of.Abs().Hi && e.of.Abs().Hi >= 1e9; scale /= 10 {
		digits++
	}
	lower, upper := e.of.Decimal(digits)
	return "[" + lower + ", " + upper + "]"
}

// certain writes a value to at most so many significant digits, and only to as many
// as both ends of its enclosure round to.
func certain(x interval.Interval, digits int) string {
	for ; digits > 0; digits-- {
		text := strconv.FormatFloat(x.Lo+0, 'e', digits-1, 64)
		if text == strconv.FormatFloat(x.Hi+0, 'e', digits-1, 64) || x.Lo == x.Hi {
			value, _ := new(big.Rat).SetString(text)
			return terminating(value)
		}
	}
	return x.String()
}

func terminating(r *big.Rat) string {
	places, _ := r.FloatPrec()
	return r.FloatString(places)
}

func float(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

// approximate writes a rational to 12 significant digits.
func approximate(r *big.Rat) string { return fmt.Sprintf("%.12g", float(r)) }

// rational writes a rational with its decimal value. Unless in full, a long one is
// left out.
func rational(r *big.Rat, full bool) string {
	switch {
	case r.IsInt():
		return r.RatString()
	case !full && r.Num().BitLen()+r.Denom().BitLen() > 200:
		return "≈ " + approximate(r) + " (a long rational)"
	}
	if places, finite := r.FloatPrec(); finite && places <= 10 {
		return r.RatString() + " = " + r.FloatString(places)
	}
	return r.RatString() + " ≈ " + approximate(r)
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func integers(values []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(values), "[]"), " ", ", ")
}
