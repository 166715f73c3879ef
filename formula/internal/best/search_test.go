package best

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"example.com/threepass/formula/internal/comparisons"
	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/formula/internal/sortcost"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/work"
)

// rationalTotals is TotalMean at one size. It keeps the moves, which take the time, for both costs.
func rationalTotals(t *testing.T, n int) func(sortcost.Cost, []int) *big.Rat {
	moves := map[[2]int]*big.Rat{}
	return func(cost sortcost.Cost, gaps []int) *big.Rat {
		if moves[firstTwoGaps(gaps)] == nil {
			moves[firstTwoGaps(gaps)] = Must(sortcost.TotalMean(t.Context(), sortcost.Moves, gaps, n))
		}
		sum := new(big.Rat).Set(moves[firstTwoGaps(gaps)])
		for p := 0; cost == sortcost.Comparisons && p < len(gaps); p++ {
			sum.Add(sum, big.NewRat(int64(n), 1)).Sub(sum, Must(comparisons.Minima(t.Context(), gaps[:p+1], n)))
		}
		return sum
	}
}

// tryEveryChoice is the plain twin of BestGaps. It takes the rational total of every
// list (H, G, 1) with H, G ≤ n + 1, and files it under its working gaps.
func tryEveryChoice(
	t *testing.T, total func(sortcost.Cost, []int) *big.Rat, cost sortcost.Cost, passes, n int,
) []Choice {
	var choices []Choice
	totals := map[[2]int]*big.Rat{}
	for _, shortest := range []bool{true, false} {
		for h := 1; h <= n+1; h++ {
			for g := 1; g <= n+1 && (g == 1 || passes == 3); g++ {
				gaps := []int{h, g, 1}
				aboveOne := slices.DeleteFunc(layout.WorkingGaps(gaps, n), func(gap int) bool { return gap == 1 })
				working := slices.Concat(aboveOne, []int{1})
				if shortest && totals[firstTwoGaps(working)] == nil {
					totals[firstTwoGaps(working)] = total(cost, working)
					choices = append(choices, Choice{Gaps: working, Exact: totals[firstTwoGaps(working)]})
				}
				if !shortest && len(working) != 3 && total(cost, gaps).Cmp(totals[firstTwoGaps(working)]) < 0 {
					t.Fatalf("n = %d: %v beats %v", n, gaps, working)
				}
			}
		}
	}
	slices.SortStableFunc(choices, func(a, b Choice) int { return a.Exact.Cmp(b.Exact) })
	for i := range choices {
		ties := func(c Choice) bool { return c.Exact.Cmp(choices[i].Exact) == 0 }
		choices[i].Rank = 1 + slices.IndexFunc(choices, ties)
	}
	return choices
}

func TestBestGapsAgreeWithTryingEveryChoice(t *testing.T) {
	ties := 0
	for n := range ByEffort(13, 41) {
		total := rationalTotals(t, n)
		for _, cost := range []sortcost.Cost{sortcost.Moves, sortcost.Comparisons} {
			for _, passes := range []int{2, 3} {
				all := tryEveryChoice(t, total, cost, passes, n)
				for _, count := range []int{1, 6} {
					want := slices.DeleteFunc(slices.Clone(all), func(c Choice) bool { return c.Rank > count })
					got := Must(Find(t.Context(), cost, passes, n, count))
					unwanted := func(c Choice) bool {
						return !slices.ContainsFunc(want, func(w Choice) bool {
							return slices.Equal(c.Gaps, w.Gaps) && c.Rank == w.Rank && c.Total.Contains(w.Exact)
						})
					}
					complete := got.Certified == len(want) && len(got.Choices) == len(want)
					if !complete || slices.ContainsFunc(got.Choices, unwanted) {
						t.Fatalf("%s, %d passes, n = %d:\ngot  %v\nwant %v", cost, passes, n, got, want)
					}
					if count == 1 && len(want) > 1 {
						ties++
					}
				}
			}
		}
	}
	if ties == 0 {
		t.Error("no tie for the best was met")
	}
}

// With a ceiling that nothing passes, no choice may be lost or met twice.
func TestTheBoxesCoverEveryChoiceOnce(t *testing.T) {
	for n := range 15 {
		var want, got []string
		for h := 2; h < n; h++ {
			want = append(want, fmt.Sprint([]int{h, 1}))
			for g := 2; g < n; g++ {
				if g%h != 0 {
					want = append(want, fmt.Sprint([]int{h, g, 1}))
				}
			}
		}
		s := search{cost: sortcost.Moves, n: n, ceiling: math.Inf(1)}
		for _, choice := range Must(s.unexcluded(t.Context(), 3)) {
			got = append(got, fmt.Sprint(choice.Gaps))
		}
		slices.Sort(want)
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("n = %d: got %v, want %v", n, got, want)
		}
	}
}

