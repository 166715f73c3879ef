package criterion

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

const allTerms = math.MaxInt

func pair(t *testing.T, h, g, terms int) Bounds {
	t.Helper()
	b, err := Pair(h, g, terms)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// The values come from a separate program, with the exact integral, the largest s₀ and
// every b_ν. Each has six digits.
func TestReferencePairs(t *testing.T) {
	for _, c := range []struct {
		h, g           int
		s0, gain, loss float64
	}{
		{3, 20, 2.31240, 5.64457, 6.13955},
		{13, 38, 0.892674, 10.9605, 12.1463},
		{14, 39, 0.915225, 12.0270, 11.5255},
		{37, 3, 0.166598, 0.182908, 0.191520},
		{101, 10, 0.830530, 5.07384, 0.722386},
		{29, 1000, 5369.79, 1348340, 110.225},
		{1001, 2, 0.158155, 0.658120, 0.0141865},
		{257, 256, 580.017, 135982, 7884.30},
	} {
		b := pair(t, c.h, c.g, allTerms)
		s0, above := 0.0, b.span
		for range 60 {
			if middle := (s0 + above) / 2; b.Ceiling(interval.Point(middle)).Hi < b.TwoPsi.Lo {
				s0 = middle
			} else {
				above = middle
			}
		}
		// A lower sum falls short in proportion to its cells' width.
		_, coarse := b.Gain(1 << 14)
		_, fine := b.Gain(1 << 15)
		got := []float64{s0, 2*fine - coarse, b.Loss(s0)}
		for i, want := range []float64{c.s0, c.gain, c.loss} {
			if strconv.FormatFloat(got[i], 'e', 5, 64) != strconv.FormatFloat(want, 'e', 5, 64) {
				t.Errorf("(%d, %d): s₀, Gain and Loss are %v, and one should be %v", c.h, c.g, got, want)
			}
		}
		// Less effort errs on the safe side.
		for _, cells := range []int{1, 3, 16, 256} {
			if w := pair(t, c.h, c.g, cells/6).Weigh(cells); w.S0 > s0 || w.Gain > fine || w.Loss < got[2] {
				t.Errorf("(%d, %d) in %d cells: %+v", c.h, c.g, cells, w)
			}
		}
	}
}

func TestSomePairsHaveNoGain(t *testing.T) {
	for _, p := range [][2]int{{2, 3}, {3, 2}, {5, 4}} {
		if w := pair(t, p[0], p[1], allTerms).Weigh(256); w.S0 != 0 || w.Gain != 0 || w.Holds() {
			t.Errorf("%v: %+v", p, w)
		}
	}
}

// If n > 2hs₀, the proof gives D ≥ h(Gain − Loss).
func TestTheDeficitIsAboveTheBalance(t *testing.T) {
	for _, p := range []integer.Pair{{H: 2, G: 21}, {H: 14, G: 39}, {H: 39, G: 2}, {H: 101, G: 10}, {H: 255, G: 4}} {
		w := pair(t, p.H, p.G, allTerms).Weigh(256)
		truth, _ := formula.NewPair(p.H, p.G)
		first := int(2*float64(p.H)*w.S0) + 1
		for _, n := range []int{first, first + p.H/2, 5*first + 1} {
			deficit, err := truth.Deficit(t.Context(), n, 1e-3)
			if err != nil || w.S0 == 0 || deficit.Lo < float64(p.H)*(w.Gain-w.Loss) {
				t.Errorf("%v at n = %d: D is in %v, and the balance is %+v; %v", p, n, deficit, w, err)
			}
		}
	}
}

// The pair (14, 39) holds by a fifth of a percent, so any harm to an input must show.
func TestHarmedInputsDoNotHold(t *testing.T) {
	nan := Enclosure{Lo: math.NaN(), Hi: math.NaN()}
	inputs := map[string]func(*Bounds) *Enclosure{
		"2ψ": func(b *Bounds) *Enclosure { return &b.TwoPsi },
		"A":  func(b *Bounds) *Enclosure { return &b.A },
		"X":  func(b *Bounds) *Enclosure { return &b.X },
		"σ":  func(b *Bounds) *Enclosure { return &b.Modes[2].Sigma },
		"β":  func(b *Bounds) *Enclosure { return &b.Modes[2].Beta },
		"η":  func(b *Bounds) *Enclosure { return &b.Modes[2].Eta },
		"κ":  func(b *Bounds) *Enclosure { return &b.Modes[2].Kappa },
	}
	if !pair(t, 14, 39, 40).Weigh(256).Holds() {
		t.Fatal("the unharmed pair fails")
	}
	for name, input := range inputs {
		b := pair(t, 14, 39, 40)
		sound := *input(&b)
		for _, harmed := range []Enclosure{nan, interval.Whole(), sound.Widen(sound.Abs().Max(one))} {
			*input(&b) = harmed
			if b.Weigh(256).Holds() {
				t.Errorf("it holds with %s = %#v", name, harmed)
			}
		}
	}
	for _, harmed := range []Enclosure{nan, interval.Whole()} {
		b := pair(t, 14, 39, 40)
		b.Ceiling = func(Enclosure) Enclosure { return harmed }
		if b.Weigh(256).Holds() {
			t.Errorf("it holds with c̄ = %#v", harmed)
		}
	}
	for _, w := range []Balance{
		{}, {1, 2, 2}, {0, 2, 1}, {1, 2, -1},
		{1, math.Inf(1), 1}, {1, math.NaN(), 1}, {1, 2, math.NaN()}, {math.NaN(), 2, 1},
	} {
		if w.Holds() {
			t.Errorf("%+v holds", w)
		}
	}
}

// The pair (13, 38) fails. Each of these faults would make it hold, and so would be
// caught by the count of the pairs left over.
func TestFlatteredInputsWouldHold(t *testing.T) {
	if pair(t, 13, 38, 40).Weigh(256).Holds() {
		t.Fatal("the true pair holds")
	}
	for name, flatter := range map[string]func(*Bounds){
		"ψ raised by 10%": func(b *Bounds) { b.TwoPsi = b.TwoPsi.Mul(interval.Frac(11, 10)) },
		"X dropped":       func(b *Bounds) { b.X = zero },
		"the modes gone":  func(b *Bounds) { b.Modes = nil },
	} {
		b := pair(t, 13, 38, 40)
		flatter(&b)
		if !b.Weigh(256).Holds() {
			t.Errorf("%s: %+v", name, b.Weigh(256))
		}
	}
}

func TestTooEarlyAnEndLosesEverything(t *testing.T) {
	if b := largeBoth(); !math.IsInf(b.Loss(5.7e-5), 1) || math.IsInf(b.Loss(5.8e-5), 1) {
		t.Error("the terms past ν = 1000 are bounded only if 2s̃₀ − 1/256² ≥ 10⁻⁴")
	}
}

func TestBadGapsAreRefused(t *testing.T) {
	for _, c := range []struct {
		bounds func(h, g, terms int) (Bounds, error)
		h, g   int
		cause  string
	}{
		{Pair, 4, 6, "coprime"}, {Pair, 1, 5, "at least 2"}, {Pair, 1025, 2, "limit"}, {Pair, 3, 10_001, "limit"},
		{Region, 4, 6, "coprime"}, {Region, Large, 1, "at least 2"}, {Region, Large + 1, 2, "limit"},
	} {
		if _, err := c.bounds(c.h, c.g, 1); !limit.Refused(err) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("(%d, %d): %v", c.h, c.g, err)
		}
	}
}
