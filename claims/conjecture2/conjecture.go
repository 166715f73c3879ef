package conjecture2

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/formula"
	"example.com/threepass/proof"
	"example.com/threepass/relation"
)

// secondBound is what the exact sums are compared with, and what the prover is asked.
const secondBound = "0 ≤ D"

var conjecture2 = check.Claim{
	ID: "conjecture-2", Title: "The second conjecture",
	Place: "Section 10", Standing: check.ProvedHere, Source: check.Here(), Coq: "conjecture_2",
	Statement: `For coprime $h,g$ and every $n$, the third pass removes on average at most $\psi(h,g)n$ inversions; ` +
		`that is, @, and @. The paper conjectures this. docs/proofs/second-route.md reduces it to a criterion that ` +
		`is free of $n$, and docs/proofs/all-n.md gives a walk over all $n$ for the pairs that the criterion leaves. ` +
		`One check runs both; at quick effort it walks only the cheap pairs, and says how many it left out.`,
	Uses:   []string{"lemma-2", "psi", "conjecture-2.criterion", "conjecture-2.regions"},
	Checks: cases.Join(walkChecks(secondBound), allPairsChecks(secondBound)),
	Decoys: []check.Decoy{
		{Name: "D ≥ 10^−9, put to the proof for all pairs", Checks: allPairsChecks("10^−9 ≤ D")},
		{Name: "D ≥ 2.15 for (5, 4) from n = 200, just below its limit", Checks: check.Always(
			check.On(check.Grid(check.Pairs([2]int{5, 4}), check.N.In(200)), walkHolds("2.15 ≤ D", true)),
		)},
	},
}.Stating(check.Formula{
	Holds: []string{secondBound + ", if min(h, g) > 1", "D = 0, if min(h, g) = 1"},
	Names: check.Names{"D": exactDeficit},
	Cases: func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(check.Grid(check.N.Range(1, check.Pick(e, 36, 100)), check.Coprime(1, 11, 7)).By(check.Exact))
	},
	Wrong: []check.Edit{check.Put("10^−9 ≤ D", secondBound).Named("D ≥ 10^−9, so never equality")},
})

func exactDeficit(is *check.T, c check.Case) relation.Value {
	pair := check.Must(formula.NewPair(c.H, c.G))
	return relation.Exactly(check.Must(pair.ExactDeficit(is.Context(), c.N)))
}

// marginOf reads the prover's margin from a bound such as "2.15 ≤ D".
func marginOf(is *check.T, bound string) *big.Rat {
	margin := window.Compiled(relation.Vocabulary{}, strings.TrimSuffix(bound, " ≤ D"))(is).Exact
	if margin == nil {
		check.Must(0, fmt.Errorf("the margin of %s is not rational", bound))
	}
	return margin
}

// takeAnswer takes the prover's answer for one pair.
func takeAnswer(is *check.T, question string, margin *big.Rat, r *proof.Result) {
	switch {
	case r.Verdict == check.Undecided:
		is.Undecided(r.Reason)
	case r.Witness != nil:
		deficit := fmt.Sprintf("%v for (%d, %d) at n = %d", r.Witness.Deficit.Enclosure(), r.H, r.G, r.Witness.N)
		is.Decided(question, r.Verdict, margin.RatString(), deficit)
	default:
		is.Decided(question, r.Verdict, "", "")
	}
}

// walkHolds asks about the case's size, and if onward is set about every larger one.
func walkHolds(bound string, onward bool) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		words, question := bound, proof.Question{From: c.N, To: c.N, Margin: marginOf(is, bound)}
		if onward {
			words += " at this n and every larger one, by the walk"
			question.To = formula.Unbounded
		}
		result := check.Must(proof.Decide(is.Context(), c.H, c.G, question))
		takeAnswer(is, words, question.Margin, &result)
	}
}

func walkChecks(bound string) check.Checks {
	return func(e check.Effort) []check.Check {
		few := check.Pairs([][2]int{{3, 2}, {3, 4}, {5, 4}, {4, 5}, {7, 6}}...)
		small := check.Pick(e, few, check.Coprime(2, 12, 12))
		large := check.Coprime(2, check.Pick(e, 200, 1025), check.Pick(e, 12, 32))
		return []check.Check{
			check.On(check.Draw(check.Pick(e, 60, 300), large, check.N.Range(1, 1e12)), walkHolds(bound, false)),
			check.On(check.Grid(small, check.N.In(1)), walkHolds(bound, true)),
		}
	}
}

// allPairs is every coprime pair, but for those that the criterion leaves to the walk and
// that have hg above the given product.
type allPairs int

func (most allPairs) String() string {
	const all = "all coprime h, g ≥ 2, and every n"
	if most == math.MaxInt {
		return all
	}
	return fmt.Sprintf("%s, but for the pairs with hg > %d that the criterion leaves", all, int(most))
}

func allPairsChecks(bound string) check.Checks {
	holds := func(is *check.T, most allPairs) {
		box := proof.Box{H: proof.AtLeast(2), G: proof.AtLeast(2)}
		question := proof.Question{From: 1, To: formula.Unbounded, Margin: marginOf(is, bound)}
		p := check.Must(proof.Begin(is.Context(), box, question))
		check.Must(p, p.Walk(is.Context(), func(pair proof.Pair) bool { return pair.H*pair.G <= int(most) }))
		coverHolds(is, bound, p)
	}
	return func(e check.Effort) []check.Check {
		return []check.Check{check.On(check.List(check.Pick[allPairs](e, 40, math.MaxInt)), holds)}
	}
}

// coverHolds judges the prover's walks and regions.
func coverHolds(is *check.T, bound string, p *proof.Proof) {
	for _, r := range append(p.Results, p.Witness) {
		if r != nil {
			takeAnswer(is, bound+" for every n, by the walk", p.Margin, r)
		}
	}
	left := len(p.Missing())
	for _, region := range p.Regions() {
		if left == 0 || region.Walks == 0 { // the region of the leftovers is undecided while any is left out
			is.Decided(bound+" on each region of the cover", region.Verdict, "", "")
		}
	}
	if left > 0 {
		is.Skipped(fmt.Sprintf("%d of the %d walks", left, len(p.Leftovers)))
	}
	inequalities, walks := len(p.Inequalities), len(p.Leftovers)-left
	is.Visited(int64(inequalities + walks))
	is.Note(fmt.Sprintf("%d inequalities of the criterion and %d walks; %d pairs left out", inequalities, walks, left))
}