// The values come from a separate program.
func TestKnownBestGaps(t *testing.T) {
	cases := []struct {
		n, passes int
		want      string
		total     float64
	}{
		{1000, 2, "[16 1]", 41645.34485}, {45, 3, "[10 3 1]", 144.471805}, {100, 3, "[13 4 1]", 514.701994},
		{1000, 3, "[43 7 1]", 18168.6026}, {10_000, 3, "[131 13 1]", 595912.687},
	}
	for _, c := range cases[:ByEffort(2, 5)] {
		got := Must(Find(t.Context(), sortcost.Moves, c.passes, c.n, 1))
		best := got.Choices[0]
		near := Near(best.Total.Lo, c.total, 4e-9) && Near(best.Total.Hi, c.total, 4e-9)
		if got.Certified != 1 || fmt.Sprint(best.Gaps) != c.want || !near {
			t.Errorf("n = %d: %v", c.n, got)
		}
	}
}

// The main terms n²/4H + √(πH) n^(3/2)/8 are least at H = (16n/π)^(1/3).
func TestTheBestTwoGapsOfTheLargestSize(t *testing.T) {
	got := Must(Find(t.Context(), sortcost.Comparisons, 2, limit.N, 3))
	if got.Certified != 3 || math.Abs(float64(got.Choices[0].Gaps[0])-math.Cbrt(16*limit.N/math.Pi)) > 2 {
		t.Errorf("got %v", got)
	}
}

func TestTotalsThatOverlapAreNotCertified(t *testing.T) {
	at := func(lo, hi float64) Choice {
		return Choice{Gaps: []int{int(hi), 1}, Total: interval.Interval{Lo: lo, Hi: hi}}
	}
	for want, contenders := range [][]Choice{
		{at(1, 3), at(3, 4), at(5, 6)}, {at(1, 2), at(3, 4), at(5, 6), bounded(3.5, 9, 1)},
		{at(1, 2), at(3, 4), at(5, 7), at(6, 8)}, {at(1, 2), at(3, 4), at(5, 6)},
	} {
		s := search{count: 3, ceiling: math.Inf(1), contenders: contenders}
		s.lowerCeiling()
		if s.ranking().Certified != want {
			t.Errorf("got %v, want %d certified", s.ranking(), want)
		}
	}
}

func TestAnInterruptedSearchCertifiesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	got, err := Find(work.WithMeter(ctx, func(done float64) {
		if done == 1 { // the guesses are enclosed
			cancel()
		}
	}), sortcost.Moves, 3, 100, 1)
	if !errors.Is(err, context.Canceled) || got.Certified != 0 || len(got.Choices) != 1 {
		t.Errorf("got %v and %v", got, err)
	}
}

func BenchmarkBestGaps(b *testing.B) {
	for b.Loop() {
		Must(Find(b.Context(), sortcost.Moves, 3, 10_000, 5))
	}
}

// A high first ceiling excludes little, and then the search takes minutes.
func TestManyGuessesGiveALowCeiling(t *testing.T) {
	for _, n := range []int{300, 1000} {
		s := &search{cost: sortcost.Moves, n: n, count: MostChoices, ceiling: math.Inf(1), seen: map[[2]int]bool{}}
		if err := s.admit(t.Context(), s.guesses(3)); err != nil {
			t.Fatal(err)
		}
		if least := s.contenders[0].Total.Lo; s.ceiling > 1.25*least {
			t.Errorf("n = %d: the ceiling is %g, and the best guess costs %g", n, s.ceiling, least)
		}
	}
}

// Each of these was measured at more than the seconds that it is allowed here.
func TestTheEstimateKnowsTheDearSearches(t *testing.T) {
	for _, c := range []struct {
		cost     sortcost.Cost
		n, count int
		seconds  float64
	}{{sortcost.Moves, 300, 5, 4}, {sortcost.Comparisons, 1000, 100, 12}, {sortcost.Comparisons, 300, 100, 20}} {
		if _, err := Find(limit.WithSeconds(t.Context(), c.seconds), c.cost, 3, c.n, c.count); !limit.Refused(err) {
			t.Errorf("%v: got %v", c, err)
		}
	}
}
