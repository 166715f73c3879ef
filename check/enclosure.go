package check

import (
	"math/big"

	"example.com/threepass/internal/interval"
)

// Enclosure is an interval, with float64 ends Lo and Hi, that contains a true value.
// It is the type that package formula returns.
//
// These methods return an Enclosure, rounded outward so that it contains the true result.
// Where none can be given, as for a divisor that contains 0, it is the whole line.
//
//	x.Add(y), x.Sub(y), x.Mul(y), x.Div(y), x.Min(y), x.Max(y)
//	x.Neg(), x.Abs(), x.Sqrt(), x.Exp(), x.Log()
//	x.Pow(n)    x^n, for an int n ≥ 0
//	x.SinPi()   sin πx; tight for |x| ≤ 1/2
//	x.Widen(r)  x ± r, for an Enclosure r
//
// These describe one:
//
//	x.Contains(r)      whether the *big.Rat r lies in x
//	x.Mid()            a float64 near the middle
//	x.Width()          Hi − Lo, rounded up
//	x.Decimal(digits)  the ends as two strings, rounded outward
//	x.String()         the enclosure as text
type Enclosure = interval.Interval

// Int encloses an integer.
func Int(n int) Enclosure { return interval.Int(n) }

// Frac encloses p/q.
func Frac(p, q int) Enclosure { return interval.Frac(p, q) }

// Rat encloses a rational.
func Rat(r *big.Rat) Enclosure { return interval.Rat(r) }

// Pi encloses π.
func Pi() Enclosure { return interval.Pi() }

// SinPi encloses sin(πp/q), for q > 0.
func SinPi(p, q int) Enclosure { return interval.SinPiFrac(p, q) }
