// Package formula is what the paper predicts: ψ, φ, couplings, and the mean cost of each
// pass, as rationals or as certified enclosures. It sorts nothing.
//
// # Which function to call
//
// For the means of any gaps, by whichever method reaches them, call
// [example.com/threepass/means.Compute].
//
// To choose for yourself, call [PassMean] or [TotalMean] for rationals, and
// [EnclosePassMean] or [EncloseTotalMean] where those are out of reach. For the best
// gaps call [BestGaps], and for the deficit of the paper's conjectures, [NewPair].
//
// For four gaps and more, the same enclosures serve, and [PassPsi] gives the limit of mean/n.
//
// The other means are cases of PassMean, for [Moves], under the paper's names:
//
//	FirstPassMean(h)        the gaps (h)
//	SecondPassMean(h, g)    the gaps (h, g)
//	ThirdPassMean(h, g)     the gaps (h, g, 1), and only if h and g are coprime
//	LastPassMean(H, G)      the gaps (H, G, 1)
//	PassThreeMean(H, G, F)  the gaps (H, G, F)
//
// Means are over all n! inputs. A function that could run long estimates its cost
// first, and returns an error at once if the request is out of reach. The derivations
// are in docs/methods.
package formula

import "example.com/threepass/internal/interval"

// Enclosure is an interval, with float64 ends Lo and Hi, that contains a true
// value. Every error is bounded: quadrature, truncation and rounding.
type Enclosure = interval.Interval
