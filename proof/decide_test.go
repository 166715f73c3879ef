package proof

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/pin"
	"example.com/threepass/internal/verdict"
)

const open = formula.Unbounded

func question(from, to int, margin string) Question {
	m, _ := new(big.Rat).SetString(margin)
	return Question{from, to, m}
}

func mustDecide(t *testing.T, h, g int, q Question) Result {
	t.Helper()
	r, err := Decide(t.Context(), h, g, q)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		h, g    int
		q       Question
		verdict verdict.Verdict
		witness int
		equal   []int
	}{
		{3, 2, question(1, open, "0"), verdict.Held, 0, []int{2}},
		{3, 2, question(1, 200, "1e-30"), verdict.Refuted, 2, nil},
		{5, 4, question(200, open, "2"), verdict.Held, 0, nil},
		{5, 4, question(200, open, "2.15"), verdict.Refuted, 204, nil},
		{5, 4, question(200, 203, "2.15"), verdict.Held, 0, nil},
		{5, 4, question(1, 1, "129/128"), verdict.Held, 0, []int{1}},
		{5, 4, question(1e12, 1e15, "2.165"), verdict.Held, 0, nil},
		{5, 4, question(1e14, open, "2.165"), verdict.Held, 0, nil},
		{3, 2, question(1e15, open, "0.1249"), verdict.Held, 0, nil},
		{5, 1, question(1, open, "0"), verdict.Held, 0, nil},
		{1, 5, question(7, open, "0.001"), verdict.Refuted, 7, nil},
		// At these sizes no enclosure parts D from its limit, and rationals are out of reach.
		{5, 4, question(1e14, 1e14+5, "16631/7680"), verdict.Undecided, 0, nil},
		{5, 4, question(1e14, open, "16631/7680"), verdict.Undecided, 0, nil},
	} {
		r := mustDecide(t, c.h, c.g, c.q)
		rightWitness := r.Witness == nil && c.witness == 0 || r.Witness != nil && r.Witness.N == c.witness
		if r.Verdict != c.verdict || !rightWitness ||
			!slices.Equal(r.Equal, c.equal) || (r.Reason != "") != (c.verdict == verdict.Undecided) {
			t.Errorf("(%d, %d), %v: %+v, %+v", c.h, c.g, c.q, r, r.Witness)
		}
	}
}

// For (2, 3) the deficit comes down to its limit of 1/9 from above.
func TestAMarginAboveTheLimitIsNeverHeld(t *testing.T) {
	for _, excess := range []int64{100, 1e7, 1e15} {
		margin := new(big.Rat).Add(big.NewRat(1, 9), big.NewRat(1, excess))
		r := mustDecide(t, 2, 3, Question{1, open, margin})
		want := verdict.Refuted
		if excess == 1e15 { // too near to tell
			want = verdict.Undecided
		}
		if r.Verdict != want || r.Skipped != (excess == 1e7) {
			t.Errorf("1/9 + 1/%d: %+v", excess, r)
		}
	}
}

func TestBlocksAgreeWithEverySize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, p := range []integer.Pair{{H: 3, G: 2}, {H: 2, G: 5}, {H: 5, G: 4}} {
		const from, to = 300, 1500
		pair, _ := formula.NewPair(p.H, p.G)
		deficits := map[int]formula.Enclosure{}
		for n := from; n <= to; n++ {
			deficits[n], _ = pair.Deficit(t.Context(), n, 1e-12)
		}
		for range 6 {
			margin := deficits[from+rng.IntN(to-from)].Lo * (1 - 0.02*rng.Float64()*rng.Float64())
			want := 0
			for n := to; n >= from; n-- {
				if deficits[n].Hi < margin {
					want = n
				}
			}
			r := mustDecide(t, p.H, p.G, Question{from, to, new(big.Rat).SetFloat64(margin)})
			if (r.Verdict == verdict.Held) != (want == 0) || want != 0 && r.Witness.N != want {
				t.Errorf("%v, margin %v: %+v, %+v; the least witness is %d", p, margin, r, r.Witness, want)
			}
		}
	}
}

func TestExtremes(t *testing.T) {
	r := mustDecide(t, 5, 4, question(2, 200, "0"))
	width := pin.Width(r.Greatest.Deficit.Enclosure())
	if r.Evaluations != 199 || r.Least.N != 4 || r.Greatest.N != 17 || width > 1e-8 {
		t.Errorf("%+v, %+v, %+v", r, r.Least, r.Greatest)
	}
}

// The extremes of a walk are certified among its evaluated sizes, though most are rough.
func TestExtremesOfAWalk(t *testing.T) {
	r := mustDecide(t, 7, 9, question(150, open, "0"))
	pair, _ := formula.NewPair(7, 9)
	for _, b := range r.Blocks {
		got, _ := pair.Deficit(t.Context(), b.At, 1e-8)
		if got.Hi < r.Least.Deficit.Lo || got.Lo > r.Greatest.Deficit.Hi {
			t.Errorf("D(%d) = %v is outside %+v and %+v", b.At, got, r.Least, r.Greatest)
		}
	}
}

func TestAWalkThatStopsNamesTheCause(t *testing.T) {
	pair, _ := formula.NewPair(3, 2)
	for cause, c := range map[string]struct{ from, budget int }{
		"limit of 10^15":   {limit.N + 1, patience},
		"in 2 evaluations": {1, 2},
	} {
		d := newDecider(pair, 3, 2, question(c.from, open, "0"))
		if err := d.walk(t.Context(), c.budget); !limit.Refused(err) || !strings.Contains(err.Error(), cause) {
			t.Errorf("from %d: %v", c.from, err)
		}
	}
}

func TestAnEmptyRangeIsRefused(t *testing.T) {
	for _, q := range []Question{question(5, 4, "1000"), question(0, open, "0"), question(1, limit.N+1, "0")} {
		if r, err := Decide(t.Context(), 3, 2, q); !limit.Refused(err) {
			t.Errorf("%v: %+v, %v", q, r, err)
		}
	}
}

// A drift takes memory in proportion to g, so none may come before the first evaluation's refusal.
func TestAPairOutOfReachIsGivenUpBeforeAnyDrift(t *testing.T) {
	pair, _ := formula.NewPair(2, 1001)
	d := newDecider(pair, 2, 1001, question(100, 163, "1"))
	if err := d.decide(limit.WithSeconds(t.Context(), 0)); !limit.Refused(err) || len(d.drifts) != 0 {
		t.Errorf("%v, after the drifts %v", err, d.drifts)
	}
}

// The time allows rough enclosures, which decide, but not the fine ones of the extremes.
func TestAVerdictOutlivesARefusedExtreme(t *testing.T) {
	const n = 100_000
	pair, _ := formula.NewPair(5, 24)
	ctx := limit.WithSeconds(t.Context(), pair.DeficitSeconds(n, rough))
	if _, err := pair.Deficit(ctx, n, fine); !limit.Refused(err) {
		t.Fatalf("a fine enclosure gave %v", err)
	}
	r, err := Decide(ctx, 5, 24, question(n, n, "0"))
	if err != nil || r.Verdict != verdict.Held || r.Least.Deficit != r.Blocks[0].Deficit {
		t.Errorf("%+v, %v", r, err)
	}
}

func TestANilMarginIsZero(t *testing.T) {
	r := mustDecide(t, 3, 2, Question{From: 1, To: 3})
	if r.Verdict != verdict.Held || !slices.Equal(r.Equal, []int{2}) {
		t.Errorf("%+v", r)
	}
}
