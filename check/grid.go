package check

import (
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"strings"

	"example.com/threepass/property"
)

// Case gives values to some of the paper's letters. C is 1 unless an axis sets it.
type Case struct {
	H, G, C, N, M int
	T, P          *big.Rat // shared among cases, so not to be changed

	set string // the letters that have values
}

// Reach is the case's size.
func (c Case) Reach() Reach { return Reach{N: c.N, H: c.H, G: c.G, M: c.M} }

// String writes the letters that have values.
func (c Case) String() string {
	var parts []string
	for _, l := range []Letter{M, H, G, C, N} {
		if strings.Contains(c.set, string(l)) {
			parts = append(parts, fmt.Sprintf("%s=%d", l, *l.of(&c)))
		}
	}
	for _, f := range []Fraction{Time, Chance} {
		if value := *f.of(&c); value != nil {
			parts = append(parts, fmt.Sprintf("%s=%s", f, value.RatString()))
		}
	}
	return strings.Join(parts, " ")
}

// An Axis gives one or two letters their values, and describes them.
type Axis struct {
	text string
	each func(Case) []Case
	// draw picks a value at random, or the largest if rng is nil. It reports false if
	// the case is to be drawn again. If draw is nil, one of each's values is taken.
	draw func(Case, *rand.Rand) (Case, bool)
	// shrink returns simpler cases, and has reports whether a case is still on the
	// axis after another has shrunk. Either may be nil.
	shrink func(Case) []Case
	has    func(Case) bool
}

func describe(axes []Axis) string {
	texts := make([]string, len(axes))
	for i, a := range axes {
		texts[i] = a.text
	}
	return strings.Join(texts, "; ")
}

// Grid is the source of every combination of the axes' values. The first axis changes
// most slowly, and an axis may depend on those before it.
func Grid(axes ...Axis) Source[Case] {
	return listed(describe(axes), func() []Case {
		cases := []Case{{C: 1}}
		for _, a := range axes {
			var next []Case
			for _, c := range cases {
				next = append(next, a.each(c)...)
			}
			cases = next
		}
		return cases
	})
}

// Draw is the source of so many random points of a grid. In a range the logarithm is
// about uniform. The last case takes the largest value of every axis, so that corner
// must be one that Where allows. A counterexample is shrunk.
func Draw(count int, axes ...Axis) Source[Case] {
	corner, _ := drawOnce(axes, nil)
	draw := func(rng *rand.Rand, size float64) Case {
		if size == 1 {
			rng = nil
		}
		for range 100_000 {
			if c, ok := drawOnce(axes, rng); ok {
				return c
			}
		}
		panic("check.Draw: Where excludes the largest case, or nearly every case")
	}
	scope := fmt.Sprintf("%d drawn from %s", count, describe(axes))
	shrink := func(c Case) iter.Seq[Case] { return shrinkCase(axes, c) }
	return generated(count, scope, corner.Reach(), property.Generator[Case]{Draw: draw, Shrink: shrink})
}

func drawOnce(axes []Axis, rng *rand.Rand) (c Case, ok bool) {
	c.C = 1
	for _, a := range axes {
		if a.draw == nil {
			c, ok = oneOf(a.each(c), rng)
		} else {
			c, ok = a.draw(c, rng)
		}
		if !ok {
			break
		}
	}
	return c, ok
}

// oneOf picks a case at random, or the last if rng is nil.
func oneOf(cases []Case, rng *rand.Rand) (Case, bool) {
	switch {
	case len(cases) == 0:
		return Case{}, false
	case rng == nil:
		return cases[len(cases)-1], true
	}
	return cases[rng.IntN(len(cases))], true
}

func shrinkCase(axes []Axis, c Case) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for _, a := range axes {
			if a.shrink == nil {
				continue
			}
			for _, simpler := range a.shrink(c) {
				if onAxes(axes, simpler) && !yield(simpler) {
					return
				}
			}
		}
	}
}

func onAxes(axes []Axis, c Case) bool {
	for _, a := range axes {
		if a.has != nil && !a.has(c) {
			return false
		}
	}
	return true
}
