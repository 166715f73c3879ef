// Package formula is what the paper predicts: ψ, φ, couplings, and the mean moves
// of each pass, as rationals or as certified enclosures. It sorts nothing.
//
// Means are over all n! inputs. A function that could run long estimates its cost
// first, and returns an error at once if the request is out of reach. The
// derivations are in docs/methods/means.md, docs/methods/error-analysis.md and docs/proofs/all-n.md.
package formula

import "example.com/threepass/internal/interval"

// Enclosure is an interval, with float64 ends Lo and Hi, that contains a true
// value. Every error is bounded: quadrature, truncation and rounding.
type Enclosure = interval.Interval

// total adds enclosures in order, so that the number of cores changes nothing.
func total(parts []Enclosure) (sum Enclosure) {
	for _, part := range parts {
		sum = sum.Add(part)
	}
	return sum
}

// run is a stretch of consecutive classes mod h that have one size.
type run struct{ first, classes, size int }

// runs splits the classes: with n = qh + r, the first r have q + 1 elements and
// the others q.
func runs(h, n int) [2]run {
	q, r := n/h, n%h
	return [2]run{{0, r, q + 1}, {r, h - r, q}}
}
