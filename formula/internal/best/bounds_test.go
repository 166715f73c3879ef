package best

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/threepass/formula/internal/comparisons"
	"example.com/threepass/formula/internal/moves"
	"example.com/threepass/formula/internal/sortcost"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/pin"
)

func single(first, second int) box {
	c := integer.GCD(first, second)
	return box{c, span{first / c, first / c}, span{second / c, second / c}}
}

// below fails unless the bound is below the mean, and returns their ratio.
func below(t rapid.TB, name string, gaps []int, n int, bound, mean interval.Interval) float64 {
	t.Helper()
	if !(bound.Lo <= mean.Hi) {
		t.Fatalf("%v, n = %d: the %s bound %v is above the mean %v", gaps, n, name, bound.Lo, mean)
	}
	return bound.Lo / mean.Lo
}

// tightness checks every bound for one choice, and returns each one's share of the mean.
func tightness(t *testing.T, first, second, n int) map[string]float64 {
	ctx, gaps, b := t.Context(), []int{first, second, 1}, single(first, second)
	mean := func(cost sortcost.Cost, passes int) interval.Interval {
		return Must(sortcost.EnclosePassMean(ctx, cost, gaps[:passes], n, 1e-7))
	}
	one, two, three := mean(sortcost.Moves, 1), mean(sortcost.Moves, 2), mean(sortcost.Moves, 3)
	minima := func(passes int) interval.Interval {
		return Must(comparisons.EncloseMinima(ctx, gaps[:passes], n, 1e-3))
	}
	stops := interval.Int(2 * n).Sub(minima(2)).Sub(minima(3))
	whole := func(cost sortcost.Cost) interval.Interval {
		return interval.Point(Must(b.bound(ctx, cost, n, math.Inf(1))))
	}
	twoPasses := Must(sortcost.EncloseTotalMean(ctx, sortcost.Comparisons, []int{first, 1}, n, 1e-7))
	shares := map[string]float64{}
	for name, sides := range map[string][2]interval.Interval{
		"first":       {firstBound(sortcost.Comparisons, span{first, first}, n), mean(sortcost.Comparisons, 1)},
		"second":      {b.secondBound(n), two},
		"sign":        {signBound(ctx, first, second, n), three},
		"last":        {b.lastBound(n, finePanels), three},
		"rough last":  {b.lastBound(n, roughPanels), three},
		"stops":       {b.stopsBound(n), stops},
		"moves":       {whole(sortcost.Moves), one.Add(two).Add(three)},
		"comparisons": {whole(sortcost.Comparisons), mean(sortcost.Comparisons, 1).Add(two).Add(three).Add(stops)},
		"two passes":  {twoPassBound(sortcost.Comparisons, span{first, first}, n), twoPasses},
	} {
		shares[name] = below(t, name, gaps, n, sides[0], sides[1])
	}
	return shares
}

func TestBoundsHoldForEveryChoice(t *testing.T) {
	for _, n := range ByEffort([]int{3, 4, 7, 16}, []int{3, 4, 5, 6, 7, 11, 16, 29, 45}) {
		for first := 2; first < n; first++ {
			for second := 2; second < n; second++ {
				if second%first != 0 {
					tightness(t, first, second, n)
				}
			}
		}
	}
}

