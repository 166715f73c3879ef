package cli

import (
	"cmp"
	"context"

	"example.com/threepass/cmd/threepass/internal/input"
	"example.com/threepass/cmd/threepass/internal/render"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// A grid is the sorts that a command is asked about: by size, and then by list of gaps.
type grid struct {
	sizes sizes
	lists []gapChoice
	isBox bool
}

// newGrid checks every list before any is run.
func newGrid(s sizes, lists []gapChoice) (grid, error) {
	for _, list := range lists {
		if _, err := list.sorting(s.largest()); err != nil {
			return grid{}, err
		}
	}
	return grid{sizes: s, lists: lists}, nil
}

// readGrid reads the flags of sizesFlags and gapListsFlag.
func readGrid(readSizes func() (sizes, error), readLists gapsReader, words []string) (grid, error) {
	s, badSizes := readSizes()
	if badSizes != nil {
		return grid{}, badSizes
	}
	lists, err := readLists(words)
	if err != nil {
		return grid{}, err
	}
	return newGrid(s, lists)
}

// isTable reports whether the result is to have rows.
func (g grid) isTable() bool { return g.sizes.several || len(g.lists) > 1 || g.isBox }

func (g grid) count() int { return len(g.sizes.list) * len(g.lists) }

func (g grid) at(i int) (render.Sort, error) {
	return g.lists[i%len(g.lists)].sort(g.sizes.list[i/len(g.lists)])
}

// each visits the sorts in turn, until one fails or the context ends.
func (g grid) each(ctx context.Context, visit func(render.Sort) error) error {
	for i := range g.count() {
		sort, err := g.at(i)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if err := visit(sort); err != nil {
			return err
		}
	}
	return nil
}

// sortsOf returns the sorts of one size.
func (g grid) sortsOf(n int) (sorts []render.Sort, _ error) {
	for _, list := range g.lists {
		sort, err := list.sort(n)
		if err != nil {
			return nil, err
		}
		sorts = append(sorts, sort)
	}
	return sorts, nil
}

func (g grid) outline() render.Grid {
	outline := render.Grid{Largest: g.sizes.largest()}
	for _, list := range g.lists {
		outline.Names = append(outline.Names, list.String())
	}
	return outline
}

// coprimePairs lists the pairs of a closed box, by h and then by g.
func coprimePairs(h, g input.Range) ([]integer.Pair, error) {
	if err := limit.Gaps(int(h.From), int(h.To), int(g.From), int(g.To)); err != nil {
		return nil, err
	}
	if count := (h.To - h.From + 1) * (g.To - g.From + 1); count > limit.SweepPairs {
		return nil, limit.Refuse("%d pairs in the box are past the limit of %d", count, limit.SweepPairs)
	}
	pairs := integer.CoprimePairs(int(h.From), int(h.To), int(g.From), int(g.To))
	if len(pairs) == 0 {
		return nil, limit.Refuse("no pair with h in %s and g in %s is coprime", h, g)
	}
	return pairs, nil
}

// limitsOnly returns a context that has ended. Work that is given it refuses what is past a
// limit, and starts nothing else.
func limitsOnly(ctx context.Context) context.Context {
	ended, end := context.WithCancel(ctx)
	end()
	return ended
}
