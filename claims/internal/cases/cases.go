// Package cases holds the choices of cases that several claims share.
package cases

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/shellsort"
)

// A List is the sources to try at an effort.
type List = func(check.Effort) []check.Source[check.Case]

// Of collects sources.
func Of(sources ...check.Source[check.Case]) []check.Source[check.Case] { return sources }

// Try checks one statement on every source of a list.
func Try(list List, statement func(*check.T, check.Case)) check.Checks {
	return func(e check.Effort) (checks []check.Check) {
		for _, source := range list(e) {
			checks = append(checks, check.On(source, statement))
		}
		return checks
	}
}

// Join makes the checks of each in turn.
func Join(parts ...check.Checks) check.Checks {
	return func(e check.Effort) (checks []check.Check) {
		for _, part := range parts {
			checks = append(checks, part(e)...)
		}
		return checks
	}
}

// Enumerated is the largest n whose permutations are all visited.
func Enumerated(e check.Effort) int { return check.Pick(e, 8, 10) }

// LongArrays is the usual source of random arrays.
func LongArrays(e check.Effort) check.Source[shellsort.Input] {
	return check.Arrays(check.Pick(e, 100, 500), check.Pick(e, 100_000, 1_000_000))
}

// Arrays checks a plain statement on short arrays, and its fast twin on more
// permutations and on the long arrays.
func Arrays(
	plain, twin func(*check.T, shellsort.Input), long func(check.Effort) check.Source[shellsort.Input],
) check.Checks {
	return func(e check.Effort) []check.Check {
		return []check.Check{
			check.On(check.Permutations(check.Pick(e, 5, 7)), plain),
			check.On(check.Arrays(check.Pick(e, 100, 2000), check.Pick(e, 80, 200)), plain),
			check.On(check.Permutations(Enumerated(e)), twin),
			check.On(long(e), twin),
		}
	}
}

// Enumerable is every n ≤ maxN with every coprime h, g ≤ n + 1.
func Enumerable(maxN int) check.Source[check.Case] {
	return check.Grid(check.N.Range(0, maxN), check.Coprime(1, maxN+1, maxN+1),
		check.Where("h, g ≤ n + 1", func(c check.Case) bool { return max(c.H, c.G) <= c.N+1 })).By(check.Exhaustive)
}

// Times has both ends of [0, 1], and points near them and between.
func Times() check.Axis {
	return check.Time.In(
		rat.Int(0), rat.Frac(1, 100), rat.Frac(1, 10), rat.Frac(1, 3), rat.Frac(1, 2), rat.Frac(9, 10), rat.Int(1))
}

// Around4h gives n values on both sides of 4h, where φ changes its form, and the others.
func Around4h(others ...check.Linear) check.Axis {
	near := []check.Linear{{Plus: 1}, {Times: 1, Plus: 1}, {Times: 4, Plus: -1}, {Times: 4}, {Times: 4, Plus: 1}}
	return check.N.Near(check.H, append(near, others...)...)
}

// Moments is sizes and times: a grid with the gaps up to the given bounds, and so many
// random cases with larger ones. In those, φ is never too small for a float.
func Moments(maxH, maxG, random int) []check.Source[check.Case] {
	return Of(
		check.Grid(check.Coprime(1, maxH, maxG), Around4h(check.Linear{Times: 60, Plus: 1}), Times()),
		check.Draw(random, check.Coprime(2, 2*maxH+1, 2*maxG), check.N.Range(1, 40*maxH), check.Time.Denominators(50)),
	)
}

// TableRows is rows of section 10's table, with any further axes.
func TableRows(rows check.Axis, more ...check.Axis) check.Source[check.Case] {
	h := check.H.Is("g² + 1", func(c check.Case) int { return c.G*c.G + 1 })
	n := check.N.Is("g²h", func(c check.Case) int { return c.G * c.G * c.H })
	return check.Grid(append([]check.Axis{rows, h, n}, more...)...)
}
