package arrays

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"example.com/threepass/cmd/threepass/internal/numeral"
)

const (
	zeroClass    = 1 << 31
	exponentBias = 1 << 30 // exceeds maxExponent
	leastHead    = 1e18    // the least number of numeral.HeadDigits digits
	minRadix     = 64      // the fewest entries worth a radix pass
)

// entry is a value in 16 bytes. Entries order as (class, digits) do, except
// that tails settle ties between values longer than numeral.HeadDigits.
type entry struct {
	digits uint64 // the head, padded to numeral.HeadDigits and complemented if negative; or a letter
	class  uint32 // zeroClass ± the biased exponent
	index  uint32 // the value's place in the input
}

// tails holds the values' tails by index, as far as the last that has one.
type tails []string

func (t tails) of(e entry) string {
	if int(e.index) >= len(t) {
		return ""
	}
	return t[e.index]
}

func newEntry(d numeral.Decimal, index int) entry {
	e, size := entry{d.Head, zeroClass, uint32(index)}, uint32(d.Exp+exponentBias)
	if d.Head == 0 {
		return e
	}
	for e.digits < leastHead {
		e.digits *= 10
	}
	if d.Neg {
		e.digits, size = ^e.digits, -size
	}
	e.class += size
	return e
}

// value undoes newEntry.
func (e entry) value(t tails) numeral.Decimal {
	d := numeral.Decimal{Head: e.digits, Tail: []byte(t.of(e)), Neg: e.class < zeroClass}
	size := e.class - zeroClass
	if d.Neg {
		d.Head, size = ^d.Head, -size
	}
	d.Exp = int32(size) - exponentBias
	return d
}

// compare orders two entries by their exact values.
func (t tails) compare(a, b entry) int {
	switch {
	case a.class != b.class:
		return cmp.Compare(a.class, b.class)
	case a.digits != b.digits || t == nil:
		return cmp.Compare(a.digits, b.digits)
	case a.class < zeroClass:
		a, b = b, a
	}
	return cmp.Compare(t.of(a), t.of(b))
}

// rank gives the values their dense ranks.
func (a *Array) rank(ctx context.Context) error {
	entries := a.values
	if err := sortEntries(ctx, entries, a.tails); err != nil {
		return err
	}
	a.Keys, a.values = make([]int, len(entries)), entries[:0] // compacted in place
	for _, e := range entries {
		if n := len(a.values); n == 0 || a.tails.compare(a.values[n-1], e) != 0 {
			a.values = append(a.values, e)
		}
		a.Keys[e.index] = len(a.values) - 1
	}
	if len(a.values) < len(entries)/2 {
		a.values = slices.Clone(a.values)
	}
	return nil
}

// sortEntries is an in-place radix sort on the highest eight bits that differ.
// Unlike a library sort, it can stop when ctx ends.
func sortEntries(ctx context.Context, entries []entry, t tails) error {
	var differ entry
	for _, e := range entries {
		differ.class |= e.class ^ entries[0].class
		differ.digits |= e.digits ^ entries[0].digits
	}
	if len(entries) < minRadix || differ == (entry{}) {
		slices.SortFunc(entries, t.compare)
		return ctx.Err()
	}
	shift := uint(max(bits.Len64(cmp.Or(uint64(differ.class), differ.digits))-8, 0))
	radix := func(e entry) uint8 {
		if differ.class != 0 {
			return uint8(e.class >> shift)
		}
		return uint8(e.digits >> shift)
	}
	var next, ends [256]int // of each radix's group
	for _, e := range entries {
		ends[radix(e)]++
	}
	for b := 1; b < len(ends); b++ {
		next[b], ends[b] = ends[b-1], ends[b]+ends[b-1]
	}
	start := 0
	for b, end := range ends {
		for ; next[b] < end; next[b]++ {
			e := entries[next[b]]
			for home := radix(e); int(home) != b; home = radix(e) {
				e, entries[next[home]] = entries[next[home]], e
				next[home]++
			}
			entries[next[b]] = e
		}
		if end-start > 1 {
			if err := sortEntries(ctx, entries[start:end], t); err != nil {
				return err
			}
		}
		start = end
	}
	return nil
}
