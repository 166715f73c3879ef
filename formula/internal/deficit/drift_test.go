package deficit

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// D itself moves far less than the bounds allow, because Lemma W2 takes every sign at its
// worst. So most tests here apply Lemma W2, which has its own test, to the true Fourier
// coefficients. That lies between the truth and the bound, and is near the bound.

// lemmaB bounds the change in Σ_k weights[k]·c_k, when the coefficient j of class i moves
// by move(j, i, 0), or by move(j, i, 1) with the element left out.
func lemmaB(p *Pair, weights []float64, move func(j, i, less int) float64) (sum float64) {
	for j, m := range p.modes() {
		for i, weight := range weights {
			sum += m.other.Lo * move(j+1, i, 0) * (1 - weight)
			if weight != 0 {
				sum += m.own.Lo * move(j+1, i, 1) * weight
			}
		}
	}
	return sum
}

func classCoefficient(p *Pair, n, j, i, less int, t float64) complex128 {
	return coefficient(j, p.g, integer.ClassSize(n, p.h, i)-less, complex(t, 0))
}

func classShares(h, n int) (weights []float64) {
	for k := range h {
		weights = append(weights, float64(integer.ClassSize(n, h, k))/float64(n))
	}
	return weights
}

// lemmaHeight is (A3) with the true coefficients: a bound on |G_n(t)|.
func lemmaHeight(p *Pair, n int, t float64) float64 {
	return min(p.ceiling().Lo, lemmaB(p, classShares(p.h, n), func(j, i, less int) float64 {
		return cmplx.Abs(classCoefficient(p, n, j, i, less, t))
	}))
}

// lemmaChange bounds |D(a) − D(b)| by three changes: the laws, the weights and the range.
func lemmaChange(p *Pair, a, b int) float64 {
	from, to, shift := float64(a), float64(b), 0.0
	weights := classShares(p.h, a)
	for k, weight := range classShares(p.h, b) {
		shift += math.Abs(weight - weights[k])
	}
	return plainIntegral(func(s float64) float64 {
		return shift*lemmaHeight(p, b, s/to) + lemmaB(p, weights, func(j, i, less int) float64 {
			return cmplx.Abs(classCoefficient(p, a, j, i, less, s/from) - classCoefficient(p, b, j, i, less, s/to))
		})
	}, 0, from/2) + plainIntegral(func(s float64) float64 { return lemmaHeight(p, b, s/to) }, from/2, to/2)
}

func TestDriftAndSpreadBoundLemmaB(t *testing.T) {
	for name, c := range map[string]struct {
		h, g, a, b int
		share      Usage
	}{
		"the variances":         {2, 31, 600, 660, 0.7},
		"the variances, to ∞":   {2, 15, 8000, 1e8, 0.35},
		"the range":             {3, 64, 24, 27, 0.24},
		"the residue":           {8, 31, 8000, 8004, 0.5},
		"the residue, at g = 2": {21, 2, 2100, 2110, 0.4},
		"one residue, at g = 2": {21, 2, 2110, 21010, 0.27},
	} {
		t.Run(name, func(t *testing.T) {
			var seen Usage
			pair := Must(NewPair(c.h, c.g))
			bound := pair.change(c.a, c.b).across().Hi
			if (c.b-c.a)%c.h == 0 {
				bound = pair.Drift(c.a, c.b)
			}
			seen.Check(t, lemmaChange(pair, c.a, c.b), bound, "%+v", c)
			seen.Reaches(t, c.share)
		})
	}
}

// lemmaStep bounds |D(n + 1) − D(n)| by the new element, and the change for the old ones.
func lemmaStep(p *Pair, n int) float64 {
	return plainIntegral(func(at float64) float64 {
		return lemmaHeight(p, n+1, at) + float64(n)*lemmaB(p, classShares(p.h, n), func(j, i, less int) float64 {
			return cmplx.Abs(classCoefficient(p, n, j, i, less, at) - classCoefficient(p, n+1, j, i, less, at))
		})
	}, 0, 0.5)
}

func TestStepBoundsLemmaB(t *testing.T) {
	var seen Usage
	for _, c := range [][3]int{{2, 9, 1}, {2, 21, 40}, {5, 16, 499}, {11, 12, 1000}, {21, 2, 20}, {21, 2, 400}} {
		pair, n := Must(NewPair(c[0], c[1])), c[2]
		seen.Check(t, lemmaStep(pair, n), pair.step(n, n+1).Hi, "%v", c)
	}
	seen.Reaches(t, 0.8)
}

