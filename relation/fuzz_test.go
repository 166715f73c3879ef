package relation

import (
	"strings"
	"testing"

	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/verdict"
)

// FuzzRelation wants no panic, and agreement among the ways to reach a verdict: in enclosures alone,
// in rationals, after narrowing, and from the text that the relation writes.
func FuzzRelation(f *testing.F) {
	for _, seed := range []string{
		"-g³h/5 ≤ third ≤ 0.08g^3*h^(3/2)", "|E|Z − a| − σ√(2/π)| < 1/2σ", "min(⌊n/h⌋, ⌈g⌉, 1e-3) >= exp(-log(c))",
		"(n − h)^-2 = third(g)/[1 + .5]", "max(1, -c)^(1/3) > abs(floor(pi) - 3)", "9^9^9 < n⁻¹", "(h", "n < thurd",
	} {
		f.Add(seed, 5, -3)
	}
	f.Fuzz(func(t *testing.T, text string, h, n int) {
		r, err := letters.Parse(text)
		if err != nil {
			if !limit.Refused(err) || err.Error() == "" {
				t.Fatalf("not a refusal: %v", err)
			}
			return
		}
		values := func(i int) Value { return Int([]int{2, h, 3, n, 7}[i]) }
		if tex := r.TeX(); strings.Count(tex, "{") != strings.Count(tex, "}") || strings.Contains(tex, "\x00") {
			t.Fatalf("the TeX is %q", tex)
		}
		if r.Cost(values).Each > 100 { // third is said to take 10 s
			return
		}
		want, err := r.Decide(t.Context(), values)
		if err != nil {
			if !limit.Refused(err) {
				t.Fatalf("not a refusal: %v", err)
			}
			return
		}
		rough, _ := r.compare(r.Sides[0].scope.evaluation(t.Context(), values), false)
		narrow, _ := r.Narrowest(t.Context(), values)
		wantAgreement(t, want, rough)
		wantAgreement(t, want, narrow)

		again, err := letters.Parse(r.String())
		if err != nil && strings.Contains(err.Error(), "past the limit") { // it has more signs and brackets
			return
		}
		if err != nil || again.String() != r.String() {
			t.Fatalf("%v reads back as %v, %v", r, again, err)
		}
		reread, _ := again.Decide(t.Context(), values)
		wantAgreement(t, want, reread)
	})
}

func wantAgreement(t *testing.T, want, got []Comparison) {
	t.Helper()
	for i, c := range got {
		if c.Verdict != want[i].Verdict && c.Verdict != verdict.Undecided && want[i].Verdict != verdict.Undecided {
			t.Fatalf("%s and %s", c.Verdict, want[i].Verdict)
		}
		for _, pair := range [][2]Value{{c.Left, want[i].Left}, {c.Right, want[i].Right}} {
			a, b := pair[0], pair[1]
			if a.Lo > b.Hi || b.Lo > a.Hi || b.Exact != nil && !a.Contains(b.Exact) {
				t.Fatalf("one side is both %v and %v", a, b)
			}
		}
	}
}
