package comparisons

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula/internal/numeric"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/pin"
)

func TestMinimaAreThoseOfTheExactLaws(t *testing.T) {
	for _, n := range ByEffort([]int{0, 1, 2, 5, 9}, []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}) {
		for h := 1; h <= 12; h++ {
			for g := 1; g <= 12; g++ {
				for f := 1; f < max(g, 2); f++ {
					if g%f != 0 {
						continue
					}
					gaps := []int{h, g, f}
					for p, law := range Must(exhaustive.Laws(t.Context(), n, gaps)) {
						want := new(big.Rat).Sub(law.Mean(), law.Comparisons)
						want.Add(want, integer.Frac(n, 1))
						got := Must(Minima(t.Context(), gaps[:p+1], n))
						enclosure := Must(EncloseMinima(t.Context(), gaps[:p+1], n, 1e-12))
						if got.Cmp(want) != 0 || !enclosure.Contains(want) || pin.Width(enclosure) > 1e-12 {
							t.Fatalf("%v, n = %d, pass %d: got %v and %v, want %v", gaps, n, p+1, got, enclosure, want)
						}
					}
				}
			}
		}
	}
}

// The values come from a separate program.
func TestKnownMinima(t *testing.T) {
	for _, c := range []struct {
		n    int
		gaps []int
		want string
	}{
		{40, []int{5}, "761/56"}, {40, []int{5, 3}, "353285288803/73110720540"}, {40, []int{5, 3, 1}, "67/39"},
		{30, []int{6, 4}, "4891/819"}, {30, []int{6, 4, 1}, "54/29"}, {1e6, []int{5, 3, 1}, "8599991/4999995"},
	} {
		if got := Must(Minima(t.Context(), c.gaps, c.n)).RatString(); got != c.want {
			t.Errorf("%v, n = %d: %s", c.gaps, c.n, got)
		}
	}
	if got := Must(Minima(t.Context(), []int{5, 3}, 1e6)).FloatString(18); got != "4.921823002024755448" {
		t.Errorf("got %s", got)
	}
}

// At rough widths the terms left out are nearly all of the width.
func TestMinimaEnclosuresContainAndAreTight(t *testing.T) {
	for range ByEffort(3, 30) {
		rapid.Check(t, func(t *rapid.T) {
			f := rapid.SampledFrom([]int{1, 1, 2, 3}).Draw(t, "f")
			gaps := []int{rapid.IntRange(2, 24).Draw(t, "H"), f * rapid.IntRange(1, 14).Draw(t, "G/f"), f}
			gaps = gaps[:rapid.IntRange(2, 3).Draw(t, "passes")]
			n := rapid.OneOf(rapid.IntRange(0, 300), rapid.IntRange(0, limit.N)).Draw(t, "n")
			want := Must(Minima(t.Context(), gaps, n))
			for _, width := range []float64{math.Inf(1), 3, 0.3, 1e-3, 1e-10} {
				got := Must(EncloseMinima(t.Context(), gaps, n, width))
				if !got.Contains(want) || pin.Width(got) > width {
					t.Fatalf("width %g: got %#v, want %v", width, got, Float(want))
				}
			}
		})
	}
}

func TestMinimaOfGapsFarApart(t *testing.T) {
	for _, gaps := range [][]int{
		{2, 21}, {2, 61}, {2, 201}, {3, 100}, {2, 251, 1}, {3, 302, 1}, {200, 3}, {200, 3, 1},
	} {
		want := Must(Minima(t.Context(), gaps, 1001))
		for _, width := range []float64{math.Inf(1), 1e-2, 1e-10} {
			got := Must(EncloseMinima(t.Context(), gaps, 1001, width))
			if !got.Contains(want) || pin.Width(got) > width {
				t.Errorf("%v, width %g: got %#v, want %v", gaps, width, got, Float(want))
			}
		}
	}
}

// Cutting a race short loses exactly the chance that is put aside for it.
func TestARaceCutShortStillEncloses(t *testing.T) {
	want := newExactRace()
	for range 5 {
		want.enter(9, 3, true)
	}
	for _, least := range []float64{0.999, 0.9, 0.3} {
		got := emptyRace().mergeCopies(entrant(9, 3, true), 5, least)
		certain := want.chance().Cmp(big.NewRat(1, 1)) == 0
		if !certain || !got.chance().Contains(want.chance()) || numeric.Sum(got.won).Hi >= 1 {
			t.Errorf("least = %g: got %v", least, got.chance())
		}
	}
}

// At 32 the last term of the expansion is thousands of times the rounding.
func TestHarmonicNumbers(t *testing.T) {
	for _, m := range []int{0, 1, 31, 32, 33, 100, 1000, 20_000} {
		got := Harmonic(m)
		widest := 1e-14 + math.Pow(float64(max(m, 32)), -6)/250
		if !got.Contains(reciprocals(t.Context(), 1, m+1)) || pin.Width(got) > widest {
			t.Errorf("m = %d: %#v", m, got)
		}
	}
}
