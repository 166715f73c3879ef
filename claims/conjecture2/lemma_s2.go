package conjecture2

import (
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
)

var lemmaS2 = check.Claim{
	ID: "conjecture-2.arcs", Title: "Lemma S2: arcs of rows",
	Place: secondPage + "Lemma S2", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For all real $ℓ_0,ℓ_1,ℓ_2$, the rows where $L=ℓ_0+ℓ_1 p+ℓ_2 w$ is positive form arcs mod $gh$, ` +
		`and @. So between two lists, @. Each case tries every set of rows that any real coefficients give.`,
	Decoys: []check.Decoy{
		decoy.Named("w weighted by the size of its class", "m_i·w", "w in L", arcsFormula(window.Any).Checks),
		decoy.Named("w only in the longer classes", "[i < r]·w", "w in L", arcsFormula(window.Extra).Checks),
	},
}.Stating(arcsFormula(window.Regular))

// worstCuts is the most arcs of any cut in window d, and the most by which it treats two lists unequally.
type worstCuts struct{ d, arcs, imbalance int }

// arcsFormula multiplies each w by the element's weight for its class.
func arcsFormula(weights window.Element) check.Formula {
	list := func(_ *check.T, c check.Case) (windows []worstCuts) {
		for _, rows := range window.At(c) {
			windows = append(windows, findWorstCuts(rows, weights))
		}
		return windows
	}
	return check.Formula{
		Holds: []string{"the number of arcs ≤ 1", "the difference in such rows ≤ 1"},
		Parts: check.Each(list, window.Quantities[worstCuts]{
			"d":                           func(w worstCuts) relation.Value { return relation.Int(w.d) },
			"the number of arcs":          func(w worstCuts) relation.Value { return relation.Int(w.arcs) },
			"the difference in such rows": func(w worstCuts) relation.Value { return relation.Int(w.imbalance) },
		}, "d"),
		Cases: window.FewerMoments(),
	}
}

func findWorstCuts(rows window.Rows, weights window.Element) worstCuts {
	worst, g := worstCuts{d: rows.D}, rows.Case.G
	for positive := range rows.Cuts(weights) {
		arcs, inList := 0, make([]int, g)
		for R := range positive {
			arcs += integer.Iverson(positive[R] && !positive[(R+1)%len(positive)])
			inList[R%g] += integer.Iverson(positive[R])
		}
		worst.arcs = max(worst.arcs, arcs)
		worst.imbalance = max(worst.imbalance, slices.Max(inList)-slices.Min(inList))
	}
	return worst
}
