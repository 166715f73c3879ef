// Package claims is the paper: each statement of Janson and Knuth's "Shellsort With
// Three Increments" as a value, with its checks and its decoys. What this project adds is
// in the packages below it. The tests, the command line and CHECKS.md all read the one list, All.
//
// A file gives a claim, then its statement for one case, and last its choice of cases. The
// part that a decoy gets wrong is a parameter, so the claim and its decoys run the same code.
package claims

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/conjecture1"
	"example.com/threepass/claims/conjecture2"
	"example.com/threepass/claims/costs"
)

// All returns the claims, in the paper's order.
func All() []Claim { return written(unwritten()) }

// written completes each Statement, which means reading the claim's formulas.
func written(list []Claim) []Claim {
	for i := range list {
		list[i] = list[i].Written()
	}
	return list
}

func unwritten() []Claim {
	paper := []Claim{
		workedExample, interleave, lists, lemma1, lemma1Floor, lemma1Step, lemma1AsPrinted, lemma1Corollary,
		lemma2,
		lemma3, lemma3Fourier, lemma3FourierAsPrinted, lemma3Corollary,
		lemma4, lemma4Symmetry,
		lemma5, perturbation,
		perturbationEffect, perturbationEffectSharp, lemma6, theorem1, theorem1Sharp,
		psi, lemma7, lemma7Sharp, lemma7DeMoivre, lemma7Shift,
		lemma7Corollary, lemma7CorollarySharp, lemma7CorollaryEuler, psiTable,
		commonFactor, lemma8, lemma8Sharp, lemma8Counts, lemma8Moments, lemma8Hunt,
		theorem2First, theorem2Second, theorem2SecondSharp, theorem2Third, theorem2ThirdSharp,
		theorem2Corollary, theorem2CorollaryAsPrinted, theorem2CorollaryCommonFactor,
		meansTable, meansTableSpread,
	}
	all := slices.Concat(paper, conjecture1.Claims(), conjecture2.Claims(), []Claim{fourPassCounters}, costs.Claims())
	for i := range all {
		all[i].Group = groupOf(all[i])
	}
	return all
}

// The groups of the claims.
const (
	Paper        check.Group = "The paper"
	Errata       check.Group = "Its errata"
	OurTheorems  check.Group = "Our theorems"
	OurSteps     check.Group = "Steps of our proofs"
	Observations check.Group = "Observed constants and guesses"
)

// Groups returns the groups, in the order in which reports show them.
func Groups() []check.Group { return []check.Group{Paper, Errata, OurTheorems, OurSteps, Observations} }

// ourTheorems are the results that this project proves for their own sake.
var ourTheorems = []string{
	"conjecture-1", "conjecture-1.limit", "running-time", "conjecture-2", "corollary-9.common-factor",
	"true-cost", "true-cost.enclosure", "true-cost.comparisons", "best-gaps",
	"psi-11", "later-passes", "four-gaps",
}

func groupOf(c Claim) check.Group {
	switch {
	case slices.Contains(ourTheorems, c.ID):
		return OurTheorems
	case c.Standing == check.Observed, c.Standing == check.Open:
		return Observations
	case strings.HasPrefix(c.ID, "conjecture-"), c.Standing == check.ProvedHere:
		return OurSteps
	case c.Standing == Misprinted:
		return Errata
	}
	return Paper
}

// Select returns the claims with the given IDs and their dotted sub-claims, in the
// paper's order; with no IDs, all of them. The error for an unknown ID suggests the
// nearest ones.
func Select(ids ...string) ([]Claim, error) {
	list, err := check.Select(unwritten(), ids...)
	return written(list), err
}

// Find returns the claims that a name means: an ID, an equation such as "(7.7)", or a lemma such as
// "Lemma 3" or "S4". See check.Find.
func Find(name string) ([]Claim, error) {
	list, err := check.Find(unwritten(), name)
	return written(list), err
}

// Run is check.Run, with the command line for each witness's replay.
func Run(ctx context.Context, list []Claim, o Options) []Result {
	results := check.Run(ctx, list, o)
	for _, r := range results {
		if r.Witness != nil {
			r.Witness.Replay = fmt.Sprintf("threepass check %s --effort %s --seed %d",
				r.Claim.ID, cmp.Or(o.Effort, Quick), o.Seed)
			if o.Decoys {
				r.Witness.Replay += " --decoys"
			}
		}
	}
	return results
}