// plainBounds is (A7), (A8) and (A9) as docs/proofs/all-n.md writes them, with the
// moments integrated numerically.
func plainBounds(h, g, a, b float64) (along, across, step float64) {
	k := (g - 1) * math.Sqrt(h+3) / 2
	var height, rest, c1, c2, near, trial float64
	for j := 1.0; 2*j <= g; j++ {
		sigma, e := math.Sin(math.Pi*j/g), min(2, g-2*j+1)
		own, other := k*math.Sqrt(e)/2, e/(2*sigma)
		l, rate, quicker := own+(h-1)*other, sigma*sigma*(1/h-4/a), sigma*sigma*(1/h-2/a)
		height += l * plainMoment(0, rate, a, 0, b/2)
		rest += l * plainMoment(0, rate, a, a/2, b/2)
		c1 += 2 / h * l * sigma * sigma * plainMoment(2, rate, a, 0, b/2)
		c2 += sigma * (2*own + h*other) * plainMoment(1, rate, a, 0, b/2)
		near += l * plainMoment(0, quicker, a, 0, a/2) / a
		trial += 2 * b / a / a * sigma * (other + own/h) * plainMoment(1, quicker, a, 0, a/2)
	}
	uneven := c2 + h/2*min(height, k*b/2)
	along = (c1+uneven)*(1/a-1/b) + min(rest, k*(b-a)/2)
	return along, along + uneven/b, min(near, k/2) + trial
}

func TestBoundsFollowTheTheorem(t *testing.T) {
	for _, p := range [][2]int{{3, 2}, {5, 4}, {2, 7}, {11, 12}} {
		h, pair := p[0], Must(NewPair(p[0], p[1]))
		for _, a := range []int{4*h + 1, 20 * h, 1000 * h} {
			// The program's moments are sharp unless b is a few times a.
			for b, excess := range map[int]float64{
				a: 1.001, a + 1: 1.03, 3 * a: 3, a + 1e5*h: 1.001, Unbounded: 1.001,
			} {
				end := float64(b)
				if b == Unbounded {
					end = math.Inf(1)
				}
				along, across, step := plainBounds(float64(h), float64(p[1]), float64(a), end)
				agrees := func(got, want float64) bool { return got >= want*(1-1e-6) && got <= want*excess+1e-9 }
				if !agrees(pair.Drift(a, b), along) || !agrees(pair.change(a, b).across().Hi, across) ||
					b != Unbounded && !agrees(pair.step(a, b).Hi, step) {
					t.Errorf("%v from %d to %d: got %g, %g, want %g, %g, %g",
						p, a, b, pair.Drift(a, b), pair.Spread(a, b), along, across, step)
				}
			}
			for _, b := range []int{a + 1, a + h, a + 3*h} {
				got := pair.Spread(a, b)
				if got < min(pair.step(a, b).Hi*float64(b-a)*(1-1e-15), pair.change(a, b).across().Hi) {
					t.Errorf("%v from %d to %d: a spread of %g, below both bounds", p, a, b, got)
				}
			}
		}
		for _, got := range []float64{
			pair.Drift(4*h, 9*h), pair.Drift(9*h, 8*h), pair.Spread(0, 1), pair.Spread(9, 8),
			pair.Spread(4*h, Unbounded),
		} {
			if !math.IsInf(got, 1) {
				t.Errorf("%v has a bound of %g outside the theorem", p, got)
			}
		}
	}
}

func TestSpreadBoundsExactDeficits(t *testing.T) {
	var seen Usage
	for _, p := range integer.CoprimePairs(2, 9, 2, 5) {
		pair := Must(NewPair(p.H, p.G))
		var deficits []float64
		for b := 1; b <= 6*p.H; b++ {
			deficits = append(deficits, Float(Must(pair.ExactDeficit(t.Context(), b))))
			for a := 1; a < b; a++ {
				seen.Check(t, math.Abs(deficits[a-1]-deficits[b-1]), pair.Spread(a, b), "%v from %d to %d", p, a, b)
			}
		}
	}
	seen.Reaches(t, 0.3)
}

func TestDriftAndSpreadBoundComputedDeficits(t *testing.T) {
	var seen Usage
	rng := rand.New(rand.NewPCG(11, 12))
	for _, p := range integer.CoprimePairs(2, 10, 2, 10) {
		pair := Must(NewPair(p.H, p.G))
		deficit := func(n int) interval.Interval { return Must(pair.Deficit(t.Context(), n, 1e-9)) }
		far := Must(pair.Limit(t.Context(), 1e-9))
		for range 12 {
			a, steps := 4*p.H+1+rng.IntN(1<<rng.IntN(17)), 1+rng.IntN(1<<rng.IntN(10))
			first := deficit(a)
			change := first.Sub(deficit(a + steps*p.H)).Abs()
			seen.Check(t, change.Lo, pair.Drift(a, a+steps*p.H), "%v, %d + %d·h", p, a, steps)
			seen.Check(t, first.Sub(deficit(a+steps)).Abs().Lo, pair.Spread(a, a+steps), "%v, %d + %d", p, a, steps)
			seen.Check(t, first.Sub(far).Abs().Hi, pair.Drift(a, Unbounded), "%v, from %d on", p, a)
		}
	}
	seen.Reaches(t, 0.04)
}