// Each case is one where a bound nearly meets the mean, so a slip in it would show.
func TestBoundsHoldWhereTheyAreTightest(t *testing.T) {
	for _, c := range []struct {
		name             string
		first, second, n int
		least            float64
	}{
		{"second", 4001, 7, 1e7, 0.999}, {"second", 60, 7, 1e4, 0.96},
		{"sign", 3, 59, 60, 0.99}, {"sign", 20, 199, 200, 0.99}, {"sign", 3, 20, 60, 0.7},
		{"last", 4001, 2, 1e6, 0.998}, {"last", 2001, 7, 21_000, 0.98}, {"last", 3001, 5, 3001 * 2, 0.99}, // (B5)
		{"last", 2002, 2, 1e6, 0.97}, {"last", 2002, 12, 1e5, 0.97}, {"last", 1503, 6, 1e4, 0.95}, // (B6)
		{"last", 2, 31, 33, 0.3}, {"last", 11, 30, 33, 0.3}, // (B7)
		{"last", 22, 60, 66, 0.3}, {"last", 40, 50, 60, 0.3}, // (B8)
		{"last", 6, 3, 1e4, 0.99}, // Theorem H
		{"stops", 3, 100, 1e4, 0.99}, {"stops", 100, 3, 1e4, 0.999},
		{"moves", 131, 13, 1e4, 0.98}, {"comparisons", 131, 13, 1e4, 0.98}, {"two passes", 16, 3, 1000, 0.9999},
	} {
		if share := tightness(t, c.first, c.second, c.n)[c.name]; share < c.least {
			t.Errorf("%+v: the bound is only %v of the mean", c, share)
		}
	}
}

func TestBoundsHoldOnBoxes(t *testing.T) {
	for range ByEffort(1, 20) {
		rapid.Check(t, func(t *rapid.T) {
			c := rapid.IntRange(1, 3).Draw(t, "c")
			h := rapid.IntRange(2, 400).Draw(t, "h")
			g := rapid.IntRange(1, 8).Draw(t, "g")
			g = max(g, 3-c)
			for integer.GCD(h, g) != 1 {
				h++
			}
			around := func(x, least, reach int) span {
				down, up := rapid.IntRange(0, reach).Draw(t, "down"), rapid.IntRange(0, reach).Draw(t, "up")
				return span{max(x-down, least), x + up}
			}
			b := box{c, around(h, 2, h/4), around(g, max(3-c, 1), 1)}
			n := c*max(b.h.hi, b.g.hi) + rapid.IntRange(1, 3000).Draw(t, "spare")
			cost := rapid.SampledFrom([]sortcost.Cost{sortcost.Moves, sortcost.Comparisons}).Draw(t, "cost")
			gaps := []int{c * h, c * g, 1}
			ctx := t.Context()
			total := func(gaps []int) interval.Interval {
				return Must(sortcost.EncloseTotalMean(ctx, cost, gaps, n, 1e-4))
			}
			passMoves := func(gaps []int) interval.Interval {
				return Must(sortcost.EnclosePassMean(ctx, sortcost.Moves, gaps, n, 1e-4))
			}
			below(t, "box", gaps, n, interval.Point(Must(b.bound(ctx, cost, n, math.Inf(1)))), total(gaps))
			below(t, "second", gaps, n, b.secondBound(n), passMoves(gaps[:2]))
			below(t, "last", gaps, n, b.lastBound(n, finePanels), passMoves(gaps))
			gaps = []int{c * h, 1}
			below(t, "span", gaps, n, twoPassBound(cost, span{c * b.h.lo, c * b.h.hi}, n), total(gaps))
		})
	}
}

// Every box that a search could meet is below the least total in it, G > H included.
func TestBoundsHoldOnEveryBoxOfTheSearch(t *testing.T) {
	n := ByEffort(14, 64)
	for _, cost := range []sortcost.Cost{sortcost.Moves, sortcost.Comparisons} {
		var least func(b box) interval.Interval
		least = func(b box) interval.Interval {
			mean := interval.Interval{Lo: math.Inf(1), Hi: math.Inf(1)}
			if !b.h.single() || !b.g.single() {
				for _, half := range b.halves() {
					mean = mean.Min(least(half))
				}
			} else if integer.GCD(b.h.lo, b.g.lo) == 1 {
				mean = Must(sortcost.EncloseTotalMean(t.Context(), cost, []int{b.c * b.h.lo, b.c * b.g.lo, 1}, n, 1e-4))
			}
			if bound := Must(b.bound(t.Context(), cost, n, math.Inf(1))); !(bound <= mean.Hi) {
				t.Fatalf("%s, %+v: the bound %v is above %v", cost, b, bound, mean)
			}
			return mean
		}
		for c := 1; 2*c < n; c++ {
			least(box{c, span{2, (n - 1) / c}, span{max(3-c, 1), (n - 1) / c}})
		}
	}
}

