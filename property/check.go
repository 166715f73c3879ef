// Package property tries random cases: generators, shrinking, seeded runs, and
// sampling of Shellsort's cost. A seed gives the same result on any number of cores.
package property

import (
	"context"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/prop"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// Generator makes cases of type T.
type Generator[T any] struct {
	// Draw makes a case. The size rises over a run from above 0 to exactly 1.
	Draw func(rng *rand.Rand, size float64) T
	// Shrink yields simpler cases, the boldest first. It may be nil.
	Shrink func(T) iter.Seq[T]
}

// mostShrinks bounds the steps of shrinking, since a Shrink may go round in circles.
const mostShrinks = 100_000

// Check tries a predicate on the given number of cases, through gopter. It returns
// how many it tried and, if one failed, the error for the simplest failing case
// that shrinking found. A panic is a failure. If shrinking is interrupted, or has not ended
// after 100,000 steps, the error says so.
//
// The predicate gets a copy of a case that has a method Clone() T, as shellsort.Input
// has. If it changes any other case and fails, the error says so, and gives the case as
// it was drawn.
func Check[T any](
	ctx context.Context, seed uint64, cases int, gen Generator[T], predicate func(T) error,
) (tried int64, err error) {
	if err := limit.Within("the number of cases", cases, 1, limit.Trials); err != nil {
		return 0, err
	}
	// gopter sees a case only as an opaque pointer, and so never formats a long one.
	type box struct{ open func() T }
	stop, changed := func() {}, false
	defer func() { stop() }()
	shrinker := func(value any) gopter.Shrink {
		stop()
		if gen.Shrink == nil || changed || ctx.Err() != nil {
			return gopter.NoShrink
		}
		var next func() (T, bool)
		next, stop = iter.Pull(gen.Shrink(value.(box).open()))
		return func() (any, bool) {
			c, ok := next()
			return box{func() T { return c }}, ok && !changed && ctx.Err() == nil
		}
	}
	var redraw func() T // the latest case, as it was drawn
	generator := func(p *gopter.GenParameters) *gopter.GenResult {
		tried++
		// gopter reduces its seed modulo 2^31 − 1, so the quotient enters here.
		high, low, size := p.NextUint64()^seed/math.MaxInt32, p.NextUint64(), float64(tried)/float64(cases)
		redraw = func() T { return gen.Draw(rand.New(rand.NewPCG(high, low)), size) }
		c := redraw()
		return gopter.NewGenResult(box{func() T { return c }}, shrinker)
	}
	var simplest string
	var cause error
	shrinks := -1 // the first failure is no step
	holds := func(b box) bool {
		c, before := b.open(), ""
		if cause != nil { // shrinking
			before = fmt.Sprint(c)
		}
		err := work.Safely(func() error { return predicate(clone(c)) })
		if err != nil && cause == nil {
			before = fmt.Sprint(redraw())
		}
		if err != nil {
			simplest, cause = before, err
			shrinks++
		}
		if cause != nil && before != fmt.Sprint(c) {
			changed, cause = true, fmt.Errorf("%w; the predicate changed its input, so shrinking stopped", cause)
		}
		return err == nil && ctx.Err() == nil
	}

	parameters := gopter.DefaultTestParametersWithSeed(int64(seed))
	parameters.MinSuccessfulTests = cases
	parameters.MaxShrinkCount = mostShrinks - 1 // gopter tries one step more than it counts
	result := prop.ForAll(holds, generator).Check(parameters)
	if shrinks == mostShrinks {
		cause = fmt.Errorf("%w; shrinking stopped after %d steps, so a simpler case may fail too", cause, shrinks)
	} else if cause != nil && gen.Shrink != nil && ctx.Err() != nil {
		cause = fmt.Errorf("%w; shrinking was interrupted, so a simpler case may fail too", cause)
	}
	switch {
	case cause != nil:
		return tried, fmt.Errorf("counterexample %v (seed %d): %w", simplest, seed, cause)
	case ctx.Err() != nil:
		return tried, ctx.Err()
	case !result.Passed() || result.Succeeded != cases:
		return tried, fmt.Errorf("the generator failed after %d cases: %w", result.Succeeded, result.Error)
	}
	return tried, nil
}

func clone[T any](c T) T {
	if cloner, ok := any(c).(interface{ Clone() T }); ok {
		return cloner.Clone()
	}
	return c
}
