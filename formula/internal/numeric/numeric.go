// Package numeric holds the small steps of interval arithmetic that the formulas share.
package numeric

import (
	"math"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Positive keeps only the lower end, and raises it to 0.
func Positive(x interval.Interval) interval.Interval { return interval.Point(max(x.Lo, 0)) }

// Sum adds enclosures in order, so that the number of cores changes nothing.
func Sum(parts []interval.Interval) (sum interval.Interval) {
	for _, part := range parts {
		sum = sum.Add(part)
	}
	return sum
}

// CheckAccuracy refuses a relative width at which no enclosure can aim.
func CheckAccuracy(accuracy float64) error {
	if !(accuracy >= 1e-15 && accuracy <= 1) {
		return limit.Refuse("the accuracy must be from 1e-15 to 1, not %g", accuracy)
	}
	return nil
}

// Unit is the unit roundoff of float64.
const Unit = 0x1p-53

// UpTo encloses a number from 0 to x.
func UpTo(x float64) interval.Interval { return interval.Interval{Hi: x} }

// ExpNeg encloses e^−x, for x ≥ 0, to the few digits that a bound needs: Exp takes several
// times as long. For 0 ≤ y ≤ 1, e^y = 1 + y(1 + y/2 (1 + y/3 (1 + y/4·c))), with 1 ≤ c ≤ 1 + y/4.
func ExpNeg(x interval.Interval) interval.Interval {
	if !(x.Lo >= 0 && x.Hi <= 1e9) {
		return x.Neg().Exp()
	}
	_, exponent := math.Frexp(x.Hi)
	halvings := max(exponent+4, 0)
	one, y := interval.Point(1), x.Div(interval.Int(1<<halvings))
	sum := one.Add(UpTo(y.Hi).Div(interval.Point(4)))
	for k := 4.0; k != 0; k-- {
		sum = one.Add(y.Mul(sum).Div(interval.Point(k)))
	}
	for range halvings {
		sum = sum.Mul(sum)
	}
	return one.Div(sum)
}
