package conjecture2

import (
	"fmt"
	"math"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/proof"
)

var conjecture2 = check.Claim{
	ID: "conjecture-2", Title: "The second conjecture", Place: "Section 10", Standing: check.ProvedHere,
	Source: check.Here(), Coq: "conjecture_2",
	Statement: `For coprime $h,g$ and every $n$, the third pass removes on average at most $\psi(h,g)n$ inversions; that is, $D \ge 0$. ` +
		`The paper conjectures this. docs/proofs/second-route.md reduces it to a criterion that is free of $n$, and docs/proofs/all-n.md gives a walk over all ` +
		`$n$ for the pairs that the criterion leaves. The last check runs both; at quick effort it walks only the cheap pairs, and says how many it left out.`,
	Uses:   []string{"lemma-2", "psi", "conjecture-2.criterion", "conjecture-2.regions"},
	Checks: cases.Join(conjecture2Checks(rat.Int(0)), allPairsChecks(rat.Int(0))),
	Decoys: []check.Decoy{
		{Name: "D ≥ 10^−9, so never equality", Checks: conjecture2Checks(rat.Frac(1, 1e9)).Reading("10^−9 ≤ D", "0 ≤ D")},
		{Name: "D ≥ 10^−9, put to the proof for all pairs", Checks: allPairsChecks(rat.Frac(1, 1e9)).Reading("10^−9 ≤ D", "0 ≤ D")},
		{Name: "D ≥ 2.15 for (5, 4) from n = 200, just below its limit", Checks: check.Always(
			check.On(check.Grid(check.Pairs([2]int{5, 4}), check.N.In(200)), walkHolds(rat.Frac(215, 100), true))).Reading("2.15 ≤ D", "0 ≤ D")},
	},
}

func conjecture2Holds(margin *big.Rat) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		D := check.Must(check.Must(formula.NewPair(c.H, c.G)).ExactDeficit(is.Context(), c.N))
		if min(c.H, c.G) == 1 {
			is.EqualRat("D = 0 where a gap is 1", D, rat.Int(0))
		} else {
			is.AtMostRat("0 ≤ D", margin, D)
		}
	}
}

// answered takes the prover's answer for one pair.
func answered(is *check.T, relation string, margin *big.Rat, r *proof.Result) {
	switch {
	case r.Verdict == check.Undecided:
		is.Undecided(r.Reason)
	case r.Witness != nil:
		is.Decided(relation, r.Verdict, margin.RatString(), fmt.Sprintf("%v for (%d, %d) at n = %d", r.Witness.Deficit.Enclosure(), r.H, r.G, r.Witness.N))
	default:
		is.Decided(relation, r.Verdict, "", "")
	}
}

// walkHolds asks about the case's size, and if onward is set about every larger one.
func walkHolds(margin *big.Rat, onward bool) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		relation, q := "0 ≤ D", proof.Question{From: c.N, To: c.N, Margin: margin}
		if onward {
			relation, q.To = "0 ≤ D at this n and every larger one, by the walk", formula.Unbounded
		}
		answered(is, relation, margin, new(check.Must(proof.Decide(is.Context(), c.H, c.G, q))))
	}
}

func conjecture2Checks(margin *big.Rat) check.Checks {
	return func(e check.Effort) []check.Check {
		pairs := check.Pick(e, check.Pairs([2]int{3, 2}, [2]int{3, 4}, [2]int{5, 4}, [2]int{4, 5}, [2]int{7, 6}), check.Coprime(2, 12, 12))
		large := check.Coprime(2, check.Pick(e, 200, 1025), check.Pick(e, 12, 32))
		return []check.Check{
			check.On(check.Grid(check.N.Range(1, check.Pick(e, 36, 100)), check.Coprime(1, 11, 7)).By(check.Exact), conjecture2Holds(margin)),
			check.On(check.Draw(check.Pick(e, 60, 300), large, check.N.Range(1, 1e12)), walkHolds(margin, false)),
			check.On(check.Grid(pairs, check.N.In(1)), walkHolds(margin, true)),
		}
	}
}

// allPairs is every coprime pair, but for those that the criterion leaves to the walk and
// that have hg above the given product.
type allPairs int

func (most allPairs) String() string {
	if most == math.MaxInt {
		return "all coprime h, g ≥ 2, and every n"
	}
	return fmt.Sprintf("all coprime h, g ≥ 2, and every n, but for the pairs with hg > %d that the criterion leaves", int(most))
}

func allPairsHold(margin *big.Rat) func(*check.T, allPairs) {
	return func(is *check.T, most allPairs) {
		box, q := proof.Box{H: proof.AtLeast(2), G: proof.AtLeast(2)}, proof.Question{From: 1, To: formula.Unbounded, Margin: margin}
		p := check.Must(proof.Begin(is.Context(), box, q))
		check.Must(p, p.Walk(is.Context(), func(pair proof.Pair) bool { return pair.H*pair.G <= int(most) }))
		coverHolds(is, p)
	}
}

// coverHolds judges the prover's walks and regions.
func coverHolds(is *check.T, p *proof.Proof) {
	for _, r := range append(p.Results, p.Witness) {
		if r != nil {
			answered(is, "0 ≤ D for every n, by the walk", p.Margin, r)
		}
	}
	left := len(p.Missing())
	for _, region := range p.Regions() {
		if left == 0 || region.Walks == 0 { // the region of the leftovers is undecided while any is left out
			is.Decided("0 ≤ D on each region of the cover", region.Verdict, "", "")
		}
	}
	if left > 0 {
		is.Skipped(fmt.Sprintf("%d of the %d walks", left, len(p.Leftovers)))
	}
	is.Visited(int64(len(p.Inequalities) + len(p.Leftovers) - left))
	is.Note(fmt.Sprintf("%d inequalities of the criterion and %d walks; %d pairs left out", len(p.Inequalities), len(p.Leftovers)-left, left))
}

func allPairsChecks(margin *big.Rat) check.Checks {
	return func(e check.Effort) []check.Check {
		return []check.Check{check.On(check.List(check.Pick[allPairs](e, 40, math.MaxInt)), allPairsHold(margin))}
	}
}
