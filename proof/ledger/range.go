package ledger

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/threepass/internal/limit"
)

// Range is the whole numbers From, …, To. Its text is 7, 2..12 or 2.. (no end).
type Range struct {
	From, To int // To may be formula.Unbounded
}

// Open reports whether the range has no end.
func (r Range) Open() bool { return r.To == limit.Unbounded }

// Valid reports whether the range has numbers, and its ends lie from 1 to 10^15.
func (r Range) Valid() bool {
	return 1 <= r.From && r.From <= min(r.To, limit.N) && (r.Open() || r.To <= limit.N)
}

// Has reports whether n is in the range.
func (r Range) Has(n int) bool { return r.From <= n && n <= r.To }

// Meet is the intersection, which is not Valid if it is empty.
func (r Range) Meet(s Range) Range { return Range{max(r.From, s.From), min(r.To, s.To)} }

func (r Range) String() string {
	switch {
	case r.Open():
		return fmt.Sprintf("%d..", r.From)
	case r.From == r.To:
		return strconv.Itoa(r.From)
	}
	return fmt.Sprintf("%d..%d", r.From, r.To)
}

// MarshalText is String.
func (r Range) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads what String writes of a valid range, and nothing else.
func (r *Range) UnmarshalText(text []byte) error {
	from, to, dots := strings.Cut(string(text), "..")
	r.From, _ = strconv.Atoi(from) // a bad number is not written back the same
	r.To, _ = strconv.Atoi(to)
	if !dots {
		r.To = r.From
	} else if to == "" {
		r.To = limit.Unbounded
	}
	if !r.Valid() || r.String() != string(text) {
		return fmt.Errorf("%.40q is not a range such as 7, 2..12 or 2.., with ends from 1 to 10^15", text)
	}
	return nil
}
