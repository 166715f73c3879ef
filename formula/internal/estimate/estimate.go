// Package estimate predicts the seconds that each computation takes on one core. The
// estimates are fixed formulas, fitted to measured times, so every machine serves and
// refuses the same requests. No bound rests on them.
package estimate

import (
	"math"

	"example.com/threepass/internal/integer"
)

// Psi allows for Karatsuba products for each d, and a quadratic gcd in ψ·n.
func Psi(h, g int) float64 {
	words := float64(h) * math.Log2(float64(g)) / 64
	split := float64(h) * math.Log2(float64(h)*float64(g)) / 64
	return float64(g/2)*(1e-6+5e-9*math.Pow(split, 1.585)) + 5e-9*words*words
}

// TheoremH is for the exact mean, with classes of q elements.
func TheoremH(q int) float64 { return 1e-11 * math.Pow(float64(q), 2) }

// SecondPass is for the exact mean, with classes of q elements.
func SecondPass(runPairs, q int) float64 {
	return 2.5e-10 * float64(runPairs) * math.Pow(float64(q), 2)
}

// SecondPassEnclosure is for about √q terms for each pair of runs.
func SecondPassEnclosure(runPairs, q int) float64 {
	return 1e-6 * float64(runPairs) * math.Sqrt(float64(q))
}

// ThirdPass is for the exact mean after coprime h and g.
func ThirdPass(h, g, n int) float64 {
	return modularIntegral(n, 15e-9*float64(h)*math.Pow(float64(g), 2))
}

// modularIntegral is primes × points × the work of a point and of its weight.
func modularIntegral(span int, point float64) float64 {
	size := float64(span)
	return (size/42 + 1) * size / 2 * (point + 2e-9*size)
}

// Harmonic is for the exact 1 + 1/2 + … + 1/q.
func Harmonic(q int) float64 { return 4e-11 * math.Pow(float64(q), 2) }

// Minima is for two or three working gaps. It counts products of coefficients, and sums of rationals.
func Minima(gaps []int, n int) float64 {
	c, size, first := integer.GCD(gaps[0], gaps[1]), float64(n), float64(gaps[0])
	races, classes := float64(gaps[1]), float64(min(gaps[0]/c, n/gaps[1]+1))
	rank := float64(min(gaps[1]/c, n/gaps[0]+1))
	degree := classes * rank / 2
	products, sums := races*classes*(degree/3+1)*(rank/2+1), races*classes
	if len(gaps) == 3 {
		races = min(races, first*float64(gaps[2]))
		classes = min(first, classes*races/float64(gaps[2]))
		degree = 1 + min(classes*(rank-1)/6, (size-first)/3)
		products, sums = 1.4*races*degree*(classes+degree), races
	}
	words := degree * math.Log2(2+3*size/degree) / 64
	sumWords := min(sums/races*words/3, size/44)
	return 1e-9 * (products*(40+words) + sums*(2000+30*words*words+0.2*sumWords*sumWords))
}

// ThirdMinimaEnclosure is for races that may each lose the allowed width.
func ThirdMinimaEnclosure(first, second, races int, allowed float64) float64 {
	digits := math.Log(2 + float64(first)/allowed) // a race is about this long
	return float64(races) * (1e-5 + 1.5e-6*digits*digits*min(float64(first)/float64(second), 1))
}

// BestGaps is for ranking the count best choices of three gaps. At a few hundred elements the lower
// bounds are weak, and thousands of choices must be enclosed; at larger n, a few hundred, and a
// long ranking at most doubles the time. That is left out, so that the count never decides a refusal.
func BestGaps(n, count int, byComparisons bool) float64 {
	size, further := float64(n), float64(max(count-5, 0))
	x := size / 350
	weakBounds := 6 * x / (1 + x*x) * (1 + further/50)
	if byComparisons {
		weakBounds *= 3
	}
	return weakBounds + 2 + 1.4e-5*math.Pow(size, 1.15)
}
