package deficit

import (
	"math"
	"math/cmplx"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
)

// In the whole of (A7) and (A8), one term's slack hides the loss of another. So these tests
// take the steps of Proposition W3's proof apart, and hold each to its own term alone.

// heightIntegral bounds the integral of |G_n| over from ≤ s ≤ to.
func heightIntegral(p *Pair, n int, from, to float64) float64 {
	return plainIntegral(func(s float64) float64 { return lemmaHeight(p, n, s/float64(n)) }, from, to)
}

// The sizes have r = h/2, where the weights are most uneven. H is Kb/2 if g is large.
func TestTheWeightsNeedTheirTerm(t *testing.T) {
	for _, c := range []struct {
		h, g, a, b int
		share      Usage
	}{{20, 3, 2010, 4010, 0.35}, {20, 3, 2000, 2010, 0.35}, {4, 63, 40, 42, 0.9}} {
		var seen Usage
		pair, shift := Must(NewPair(c.h, c.g)), 0.0
		for k, weight := range classShares(c.h, c.b) {
			shift += math.Abs(weight - classShares(c.h, c.a)[k])
		}
		alone := change{h: c.h, a: c.a, b: c.b, height: pair.change(c.a, c.b).height}
		bound := alone.across()
		if (c.b-c.a)%c.h == 0 {
			bound = alone.along()
		}
		seen.Check(t, shift*heightIntegral(pair, c.b, 0, float64(c.a)/2), bound.Hi, "%+v", c)
		seen.Reaches(t, c.share)
	}
}

// At one size, μ moves from r = 0 to r = h/2. W_j dominates if h is large, and O_j if g is.
func TestTheOffsetsNeedTheirTerm(t *testing.T) {
	for _, c := range []struct {
		h, g, n int
		share   Usage
	}{{100, 3, 1e5, 0.5}, {2, 31, 1e5, 0.28}} {
		var seen Usage
		pair, size := Must(NewPair(c.h, c.g)), float64(c.n)
		truth := plainIntegral(func(s float64) float64 {
			return lemmaB(pair, classShares(c.h, c.n), func(j, i, less int) float64 {
				t := complex(s/size, 0)
				move := complex(float64(1-2*(2*i/c.h))/2, 0)
				shift := cmplx.Pow(coefficient(j, c.g, 1, t), move) - 1
				return cmplx.Abs(coefficient(j, c.g, c.n/c.h-less, t) * shift)
			})
		}, 0, size/2)
		alone := change{h: c.h, a: c.n, b: c.n, offset: pair.change(c.n, c.n).offset}
		seen.Check(t, truth, alone.across().Hi, "%+v", c)
		seen.Reaches(t, c.share)
	}
}

// The derivative divides by |1 + x|², so only n/h − 4 trials are sure to damp it.
func TestTheVariancesAllowForFourLostTrials(t *testing.T) {
	var seen Usage
	pair := Must(NewPair(2, 3))
	m := pair.modes()[0]
	for _, n := range []int{10, 20, 2000} {
		truth := m.weight.Lo * m.square.Lo * plainIntegral(func(s float64) float64 {
			return s * s * cmplx.Abs(coefficient(1, 3, n/2-4, complex(s/float64(n), 0)))
		}, 0, float64(n)/2)
		seen.Check(t, truth, pair.change(n, n).variance.Hi, "n = %d", n)
	}
	seen.Reaches(t, 0.75)
}

// R is K(b − a)/2 in the first case, and the sum over the modes in the second.
func TestTheRangeNeedsItsTerm(t *testing.T) {
	for _, c := range []struct {
		h, g, a, b int
		share      Usage
	}{{3, 64, 24, 27, 0.99}, {2, 9, 200, 210, 0.4}} {
		var seen Usage
		pair := Must(NewPair(c.h, c.g))
		truth := heightIntegral(pair, c.b, float64(c.a)/2, float64(c.b)/2)
		seen.Check(t, truth*(1-1e-12), pair.change(c.a, c.b).rest.Hi, "%+v", c)
		seen.Reaches(t, c.share)
	}
}

// A short block's bound must cover the sum of its steps.
func TestSpreadAddsUpItsSteps(t *testing.T) {
	var seen Usage
	pair, truth := Must(NewPair(21, 2)), 0.0
	for n := 400; n < 405; n++ {
		truth += lemmaStep(pair, n)
		seen.Check(t, truth, pair.Spread(400, n+1), "to %d", n+1)
	}
	seen.Reaches(t, 0.35)
}
