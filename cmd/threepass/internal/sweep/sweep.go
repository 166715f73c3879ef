// Package sweep puts a question to the pairs of a box. It keeps the answers in a folder,
// and shares the pairs among shards.
package sweep

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
	"example.com/threepass/proof"
)

// Sweep is a question, put to some pairs that are to be walked.
type Sweep struct {
	proof.Question
	Pairs      []integer.Pair
	Begun      *proof.Proof // what covers the rest of the box; nil for a shard
	Criterion  bool         // the pairs are only those that proof.Begin left over
	KeepBlocks bool         // in memory, for a ledger
}

// Start puts the question to a box. Every pair of a closed box is walked, if that is
// within the limits and the criterion is not asked for.
func Start(ctx context.Context, box proof.Box, q proof.Question, criterion bool) (Sweep, error) {
	if err := cmp.Or(box.Validate(), q.Validate()); err != nil {
		return Sweep{}, err
	}
	if !box.H.Open() && !box.G.Open() {
		s, err := New(box.H.From, box.H.To, box.G.From, box.G.To, q)
		switch positive := q.Margin.Sign() > 0; {
		case err != nil && positive:
			return Sweep{}, fmt.Errorf("a margin above 0 needs a walk for every pair, and %w", err)
		case err == nil && (positive || !criterion && !s.tooDear()):
			return s, nil
		}
	}
	begun, err := proof.Begin(ctx, box, q)
	if err != nil {
		return Sweep{}, err
	}
	return Sweep{Question: q, Pairs: begun.Leftovers, Begun: begun, Criterion: true}, nil
}

// tooDear is the line past which the criterion is used unasked. It is fixed, so that a
// command's fields do not change when the walk gets quicker.
func (s Sweep) tooDear() bool {
	p := s.hardest()
	nodes := 5*math.Sqrt(float64(min(s.To, 4*p.G*p.G*p.H))) + 64
	return min(p.H, p.G) > 1 && nodes*float64(p.G*p.G) > 4e9
}

// New puts the question to every coprime pair of a closed box, or says why it cannot.
func New(hFrom, hTo, gFrom, gTo int, q proof.Question) (Sweep, error) {
	box := proof.Box{H: proof.Range{From: hFrom, To: hTo}, G: proof.Range{From: gFrom, To: gTo}}
	if err := cmp.Or(box.Validate(), q.Validate()); err != nil {
		return Sweep{}, err
	}
	pairs, err := box.Pairs()
	if err != nil {
		return Sweep{}, err
	}
	s := Sweep{Question: q, Pairs: pairs, Begun: &proof.Proof{Box: box, Question: q, Leftovers: pairs}}
	hardest := s.hardest()
	pair, err := formula.NewPair(hardest.H, hardest.G)
	if err == nil {
		seconds := pair.DeficitSeconds(min(q.To, limit.N), 1)
		err = limit.Time(context.Background(), "the enclosure of the third-pass mean", seconds)
	}
	if err != nil {
		return Sweep{}, fmt.Errorf("for h = %d and g = %d, %w; "+
			"sweep smaller gaps or sizes, or sample with `threepass simulate`", hardest.H, hardest.G, err)
	}
	return s, nil
}

// cost estimates a pair's work: evaluations × nodes × the work of a node. It is an
// integer so that every machine deals the shards alike.
func (s Sweep) cost(p integer.Pair) int {
	root := func(x int) int { return int(math.Sqrt(float64(x))) }
	evaluations := min(s.To-s.From+1, 10*p.H*root(4*p.H*p.G)/2)
	return evaluations * (root(min(s.To, p.G*p.G*p.H)) + 30) / 64 * (p.G*p.G + 40)
}

func (s Sweep) hardest() integer.Pair {
	return slices.MaxFunc(s.Pairs, func(a, b integer.Pair) int { return cmp.Compare(s.cost(a), s.cost(b)) })
}

// Long reports whether the walks will take many minutes.
func (s Sweep) Long() bool {
	total := 0.0
	for _, p := range s.Pairs {
		total += float64(s.cost(p))
	}
	return total > 1e9
}

// Shard returns part i of k. The pairs are dealt dearest first, each to the part
// with the least work so far.
func (s Sweep) Shard(i, k int) (Sweep, error) {
	err := cmp.Or(
		limit.Within("the number of shards", k, 1, limit.Shards),
		limit.Within("the shard's index, counted from 0,", i, 0, k-1))
	if err != nil {
		return Sweep{}, err
	}
	pairs := slices.Clone(s.Pairs)
	slices.SortStableFunc(pairs, func(a, b integer.Pair) int { return cmp.Compare(s.cost(b), s.cost(a)) })
	loads, mine := make([]float64, min(k, len(pairs))), map[integer.Pair]bool{}
	for _, p := range pairs {
		lightest := slices.Index(loads, slices.Min(loads))
		loads[lightest] += float64(s.cost(p) + 1)
		mine[p] = lightest == i
	}
	own := slices.DeleteFunc(slices.Clone(s.Pairs), func(p integer.Pair) bool { return !mine[p] })
	return Sweep{Question: s.Question, Pairs: own}, nil
}

// Load reports what the folder already holds. A nil folder holds nothing.
func (s Sweep) Load(folder *Folder) (*Report, error) {
	report := &Report{Sweep: s, Results: make([]*proof.Result, len(s.Pairs))}
	if folder == nil {
		return report, nil
	}
	present, err := folder.list()
	if err != nil {
		return nil, err
	}
	for i, p := range s.Pairs {
		if !present[folder.file(p.H, p.G, s.String())] {
			continue
		}
		result, err := folder.load(p, s.Question)
		if err != nil {
			return nil, err
		}
		if result != nil {
			report.keep(i, *result)
		}
	}
	return report, nil
}

func (r *Report) keep(i int, result proof.Result) {
	if !r.KeepBlocks {
		result.Blocks = nil
	}
	r.Results[i] = &result
}

// Complete decides the missing pairs, and saves each as it finishes, if there is a
// folder. After an interruption or a failure to save, the report still holds all
// that finished.
func (r *Report) Complete(ctx context.Context, folder *Folder) error {
	missing := r.Missing()
	cost := func(k int) float64 { return float64(r.cost(r.Pairs[missing[k]]) + 1) }
	return work.EachWeighted(ctx, len(missing), cost, func(ctx context.Context, k int) error {
		p := r.Pairs[missing[k]]
		result, err := proof.Decide(ctx, p.H, p.G, r.Question)
		if err != nil {
			return err
		}
		r.keep(missing[k], result)
		if folder == nil {
			return nil
		}
		return folder.save(result)
	})
}
