package proof

import (
	"cmp"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/proof/criterion"
	"example.com/threepass/proof/ledger"
)

// Range is the whole numbers From, …, To, where To may be formula.Unbounded.
type Range = ledger.Range

// Pair is a pair of gaps, H and G.
type Pair = integer.Pair

// AtLeast is the range with no end.
func AtLeast(from int) Range { return Range{From: from, To: formula.Unbounded} }

// Box is the coprime pairs with h in H and g in G.
type Box struct{ H, G Range }

// Validate refuses a box that is out of reach, or has no coprime pair.
func (b Box) Validate() error {
	gaps := func(name string, r Range) error {
		if r.Open() {
			r.To = r.From
		}
		return cmp.Or(limit.Within(name, r.From, 1, limit.N), limit.Within(name, r.To, r.From, limit.N))
	}
	if err := cmp.Or(gaps("h", b.H), gaps("g", b.G)); err != nil {
		return err
	}
	if len(b.corner(1)) == 0 {
		return limit.Refuse("h and g must be coprime, and no pair with h in %v and g in %v is", b.H, b.G)
	}
	return nil
}

// corner lists up to so many of the box's pairs, by increasing h + g.
func (b Box) corner(count int) (pairs []Pair) {
	for sum := b.H.From + b.G.From; sum-b.H.To <= b.G.To; sum++ {
		for h := max(b.H.From, sum-b.G.To); h <= min(b.H.To, sum-b.G.From); h++ {
			if integer.GCD(h, sum-h) != 1 {
				continue
			}
			pairs = append(pairs, Pair{H: h, G: sum - h})
			if len(pairs) == count {
				return pairs
			}
		}
	}
	return pairs
}

// Pairs lists the box's pairs, by h and then by g, unless they are too many or too
// large to walk one by one.
func (b Box) Pairs() ([]Pair, error) {
	if b.H.Open() || b.G.Open() {
		return nil, limit.Refuse("an open box has infinitely many pairs")
	}
	err := cmp.Or(limit.Within("h", b.H.To, 1, limit.SweepGap), limit.Within("g", b.G.To, 1, limit.SweepGap),
		limit.Within("the number of pairs in the box", (b.H.To-b.H.From+1)*(b.G.To-b.G.From+1), 1, limit.SweepPairs))
	if err != nil {
		return nil, err
	}
	return integer.CoprimePairs(b.H.From, b.H.To, b.G.From, b.G.To), nil
}

func (b Box) meet(c Box) Box { return Box{b.H.Meet(c.H), b.G.Meet(c.G)} }

func (b Box) empty() bool { return !b.H.Valid() || !b.G.Valid() }

// tiles lists the boxes that meet b and that one inequality could be about: each side
// is one gap below 256, or all from 256 on.
func (b Box) tiles() (tiles []Box) {
	sides := func(r Range) (sides []Range) {
		for gap := r.From; gap <= r.To && gap < criterion.Large; gap++ {
			sides = append(sides, Range{From: gap, To: gap})
		}
		if r.To >= criterion.Large {
			sides = append(sides, AtLeast(criterion.Large))
		}
		return sides
	}
	gs := sides(b.G)
	for _, h := range sides(b.H) {
		for _, g := range gs {
			tiles = append(tiles, Box{h, g})
		}
	}
	return tiles
}

// single reports whether the box is one pair of numbers.
func (b Box) single() bool { return b.H.From == b.H.To && b.G.From == b.G.To }
