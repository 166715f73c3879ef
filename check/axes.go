package check

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/threepass/internal/integer"
	"example.com/threepass/property"
)

// Letter is an integer of a Case.
type Letter string

// The gaps are (ch, cg, 1), the array has n elements, and a binomial has m trials.
const (
	H Letter = "h"
	G Letter = "g"
	C Letter = "c"
	N Letter = "n"
	M Letter = "m"
)

func (l Letter) of(c *Case) *int {
	return [...]*int{&c.H, &c.G, &c.C, &c.N, &c.M}[strings.Index("hgcnm", string(l))]
}

func (l Letter) give(c Case, value int) Case {
	*l.of(&c) = value
	if !strings.Contains(c.set, string(l)) {
		c.set += string(l)
	}
	return c
}

// vary makes a case for each value.
func vary[V any](c Case, values []V, give func(Case, V) Case) []Case {
	cases := make([]Case, len(values))
	for i, value := range values {
		cases[i] = give(c, value)
	}
	return cases
}

// membership writes "n = 5" or "n ∈ {5, 7}".
func membership[V any](name string, values []V, write func(V) string) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = write(value)
	}
	if len(texts) == 1 {
		return name + " = " + texts[0]
	}
	return name + " ∈ {" + strings.Join(texts, ", ") + "}"
}

// short writes 1000000 as 10^6.
func short(n int) string {
	text := fmt.Sprint(n)
	if zeros := len(text) - 1; zeros >= 4 && text == "1"+strings.Repeat("0", zeros) {
		return fmt.Sprint("10^", zeros)
	}
	return text
}

// In gives the letter the listed values.
func (l Letter) In(values ...int) Axis {
	return Axis{
		text: membership(string(l), values, short),
		each: func(c Case) []Case { return vary(c, values, l.give) },
	}
}

// Range gives the letter every value from one to another.
func (l Letter) Range(from, to int) Axis {
	return Axis{
		text: fmt.Sprintf("%s ≤ %s ≤ %s", short(from), l, short(to)),
		each: func(c Case) (cases []Case) {
			for value := from; value <= to; value++ {
				cases = append(cases, l.give(c, value))
			}
			return cases
		},
		draw: func(c Case, rng *rand.Rand) (Case, bool) {
			if rng == nil || to <= from {
				return l.give(c, to), from <= to
			}
			return l.give(c, from-1+property.Scale(rng, to-from+1)), true
		},
		shrink: func(c Case) []Case { return vary(c, slices.Collect(property.Smaller(*l.of(&c), from)), l.give) },
	}
}

// Is gives the letter a value that depends on earlier ones, as the text states.
func (l Letter) Is(text string, value func(Case) int) Axis {
	return Axis{
		text: fmt.Sprintf("%s = %s", l, text),
		each: func(c Case) []Case { return []Case{l.give(c, value(c))} },
		has:  func(c Case) bool { return *l.of(&c) == value(c) },
	}
}

// Linear is the value Times·x + Plus, for another letter x.
type Linear struct{ Times, Plus int }

// Near gives the letter values that depend on an earlier one, such as n = 4h − 1.
func (l Letter) Near(other Letter, values ...Linear) Axis {
	write := func(v Linear) string {
		if v.Times == 0 {
			return short(v.Plus)
		}
		text := string(other)
		if v.Times != 1 {
			text = fmt.Sprintf("%d%s", v.Times, other)
		}
		if v.Plus != 0 {
			text += strings.NewReplacer("+", " + ", "-", " − ").Replace(fmt.Sprintf("%+d", v.Plus))
		}
		return text
	}
	each := func(c Case) []Case {
		return vary(c, values, func(c Case, v Linear) Case { return l.give(c, v.Times**other.of(&c)+v.Plus) })
	}
	return Axis{
		text: membership(string(l), values, write),
		each: each,
		has:  func(c Case) bool { return slices.Contains(each(c), c) },
	}
}

