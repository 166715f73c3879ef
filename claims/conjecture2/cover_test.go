package conjecture2

import (
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/proof"
	"example.com/threepass/proof/ledger"
)

func TestABrokenCoverIsNotHeld(t *testing.T) {
	without := func(h int) func(*proof.Proof) {
		return func(p *proof.Proof) {
			p.Inequalities = slices.DeleteFunc(p.Inequalities, func(q ledger.Inequality) bool { return q.H.Has(h) })
		}
	}
	// With g = 2 the criterion leaves h = 35, and none above it.
	box := proof.Box{H: proof.AtLeast(35), G: proof.Range{From: 2, To: 2}}
	for _, c := range []struct {
		name   string
		walked bool
		harm   func(*proof.Proof)
		want   check.Verdict
	}{
		{"whole", true, func(*proof.Proof) {}, check.Held},
		{"whole but for the walk, which is said to be skipped", false, func(*proof.Proof) {}, check.Held},
		{"a pair missing", true, without(101), check.Undecided},
		{"a pair missing, and the walk skipped", false, without(101), check.Undecided},
		{"the large gaps missing", true, without(1001), check.Undecided},
		{"the large gaps missing, and the walk skipped", false, without(1001), check.Undecided},
		{"an inequality that fails", false, func(p *proof.Proof) { p.Inequalities[0].Gain = 0 }, check.Undecided},
		{"a walk of other sizes", true, func(p *proof.Proof) { p.Results[0].Question = "another" }, check.Undecided},
		{"a walk that fails", true, func(p *proof.Proof) { p.Results[0].Verdict = check.Refuted }, check.Refuted},
	} {
		harmed := check.On(check.List(c.name), func(is *check.T, _ string) {
			p := check.Must(proof.Begin(is.Context(), box, proof.Question{From: 1, To: 5}))
			check.Must(p, p.Walk(is.Context(), func(proof.Pair) bool { return c.walked }))
			c.harm(p)
			coverHolds(is, secondBound, p)
		})
		r := check.Run(t.Context(), []check.Claim{{Checks: check.Always(harmed)}}, check.Options{})[0]
		if r.Verdict != c.want {
			t.Errorf("%s: %s %s", c.name, r.Verdict, r.Reason)
		}
	}
}
