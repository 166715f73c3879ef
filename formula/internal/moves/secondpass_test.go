package moves

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/pin"
)

func TestTheoremHIsTheSecondPassSum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h, n := rapid.IntRange(1, 300).Draw(t, "h"), rapid.IntRange(0, 400).Draw(t, "n")
		got, want := Must(theoremH(t.Context(), h, n)), Must(secondPassSum(t.Context(), h, 1, n))
		if got.Cmp(want) != 0 {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestSecondPassEnclosuresContainAndAreTight(t *testing.T) {
	check := func(h, g, n int, width float64) error {
		got, want := Must(EncloseSecondPassMean(t.Context(), h, g, n)), Must(SecondPassMean(t.Context(), h, g, n))
		if !got.Contains(want) || pin.Width(got) > width*max(got.Hi, 1) {
			return fmt.Errorf("(%d, %d, %d): %#v, for %v", h, g, n, got, Float(want))
		}
		return nil
	}
	rapid.Check(t, func(t *rapid.T) {
		h, g := rapid.IntRange(1, 60).Draw(t, "h"), rapid.IntRange(1, 40).Draw(t, "g")
		err := check(h, g, rapid.IntRange(0, 900).Draw(t, "n"), 1e-12)
		if err != nil {
			t.Fatal(err)
		}
	})
	for n := range 8 {
		if err := errors.Join(check(1, 2, n, 1e-14), check(2, 3, n, 1e-14), check(3, 2, n, 1e-14)); err != nil {
			t.Error(err)
		}
	}
	err := errors.Join(check(3, 1, 3<<14+1, 6e-11), check(3, 1, 3<<14-1, 1e-15), check(40, 7, 50_001, 1e-12))
	if err != nil {
		t.Error(err)
	}
	// The largest gaps and sizes overflow nothing: the mean is near (9.2)'s main term.
	for _, g := range []int{1, 7} {
		got := Must(EncloseSecondPassMean(t.Context(), limit.Gap, g, limit.N))
		want := math.Sqrt(math.Pi*limit.Gap) * math.Pow(limit.N, 1.5) / 8 / float64(g)
		if !Near(got.Lo, want, 1e-5) || !Near(got.Hi, want, 1e-5) {
			t.Errorf("g = %d: %v, against %g", g, got, want)
		}
	}
}

// An error term that is rounded inward loses far less than its slack, so no true value
// would leave the enclosure. These tests want the proved term itself inside.

// With no pairs to count and one term taken, the enclosure is the tail alone: h²m'³ · m'/(m + 1).
func TestTheSecondPassTailIsRoundedOutward(t *testing.T) {
	for h := 2; h < 12; h++ {
		for _, p := range RunPairs(h, 1000+h) {
			top := new(big.Int).Mul(integer.Big(h*h), integer.Pow(p.Late.Size, 4))
			tail := new(big.Rat).SetFrac(top, integer.Big(p.Early.Size+1))
			got := p.EncloseWeighted(t.Context(), h, math.MaxFloat64, func(int) int { return 0 })
			if !got.Contains(tail) {
				t.Errorf("h = %d, %v: got %#v, for a tail of %v", h, p, got, tail)
			}
		}
	}
}

// Where the period is long, the periodic part is nearly all of the width.
func TestMomentsContainTheSecondPassMean(t *testing.T) {
	used := 0.0
	for range 5 {
		rapid.Check(t, func(t *rapid.T) {
			h, g := rapid.IntRange(2, 12).Draw(t, "h"), rapid.IntRange(2, 40).Draw(t, "g")
			n := rapid.IntRange(h, 2000).Draw(t, "n")
			var got interval.Interval
			for _, p := range RunPairs(h, n) {
				got = got.Add(p.encloseByMoments(h, g, g/integer.GCD(h, g)))
			}
			want := Must(SecondPassMean(t.Context(), h, g, n))
			if !got.Contains(want) {
				t.Fatalf("got %v, want %v", got, Float(want))
			}
			if got.Width() > 1 {
				used = max(used, 2*math.Abs(Float(want)-got.Mid())/got.Width())
			}
		})
	}
	if used < 0.5 {
		t.Errorf("no case used more than %.2f of the radius", used)
	}
}

func TestMomentsAgreeWithTheSumOfTerms(t *testing.T) {
	for _, c := range [][3]int{{5, 3, 1e8 + 2}, {6, 4, 1e8 + 1}, {1025, 32, 1e11 + 7}, {2, 7, 1e9 + 1}} {
		h, g, n := c[0], c[1], c[2]
		var want interval.Interval
		for _, p := range RunPairs(h, n) {
			want = want.Add(p.enclose(t.Context(), h, g, 1e-16))
		}
		// The limit leaves no time for the terms.
		got, err := EncloseSecondPassMean(limit.WithSeconds(t.Context(), 1e-3), h, g, n)
		if err != nil || !Overlap(got, want) || pin.Width(got) > 1e-11*got.Lo || pin.Width(want) > 1e-10*want.Lo {
			t.Errorf("%v: got %#v, %v, want %#v", c, got, err, want)
		}
	}
}

// With few terms, those left out are a visible part of the mean.
func TestTheSecondPassTailIsBounded(t *testing.T) {
	for _, tolerance := range []float64{1e9, 1e6, 1e3, 1} {
		var got interval.Interval
		for _, p := range RunPairs(5, 1002) {
			got = got.Add(p.enclose(t.Context(), 5, 3, tolerance))
		}
		if want := Must(SecondPassMean(t.Context(), 5, 3, 1002)); !got.Contains(want) || got.Width() < 1e-10*got.Lo {
			t.Errorf("tolerance %g: got %#v, want %v", tolerance, got, Float(want))
		}
	}
}

// Short classes, and many: one term is taken, and the rest grows as h².
func TestTheSecondPassTailCountsEveryPairOfClasses(t *testing.T) {
	var seen Usage
	for _, n := range []int{2000, 3000, 8000} {
		got := RunPairs(1000, n)[0].enclose(t.Context(), 1000, 1, math.MaxFloat64)
		seen.Check(t, Float(Must(SecondPassMean(t.Context(), 1000, 1, n))), got.Hi, "n = %d", n)
	}
	seen.Reaches(t, 0.05)
}

// The true value approaches the upper end, so a smaller excess would lose it.
func TestWallisContainsAndIsSharp(t *testing.T) {
	for _, q := range []int{1, 2, 3, 10, 100, 1000} {
		got, want := wallis(q), new(big.Rat).SetFrac(integer.Pow(4, q), integer.Binomial(2*q, q))
		if !got.Contains(want) || got.Hi-Float(want) > got.Width()/float64(q) {
			t.Errorf("q = %d: got %#v, want %v", q, got, Float(want))
		}
	}
}
