// Package limit holds the limits on requests, which docs/manual/limits.md lists, and the
// error for a request that breaks a limit or a hypothesis.
package limit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"example.com/threepass/internal/integer"
)

// The limits.
const (
	N             = 1_000_000_000_000_000 // elements, for means and sweeps
	Gap           = 1_000_000_000
	Passes        = 1000              // Pratt's gaps below N number 824
	Sizes         = 100_000           // in one table
	SampledN      = 200_000_000       // elements, for sampling
	Trials        = 1_000_000_000     // of one simulation
	SampledTotal  = 1_000_000_000_000 // elements × trials
	Compared      = 100               // gap sequences in one comparison
	TableRow      = 100               // g, in section 10's family
	SweepGap      = 10_000
	SweepPairs    = 100_000
	Shards        = 100_000
	FileBytes     = 256 << 20
	FileValues    = 20_000_000
	Seconds       = 600     // estimated, of one core, for one exact or enclosed value
	MemoryBytes   = 4 << 30 // estimated, for one exact law
	EnumeratedMax = 14      // elements, for visiting every permutation
)

// Unbounded stands for infinity, as the end of a range.
const Unbounded = math.MaxInt

// Refusal is the error for a request that is wrong or out of reach, as opposed to
// a failure while serving it.
type Refusal struct{ error }

// Unwrap returns the cause.
func (r Refusal) Unwrap() error { return r.error }

// Refuse is fmt.Errorf for a Refusal.
func Refuse(format string, args ...any) error { return Refusal{fmt.Errorf(format, args...)} }

// Refused reports whether err is or wraps a Refusal.
func Refused(err error) bool { return errors.As(err, new(Refusal)) }

// Within refuses a value outside [least, most].
func Within[T int | int64](name string, value, least, most T) error {
	if value < least {
		return Refuse("%s must be at least %d, not %d", name, least, value)
	}
	if value > most {
		return Refuse("%s = %d is past the limit of %d", name, value, most)
	}
	return nil
}

// Gaps refuses a gap list that is empty or too long, or has a gap out of range.
func Gaps(gaps ...int) error { return gapsUpTo(math.MaxInt, gaps) }

// Sort is Gaps for a sort of n elements. A gap of n or more does nothing there, and
// so has no limit.
func Sort(n int, gaps []int) error { return gapsUpTo(max(n-1, Gap), gaps) }

// gapsUpTo passes over the gaps above most.
func gapsUpTo(most int, gaps []int) error {
	if err := Within("the number of gaps", len(gaps), 1, Passes); err != nil {
		return err
	}
	for _, gap := range gaps {
		if err := Within("gap", gap, 1, Gap); err != nil && gap <= most {
			return err
		}
	}
	return nil
}

type secondsKey struct{}

// WithSeconds returns a context in which Time has a lower limit, for work that is
// wanted only if it is quick.
func WithSeconds(ctx context.Context, seconds float64) context.Context {
	return context.WithValue(ctx, secondsKey{}, seconds)
}

// Time refuses work whose estimated time on one core is past the limit. The
// estimates are fixed formulas, so every machine serves the same requests.
func Time(ctx context.Context, what string, seconds float64) error {
	most, lowered := ctx.Value(secondsKey{}).(float64)
	if !lowered {
		most = Seconds
	}
	if seconds <= most {
		return nil
	}
	estimate := "centuries"
	if seconds < 1e10 {
		estimate = fmt.Sprintf("about %.3g s", seconds)
	}
	return Refuse("%s is out of reach: it would take %s of one core, and the limit is %g s", what, estimate, most)
}

// Coprime refuses gaps that are out of range or have a common factor.
func Coprime(h, g int) error {
	if err := Gaps(h, g); err != nil {
		return err
	}
	if c := integer.GCD(h, g); c != 1 {
		return Refuse("h and g must be coprime, but gcd(%d, %d) = %d; without that factor they are %d and %d",
			h, g, c, h/c, g/c)
	}
	return nil
}

// Size refuses a number of elements that is out of range.
func Size(n int) error { return Within("n", n, 0, N) }

// Sampling refuses a number of elements, or of trials, that is out of range.
func Sampling(n, trials int) error {
	return cmp.Or(
		Within("n", n, 0, SampledN),
		Within("trials", trials, 1, Trials),
		Within("n × trials", n*trials, 0, SampledTotal),
	)
}
