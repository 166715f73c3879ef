// Package conjecture2 is the paper's second conjecture, and each step of this project's proof of it.
package conjecture2

import "example.com/threepass/check"

// These begin the place of each claim: in the proof that Coq checks, or among its variants.
const (
	secondPage = "docs/proofs/second-conjecture.md, "
	routePage  = "docs/proofs/second-route.md, "
)

// Claims returns the conjecture, and then the lemmas in the proof's order.
func Claims() []check.Claim {
	return []check.Claim{
		conjecture2,
		standardFacts, costIntegral, lemmaS1, lemmaS2, lemmaS3a, lemmaS3b,
		lemmaS4, poissonDistance, lemmaS4Regular, lemmaS4Rows, lemmaS4Sum,
		lemmaS5, lemmaS5Count, lemmaS5Means,
		lemmaS6, lemmaS7, lemmaS7Taylor, lemmaS8,
		propositionS9, propositionS9Ends, propositionS9Decay, criterionTermsAgree, criterionSumsAgree,
		lemmaS10, lemmaS12Variation, regionsBoundPairs,
		guessPointwise,
	}
}
