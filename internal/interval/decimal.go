package interval

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Decimal writes the ends to the given number of significant digits, at least 1,
// rounded outward.
func (x Interval) Decimal(digits int) (lower, upper string) {
	return decimal(x.Lo, digits, -1), decimal(x.Hi, digits, 1)
}

// String writes the ends to 12 digits, rounded outward.
func (x Interval) String() string {
	lower, upper := x.Decimal(12)
	return "[" + lower + ", " + upper + "]"
}

// decimal rounds x down if the direction is −1, and up if it is 1.
func decimal(x float64, digits, direction int) string {
	if x == 0 {
		return "0"
	}
	if math.IsInf(x, 0) {
		return fmt.Sprint(x)
	}
	text := strconv.FormatFloat(x, 'e', digits-1, 64)
	_, tail, _ := strings.Cut(text, "e")
	exponent, _ := strconv.Atoi(tail)
	places := digits - 1 - exponent
	value, _ := new(big.Rat).SetString(text)
	if new(big.Rat).SetFloat64(x).Cmp(value) == direction {
		step, _ := new(big.Rat).SetString(fmt.Sprintf("%de%d", direction, -places))
		value.Add(value, step)
	}
	if exponent < -20 || exponent > 30 {
		scale, _ := new(big.Rat).SetString(fmt.Sprintf("1e%d", -exponent))
		return fmt.Sprintf("%se%d", shortest(value.Mul(value, scale)), exponent)
	}
	return shortest(value)
}

// shortest writes a terminating decimal in full.
func shortest(r *big.Rat) string {
	places, _ := r.FloatPrec()
	return r.FloatString(places)
}