// lambda is the mean distance between two independent Poisson variables of mean V/2.
func lambda(v float64) (sum float64) {
	law := []float64{math.Exp(-v / 2)}
	for k := 1; float64(k) < v+20; k++ {
		law = append(law, law[k-1]*v/2/float64(k))
		for j, p := range law {
			sum += 2 * p * law[k] * float64(k-j)
		}
	}
	return sum
}

func TestLeastDeviationIsJustBelowLambda(t *testing.T) {
	for v := 0.01; v < 200; v *= 1.1 {
		got, want := leastDeviation(interval.Point(v)).Lo, lambda(v)
		if got > want || got < want*(1-min(0.07, v*v*v*v/10+1e-12, 0.1/v/v)) {
			t.Errorf("V = %v: got %v, against %v", v, got, want)
		}
	}
}

// leastHeights is the plain twin of heightsAt: the least sums of λ(V), within and
// across subarrays, over the element's class and list.
func leastHeights(first, second, n int, chance float64) (within, cross float64) {
	variance := func(class, j, other int) float64 { // of the class's part in S_j − S_other
		m, difference, mean, square := integer.ClassSize(n, first, class), 0.0, 0.0, 0.0
		p := math.Pow(1-chance, float64(m))
		for y := range m + 1 {
			mean, square = mean+p*difference, square+p*difference*difference
			p *= float64(m-y) / float64(y+1) * chance / (1 - chance)
			switch (class + y*first) % second {
			case j:
				difference++
			case other:
				difference--
			}
		}
		return max(square-mean*mean, 0)
	}
	c := integer.GCD(first, second)
	within, cross = math.Inf(1), math.Inf(1)
	for j := range second {
		sums := make([][2]float64, first) // by the element's class
		for other := range second {
			parts, all := make([]float64, first), 0.0
			for class := range parts {
				parts[class] = variance(class, j, other)
				all += parts[class]
			}
			for own := j % c; own < first && other != j; own += c {
				sums[own][min(integer.Mod(other-j, c), 1)] += lambda(all - parts[own])
			}
		}
		for own := j % c; own < first; own += c {
			within, cross = min(within, sums[own][0]), min(cross, sums[own][1])
		}
	}
	return within, cross
}

// The means leave (B7) and (B8) much room. The variances from which they come leave little.
func TestHeightsAreBelowTheLeastSumsOfDeviations(t *testing.T) {
	var used [4]float64
	for _, c := range [][3]int{
		{41, 2, 500}, {31, 5, 62}, {29, 6, 300}, {58, 2, 900}, {62, 6, 124}, {2, 31, 40}, {5, 42, 44}, {9, 40, 100},
		{6, 44, 50}, {4, 30, 90}, {21, 12, 50}, {17, 16, 31},
	} {
		first, second, n := c[0], c[1], c[2]
		for _, tenths := range []int{1, 3, 5} {
			b := single(first, second)
			at := b.heightsAt(interval.Frac(tenths*(10-tenths), 100), b.windows(n), n)
			within, cross := leastHeights(first, second, n, float64(tenths)/10)
			for i, bound := range fourBounds(at) {
				least := []float64{within, cross}[i%2]
				if bound.Lo > least+1e-9 {
					t.Errorf("%v, t = 0.%d: (B%d) is %v, above %v", c, tenths, i+5, bound.Lo, least)
				}
				used[i] = max(used[i], bound.Lo/(least+1e-9))
			}
		}
	}
	if min(used[0], used[1]) < 0.9 || min(used[2], used[3]) < 0.7 {
		t.Errorf("the bounds reached only %.2f of the sums", used)
	}
}

