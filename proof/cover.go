package proof

import (
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof/criterion"
	"example.com/threepass/proof/ledger"
)

// Verdict is "held", "refuted" or "undecided".
type Verdict = verdict.Verdict

// Method names the argument that covers a region.
type Method string

// The methods.
const (
	GapOfOne         Method = "a gap is 1"
	ByWalk           Method = "walk"
	ByCriterion      Method = "criterion"
	CriterionAndWalk Method = "criterion and walk"
	LargeG           Method = "criterion for large g"
	LargeH           Method = "criterion for large h"
	LargeBoth        Method = "criterion for large h, g"
	Search           Method = "search for a witness"
)

// Region is a part of a box, and the verdict on all of its coprime pairs.
type Region struct {
	Box
	Method       Method
	Verdict      Verdict
	Inequalities int
	Walks        int                // its leftover pairs
	Closest      *ledger.Inequality // the one with the least Gain/Loss, if it has any
}

// Verdict is held only if an argument that held covers every coprime pair of the box.
func (p *Proof) Verdict() Verdict {
	if p.Box.Validate() != nil {
		return verdict.Undecided
	}
	return p.judge(p.Box, "").Verdict
}

// Regions parts the box by the arguments that cover it.
func (p *Proof) Regions() (regions []Region) {
	add := func(h, g Range, method Method) {
		if part := p.meet(Box{h, g}); !part.empty() {
			regions = append(regions, p.judge(part, method))
		}
	}
	if all, err := p.Pairs(); err == nil && len(all) == len(p.Leftovers) {
		return []Region{p.judge(p.Box, ByWalk)}
	}
	if p.Margin.Sign() > 0 {
		return []Region{p.judge(p.Box, Search)}
	}
	one, small, large := Range{From: 1, To: 1}, Range{From: 2, To: criterion.Large - 1}, AtLeast(criterion.Large)
	add(one, AtLeast(1), GapOfOne)
	add(AtLeast(2), one, GapOfOne)
	h, g := 1, 1 // the leftovers lie in a corner that ends here
	for _, pair := range p.Leftovers {
		h, g = max(h, pair.H), max(g, pair.G)
	}
	add(Range{From: 2, To: h}, Range{From: 2, To: g}, CriterionAndWalk)
	add(Range{From: 2, To: h}, small.Meet(AtLeast(g+1)), ByCriterion)
	add(small.Meet(AtLeast(h+1)), small, ByCriterion)
	add(small, large, LargeG)
	add(large, small, LargeH)
	add(large, large, LargeBoth)
	return regions
}

// judge looks up, tile by tile and then pair by pair, what covers a part of the box.
func (p *Proof) judge(part Box, method Method) Region {
	r := Region{Box: part, Method: method, Verdict: verdict.Held}
	weighed, walked := map[Box]*ledger.Inequality{}, map[Pair]Verdict{}
	for i, q := range p.Inequalities {
		if met(q) && p.Margin.Sign() <= 0 {
			weighed[Box{q.H, q.G}] = &p.Inequalities[i]
		}
	}
	for _, result := range p.Results {
		if result != nil && result.Question == p.String() {
			walked[Pair{H: result.H, G: result.G}] = result.Verdict
		}
	}
	for _, pair := range p.Leftovers {
		if part.H.Has(pair.H) && part.G.Has(pair.G) {
			r.Walks, r.Verdict = r.Walks+1, r.Verdict.And(walked[pair])
		}
	}
	for _, tile := range part.tiles() {
		if q := weighed[tile]; q != nil {
			r.Inequalities++
			if r.Closest == nil || q.Gain/q.Loss < r.Closest.Gain/r.Closest.Loss {
				r.Closest = q
			}
		} else if min(tile.H.From, tile.G.From) > 1 || p.Margin.Sign() > 0 { // else D = 0 will do
			r.Verdict = r.Verdict.And(allWalked(tile.meet(part), walked))
		}
	}
	if w := p.Witness; w != nil && part.H.Has(w.H) && part.G.Has(w.G) {
		r.Verdict = r.Verdict.And(w.Verdict)
	}
	if method == CriterionAndWalk && r.Inequalities == 0 {
		r.Method = ByWalk
	}
	return r
}

// allWalked ends soon on any box, since the walks are finitely many.
func allWalked(b Box, walked map[Pair]Verdict) Verdict {
	for h := b.H.From; h <= b.H.To; h++ {
		for g := b.G.From; g <= b.G.To; g++ {
			if integer.GCD(h, g) == 1 && walked[Pair{H: h, G: g}] != verdict.Held {
				return verdict.Undecided
			}
		}
	}
	return verdict.Held
}
