package variance

import (
	"context"
	"errors"
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula/internal/layout"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/vector"
	"example.com/threepass/internal/work"
)

func exactVariance(h, g, n int) *big.Rat {
	return Must(exhaustive.Laws(context.Background(), n, []int{h, g, 1}))[2].Variance()
}

// Each of rapid's hundred cases has one list of gaps, or ten at full effort.
func TestEnclosuresContainTheExactVariances(t *testing.T) {
	pairs := rapid.SampledFrom(integer.CoprimePairs(1, 13, 1, 9))
	rapid.Check(t, func(t *rapid.T) {
		for range ByEffort(1, 10) {
			p := pairs.Draw(t, "gaps")
			n := rapid.IntRange(0, [...]int{9, 9, 70, 45, 32, 25, 20, 17, 15, 14, 13, 13, 13, 13}[p.H]).Draw(t, "n")
			accuracy := rapid.SampledFrom([]float64{1, 1e-3, 1e-7}).Draw(t, "accuracy")
			laws := Must(exhaustive.Laws(t.Context(), n, []int{p.H, p.G, 1}))
			if got := Must(FirstPass(p.H, n)); got.Cmp(laws[0].Variance()) != 0 {
				t.Fatalf("the first pass: got %v, want %v", got, laws[0].Variance())
			}
			got, want := Must(Enclose(t.Context(), p.H, p.G, n, accuracy)), laws[2].Variance()
			if !got.Contains(want) || got.Width() > 10*accuracy*max(Float(want), 1) {
				t.Fatalf("got %v, want %v", got, Float(want))
			}
		}
	})
}

// printed is the numbers that round to one written with a last digit of the given size.
func printed(value, lastDigit float64) interval.Interval {
	return interval.Point(value).Widen(interval.Point(lastDigit / 2))
}

