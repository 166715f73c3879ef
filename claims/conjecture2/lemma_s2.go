package conjecture2

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
)

var lemmaS2 = check.Claim{
	ID: "conjecture-2.arcs", Title: "Lemma S2: arcs of rows", Place: secondPage + "Lemma S2", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `For all real $ℓ_0,ℓ_1,ℓ_2$, the rows where $ℓ_0+ℓ_1 p+ℓ_2 w \gt 0$ form an arc mod $gh$, so any two lists have ` +
		`the same number of them to within 1. Each case tries every set of rows that any real coefficients give.`,
	Checks: lemmaS2Checks(window.Regular),
	Decoys: []check.Decoy{
		decoy.Named("w weighted by the size of its class", "m_i·w", "w in L", lemmaS2Checks(window.Any)),
		decoy.Named("w only in the longer classes", "[i < r]·w", "w in L", lemmaS2Checks(window.Extra)),
	},
}

func lemmaS2Checks(weights window.Element) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			for positive := range w.Cuts(weights) {
				arcs, inList := 0, make([]int, c.G)
				for R := range positive {
					arcs += integer.Iverson(positive[R] && !positive[(R+1)%len(positive)])
					inList[R%c.G] += integer.Iverson(positive[R])
				}
				is.AtMostInt("the arcs on which L > 0 number at most 1, at d=%d", arcs, 1, w.D)
				is.AtMostInt("two lists' shares of those rows differ by at most 1, at d=%d", slices.Max(inList)-slices.Min(inList), 1, w.D)
			}
		}
	})
}
