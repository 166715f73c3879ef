package audit

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/proof/ledger"
)

// A step is a block, with its pair.
type step struct {
	ledger.Block
	h, g int
	pair *formula.Pair
}

func (s step) String() string { return fmt.Sprintf("the block n = %v of (%d, %d)", s.N, s.h, s.g) }

// checkWalks checks all that needs no computing: that each block is well formed, that
// its stated numbers clear the margin, and that each walk covers every size.
func checkWalks(l *ledger.Ledger, margin *big.Rat) (steps []step, _ error) {
	for _, w := range l.Walks {
		pair, err := formula.NewPair(w.H, w.G)
		if err == nil {
			err = limit.Within("a gap", max(w.H, w.G), 1, limit.SweepGap)
		}
		if err != nil {
			return nil, reject("the walk of (%d, %d): %v", w.H, w.G, err)
		}
		var next []int // for each residue mod h, the least size not yet covered
		for n := l.N.From; n <= l.N.To && len(next) < w.H; n++ {
			next = append(next, n)
		}
		for _, b := range w.Blocks {
			s := step{b, w.H, w.G, pair}
			if err := s.checkStated(margin); err != nil {
				return nil, err
			}
			if !s.advance(next, l.N) {
				return nil, reject("%v does not extend the sizes covered; one before it is missing, "+
					"or it is a repeat", s)
			}
			steps = append(steps, s)
		}
		for _, n := range next {
			if n != finished {
				return nil, reject("no block of (%d, %d) covers n = %d", w.H, w.G, n)
			}
		}
	}
	return steps, nil
}

// finished marks a residue whose sizes are all covered.
const finished = 0

// advance moves each residue whose next size is in the block past the block's end, and
// reports whether any moved.
func (s step) advance(next []int, sizes ledger.Range) (moved bool) {
	for i, n := range next {
		if !s.N.Has(n) || (n-s.N.From)%s.Step != 0 {
			continue
		}
		next[i], moved = finished, true
		if !s.N.Open() {
			n += ((s.N.To-n)/s.h + 1) * s.h
			if n <= sizes.To {
				next[i] = n
			}
		}
	}
	return moved
}

func (s step) checkStated(margin *big.Rat) error {
	finite := -math.MaxFloat64 <= s.Lo && s.Lo <= s.Hi && s.Hi <= math.MaxFloat64 &&
		0 <= s.Drift && s.Drift <= math.MaxFloat64
	switch {
	case !s.N.Valid() || s.Step != 1 && s.Step != s.h:
		return reject("%v needs a range, and a step of 1 or h", s)
	case !s.N.Has(s.At) || s.At > limit.N || (s.At-s.N.From)%s.Step != 0:
		return reject("%v is evaluated at n = %d, which is not one of its sizes", s, s.At)
	case !finite:
		return reject("%v needs finite numbers, with lo ≤ hi and drift ≥ 0", s)
	case s.Exact && s.Accuracy != 0 || !s.Exact && !(1e-15 <= s.Accuracy && s.Accuracy <= 1):
		return reject("%v must be exact, or else have an accuracy from 1e-15 to 1", s)
	case !s.Exact && !s.clears(new(big.Rat).SetFloat64(s.Lo), margin): // an exact one is always recomputed
		return reject("%v has lo = %v and drift = %v, which do not clear the margin %s",
			s, s.Lo, s.Drift, margin.RatString())
	}
	return nil
}

// clears reports whether deficit − drift ≥ margin, exactly. A nil deficit does not.
func (s step) clears(deficit, margin *big.Rat) bool {
	return deficit != nil && new(big.Rat).Sub(deficit, new(big.Rat).SetFloat64(s.Drift)).Cmp(margin) >= 0
}

// checkDrift bounds again the change in D on each side of the size evaluated.
func (s step) checkDrift() error {
	bound := s.pair.Drift // within one residue
	if s.Step == 1 {
		bound = s.pair.Spread
	}
	for _, side := range []ledger.Range{{From: s.N.From, To: s.At}, {From: s.At, To: s.N.To}} {
		if side.From == side.To {
			continue
		}
		if drift := bound(side.From, side.To); !(drift <= s.Drift) {
			return reject("%v states a drift of %v, and recomputing gives %v", s, s.Drift, drift)
		}
	}
	return nil
}

// checkDeficit computes D again at the size evaluated.
func (s step) checkDeficit(ctx context.Context, margin *big.Rat) error {
	stated := formula.Enclosure{Lo: s.Lo, Hi: s.Hi}
	if s.Exact {
		exact, err := s.pair.ExactDeficit(ctx, s.At)
		if err != nil {
			return fmt.Errorf("cannot check %v: %w", s, err)
		}
		if !stated.Contains(exact) || !s.clears(exact, margin) {
			return reject("%v states %v; the deficit is in %v, and less the drift must be at least %s",
				s, stated, interval.Rat(exact), margin.RatString())
		}
		return nil
	}
	found, err := s.pair.Deficit(ctx, s.At, s.Accuracy)
	if err == nil && s.Lo <= found.Lo && found.Hi <= s.Hi {
		return nil
	}
	// Another processor may round differently. Then a narrow enclosure must meet the
	// stated one, and clear the margin by itself.
	if err == nil {
		found, err = s.pair.Deficit(ctx, s.At, min(s.Accuracy, 1e-11))
	}
	if err != nil {
		return fmt.Errorf("cannot check %v: %w", s, err)
	}
	if s.Lo <= found.Hi && found.Lo <= s.Hi && s.clears(new(big.Rat).SetFloat64(found.Lo), margin) {
		return nil
	}
	return reject("%v states that D(%d) is in %v, and recomputing gives %v", s, s.At, stated, found)
}
