// Package trial tries a user's relation on every case of a box.
package trial

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/relation"
	"example.com/threepass/relation/paper"
)

// The limits on a box.
const (
	mostPairs = 1_000_000 // coprime or not
	mostCases = 10_000_000
	mostKept  = 1_000_000 // cases, if every one is to be written
)

// Letters are the variables, in the order of a Case.
var Letters = []string{"h", "g", "n"}

// A Case is h, g and n.
type Case [3]int

func (c Case) String() string { return fmt.Sprintf("h = %d, g = %d, n = %d", c[0], c[1], c[2]) }

func (c Case) value(letter int) relation.Value { return relation.Int(c[letter]) }

// Parse reads a relation with one sign.
func Parse(text string) (*relation.Relation, error) {
	r, err := relation.Vocabulary{Variables: Letters, Functions: paper.Functions()}.Parse(text)
	if err == nil && len(r.Signs) > 1 {
		return nil, limit.Refuse("try takes one comparison at a time; begin with '%s'", r.Link(0))
	}
	return r, err
}

// Box is every coprime pair of two ranges, with every size of some others.
type Box struct {
	H, G  input.Range
	Sizes []input.Range // apart, and rising

	pairs  []integer.Pair
	sizes  int
	before []int // the sizes before each range
}

func length(r input.Range) int { return int(r.To-r.From) + 1 }

// NewBox takes closed ranges. Those of the sizes may overlap.
func NewBox(h, g input.Range, sizes []input.Range) (*Box, error) {
	err := cmp.Or(
		limit.Within("h", h.From, 1, limit.Gap), limit.Within("h", h.To, 1, limit.Gap),
		limit.Within("g", g.From, 1, limit.Gap), limit.Within("g", g.To, 1, limit.Gap),
	)
	if err != nil {
		return nil, err
	}
	if err := limit.Within("the number of pairs", length(h)*length(g), 1, mostPairs); err != nil {
		return nil, err
	}
	b := &Box{H: h, G: g, pairs: integer.CoprimePairs(int(h.From), int(h.To), int(g.From), int(g.To))}
	if len(b.pairs) == 0 {
		return nil, limit.Refuse("no h in %v is coprime to a g in %v", h, g)
	}
	byStart := func(a, b input.Range) int { return cmp.Compare(a.From, b.From) }
	for _, r := range slices.SortedFunc(slices.Values(sizes), byStart) {
		if err := limit.Size(int(r.To)); err != nil {
			return nil, err
		}
		if last := len(b.Sizes) - 1; last >= 0 && r.From <= b.Sizes[last].To+1 {
			b.Sizes[last].To = max(b.Sizes[last].To, r.To)
		} else {
			b.Sizes = append(b.Sizes, r)
		}
	}
	for _, r := range b.Sizes {
		b.before = append(b.before, b.sizes)
		b.sizes += length(r)
	}
	if cases := float64(b.sizes) * float64(len(b.pairs)); cases > mostCases {
		return nil, limit.Refuse("the box has %.0f cases, and the limit is %d; take a part of it", cases, mostCases)
	}
	return b, nil
}

// Cases counts the cases.
func (b *Box) Cases() int { return len(b.pairs) * b.sizes }

// at is case i, in the order of h, then g, then n.
func (b *Box) at(i int) Case {
	pair, rest := b.pairs[i/b.sizes], i%b.sizes
	next, _ := slices.BinarySearch(b.before, rest+1)
	return Case{pair.H, pair.G, int(b.Sizes[next-1].From) + rest - b.before[next-1]}
}

// evenly picks at most so many of the numbers below count, from the greatest down to 0.
func evenly(count, most int) []int {
	picked := make([]int, min(count, most))
	for i := range picked {
		picked[i] = count - 1 - i*(count-1)/max(len(picked)-1, 1)
	}
	return picked
}

// checkWork refuses a box that would take too long. It estimates from a lattice of cases, the
// largest first, and stops as soon as their shares are past the limit.
func (b *Box) checkWork(ctx context.Context, r *relation.Relation) error {
	pairs, sizes := evenly(len(b.pairs), 24), evenly(b.sizes, 12)
	share := float64(len(b.pairs)) / float64(len(pairs)*len(sizes))
	seconds := 0.0
	for _, pair := range pairs {
		for _, size := range sizes {
			cost := r.Cost(b.at(pair*b.sizes + size).value)
			seconds += share * (cost.Once + float64(b.sizes)*cost.Each)
			if seconds > limit.Seconds {
				return limit.Refuse("this box is out of reach: it would take more than the limit of %d s "+
					"of one core; take fewer or smaller cases", limit.Seconds)
			}
			if err := ctx.Err(); err != nil {
				return err
			}
		}
	}
	return nil
}
