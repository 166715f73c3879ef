package window

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// Conditions that some lemmas put on their cases.
var (
	HasRegular = check.Where("q ≥ 1", func(c check.Case) bool { return c.N >= c.H })
	HasExtra   = check.Where("r ≥ 1", func(c check.Case) bool { return c.N%c.H > 0 })
	Coprime    = check.Where("h and g are coprime", func(c check.Case) bool { return integer.GCD(c.H, c.G) == 1 })
)

// A reach is the largest h, g and n of a source, and how many cases it draws. Each n is
// prime, so that the largest case has extra elements.
type reach struct{ h, g, n, count int }

// moments is every small case at a few times, and random ones with long or many classes.
// Their sizes keep z_ν^(2q) within the range of an enclosure.
func moments(small, long, wide reach, where []check.Axis) []check.Source[check.Case] {
	times := check.Time.In(rat.Frac(1, 20), rat.Frac(1, 4), rat.Frac(1, 2))
	early := check.Where("t ≤ 1/2", func(c check.Case) bool { return c.T.Cmp(rat.Frac(1, 2)) <= 0 })
	draw := func(r reach, gaps ...check.Axis) check.Source[check.Case] {
		sizes := []check.Axis{check.N.Range(1, r.n), check.Time.Denominators(32), early}
		return check.Draw(r.count, slices.Concat(gaps, sizes, where)...)
	}
	grid := []check.Axis{check.Coprime(2, small.h, small.g), check.N.Range(1, small.n), times}
	return cases.Of(
		check.Grid(append(grid, where...)...).By(check.Exhaustive),
		draw(long, check.Coprime(2, long.h, long.g)),
		draw(wide, check.H.Range(long.h, wide.h), check.G.Range(2, wide.g), Coprime),
	)
}

// Moments is the sizes and times for a statement on a random element.
func Moments(where ...check.Axis) cases.List {
	return func(e check.Effort) []check.Source[check.Case] {
		if e == check.Full {
			return moments(reach{8, 8, 24, 0}, reach{11, 24, 397, 150}, reach{61, 24, 997, 30}, where)
		}
		return moments(reach{6, 5, 12, 0}, reach{7, 12, 199, 20}, reach{31, 12, 199, 6}, where)
	}
}

// FewerMoments is those for a statement on every row, or on zeros, which costs more.
func FewerMoments(where ...check.Axis) cases.List {
	return func(e check.Effort) []check.Source[check.Case] {
		if e == check.Full {
			return moments(reach{7, 7, 21, 0}, reach{7, 16, 199, 60}, reach{25, 12, 397, 20}, where)
		}
		return moments(reach{5, 5, 11, 0}, reach{5, 12, 97, 15}, reach{17, 6, 97, 5}, where)
	}
}

// ManyLists is those for a statement that needs g > h.
func ManyLists(e check.Effort) []check.Source[check.Case] {
	where := []check.Axis{check.Where("g > h", func(c check.Case) bool { return c.G > c.H })}
	if e == check.Full {
		return moments(reach{7, 12, 21, 0}, reach{5, 48, 397, 100}, reach{13, 30, 397, 20}, where)
	}
	return moments(reach{4, 7, 9, 0}, reach{3, 20, 97, 15}, reach{7, 12, 97, 5}, where)
}

// Pairs is the gaps for a statement that is free of n and t.
func Pairs(e check.Effort) []check.Source[check.Case] {
	return cases.Of(
		check.Grid(check.Coprime(2, check.Pick(e, 16, 40), check.Pick(e, 17, 40))),
		check.Draw(check.Pick(e, 10, 100), check.Coprime(2, check.Pick(e, 301, 1001), check.Pick(e, 24, 60))),
	)
}
