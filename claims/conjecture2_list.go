package claims

// secondPage begins the place of each claim of the second proof.
const secondPage = "docs/proofs/second-conjecture.md, "

// secondProof is the lemmas of docs/proofs/second-conjecture.md, in its order.
var secondProof = []Claim{
	standardFacts, costIntegral, lemmaS1, lemmaS2, lemmaS3a, lemmaS3b,
	lemmaS4, poissonDistance, lemmaS4Regular, lemmaS4Rows, lemmaS4Sum,
	lemmaS5, lemmaS5Count, lemmaS5Means,
	lemmaS6, lemmaS7, lemmaS7Taylor, lemmaS8,
	propositionS9, propositionS9Ends, propositionS9Decay, criterionTermsAgree, criterionSumsAgree,
	lemmaS10, lemmaS12Variation, regionsBoundPairs,
	guessPointwise,
}

// misread is check.Swap with a name of its own.
func misread(name, wrong, right string, checks Checks) Decoy {
	return Decoy{Name: name, Checks: checks.Reading(wrong, right)}
}

// corrupted is a decoy that changes what proof/criterion returned.
func corrupted(name string, checks Checks) Decoy {
	return misread(name, "a corrupted copy", "the program's numbers", checks)
}
