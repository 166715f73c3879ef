// Package testkit holds what the formulas' tests share. They import it with a dot.
package testkit

import (
	"math"
	"math/big"
	"os"

	"example.com/threepass/internal/interval"
	_ "example.com/threepass/internal/testseed" // seeds rapid
)

// Overlap reports whether two enclosures could hold one number.
func Overlap(a, b interval.Interval) bool { return a.Lo <= b.Hi && b.Lo <= a.Hi }

// Must returns the value, or panics with the error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// ErrorOf drops the value.
func ErrorOf[T any](_ T, err error) error { return err }

// Float is the nearest float.
func Float(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

// Near reports whether got is within a relative distance of want.
func Near(got, want, relative float64) bool { return math.Abs(got-want) <= relative*math.Abs(want) }

// ByEffort is quick, or full if THREEPASS_FULL is set.
func ByEffort[T any](quick, full T) T {
	if os.Getenv("THREEPASS_FULL") == "" {
		return quick
	}
	return full
}
