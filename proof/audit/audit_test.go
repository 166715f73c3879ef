package audit_test

import (
	"bytes"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/proof"
	"example.com/threepass/proof/audit"
	"example.com/threepass/proof/criterion"
	. "example.com/threepass/proof/ledger" //nolint:revive,staticcheck // its types fill the tables
)

const open = formula.Unbounded

func span(from, to int) Range { return Range{From: from, To: to} }

// written proves a box, and returns a function that reads its ledger afresh.
func written(t *testing.T, h, g, n Range, margin *big.Rat) func() *Ledger {
	t.Helper()
	p, err := proof.Prove(t.Context(), proof.Box{H: h, G: g}, proof.Question{From: n.From, To: n.To, Margin: margin})
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	l, err := p.Ledger()
	if err != nil || l.Write(&file) != nil {
		t.Fatal(err)
	}
	fresh := func() *Ledger {
		l, err := Read(bytes.NewReader(file.Bytes()))
		if err != nil {
			t.Fatal(err)
		}
		return l
	}
	report, err := audit.Check(t.Context(), fresh(), audit.Options{})
	if err != nil || report.Recomputed != report.Blocks || report.WholeConjecture {
		t.Fatalf("the sound ledger: %+v, %v", report, err)
	}
	return fresh
}

// A harm must be rejected, for a reason with the given words.
type harm[T any] struct {
	name, reason string
	change       func(*T)
}

func wantRejected[T any](t *testing.T, fresh func() *Ledger, part func(*Ledger) *T, harms []harm[T]) {
	t.Helper()
	for _, h := range harms {
		l := fresh()
		h.change(part(l))
		var rejection audit.Rejection
		_, err := audit.Check(t.Context(), l, audit.Options{})
		if !errors.As(err, &rejection) || !strings.Contains(rejection.Reason, h.reason) {
			t.Errorf("%s: got %v, and want %q", h.name, err, h.reason)
		}
	}
}

func whole(l *Ledger) *Ledger { return l }

func TestHarmedInequalities(t *testing.T) {
	fresh := written(t, span(255, open), span(254, open), span(1, open), nil)
	if count := len(fresh().Inequalities); count != 5 { // of all four regions
		t.Fatalf("%d inequalities", count)
	}
	for i := range 5 {
		wantRejected(t, fresh, func(l *Ledger) *Inequality { return &l.Inequalities[i] }, []harm[Inequality]{
			{"the gain raised", "recomputing", func(q *Inequality) { q.Gain = math.Nextafter(q.Gain, math.Inf(1)) }},
			{"the loss lowered", "recomputing", func(q *Inequality) { q.Loss = math.Nextafter(q.Loss, 0) }},
			{"no loss", "recomputing", func(q *Inequality) { q.Loss = 0 }},
			{"a term of the loss dropped", "recomputing", func(q *Inequality) {
				b, _ := criterion.Region(q.H.From, q.G.From, q.Terms)
				b.Modes = slices.Delete(b.Modes, 2, 3)
				q.Loss = b.Loss(q.S0)
			}},
			{"X dropped", "recomputing", func(q *Inequality) {
				b, _ := criterion.Region(q.H.From, q.G.From, q.Terms)
				b.X = formula.Enclosure{}
				q.Loss = b.Loss(q.S0)
			}},
			{"s₀ raised", "recomputing", func(q *Inequality) { q.S0 *= 2 }},
			{"one cell", "recomputing", func(q *Inequality) { q.Cells = 1 }},
			{"the sides swapped", "does not meet", func(q *Inequality) { q.Gain, q.Loss = q.Loss, q.Gain }},
			{"a NaN gain", "does not meet", func(q *Inequality) { q.Gain = math.NaN() }},
			{"a NaN loss", "does not meet", func(q *Inequality) { q.Loss = math.NaN() }},
			{"an infinite gain", "does not meet", func(q *Inequality) { q.Gain = math.Inf(1) }},
			{"a negative loss", "does not meet", func(q *Inequality) { q.Loss = -1 }},
			{"no cells", "cells", func(q *Inequality) { q.Cells = 0 }},
			{"endless cells", "cells", func(q *Inequality) { q.Cells = math.MaxInt }},
			{"negative terms", "terms", func(q *Inequality) { q.Terms = -1 }},
			{"stretched down", "no inequality is about", func(q *Inequality) { q.G.From-- }},
			{"stretched up", "no inequality is about", func(q *Inequality) { q.H = span(255, open) }},
			{"no range", "outside the box", func(q *Inequality) { q.H = Range{} }},
		})
		wantRejected(t, fresh, whole, []harm[Ledger]{
			{"a region missing", "nothing covers", func(l *Ledger) {
				l.Inequalities = slices.Delete(l.Inequalities, i, i+1)
			}},
			{"a repeat", "two inequalities", func(l *Ledger) {
				l.Inequalities = append(l.Inequalities, l.Inequalities[i])
			}},
			{"a repeat in another's place", "two inequalities", func(l *Ledger) {
				l.Inequalities[(i+1)%5] = l.Inequalities[i]
			}},
		})
	}
	wantRejected(t, fresh, whole, []harm[Ledger]{
		{"padding that is not coprime", "coprime", func(l *Ledger) {
			q := l.Inequalities[0]
			q.G = q.H
			l.Inequalities = append(l.Inequalities, q)
		}},
		{"a margin", "only D ≥ 0", func(l *Ledger) { l.Margin = "1/1000000" }},
		{"more h", "nothing covers", func(l *Ledger) { l.H.From-- }},
		{"more g", "nothing covers", func(l *Ledger) { l.G.From-- }},
		{"the whole conjecture", "nothing covers the pair (2, 3)", func(l *Ledger) { l.H.From, l.G.From = 1, 1 }},
		{"a smaller box", "outside the box", func(l *Ledger) { l.G.From++ }},
		{"nothing", "no inequality and no walk", func(l *Ledger) { l.Inequalities = nil }},
		{"nothing, about no pair", "no inequality and no walk", func(l *Ledger) {
			l.Inequalities, l.H, l.G = nil, span(4, 4), span(6, 6)
		}},
	})
}

