package shellsort

import "slices"

// Counters follows one column of the tables as values enter in increasing order,
// in constant time a value. It is also section 11's J table and, for the gaps
// (g, f), its I table. Call Reset first.
type Counters struct {
	Y, J []int // as in Column
	At   []int // At[j] counts the classes k with J[k] = j; Q is its sum over H

	step int // h mod g
}

// Reset starts again, with no value entered, and keeps the memory.
func (c *Counters) Reset(h, g int) {
	c.Y, c.J, c.At, c.step = zeros(c.Y, h), zeros(c.J, h), zeros(c.At, g), h%g
	j := 0
	for k := range h {
		c.J[k] = j
		c.At[j]++
		j = wrap(j+1, g)
	}
}

// Enter puts the next value in class k, and returns the list that it goes to.
func (c *Counters) Enter(k int) int {
	j := c.J[k]
	c.Y[k]++
	c.J[k] = c.Next(j)
	c.At[j]--
	c.At[c.J[k]]++
	return j
}

// Next returns (j + h) mod g.
func (c *Counters) Next(j int) int { return wrap(j+c.step, len(c.At)) }

// wrap is j mod g, for j < 2g.
func wrap(j, g int) int {
	if j >= g {
		return j - g
	}
	return j
}

func zeros[T int | uint16 | uint32 | uint64](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
