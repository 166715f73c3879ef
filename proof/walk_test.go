package proof

import (
	"math/big"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// holds checks a block from its documented meaning alone.
func holds(t *testing.T, pair *formula.Pair, h int, b Block, margin *big.Rat) bool {
	t.Helper()
	bound := pair.Spread
	if b.Step != 1 {
		bound = pair.Drift
	}
	for _, side := range [][2]int{{b.From, b.At}, {b.At, b.To}} {
		if side[0] != side[1] && !(bound(side[0], side[1]) <= b.Drift) {
			return false
		}
	}
	least := new(big.Rat).SetFloat64(b.Deficit.Lo)
	if b.Exact {
		least, _ = pair.ExactDeficit(t.Context(), b.At)
	} else if again, _ := pair.Deficit(t.Context(), b.At, b.Accuracy); again != b.Deficit.Enclosure() {
		return false
	}
	return (b.Step == 1 || b.Step == h) && (b.At-b.From)%b.Step == 0 &&
		least.Sub(least, new(big.Rat).SetFloat64(b.Drift)).Cmp(margin) >= 0
}

func TestBlocksHoldAndCoverTheRange(t *testing.T) {
	steps := map[bool]int{}
	for _, c := range []struct {
		h, g int
		q    Question
	}{
		{3, 2, question(1, open, "0")}, {5, 4, question(1, open, "0")}, {13, 8, question(1, open, "0")},
		{37, 3, question(1, open, "0")}, {2, 9, question(3, 5001, "1")}, {5, 4, question(200, open, "2")},
		{5, 4, question(1000, 30_003, "2.15")}, {7, 3, question(5, 7, "0")}, {1, 3, question(2, open, "0")},
	} {
		r := mustDecide(t, c.h, c.g, c.q)
		pair, _ := formula.NewPair(c.h, c.g)
		for _, b := range r.Blocks {
			if !holds(t, pair, c.h, b, c.q.Margin) || b.To > c.q.To {
				t.Fatalf("(%d, %d), %v: %+v does not hold", c.h, c.g, c.q, b)
			}
			if b.From != b.To {
				steps[b.Step == 1]++
			}
		}
		for n := c.q.From; n < c.q.From+c.h && n <= c.q.To; n++ {
			next := n // the least of its residue not yet covered
			for _, b := range r.Blocks {
				for b.From <= next && next <= b.To && (next-b.From)%b.Step == 0 && next != open {
					next += c.h
					if b.To == open {
						next = open
					}
				}
			}
			if next <= c.q.To && next != open {
				t.Errorf("(%d, %d), %v: nothing covers n = %d", c.h, c.g, c.q, next)
			}
		}
	}
	if steps[true] == 0 || steps[false] == 0 {
		t.Errorf("one kind of block was never used: %v", steps)
	}
}

func TestABlockEndsAtInfinityOnlyIfTheDriftAllows(t *testing.T) {
	pair, _ := formula.NewPair(5, 4)
	d, drift := newDecider(pair, 5, 4, question(1, open, "0")), pair.Drift(limit.N, open)
	if short, long := d.reach(limit.N, 5, drift), d.reach(limit.N, 5, 1.01*drift); short != limit.N || long != open {
		t.Errorf("the blocks end at %d and %d", short, long)
	}
}