// Pairs gives h and g the listed values.
func Pairs(pairs ...[2]int) Axis {
	return Axis{
		text: membership("(h, g)", pairs, func(p [2]int) string { return fmt.Sprintf("(%d, %d)", p[0], p[1]) }),
		each: func(c Case) []Case {
			return vary(c, pairs, func(c Case, p [2]int) Case { return G.give(H.give(c, p[0]), p[1]) })
		},
	}
}

// Coprime gives h and g every coprime pair of values from least on.
func Coprime(least, maxH, maxG int) Axis {
	hs, gs := H.Range(least, maxH), G.Range(least, maxG)
	coprime := func(c Case) bool { return integer.GCD(c.H, c.G) == 1 }
	text := fmt.Sprintf("coprime %s and %s", hs.text, gs.text)
	if maxH == maxG {
		text = fmt.Sprintf("coprime %d ≤ h, g ≤ %d", least, maxH)
	}
	return Axis{
		text: text, has: coprime,
		each: func(c Case) (cases []Case) {
			for _, c := range hs.each(c) {
				cases = append(cases, gs.each(c)...)
			}
			return slices.DeleteFunc(cases, func(c Case) bool { return !coprime(c) })
		},
		draw: func(c Case, rng *rand.Rand) (Case, bool) {
			c, someH := hs.draw(c, rng)
			c, someG := gs.draw(c, rng)
			for rng == nil && !coprime(c) && c.H > least {
				c.H--
			}
			return c, someH && someG && coprime(c)
		},
		shrink: func(c Case) []Case {
			simpler := append(hs.shrink(c), gs.shrink(c)...)
			for i := range simpler {
				for !coprime(simpler[i]) && simpler[i].H < c.H-1 {
					simpler[i].H++
				}
			}
			return simpler
		},
	}
}

// And is the axis with the values of both. The second should have the larger ones.
func (a Axis) And(b Axis) Axis {
	return Axis{text: a.text + ", and " + b.text, each: func(c Case) []Case { return append(a.each(c), b.each(c)...) }}
}

// Where keeps the cases that meet a condition, which the text states.
func Where(text string, keep func(Case) bool) Axis {
	return Axis{text: "where " + text, has: keep, each: func(c Case) []Case {
		if keep(c) {
			return []Case{c}
		}
		return nil
	}}
}

// Fraction is a rational of a Case, from 0 to 1.
type Fraction string

// The fractions: Case.T and Case.P.
const (
	Time   Fraction = "t"
	Chance Fraction = "p"
)

func (f Fraction) of(c *Case) **big.Rat {
	if f == Time {
		return &c.T
	}
	return &c.P
}

func (f Fraction) give(c Case, value *big.Rat) Case {
	*f.of(&c) = value
	return c
}

// In gives the fraction the listed values.
func (f Fraction) In(values ...*big.Rat) Axis {
	return Axis{
		text: membership(string(f), values, (*big.Rat).RatString),
		each: func(c Case) []Case { return vary(c, values, f.give) },
	}
}

// Denominators gives the fraction every value in [0, 1] whose denominator is at most the
// given one. Draw takes only those strictly between, and 1/2 for the largest.
func (f Fraction) Denominators(most int) Axis {
	return Axis{
		text: fmt.Sprintf("%s with a denominator up to %s", f, short(most)),
		each: func(c Case) []Case {
			values := []*big.Rat{new(big.Rat)}
			for _, p := range integer.CoprimePairs(1, most, 1, most) {
				if p.G <= p.H {
					values = append(values, integer.Frac(p.G, p.H))
				}
			}
			return vary(c, values, f.give)
		},
		draw: func(c Case, rng *rand.Rand) (Case, bool) {
			if rng == nil {
				return f.give(c, big.NewRat(1, 2)), most >= 2
			}
			denominator := 1 + property.Scale(rng, most-1)
			return f.give(c, integer.Frac(1+rng.IntN(denominator-1), denominator)), most >= 2
		},
	}
}
