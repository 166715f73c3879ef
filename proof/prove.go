package proof

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/internal/work"
	"example.com/threepass/proof/criterion"
	"example.com/threepass/proof/ledger"
)

// Proof is the work so far on a question about every pair of a box.
type Proof struct {
	Box
	Question
	Inequalities []ledger.Inequality // where the criterion holds
	Leftovers    []Pair              // the pairs to walk
	Results      []*Result           // by leftover; nil where there is none yet
	Witness      *Result             // a refutation, found in a box too large to walk
}

// Prove answers the question for every coprime pair of the box: by the criterion where
// it holds, and by the walk elsewhere. A nil margin is 0. Its only errors are a bad
// request and an interruption.
func Prove(ctx context.Context, box Box, q Question) (*Proof, error) {
	p, err := Begin(ctx, box, q)
	if err != nil {
		return nil, err
	}
	return p, p.Walk(ctx, func(Pair) bool { return true })
}

// Begin does all of Prove but the walks, which take most of the time.
//
// The criterion shows D > 0, so it says nothing of a margin above 0. Then every pair is
// left over; or, if they are too many, the box is searched for a witness.
func Begin(ctx context.Context, box Box, q Question) (*Proof, error) {
	if q.Margin == nil {
		q.Margin = new(big.Rat)
	}
	err := cmp.Or(box.Validate(), q.Validate())
	if err != nil {
		return nil, err
	}
	p := &Proof{Box: box, Question: q}
	if q.Margin.Sign() <= 0 {
		err = p.weigh(ctx)
	} else {
		p.Leftovers, err = box.Pairs()
		if err != nil {
			p.Witness, err = search(ctx, box, q)
		}
	}
	if err != nil {
		return nil, err
	}
	p.Results = make([]*Result, len(p.Leftovers))
	return p, nil
}

// Walk decides the chosen leftovers that have no result yet. Missing lists the others.
func (p *Proof) Walk(ctx context.Context, chosen func(Pair) bool) error {
	var wanted []int
	for i, pair := range p.Leftovers {
		if p.Results[i] == nil && chosen(pair) {
			wanted = append(wanted, i)
		}
	}
	return work.Each(ctx, len(wanted), func(ctx context.Context, k int) error {
		pair := p.Leftovers[wanted[k]]
		result, err := Decide(ctx, pair.H, pair.G, p.Question)
		if err == nil {
			p.Results[wanted[k]] = &result
		}
		return err
	})
}

// Missing lists the leftovers that have no result.
func (p *Proof) Missing() (missing []Pair) {
	for i, pair := range p.Leftovers {
		if p.Results[i] == nil {
			missing = append(missing, pair)
		}
	}
	return missing
}

// weigh tries the criterion on every tile. A single pair where it fails is left over;
// a larger tile would stay undecided.
func (p *Proof) weigh(ctx context.Context) error {
	tiles := slices.DeleteFunc(p.tiles(), func(t Box) bool {
		return min(t.H.From, t.G.From) == 1 || t.single() && integer.GCD(t.H.From, t.G.From) != 1
	})
	found, err := work.Map(ctx, len(tiles), func(_ context.Context, i int) (ledger.Inequality, error) {
		// Most tiles hold by far, and then cheap bounds will do.
		q, err := inequality(tiles[i], 16, 2)
		if err != nil || met(q) && q.Gain > 3*q.Loss {
			return q, err
		}
		return inequality(tiles[i], 256, 40)
	})
	if err != nil {
		return err
	}
	for i, q := range found {
		if met(q) {
			p.Inequalities = append(p.Inequalities, q)
		} else if tiles[i].single() {
			p.Leftovers = append(p.Leftovers, Pair{H: q.H.From, G: q.G.From})
		}
	}
	return nil
}

func inequality(tile Box, cells, terms int) (ledger.Inequality, error) {
	bounds, err := criterion.Region(tile.H.From, tile.G.From, terms)
	if err != nil {
		return ledger.Inequality{}, err
	}
	b := bounds.Weigh(cells)
	return ledger.Inequality{
		H: tile.H, G: tile.G, Cells: cells, Terms: terms,
		S0: b.S0, Gain: b.Gain, Loss: b.Loss,
	}, nil
}

func met(q ledger.Inequality) bool {
	return criterion.Balance{S0: q.S0, Gain: q.Gain, Loss: q.Loss}.Holds()
}

// search looks for a witness where D is least: among the box's smallest pairs, at the
// first sizes and at the last. It skips what would be slow, and may return nil.
func search(ctx context.Context, box Box, q Question) (*Result, error) {
	last := min(q.To, limit.N)
	for _, pair := range box.corner(6) {
		for _, try := range []struct {
			from, to int
			seconds  float64 // for each size
		}{{q.From, q.From, 1}, {q.From, min(q.From+63, last), 0.02}, {last, last, 0.5}} {
			sizes := Question{try.from, try.to, q.Margin}
			result, err := Decide(limit.WithSeconds(ctx, try.seconds), pair.H, pair.G, sizes)
			if err != nil && !limit.Refused(err) {
				return nil, err
			}
			if result.Verdict == verdict.Refuted {
				result.Skipped = try.from > q.From
				return &result, nil
			}
		}
	}
	return nil, nil
}
