// Package conjecture1 is the paper's first conjecture, and each step of this project's proof of it.
package conjecture1

import "example.com/threepass/check"

// These begin the place of each claim: in the proof that Coq checks, or among its variants.
const (
	firstPage = "docs/proofs/first-conjecture.md, "
	routePage = "docs/proofs/second-route.md, "
)

// Claims returns the conjecture, and then the lemmas in the proof's order.
func Claims() []check.Claim {
	return []check.Claim{
		conjecture1, conjecture1Sharp,
		lemmaF1, lemmaF1Shift, lemmaF1Sign, lemmaF1Copy,
		lemmaF2, lemmaF2Chords, firstConstants,
		propositionF3, corollaryF4, corollaryF4Variance,
	}
}
