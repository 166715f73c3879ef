package claims

import (
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"example.com/threepass/internal/integer"
	"example.com/threepass/property"
)

// size is a case of (ch, cg, 1)-Shellsort on n elements, with h and g coprime.
type size struct{ h, g, n, c int }

func (s size) String() string {
	if s.c > 1 {
		return fmt.Sprintf("h=%d g=%d c=%d n=%d", s.h, s.g, s.c, s.n)
	}
	return fmt.Sprintf("h=%d g=%d n=%d", s.h, s.g, s.n)
}

// gaps is a case that depends on h and g alone.
type gaps struct{ h, g int }

func (p gaps) String() string { return fmt.Sprintf("h=%d g=%d", p.h, p.g) }

// number is a case with one parameter.
type number struct {
	name  string
	value int
}

func (n number) String() string { return fmt.Sprintf("%s=%d", n.name, n.value) }

// moment is a size at a time t.
type moment struct {
	size
	t *big.Rat
}

func (m moment) String() string { return fmt.Sprintf("%v t=%s", m.size, m.t.RatString()) }

// binomial is the law of m trials of chance t; g is a modulus, if one is needed.
type binomial struct {
	m, g int
	t    *big.Rat
}

func (b binomial) String() string {
	if b.g == 0 {
		return fmt.Sprintf("m=%d p=%s", b.m, b.t.RatString())
	}
	return fmt.Sprintf("m=%d g=%d t=%s", b.m, b.g, b.t.RatString())
}

func span(from, to int) []int {
	var values []int
	for v := from; v <= to; v++ {
		values = append(values, v)
	}
	return values
}

func numbers(name string, values ...int) []number {
	cases := make([]number, len(values))
	for i, v := range values {
		cases[i] = number{name, v}
	}
	return cases
}

// coprime lists the coprime pairs with h ≤ maxH and g ≤ maxG.
func coprime(maxH, maxG int) []gaps {
	var cases []gaps
	for _, p := range integer.CoprimePairs(1, maxH, 1, maxG) {
		cases = append(cases, gaps{p.H, p.G})
	}
	return cases
}

// sizes crosses pairs with sizes, smaller n first.
func sizes(pairs []gaps, c int, ns ...int) []size {
	var cases []size
	for _, n := range ns {
		for _, p := range pairs {
			cases = append(cases, size{p.h, p.g, n, c})
		}
	}
	return cases
}

// withFactors crosses pairs with sizes, and with c = 2, 3 and 5.
func withFactors(pairs []gaps, ns ...int) []size {
	return slices.Concat(sizes(pairs, 2, ns...), sizes(pairs, 3, ns...), sizes(pairs, 5, ns...))
}

// enumerable lists every n ≤ maxN with every coprime h, g ≤ n + 1.
func enumerable(maxN int) []size {
	var cases []size
	for n := range maxN + 1 {
		cases = append(cases, sizes(coprime(n+1, n+1), 1, n)...)
	}
	return cases
}

const timesScope = "t ∈ {0, 1/100, 1/10, 1/3, 1/2, 9/10, 1}"

func times() []*big.Rat {
	return []*big.Rat{frac(0, 1), frac(1, 100), frac(1, 10), frac(1, 3), frac(1, 2), frac(9, 10), frac(1, 1)}
}

// binomials crosses numbers of trials with the moduli up to maxG, and the times.
func binomials(ms []int, maxG int) []binomial {
	var cases []binomial
	for _, m := range ms {
		for _, g := range span(1, maxG) {
			for _, t := range times() {
				cases = append(cases, binomial{m, g, t})
			}
		}
	}
	return cases
}

// moments lists sizes on both sides of n = 4h and far above, at the times.
func moments(maxH, maxG int) (cases []moment, scope string) {
	for _, p := range coprime(maxH, maxG) {
		for _, n := range []int{1, p.h + 1, 4*p.h - 1, 4 * p.h, 4*p.h + 1, 60*p.h + 1} {
			for _, t := range times() {
				cases = append(cases, moment{size{p.h, p.g, n, 1}, t})
			}
		}
	}
	return cases, fmt.Sprintf("coprime h ≤ %d, g ≤ %d; n ∈ {1, h + 1, 4h − 1, 4h, 4h + 1, 60h + 1}; %s", maxH, maxG, timesScope)
}

// randomBinomials draws m ≤ maxM, g ≤ maxG and t with a denominator up to 1,000.
func randomBinomials(maxM, maxG int) property.Generator[binomial] {
	return property.Generator[binomial]{
		Draw: func(rng *rand.Rand, _ float64) binomial {
			denominator := property.Scale(rng, 1000)
			return binomial{property.Scale(rng, maxM), property.Scale(rng, maxG), frac(rng.IntN(denominator+1), denominator)}
		},
		Shrink: func(b binomial) iter.Seq[binomial] {
			return shrinkEach(b, func(b *binomial) *int { return &b.m }, func(b *binomial) *int { return &b.g })
		},
	}
}

// randomSizes draws coprime h ≤ maxH and g ≤ maxG, and n ≤ maxN.
func randomSizes(maxH, maxG, maxN int) property.Generator[size] {
	return property.Generator[size]{
		Draw: func(rng *rand.Rand, _ float64) size {
			h, g := property.Coprime(rng, maxH, maxG)
			return size{h, g, property.Scale(rng, maxN), 1}
		},
		Shrink: func(s size) iter.Seq[size] { return shrinkEach(s, func(s *size) *int { return &s.n }) },
	}
}

// shrinkEach yields copies of a case with one field made smaller, down to 1.
func shrinkEach[T any](c T, fields ...func(*T) *int) iter.Seq[T] {
	return func(yield func(T) bool) {
		for _, field := range fields {
			for v := range property.Smaller(*field(&c), 1) {
				smaller := c
				if *field(&smaller) = v; !yield(smaller) {
					return
				}
			}
		}
	}
}

// listed writes pairs for a scope.
func listed(pairs []gaps) string {
	names := make([]string, len(pairs))
	for i, p := range pairs {
		names[i] = fmt.Sprintf("(%d, %d)", p.h, p.g)
	}
	return "(h, g) = " + strings.Join(names, ", ")
}