func TestHarmedStatements(t *testing.T) {
	fresh := written(t, span(33, 37), span(1, 2), span(1, 40), nil)
	harms := []harm[Ledger]{
		{"a newer format", "format", func(l *Ledger) { l.Format++ }},
		{"no h", "ranges", func(l *Ledger) { l.H = Range{} }},
		{"g reversed", "ranges", func(l *Ledger) { l.G = span(2, 1) }},
		{"n reversed", "ranges", func(l *Ledger) { l.N = span(40, 1) }},
		{"n near overflow", "ranges", func(l *Ledger) { l.N.To = open - 1 }},
		{"one more size", "covers n = 41", func(l *Ledger) { l.N.To++ }},
		{"every size", "no block", func(l *Ledger) { l.N.To = open }},
		{"every h", "nothing covers the pair (39, 2)", func(l *Ledger) { l.H.To = open }},
		{"a pair missing", "nothing covers the pair (33, 2)", func(l *Ledger) { l.Walks = l.Walks[1:] }},
		{"a pair with no blocks", "no block of (33, 2)", func(l *Ledger) { l.Walks[0].Blocks = nil }},
		{"a pair twice", "twice", func(l *Ledger) { l.Walks = append(l.Walks, l.Walks[0]) }},
		{"a walk beside an inequality", "twice", func(l *Ledger) { l.Walks = append(l.Walks, Walk{H: 37, G: 2}) }},
		{"a walk outside", "outside the box", func(l *Ledger) {
			l.Walks = append(l.Walks, Walk{H: math.MinInt, G: 2})
		}},
		{"a walk that is not coprime", "coprime", func(l *Ledger) {
			l.Walks = append(l.Walks, Walk{H: 34, G: 2, Blocks: l.Walks[0].Blocks})
		}},
		{"the walks swapped", "recomputing", func(l *Ledger) { l.Walks[0].H, l.Walks[1].H = 35, 33 }},
		{"an inequality for a leftover", "recomputing", func(l *Ledger) {
			q := l.Inequalities[0]
			q.H = span(33, 33)
			l.Inequalities, l.Walks = append(l.Inequalities, q), l.Walks[1:]
		}},
		{"the true sides of a leftover", "does not meet", func(l *Ledger) {
			b, _ := criterion.Pair(33, 2, 40)
			w := b.Weigh(256)
			q := Inequality{H: span(33, 33), G: span(2, 2), Cells: 256, Terms: 40, S0: w.S0, Gain: w.Gain, Loss: w.Loss}
			l.Inequalities, l.Walks = append(l.Inequalities, q), l.Walks[1:]
		}},
		{"a margin where a gap is 1", "nothing covers the pair (33, 1)", func(l *Ledger) {
			l.Margin, l.H.To, l.Inequalities = "1/1000", 35, nil
		}},
		{"a walk of a huge h", "limit", func(l *Ledger) {
			l.H, l.G, l.N = span(1e9-1, 1e9-1), span(2, 2), span(1, open)
			l.Inequalities, l.Walks = nil, []Walk{{H: 1e9 - 1, G: 2}}
		}},
	}
	for _, margin := range []string{"", "zero", "0.0", "1/0", "0/2", "-0", "1e999999999", "010/3"} {
		harms = append(harms, harm[Ledger]{"the margin " + margin, "margin", func(l *Ledger) { l.Margin = margin }})
	}
	wantRejected(t, fresh, whole, harms)
}

