package conjecture2

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/sturm"
	"example.com/threepass/claims/internal/window"
)

var lemmaS3a = check.Claim{
	ID: "conjecture-2.trials", Title: "Lemma S3(a): independent trials",
	Place: secondPage + "Lemma S3(a)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For a random regular element, or a random extra one if $q=0$, $Q_d$ has the law of a sum of $N$ ` +
		`independent trials. That is, its generating function $U$ has only real zeros; Sturm sequences count them ` +
		`exactly.`,
	Uses:   []string{"conjecture-2.arcs"},
	Checks: lemmaS3aChecks(window.Regular),
	Decoys: []check.Decoy{
		decoy.Named("a random extra element, even if q ≥ 1", "an extra element", "a regular one",
			lemmaS3aChecks(window.Extra, window.HasExtra)),
	},
}

var lemmaS3b = check.Claim{
	ID: "conjecture-2.interlacing", Title: "Lemma S3(b): one trial left out",
	Place: secondPage + "Lemma S3(b)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `$W$ has the law of a sum of $h$ independent trials, and for the same element $Q_d$ has the law of ` +
		`that sum with a random term left out. That is, the generating function $P$ of $W$ has only real zeros, ` +
		`and $U/P$ has only simple poles, with positive residues.`,
	Uses:   []string{"conjecture-2.arcs"},
	Checks: lemmaS3bChecks(window.Regular),
	Decoys: []check.Decoy{
		decoy.Named("a random element among all n", "any element", "a regular one", lemmaS3bChecks(window.Any)),
	},
}

func lemmaS3aChecks(element window.Element, where ...check.Axis) check.Checks {
	return cases.Try(window.FewerMoments(where...), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			onAxis, all := sturm.Zeros(w.Q(element))
			is.Equal("U's distinct real zeros = all its distinct zeros, at d=%d", onAxis, all, w.D)
		}
	})
}

// If a trial has chance 0, its term of (4) is a constant; that is U/P at infinity, and is not negative.
func lemmaS3bChecks(element window.Element) check.Checks {
	return cases.Try(window.FewerMoments(), func(is *check.T, c check.Case) {
		for _, w := range window.At(c) {
			P, U := w.Laws(element)
			onAxis, all := sturm.Zeros(P)
			is.Equal("P's distinct real zeros = all its distinct zeros, at d=%d", onAxis, all, w.D)
			index, poles := sturm.Poles(U, P)
			is.Equal("(4) the Cauchy index of U/P = the number of its poles, at d=%d", index, poles, w.D)
			is.AtMostInt("(4) U's degree ≤ P's, at d=%d", sturm.Degree(U), sturm.Degree(P), w.D)
		}
	})
}