// The standard deviations of section 10's rows, and the limits, are from a separate program.
func TestRowsOfTheTable(t *testing.T) {
	rows := []struct {
		g                          int
		sigma, lastDigit, accuracy float64 // no accuracy if the row is out of reach
	}{
		{2, 2.0637668, 1e-7, 1e-7}, {5, 197.47403, 1e-5, 1e-7},
		{10, 10509.06, 0.01, 1e-3}, {16, 169916.3, 0.1, 0}, {20, 642744, 1, 0}, {32, 1.06860e7, 100, 0},
	}
	for _, row := range rows[:ByEffort(2, len(rows))] {
		h := row.g*row.g + 1
		n := row.g * row.g * h
		if got := math.Sqrt(Must(Approximate(t.Context(), h, row.g, n))); !Near(got, row.sigma, 2e-5) {
			t.Errorf("g = %d: approximately %v, want %v", row.g, got, row.sigma)
		}
		if row.accuracy == 0 {
			continue
		}
		got := Must(Enclose(t.Context(), h, row.g, n, row.accuracy))
		if !Overlap(got.Sqrt(), printed(row.sigma, row.lastDigit)) || got.Width() > row.accuracy*got.Lo {
			t.Errorf("g = %d: got %v, want %v", row.g, got.Sqrt(), row.sigma)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, c := range []struct {
		h, g int
		want interval.Interval
	}{{3, 2, interval.Frac(3, 32)}, {5, 3, printed(0.560832045, 1e-9)}, {101, 10, printed(11560.36, 0.01)}} {
		accuracy := 1e-7
		if c.g == 10 {
			accuracy = ByEffort(1e-2, 1e-5) // rounding alone takes over 10^−6
		}
		got := Must(EncloseLimit(t.Context(), c.h, c.g, accuracy))
		if !Overlap(got, c.want) || got.Width() > accuracy*got.Lo {
			t.Errorf("(%d, %d): got %v, want %v", c.h, c.g, got, c.want)
		}
	}
}

func TestLargeSizesMeetTheLimit(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {2, 5}, {5, 3}} {
		rate := Must(EncloseLimit(t.Context(), p[0], p[1], 1e-7))
		for _, n := range []int{1e10 + 1, limit.N} {
			got := Must(Enclose(t.Context(), p[0], p[1], n, 1e-6)).Div(interval.Int(n))
			if !Overlap(got, rate) || got.Width() > 1e-5*got.Lo {
				t.Errorf("%v, n = %d: got %v, but the limit is %v", p, n, got, rate)
			}
		}
	}
	larger, smaller := Must(Enclose(t.Context(), 5, 3, 2000, 1e-7)), Must(Enclose(t.Context(), 5, 3, 1000, 1e-7))
	if slope := larger.Sub(smaller).Div(interval.Int(1000)); !Overlap(slope, printed(0.560828, 1e-6)) {
		t.Errorf("the slope is %v", slope)
	}
}

// needs checks that the result contains the truth, and would not without one source of error.
func needs(t *testing.T, result bounded, source int, truth interval.Interval) {
	t.Helper()
	if got := result.enclosure(); got.Lo > truth.Lo || got.Hi < truth.Hi {
		t.Errorf("source %d: %v misses %v", source, got, truth)
	}
	result.errors[source] = interval.Interval{}
	if Overlap(result.enclosure(), truth) {
		t.Errorf("source %d is not needed: %v meets %v", source, result.enclosure(), truth)
	}
}

// spoilt makes one source of error large, and the others tiny.
func spoilt(source int) settings {
	s := aimingAt(1e-10)
	switch source {
	case lawError:
		s.lawPlaces = 12
	case roundingError:
		s.tablePlaces = 16
	case residualError:
		s.nodePlaces = 16
	default:
		s.allowed[source] = 1e7
	}
	return s
}

func TestEverySourceOfErrorIsNeeded(t *testing.T) {
	for source := range errorSources {
		h, g, n := 4, 3, 40
		if source == waveError || source == droppedError {
			h, g, n = 9, 2, 16
		}
		in := newIntegral(newPair(h, g), n, spoilt(source))
		shift := Must(in.centre(t.Context(), n))
		needs(t, Must(in.certify(t.Context())), source, interval.Rat(exactVariance(h, g, n)).Add(shift.Pow(2)))

		if source != plateauError { // the limit has no rows
			rate := newLimitIntegral(in.pair, spoilt(source))
			needs(t, Must(rate.certify(t.Context())), source, Must(EncloseLimit(t.Context(), h, g, 1e-9)))
		}
	}
}

func TestCutsAgreeWithTheWholeRange(t *testing.T) {
	const n = 1500
	cut := newIntegral(newPair(4, 3), n, aimingAt(1e-4))
	Must(cut.centre(t.Context(), n))
	uncut := aimingAt(1e-4)
	uncut.allowed[plateauError], uncut.allowed[farError] = 1e-200, 1e-200
	whole := newIntegral(cut.pair, n, uncut)
	if cut.outer.length == 1 || cut.inner(one).length == 1 || whole.outer.length < 1 || whole.inner(one).length < 1 {
		t.Fatalf("the spans are %v and %v", cut.outer, whole.outer)
	}
	a, b := Must(cut.certify(t.Context())).enclosure(), Must(whole.certify(t.Context())).enclosure()
	if !Overlap(a, b) || a.Width()+b.Width() > 1e-3 {
		t.Errorf("got %v and %v", a, b)
	}
}

// The bound on a wave's aliasing is set beside the truth for a binomial count whose mean is off by 2.
func TestAliasingIsBounded(t *testing.T) {
	const h = 201
	most := 0.0
	for _, f := range []int{10, 100, 190} {
		for count := 1; count < 30; count++ {
			for _, mean := range []int{f - 2, f + 2} {
				law, lost := binomial(h-1, newChance(interval.Frac(mean, h-1))), 0.0
				for i, p := range law.chances {
					x := integer.Abs(law.first + i - f)
					lost += p.Mid() * float64(x-min(x%(4*count), 4*count-x%(4*count)))
				}
				most = max(most, lost/waveAliasing(h, f, count).Hi)
			}
		}
	}
	if most > 1 || most < 0.25 {
		t.Errorf("the greatest share is %g", most)
	}
}

func TestTheVectorCodeAgreesWithItsTwin(t *testing.T) {
	in := newIntegral(newPair(38, 7), 1000, aimingAt(1))
	Must(in.centre(t.Context(), in.n))
	r := row{delta: newChance(interval.Point(0.1))}
	roles := in.roles(r, binomial(in.fewestTrials(), r.delta), newChance(interval.Point(0.2)))
	kernel, want := newKernel(in.pair, layout.Runs(in.h, in.n), in.settings), 0.0
	vector.Each(func(set vector.Set) {
		got := kernel.newEvaluator().evaluate(roles).value.Lo
		if set == vector.Portable {
			want = got
		}
		if got == 0 || !Near(got, want, 1e-10) {
			t.Errorf("%v: got %v, want %v", set, got, want)
		}
	})
}

func TestRefusals(t *testing.T) {
	ctx := t.Context()
	for name, err := range map[string]error{
		"a common factor": ErrorOf(Enclose(ctx, 6, 4, 100, 1e-3)),
		"a negative size": ErrorOf(Enclose(ctx, 5, 3, -1, 1e-3)),
		"no accuracy":     ErrorOf(Enclose(ctx, 5, 3, 100, 0)),
		"row 32":          ErrorOf(Enclose(ctx, 1025, 32, 1049600, 1e-3)),
		"huge gaps":       ErrorOf(Enclose(ctx, limit.Gap, limit.Gap-1, limit.N, 1e-3)),
		"a huge h":        ErrorOf(Enclose(ctx, limit.Gap-1, 2, 10, 1e-3)),
		"a huge limit":    ErrorOf(EncloseLimit(ctx, limit.Gap, limit.Gap-1, 1e-3)),
		"a narrow strip":  ErrorOf(Approximate(ctx, 5, 3, 46)),
		"no first gap":    ErrorOf(FirstPass(0, 5)),
	} {
		if !limit.Refused(err) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestProgressIsReportedAndAnEndedContextStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ctx = work.WithMeter(ctx, func(done float64) {
		if done > 0.1 {
			cancel()
		}
	})
	if _, err := Enclose(ctx, 17, 4, 272, 1e-3); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