// blockWhere finds the last block of the first walk that is of a kind.
func blockWhere(t *testing.T, l *Ledger, kind func(Block) bool) func(*Ledger) *Block {
	t.Helper()
	for i, b := range slices.Backward(l.Walks[0].Blocks) {
		if kind(b) {
			return func(l *Ledger) *Block { return &l.Walks[0].Blocks[i] }
		}
	}
	t.Fatal("the walk has no block of that kind")
	return nil
}

func TestHarmedBlocks(t *testing.T) {
	fresh := written(t, span(3, 3), span(2, 2), span(1, open), nil)
	wide := blockWhere(t, fresh(), func(b Block) bool { return b.N.From < b.At && b.At < b.N.To && !b.N.Open() })
	endless := blockWhere(t, fresh(), func(b Block) bool { return b.N.Open() })
	for _, block := range []func(*Ledger) *Block{wide, endless} {
		wantRejected(t, fresh, block, []harm[Block]{
			{"the drift lowered", "states a drift", func(b *Block) { b.Drift = math.Nextafter(b.Drift, 0) }},
			{"no drift", "states a drift", func(b *Block) { b.Drift = 0 }},
			{"the drift raised", "do not clear", func(b *Block) { b.Drift = math.Nextafter(b.Lo, 1) }},
			{"stretched back", "states a drift", func(b *Block) { b.N.From = 1 + (b.N.From-1)%3 }},
			{"the deficit raised", "recomputing", func(b *Block) { b.Lo, b.Hi = b.Hi, 2*b.Hi }},
			{"the deficit lowered", "recomputing", func(b *Block) { b.Hi = b.Lo }},
			{"the bounds reversed", "finite", func(b *Block) { b.Lo, b.Hi = b.Hi, b.Lo }},
			{"a NaN below", "finite", func(b *Block) { b.Lo = math.NaN() }},
			{"a NaN above", "finite", func(b *Block) { b.Hi = math.NaN() }},
			{"a NaN drift", "finite", func(b *Block) { b.Drift = math.NaN() }},
			{"an infinite deficit", "finite", func(b *Block) { b.Lo, b.Hi = math.Inf(1), math.Inf(1) }},
			{"an infinite drift", "finite", func(b *Block) { b.Drift = math.Inf(1) }},
			{"a negative drift", "finite", func(b *Block) { b.Drift = -1 }},
			{"a NaN accuracy", "accuracy", func(b *Block) { b.Accuracy = math.NaN() }},
			{"called exact", "accuracy", func(b *Block) { b.Exact = true }},
			{"evaluated before it", "not one of its sizes", func(b *Block) { b.At = b.N.From - 3 }},
			{"evaluated at infinity", "not one of its sizes", func(b *Block) { b.At = open }},
			{"evaluated in another residue", "not one of its sizes", func(b *Block) { b.Step, b.At = 3, b.N.From+1 }},
			{"a step of 0", "step", func(b *Block) { b.Step = 0 }},
			{"a step of 2", "step", func(b *Block) { b.Step = 2 }},
			{"an end near overflow", "range", func(b *Block) { b.N.To = open - 1 }},
		})
	}
	wantRejected(t, fresh, endless, []harm[Block]{{"given an end", "no block", func(b *Block) { b.N.To = 1e15 }}})
	wantRejected(t, fresh, blockWhere(t, fresh(), func(b Block) bool { return b.Exact }), []harm[Block]{
		{"the rational raised", "the deficit is in", func(b *Block) { b.Lo, b.Hi = 1e-300, 1e-300 }},
		{"a drift at equality", "the deficit is in", func(b *Block) { b.Drift = 1e-300 }},
		{"called an enclosure", "recomputing", func(b *Block) { b.Exact, b.Accuracy = false, 1e-11 }},
	})
	wantRejected(t, fresh, whole, []harm[Ledger]{
		{"a margin past equality", "the deficit is in", func(l *Ledger) {
			l.Margin = "1/1" + strings.Repeat("0", 400)
		}},
		{"a margin", "do not clear", func(l *Ledger) { l.Margin = "1/10" }},
		{"a block twice", "repeat", func(l *Ledger) {
			l.Walks[0].Blocks = slices.Insert(l.Walks[0].Blocks, 0, l.Walks[0].Blocks[0])
		}},
		{"stretched over the rest", "states a drift", func(l *Ledger) {
			l.Walks[0].Blocks = l.Walks[0].Blocks[:1]
			l.Walks[0].Blocks[0].N.To = open
		}},
	})
}

