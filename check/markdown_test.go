package check

import (
	"math/big"
	"strings"
	"testing"
)

func TestAPageShowsWhatHappened(t *testing.T) {
	claim := Claim{
		ID: "a.b", Title: "A", Place: "Section 1", Equations: []string{"1.10", "1.9", "1.1"}, Standing: Proved,
		Statement: "$x_1=y$ and |z_1|", Group: "Lemmas", Coq: "a_b", CoqNote: "the order",
	}
	evidence := []Evidence{
		{Method: Exhaustive, Cases: 1200, Reached: Reach{N: 8}},
		{Method: Exhaustive, Cases: 1, Reached: Reach{N: 2, H: 3}},
		{Method: Certified, Cases: 5, Skipped: "2 rows"},
		{Method: Random, Cases: 2, Reached: Reach{N: 1e6}},
	}
	step := Claim{ID: "c", Title: "C", Statement: "unshown", Equations: []string{"1.2"}, Group: "Steps"}
	witness := &Witness{Input: "n=2", Relation: "|x| = y", Left: "3", Right: "1"}
	page := Report{Steps: "Steps", Preface: "Before.", Appendix: "\nAfter.\n", Results: []Result{
		{Claim: claim, Verdict: Held, Expected: Held, Evidence: evidence},
		{Claim: step, Verdict: Undecided, Expected: Held, Reason: "why"},
		{Claim: Claim{ID: "d", Coq: "d"}, Decoy: "3x", Verdict: Refuted, Expected: Refuted, Witness: witness},
	}}.Markdown()
	for _, want := range []string{
		"Before.\n\n## The claims",
		"| **Lemmas** | | | | | | |\n| `a.b` | **A** (Section 1; proved). $`x_1=y`$ and \\|z\\_1\\| | " +
			"held, but skipped 2 rows | 1,201; n=8, h=3 | 5 | 2; n=10^6 | `a_b` (the order) |\n",
		"| `c` | C | **undecided**; expected held: why | | | | |\n",
		"| `d` | Decoy: `3x` | refuted, as expected. " +
			"At `n=2`, `\\|x\\| = y` fails: the sides are `3` and `1`. | | | | |\n",
		"| (1.1) | `a.b` |\n| (1.2) | `c` |\n| (1.9), (1.10) | `a.b` |\n\nAfter.\n",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("missing %q in\n%s", want, page)
		}
	}
}

func TestTheGraphFoldsSubClaimsPassesStepsAndDropsImpliedArrows(t *testing.T) {
	var results []Result
	for _, c := range []Claim{
		{ID: "a"}, {ID: "lone"},
		{ID: "b", Uses: []string{"b.x"}}, {ID: "b.x", Uses: []string{"a"}},
		{ID: "c", Uses: []string{"a", "b.x", "absent"}},
		{ID: "c.step", Uses: []string{"a"}, Group: "Steps"}, {ID: "d", Uses: []string{"c.step"}},
	} {
		results = append(results, Result{Claim: c, Verdict: Held, Expected: Held})
	}
	results[3].Verdict = Refuted
	const want = `graph TD
  n0["a"]:::expected --> n2["b"]:::not
  n2["b"]:::not --> n3["c"]:::expected
  n0["a"]:::expected --> n4["d"]:::expected
  classDef`
	if page := (Report{Results: results, Steps: "Steps"}).Markdown(); !strings.Contains(page, want) {
		t.Errorf("got\n%s", page)
	}
}

func TestOnlyALongSideIsRounded(t *testing.T) {
	power := func(base, exponent int64) *big.Int {
		return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
	}
	long := new(big.Rat).SetFrac(power(3, 101), power(2, 160))
	w := resultOf(t, answering(func(t *T) { t.EqualRat("", big.NewRat(2, 3), long) })).Witness
	if w.Left != "2/3" || !strings.HasPrefix(w.Right, "[1.0579") {
		t.Errorf("got %+v", w)
	}
}