// A box takes each h and g at one end of its range. The wrong end can put one of
// (B5)–(B8) above its value for some pair in the box.
func TestHeightsOfABoxAreBelowThoseOfItsPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := rapid.IntRange(1, 4).Draw(t, "c")
		side := func(least, most int) span {
			lo := rapid.IntRange(least, most).Draw(t, "lo")
			return span{lo, lo + rapid.IntRange(0, 3).Draw(t, "more")}
		}
		b := box{c, side(2, 200), side(max(3-c, 1), 30)}
		n := c*max(b.h.hi, b.g.hi)*rapid.IntRange(1, 60).Draw(t, "rows") + rapid.IntRange(1, 200).Draw(t, "spare")
		s, _ := trapezoidNode(rapid.IntRange(1, roughPanels).Draw(t, "node"), roughPanels)
		bounds := func(b box) [4]interval.Interval {
			at := b.heightsAt(s, b.windows(n), n)
			return fourBounds(at)
		}
		all := bounds(b)
		for h := b.h.lo; h <= b.h.hi; h++ {
			for g := b.g.lo; g <= b.g.hi; g++ {
				for i, own := range bounds(box{c, span{h, h}, span{g, g}}) {
					if all[i].Lo > max(own.Hi, 0)*(1+1e-12) {
						t.Fatalf("%+v, n = %d: (B%d) is %v, but %v for h = %d, g = %d", b, n, i+5, all[i], own, h, g)
					}
				}
			}
		}
	})
}

func TestWindowsAreSummedVariances(t *testing.T) {
	for _, c := range [][2]int{{2, 1}, {5, 3}, {6, 10}, {9, 4}} {
		g, q := c[0], c[1]
		s := interval.Frac(2, 9) // t = 1/3
		variances, _ := newWindows(g, q, interval.Interval{}).variances(s)
		_, distance := newWindows(g, q-1, interval.Point(1)).variances(s)
		if !Near(distance.Lo, variances[g/2-1].Lo, 1e-13) {
			t.Errorf("g = %d, q = %d: the distance is %v", g, q, distance)
		}
		for i, got := range variances {
			want := new(big.Rat)
			for start := range g {
				p := new(big.Rat)
				for y := range q + 1 {
					if integer.Mod(y-start, g) <= i {
						ways := new(big.Int).Lsh(integer.Binomial(q, y), uint(q-y))
						p.Add(p, new(big.Rat).SetFrac(ways, integer.Pow(3, q)))
					}
				}
				want.Add(want, p).Sub(want, p.Mul(p, p))
			}
			if !got.Contains(want) || pin.Width(got) > 1e-13 {
				t.Errorf("g = %d, q = %d, d = %d: got %v, want %v", g, q, i+1, got, want)
			}
		}
	}
}

func TestTheoremHRisesWithTheGap(t *testing.T) {
	for n := range 60 {
		for h := 1; h < n; h++ {
			mean := Must(moves.SecondPassMean(t.Context(), h, 1, n))
			if mean.Cmp(Must(moves.SecondPassMean(t.Context(), h+1, 1, n))) >= 0 {
				t.Errorf("n = %d, h = %d", n, h)
			}
		}
	}
}

// The plain twin of signBound takes the inversions at one distance from the second-pass
// means, by Möbius inversion.
func TestSignBoundIsItsSum(t *testing.T) {
	for _, c := range [][3]int{{5, 3, 23}, {7, 12, 40}, {6, 9, 31}, {19, 8, 30}, {4, 2, 12}} {
		first, second, n := c[0], c[1], c[2]
		at, want := make([]*big.Rat, n), new(big.Rat)
		for distance := n - 1; distance > 0; distance-- {
			at[distance] = Must(moves.SecondPassMean(t.Context(), first, distance, n))
			for multiple := 2 * distance; multiple < n; multiple += distance {
				at[distance].Sub(at[distance], at[multiple])
			}
			if twice := 2 * (distance % second); twice > second {
				want.Sub(want, at[distance])
			} else if twice%second != 0 {
				want.Add(want, at[distance])
			}
		}
		if got := signBound(t.Context(), first, second, n); !got.Contains(want) || pin.Width(got) > 1e-2 {
			t.Errorf("%v: got %v, want %v", c, got, Float(want))
		}
	}
}

// fourBounds lists (B5) to (B8).
func fourBounds(at heights) [4]interval.Interval {
	return [4]interval.Interval{at.within, at.cross, at.withinSlope.Mul(at.distance), at.crossSlope.Mul(at.distance)}
}
