package proof

import (
	"context"
	"errors"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof/audit"
	"example.com/threepass/proof/ledger"
)

func between(from, to int) Range { return Range{From: from, To: to} }

func mustProve(t *testing.T, box Box, q Question) *Proof {
	t.Helper()
	p, err := Prove(t.Context(), box, q)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// wantTiled wants each pair of the box, as far as 300 and far beyond, in just one region.
func wantTiled(t *testing.T, p *Proof) {
	t.Helper()
	regions, gaps := p.Regions(), []int{1e9, 1e15}
	for gap := range 301 {
		gaps = append(gaps, gap)
	}
	for _, h := range gaps {
		for _, g := range gaps {
			count := 0
			for _, r := range regions {
				if r.H.Has(h) && r.G.Has(g) {
					count++
				}
			}
			if inside := p.H.Has(h) && p.G.Has(g); count > 1 || inside != (count == 1) {
				t.Fatalf("in %v, the pair (%d, %d) is in %d regions", p.Box, h, g, count)
			}
		}
	}
}

// The counts, the leftovers and the ratios are those of a separate program.
func TestTheSecondConjecture(t *testing.T) {
	if testing.Short() {
		t.Skip("left out: the criterion on all pairs")
	}
	p, err := Begin(t.Context(), Box{AtLeast(1), AtLeast(1)}, Question{From: 1, To: open})
	if err != nil {
		t.Fatal(err)
	}
	if len(p.Leftovers) != 386 || len(p.Inequalities) != 39_130-386+254+254+1 {
		t.Fatalf("%d pairs are left over, and %d inequalities hold", len(p.Leftovers), len(p.Inequalities))
	}
	var past32 [][2]int
	for _, pair := range p.Leftovers {
		if max(pair.H, pair.G) > 32 {
			past32 = append(past32, [2]int{pair.H, pair.G})
		}
	}
	want := [][2]int{
		{12, 35}, {13, 33}, {13, 34}, {13, 35}, {13, 36}, {13, 37}, {13, 38}, {14, 33}, {14, 37}, {15, 34},
		{33, 2}, {33, 4}, {33, 8}, {34, 3}, {35, 2}, {36, 5}, {37, 3},
	}
	if diff := cmp.Diff(want, past32); diff != "" {
		t.Error(diff)
	}
	wantTiled(t, p)
	least := map[Method]float64{}
	for _, r := range p.Regions() {
		if (r.Verdict == verdict.Held) != (r.Method != CriterionAndWalk) {
			t.Errorf("before any walk: %+v", r)
		}
		if q := r.Closest; q != nil {
			ratio := math.Round(1e5*q.Gain/q.Loss) / 1e5
			if r.Method != CriterionAndWalk && (least[r.Method] == 0 || ratio < least[r.Method]) {
				least[r.Method] = ratio
			}
		}
	}
	ratios := map[Method]float64{ByCriterion: 1.00213, LargeG: 2.61121, LargeH: 1.50029, LargeBoth: 1.08464}
	if diff := cmp.Diff(ratios, least); diff != "" {
		t.Error(diff)
	}

	t.Run("the cheap leftovers", func(t *testing.T) {
		if err := p.Walk(t.Context(), func(pair Pair) bool { return pair.H*pair.G <= 40 }); err != nil {
			t.Fatal(err)
		}
		for i, result := range p.Results {
			if pair := p.Leftovers[i]; pair.H*pair.G <= 40 && (result == nil || result.Verdict != verdict.Held) {
				t.Errorf("%v: %+v", pair, result)
			}
		}
		if _, err := p.Ledger(); p.Verdict() != verdict.Undecided || err == nil {
			t.Errorf("with pairs left out, the verdict is %s", p.Verdict())
		}
	})
	t.Run("the other leftovers", func(t *testing.T) {
		if os.Getenv("THREEPASS_FULL") == "" {
			t.Skipf("left out: the walks of %d of the 386 pairs, those with hg > 40; THREEPASS_FULL=1 runs them",
				len(p.Missing()))
		}
		if err := p.Walk(t.Context(), func(Pair) bool { return true }); err != nil {
			t.Fatal(err)
		}
		l, err := p.Ledger()
		if err != nil {
			t.Fatal(err)
		}
		if report, err := audit.Check(t.Context(), l, audit.Options{}); err != nil || !report.WholeConjecture {
			t.Errorf("%+v, %v", report, err)
		}
	})
}

func TestAnyBoxIsTiledAndAudited(t *testing.T) {
	for _, c := range []struct {
		box     Box
		methods []Method
	}{
		{Box{between(1, 1), AtLeast(1)}, []Method{GapOfOne}},
		{Box{AtLeast(33), between(1, 3)}, []Method{GapOfOne, CriterionAndWalk, ByCriterion, LargeH}},
		{Box{between(2, 2), AtLeast(5)}, []Method{ByWalk, ByCriterion, LargeG}},
		{Box{between(254, 257), between(254, 256)}, []Method{ByCriterion, LargeG, LargeH, LargeBoth}},
		{Box{AtLeast(1e9), AtLeast(256)}, []Method{LargeBoth}},
		{Box{between(2, 3), between(2, 3)}, []Method{ByWalk}},
	} {
		for _, margin := range []string{"0", "-1/2"} {
			p := mustProve(t, c.box, question(1, 3, margin))
			wantTiled(t, p)
			var methods []Method
			for _, r := range p.Regions() {
				methods = append(methods, r.Method)
				if r.Verdict != verdict.Held {
					t.Errorf("%+v", r)
				}
			}
			l, err := p.Ledger()
			if err == nil {
				_, err = audit.Check(t.Context(), l, audit.Options{})
			}
			if !slices.Equal(methods, c.methods) || err != nil {
				t.Errorf("%v: %q, %v", c.box, methods, err)
			}
		}
	}
}

func TestAHoleInTheCoverIsNeverHeld(t *testing.T) {
	walks, regions := Box{AtLeast(33), between(1, 2)}, Box{AtLeast(254), AtLeast(254)}
	for _, box := range []Box{walks, regions} {
		sound := mustProve(t, box, question(1, 3, "0"))
		harm := func(name string, change func(p *Proof)) {
			p := *sound
			p.Inequalities = slices.Clone(p.Inequalities)
			p.Leftovers, p.Results = slices.Clone(p.Leftovers), slices.Clone(p.Results)
			change(&p)
			allHeld := !slices.ContainsFunc(p.Regions(), func(r Region) bool { return r.Verdict != verdict.Held })
			if _, err := p.Ledger(); p.Verdict() == verdict.Held || allHeld || err == nil {
				t.Errorf("%v holds with %s", box, name)
			}
		}
		if sound.Verdict() != verdict.Held {
			t.Fatalf("%v is %s", box, sound.Verdict())
		}
		for i := max(len(sound.Inequalities)-8, 0); i < len(sound.Inequalities); i++ {
			harm("an inequality missing", func(p *Proof) { p.Inequalities = slices.Delete(p.Inequalities, i, i+1) })
			for name, change := range map[string]func(*ledger.Inequality){
				"Gain = Loss": func(q *ledger.Inequality) { q.Gain = q.Loss },
				"a NaN":       func(q *ledger.Inequality) { q.Loss = math.NaN() },
			} {
				harm(name, func(p *Proof) { change(&p.Inequalities[i]) })
			}
		}
		for i := range sound.Leftovers {
			harm("a result missing", func(p *Proof) { p.Results[i] = nil })
			harm("another pair's result", func(p *Proof) { p.Results[i] = p.Results[1-i] })
			harm("a leftover forgotten", func(p *Proof) {
				p.Leftovers, p.Results = slices.Delete(p.Leftovers, i, i+1), slices.Delete(p.Results, i, i+1)
			})
			harm("more sizes", func(p *Proof) { p.To++ })
		}
		harm("a wider box", func(p *Proof) { p.H.From -= 2 })
		harm("a margin", func(p *Proof) { p.Question = question(1, 3, "1/1000") })
	}
}

func TestAMarginAboveZero(t *testing.T) {
	for _, c := range []struct {
		box     Box
		q       Question
		verdict Verdict
		witness [3]int
	}{
		{Box{AtLeast(2), AtLeast(2)}, question(1, open, "1e-30"), verdict.Refuted, [3]int{3, 2, 2}},
		{Box{AtLeast(1), AtLeast(7)}, question(9, open, "1e-30"), verdict.Refuted, [3]int{1, 7, 9}},
		{Box{between(5, 5), AtLeast(4)}, question(200, open, "2.15"), verdict.Refuted, [3]int{5, 4, 204}},
		{Box{between(30, 30), AtLeast(2)}, question(1, open, "1000"), verdict.Refuted, [3]int{30, 7, 1}},
		{Box{AtLeast(2), AtLeast(2)}, question(1000, open, "0.1"), verdict.Undecided, [3]int{}},
		{Box{AtLeast(1e9), AtLeast(1e9)}, question(1, open, "1e-30"), verdict.Undecided, [3]int{}},
		{Box{between(5, 5), between(4, 4)}, question(200, open, "2"), verdict.Held, [3]int{}},
	} {
		p := mustProve(t, c.box, c.q)
		var witness [3]int
		if w := p.Witness; w != nil {
			witness = [3]int{w.H, w.G, w.Witness.N}
		}
		regions := p.Regions()
		if p.Verdict() != c.verdict || witness != c.witness || len(regions) != 1 || regions[0].Verdict != c.verdict {
			t.Errorf("%v, %v: %s, with the witness %v and the regions %+v", c.box, c.q, p.Verdict(), witness, regions)
		}
	}
}

func TestCornerListsTheSmallestPairs(t *testing.T) {
	got, want := Box{between(2, 6), between(4, 9)}.corner(100), integer.CoprimePairs(2, 6, 4, 9)
	slices.SortStableFunc(want, func(a, b Pair) int { return a.H + a.G - b.H - b.G })
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestBadBoxesAreRefused(t *testing.T) {
	for _, box := range []Box{
		{}, {AtLeast(0), AtLeast(2)}, {between(3, 2), AtLeast(2)},
		{AtLeast(2), AtLeast(2e15)}, {between(6, 6), between(2, 4)},
	} {
		_, err := Prove(t.Context(), box, question(1, 1, "0"))
		if !limit.Refused(err) || (&Proof{Box: box}).Verdict() == verdict.Held {
			t.Errorf("%v: %v", box, err)
		}
	}
}

func TestAnInterruptedProofIsAnError(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	for _, margin := range []string{"0", "1"} {
		_, err := Prove(ctx, Box{AtLeast(2), AtLeast(2)}, question(1, open, margin))
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}