// A margin near the deficit needs blocks of one residue. The plain test of the cover
// marks each size.
func TestEveryBlockAndResidueIsNeeded(t *testing.T) {
	const from, to = 300, 4000
	fresh := written(t, span(5, 5), span(4, 4), span(from, to), big.NewRat(43, 20))
	covers := func(blocks []Block) bool {
		seen := map[int]bool{}
		for _, b := range blocks {
			for n := b.N.From; n <= min(b.N.To, to); n += b.Step {
				seen[n] = true
			}
		}
		return len(seen) == to-from+1
	}
	blocks, holes := fresh().Walks[0].Blocks, 0
	for i := len(blocks) - 1; i >= 0; i -= 1 + (len(blocks)-i)/20 {
		if without := slices.Delete(slices.Clone(blocks), i, i+1); !covers(without) {
			holes++
			drop := func(l *Ledger) { l.Walks[0].Blocks = without }
			wantRejected(t, fresh, whole, []harm[Ledger]{{"a block missing", "", drop}})
		}
	}
	if !covers(blocks) || holes < 20 {
		t.Errorf("only %d holes were tried", holes)
	}
	blockWhere(t, fresh(), func(b Block) bool { return b.Step == 5 && b.N.From < b.N.To })
	wantRejected(t, fresh, whole, []harm[Ledger]{
		{"a residue missing", "does not extend the sizes covered", func(l *Ledger) {
			inResidue := func(b Block) bool { return b.Step == 5 && b.At%5 == 2 }
			l.Walks[0].Blocks = slices.DeleteFunc(l.Walks[0].Blocks, inResidue)
		}},
		{"one residue's drift used for all", "states a drift", func(l *Ledger) {
			i := slices.IndexFunc(blocks, func(b Block) bool { return b.Step == 5 && b.N.From < b.N.To })
			l.N, l.Walks[0].Blocks = blocks[i].N, l.Walks[0].Blocks[i:i+1]
			l.Walks[0].Blocks[0].Step = 1
		}},
	})
}

// Another processor's enclosures differ a little, and are as true.
func TestOtherTrueBoundsAreAccepted(t *testing.T) {
	l := written(t, span(5, 5), span(4, 4), span(100, 110), big.NewRat(1, 1))()
	for i := range l.Walks[0].Blocks {
		b := &l.Walks[0].Blocks[i]
		b.Lo, b.Hi = math.Nextafter(b.Lo, 9), math.Nextafter(b.Hi, 9)
	}
	if _, err := audit.Check(t.Context(), l, audit.Options{}); err != nil {
		t.Error(err)
	}
}

// One false deficit in ten is caught by about half of the samples of five, and by each
// seed always or never.
func TestASampleIsSeeded(t *testing.T) {
	l := written(t, span(5, 5), span(4, 4), span(1, 10), nil)()
	l.Walks[0].Blocks[6].Lo, l.Walks[0].Blocks[6].Hi = 8, 9
	caught := 0
	for seed := range uint64(40) {
		report, err := audit.Check(t.Context(), l, audit.Options{Sample: 5, Seed: seed})
		_, again := audit.Check(t.Context(), l, audit.Options{Sample: 5, Seed: seed})
		if (err == nil) != (again == nil) {
			t.Errorf("seed %d gave %v, and then %v", seed, err, again)
		}
		if err != nil {
			caught++
		} else if report.Recomputed != 5 || report.Blocks != 10 {
			t.Errorf("%+v", report)
		}
	}
	if caught < 10 || caught > 30 {
		t.Errorf("%d of 40 samples caught it", caught)
	}
	sound := written(t, span(5, 5), span(4, 4), span(1, 10), nil)()
	for size := 1; size <= 12; size++ {
		report, err := audit.Check(t.Context(), sound, audit.Options{Sample: size})
		if err != nil || report.Recomputed != min(size, 10) {
			t.Errorf("a sample of %d: %+v, %v", size, report, err)
		}
	}
}

func TestASampleSkipsOnlyEnclosedDeficits(t *testing.T) {
	fresh := written(t, span(3, 3), span(2, 2), span(1, open), nil)
	forged, drifting := fresh(), fresh()
	forged.Margin = "1/1" + strings.Repeat("0", 400)
	blockWhere(t, drifting, func(b Block) bool { return b.Drift > 0 })(drifting).Drift = 0
	for _, l := range []*Ledger{forged, drifting} {
		if _, err := audit.Check(t.Context(), l, audit.Options{Sample: 1}); !errors.As(err, new(audit.Rejection)) {
			t.Errorf("got %v", err)
		}
	}
}
