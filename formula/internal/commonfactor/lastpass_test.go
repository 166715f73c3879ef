package commonfactor

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/threepass/formula/internal/moves"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/pin"
)

// checkEnclosures holds both enclosures against the rationals, at three accuracies. It
// counts the integrals with smooth panels.
func checkEnclosures(t *testing.T, first, second, n int) (smooth int) {
	t.Helper()
	ctx, p := t.Context(), factor(first, second, n)
	mean := Must(LastPassMean(ctx, first, second, n))
	cross := new(big.Rat).Set(mean)
	for _, r := range p.subarrays() {
		within := Must(moves.ThirdPassMean(ctx, p.h, p.g, r.Size))
		cross.Sub(cross, within.Mul(within, integer.Frac(r.Classes, 1)))
	}
	for _, accuracy := range []float64{0.3, 1e-4, 1e-9} {
		got := Must(EncloseLastPassMean(ctx, first, second, n, accuracy))
		if !got.Contains(mean) || pin.Width(got) > accuracy*max(Float(mean), 1) {
			t.Errorf("(%d, %d, 1), n = %d, at %g: %v, for %v", first, second, n, accuracy, got, Float(mean))
		}
		got = Must(EncloseCrossInversions(ctx, first, second, n, accuracy))
		if !got.Contains(cross) || pin.Width(got) > accuracy*max(Float(cross), 1) {
			t.Errorf("cross (%d, %d), n = %d, at %g: %v, for %v", first, second, n, accuracy, got, Float(cross))
		}
		if _, single := p.single(); !single && p.c != 1 && p.newCrossIntegral(accuracy).smooth != nil {
			smooth++
		}
	}
	return smooth
}

func TestLastPassEnclosuresContainTheRationals(t *testing.T) {
	random, smooth := rand.New(rand.NewPCG(8, 1)), 0
	cases := ByEffort(60, 2000)
	for i := range cases {
		c, h, g := 2+random.IntN(5), 2+random.IntN(14), 2+random.IntN(8)
		size := max(h, g) + random.IntN(50)
		if i%5 == 0 { // small gaps and long subarrays, which have smooth panels
			h, g, size = 2+i%2, 3-i%2, 60+random.IntN(ByEffort(40, 100))
		}
		for integer.GCD(h, g) != 1 {
			h++
		}
		smooth += checkEnclosures(t, c*h, c*g, c*max(size, h)+1+random.IntN(c))
	}
	if smooth < cases/10 {
		t.Errorf("only %d integrals had smooth panels", smooth)
	}
}

func TestLastPassEnclosuresAtSmallSizes(t *testing.T) {
	for _, gaps := range [][2]int{
		{6, 4}, {4, 6}, {6, 9}, {5, 3}, {2, 7}, {8, 4}, {3, 12}, {5, 5}, {1, 6}, {1, 1}, {1e9, 6},
	} {
		for n := range 15 {
			checkEnclosures(t, gaps[0], gaps[1], n)
		}
	}
	checkEnclosures(t, 6e8, 4e8, 7e9+12345)
}

// The values come from separate programs. The first is cut short, not rounded.
func TestLastPassEnclosuresAtLargeSizes(t *testing.T) {
	ctx := t.Context()
	got := Must(EncloseLastPassMean(ctx, 202, 20, 1e6, 1e-11))
	if !Overlap(got, interval.Interval{Lo: 172734448.551, Hi: 172734448.552}) || pin.Width(got) > 0.02 {
		t.Errorf("n = 10^6: %#v", got)
	}
	got = Must(EncloseCrossInversions(ctx, 202, 20, 1e12, 1e-12))
	if !Overlap(got, interval.Interval{Lo: 1.56664268198418e17, Hi: 1.5666426819842e17}) || pin.Width(got) > 1e6 {
		t.Errorf("n = 10^12: %#v", got)
	}
	for _, n := range []int{1e9, limit.N - 1} {
		rough := Must(EncloseLastPassMean(ctx, 202, 20, n, 1e-3))
		fine := Must(EncloseLastPassMean(ctx, 202, 20, n, 1e-9))
		if !Overlap(rough, fine) || pin.Width(rough) > 1e-3*fine.Lo || pin.Width(fine) > 1e-9*fine.Lo {
			t.Errorf("n = %d: %v and %v", n, rough, fine)
		}
	}
}

// The cross-inversions approach Theorem H's mean for the gap c, plus
// C(c, 2)(h − 1)(g² − 1)√(πn/c)/12, less a constant. The constants, to the digits
// given, come from a separate program.
func TestCrossInversionsApproachTheirExpansion(t *testing.T) {
	const n = 1_440_000
	for gaps, want := range map[[2]int]string{{6, 4}: "0.931", {15, 9}: "27.34", {8, 20}: "37.27"} {
		p := factor(gaps[0], gaps[1], n)
		cross := Must(EncloseCrossInversions(t.Context(), gaps[0], gaps[1], n, 1e-13))
		excess := cross.Sub(Must(moves.EncloseSecondPassMean(t.Context(), p.c, 1, n)))
		term := float64(p.c*(p.c-1)*(p.h-1)*(p.g*p.g-1)) * math.Sqrt(math.Pi*n/float64(p.c)) / 24
		for _, constant := range []float64{term - excess.Lo, term - excess.Hi} {
			if got := fmt.Sprintf("%.*f", len(want)-strings.Index(want, ".")-1, constant); got != want {
				t.Errorf("%v: got %s, want %s", gaps, got, want)
			}
		}
	}
}

func TestLastPassRequestsAreRefusedOrStopped(t *testing.T) {
	ctx := t.Context()
	for i, err := range []error{
		ErrorOf(LastPassMean(ctx, 0, 4, 9)), ErrorOf(LastPassMean(ctx, 6, 4, -1)),
		ErrorOf(LastPassMean(ctx, 6, 4, 1e5)), ErrorOf(PassThreeMean(ctx, 6, 4, 0, 9)),
		ErrorOf(EncloseLastPassMean(ctx, 6, 0, 9, 1)), ErrorOf(EncloseLastPassMean(ctx, 6, 4, 9, 0)),
		ErrorOf(EncloseCrossInversions(ctx, 6, 4, 9, math.NaN())),
		ErrorOf(EncloseLastPassMean(ctx, 1e9, 1e9-2, limit.N, 1e-9)),
		ErrorOf(EncloseLastPassMean(ctx, 1e9, 1e9-1, limit.N, 1e-9)),
		ErrorOf(EncloseCrossInversions(ctx, 4, 1e9-2, limit.N, 1)),
		ErrorOf(EncloseCrossInversions(ctx, 6, 4, limit.N+1, 1)),
	} {
		if !limit.Refused(err) {
			t.Errorf("request %d: got %v", i, err)
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	cancel()
	q := factor(6, 4, 50).newCrossIntegral(1)
	for i, err := range []error{
		ErrorOf(PassThreeMean(ctx, 6, 4, 3, 50)), ErrorOf(EncloseLastPassMean(ctx, 6, 4, 50, 1)),
		ErrorOf(EncloseCrossInversions(ctx, 6, 4, 50, 1)),
		ErrorOf(q.roughPanel(ctx, q.plans(), 0)),
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("request %d: got %v", i, err)
		}
	}
}

func BenchmarkEncloseLastPassMean(b *testing.B) {
	for _, n := range []int{1e6, 1e9, 1e15} {
		b.Run(fmt.Sprintf("202,20/n=%.0e", float64(n)), func(b *testing.B) {
			for b.Loop() {
				Must(EncloseLastPassMean(b.Context(), 202, 20, n, 1e-9))
			}
		})
	}
}
