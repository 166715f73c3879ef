package claims

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/internal/interval"
)

// A predicate returns nil if the statement holds in its case. The comparisons here
// make the other answers; none lets a bare float decide.

// mismatch refutes a statement.
type mismatch struct{ input, relation, left, right string }

func (m *mismatch) Error() string {
	return fmt.Sprintf("%s fails: the sides are %s and %s", m.relation, m.left, m.right)
}

// unsettled leaves a statement undecided.
type unsettled struct{ reason string }

func (u *unsettled) Error() string { return u.reason }

func differ[T any](relation string, left, right T) error {
	return &mismatch{relation: relation, left: abridge(fmt.Sprint(left)), right: abridge(fmt.Sprint(right))}
}

func abridge(text string) string {
	if runes := []rune(text); len(runes) > 200 {
		return string(runes[:200]) + "…"
	}
	return text
}

func equal[T comparable](relation string, left, right T) error {
	if left != right {
		return differ(relation, left, right)
	}
	return nil
}

func equalInts(relation string, left, right []int) error {
	if !slices.Equal(left, right) {
		return differ(relation, left, right)
	}
	return nil
}

// compareRats wants the sign of left − right to be one of those given.
func compareRats(relation string, left, right *big.Rat, signs ...int) error {
	if slices.Contains(signs, left.Cmp(right)) {
		return nil
	}
	write := func(r *big.Rat) string {
		if r.Num().BitLen()+r.Denom().BitLen() > 300 {
			return interval.Rat(r).String()
		}
		return r.RatString()
	}
	return differ(relation, write(left), write(right))
}

func equalRats(relation string, left, right *big.Rat) error {
	return compareRats(relation, left, right, 0)
}

func atMostRat(relation string, left, right *big.Rat) error {
	return compareRats(relation, left, right, -1, 0)
}

// below decides left < right.
func below(relation string, left, right interval.Interval) error {
	return decide(relation, left, right, left.Hi < right.Lo, left.Lo >= right.Hi)
}

// atMost decides left ≤ right.
func atMost(relation string, left, right interval.Interval) error {
	return decide(relation, left, right, left.Hi <= right.Lo, left.Lo > right.Hi)
}

func decide(relation string, left, right interval.Interval, holds, fails bool) error {
	switch {
	case holds:
		return nil
	case fails:
		return differ(relation, left, right)
	}
	return &unsettled{fmt.Sprintf("%s: the enclosures %v and %v overlap", relation, left, right)}
}

// at names the input of a mismatch, where the case alone would not show it.
func at[T any](input T, err error) error {
	if m := (*mismatch)(nil); errors.As(err, &m) {
		m.input = abridge(fmt.Sprint(input))
	}
	return err
}
