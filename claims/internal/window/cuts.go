package window

import (
	"iter"
	"math/big"
	"slices"
)

type point struct{ p, w *big.Int }

func (a point) minus(b point) point {
	return point{new(big.Int).Sub(a.p, b.p), new(big.Int).Sub(a.w, b.w)}
}

func (a point) equal(b point) bool { return a.p.Cmp(b.p) == 0 && a.w.Cmp(b.w) == 0 }

// Cuts yields the sets of rows on which some ℓ₀ + ℓ₁p + ℓ₂w is positive, for all real ℓ,
// but for the empty and the full set. Each w is multiplied by the element's weight for its
// class. A set is indexed by R, and must not be kept.
//
// A line that cuts the points (p, w) in two can be slid until it meets a point a outside
// the set, and then turned about a until it meets another, b. So the set is what lies
// strictly to the left of a line through two points, with or without the ray beyond a.
func (r Rows) Cuts(e Element) iter.Seq[[]bool] {
	points, ofRow := r.points(e)
	return func(yield func([]bool) bool) {
		var x, y big.Int
		left, ray, cut := make([]bool, len(points)), make([]bool, len(points)), make([]bool, len(ofRow))
		for i, a := range points {
			from := make([]point, len(points))
			for k, b := range points {
				from[k] = b.minus(a)
			}
			for _, b := range slices.Delete(slices.Clone(from), i, i+1) {
				for k, c := range from {
					side := x.Mul(b.p, c.w).Cmp(y.Mul(b.w, c.p))
					left[k] = side > 0
					ray[k] = side == 0 && c.p.Sign() == b.p.Sign() && c.w.Sign() == b.w.Sign()
				}
				for _, withRay := range []bool{false, true} {
					for R, k := range ofRow {
						cut[R] = left[k] || withRay && ray[k]
					}
					if !yield(cut) {
						return
					}
				}
			}
		}
	}
}

// points lists the distinct (p, w), over common denominators, and says which each row has.
func (r Rows) points(e Element) (points []point, ofRow []int) {
	ofRow = make([]int, r.Case.G*r.Case.H)
	for _, row := range slices.Concat(r.Lists...) {
		a := point{row.trial[1], r.weight(e, row)}
		if row.Class >= r.Case.N%r.Case.H { // it has one trial fewer
			b := r.Case.T.Denom()
			a = point{new(big.Int).Mul(a.p, b), new(big.Int).Mul(a.w, b)}
		}
		if !slices.ContainsFunc(points, a.equal) {
			points = append(points, a)
		}
		ofRow[row.R] = slices.IndexFunc(points, a.equal)
	}
	return points, ofRow
}
