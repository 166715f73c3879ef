package deficit

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

func TestLemmaA(t *testing.T) {
	var seen Usage
	for _, p := range integer.CoprimePairs(2, 7, 2, 5) {
		ceiling := Must(NewPair(p.H, p.G)).ceiling().Hi
		for n := 1; n < 4*p.H; n++ {
			for _, at := range []float64{0.001, 0.2, 0.5} {
				seen.Check(t, slices.Max(plainCosts(p.H, p.G, n, n%p.H, at)), ceiling, "%v, n = %d, t = %g", p, n, at)
			}
		}
	}
	seen.Reaches(t, 0.8)
}

// A law moves by one mode with δ = 1, and the costs and slopes are the worst allowed.
func TestLemmaB(t *testing.T) {
	var ownSeen, otherSeen Usage
	for _, g := range []int{2, 3, 4, 9, 16} {
		pair := Must(NewPair(5, g))
		if len(pair.modes()) != g/2 {
			t.Errorf("g = %d has %d modes", g, len(pair.modes()))
		}
		for i, m := range pair.modes() {
			j, copies := i+1, 2.0
			if 2*j == g {
				copies = 1
			}
			for phase := 0.0; phase < math.Pi; phase += 0.05 {
				var norm, window, windows float64
				for y := range g {
					move := copies / float64(g) * math.Cos(2*math.Pi*float64(j*y)/float64(g)+phase) * (1 - 1e-12)
					norm, window, windows = norm+math.Abs(move), window+move, windows+math.Abs(window)
				}
				ownSeen.Check(t, norm*pair.ceiling().Lo/2, m.own.Hi, "O_%d, g = %d", j, g)
				otherSeen.Check(t, windows, m.other.Hi, "W_%d, g = %d", j, g)
				otherSeen.Check(t, norm*pair.ceiling().Lo/2+4*windows, m.weight.Hi, "L_%d, g = %d", j, g)
			}
		}
	}
	ownSeen.Reaches(t, 0.99)
	otherSeen.Reaches(t, 0.99)
}

func TestEnvelope(t *testing.T) {
	var seen Usage
	pair := Must(NewPair(101, 12))
	for _, n := range []int{202, 302, 5049} {
		for _, at := range []float64{0.001, 0.1, 0.5} {
			for i, m := range pair.modes() {
				truth := cmplx.Abs(coefficient(i+1, 12, n/101-1, complex(at, 0)))
				seen.Check(t, truth, pair.envelope(m, n, interval.Point(at)).Hi, "n = %d, t = %g, j = %d", n, at, i+1)
			}
		}
	}
	seen.Reaches(t, 0.999)
}

// plainMoment integrates s^k E(s), for the E of (A5).
func plainMoment(k int, rate, a, from, to float64) (sum float64) {
	ends := []float64{0, a / 4, a / 2, min(to, a/2+60/rate)}
	for i := range 3 {
		if ends[i] >= from {
			sum += plainIntegral(func(s float64) float64 {
				return math.Pow(s, float64(k)) * math.Exp(-rate*[]float64{1.5 * s, a/4 + s/2, s}[i])
			}, ends[i], ends[i+1])
		}
	}
	return sum
}

func TestDecayMoments(t *testing.T) {
	var seen Usage
	for _, rate := range []float64{0, 1e-21, 1e-12, 1e-6, 1e-3, 0.01, 0.03, 1, 1e9} {
		for b, end := range map[int]float64{100: 50, 110: 55, 900: 450, Unbounded: math.Inf(1)} {
			if rate == 0 && b == Unbounded {
				continue
			}
			whole, late := decayMoments(interval.Point(rate), 100, b)
			for k, bound := range whole {
				seen.Check(t, plainMoment(k, rate, 100, 0, end)*(1-1e-7), bound, "M_%d, rate %g, b = %d", k, rate, b)
			}
			seen.Check(t, plainMoment(0, rate, 100, 50, end)*(1-1e-7), late.Hi, "the rest, rate %g, b = %d", rate, b)
		}
	}
	seen.Reaches(t, 0.999)
}
