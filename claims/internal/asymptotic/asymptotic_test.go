package asymptotic

import (
	"fmt"
	"strings"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/relation"
)

func sizes(check.Effort) []check.Source[check.Case] {
	return cases.Of(check.Grid(check.N.In(1, 100, 1e8)))
}

func TestDecoysChangeEveryTerm(t *testing.T) {
	f := Formula{
		Label: "(1)", Of: "x", Main: []Term{"n²", "n"}, Error: []Term{"3", "1/n"},
		Spare: []Term{"1/n"}, Tight: true, Cases: sizes,
		Truth: func(_ *check.T, c check.Case) relation.Value { return relation.Int(c.N*c.N + c.N + 3) },
		Wrong: []check.Edit{check.Put("2", "3")},
	}
	claim := []check.Claim{check.Claim{}.Stating(Formulas(f)...)}
	got := string(check.Run(t.Context(), claim, check.Options{})[0].Verdict)
	for _, r := range check.Run(t.Context(), claim, check.Options{Decoys: true}) {
		got += fmt.Sprintf("\n%s: %s", r.Decoy, strings.TrimPrefix(r.Witness.Relation, "(1) "))
	}
	if want := `held
2 for 3: |x − n² − n| ≤ 2 + 1/n
without n²: |x − n| ≤ 3 + 1/n
1.001 times n²: |x − 1.001·n² − n| ≤ 3 + 1/n
n^(1/100) times n²: |x − n^(1/100)·n² − n| ≤ 3 + 1/n
without n: |x − n²| ≤ 3 + 1/n
1.001 times n: |x − n² − 1.001·n| ≤ 3 + 1/n
n^(1/100) times n: |x − n² − n^(1/100)·n| ≤ 3 + 1/n
without the error term 3: |x − n² − n| ≤ 1/n
half the allowance: |x − n² − n| ≤ (3 + 1/n)/2`; got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestAnErrorTermNeedsADecoyOfItsExponent(t *testing.T) {
	missing := map[check.Edit]bool{check.Put("3", "2"): true, check.Put("√n", "n"): false, check.Put("g", "g²"): false}
	for swap, want := range missing {
		edits := Formula{Error: []Term{"2g²n"}, Wrong: []check.Edit{swap}}.edits("")
		if last := edits[len(edits)-1]; (last.Wrong == last.Right) != want {
			t.Errorf("%v: the last decoy is %q", swap, last.Name)
		}
	}
}

func TestExponentsAndTheirMinimax(t *testing.T) {
	if got := fmt.Sprint(Term("1/8g √(π/ch) (h−1) n^(3/2)").Exponent("hgc")); got != "[3/2 1/2 -1/1 -1/2]" {
		t.Errorf("got %s", got)
	}
	// The classical two-pass optimum, h = n^(1/3); and one that only a negative power would improve.
	for want, terms := range map[string][]Term{"5/3": {"n²/h", "√h n^(3/2)", "n"}, "1/1": {"hn", "h²"}} {
		var lines []Line
		for _, term := range terms {
			lines = append(lines, term.Exponent("h"))
		}
		if got := Minimax(lines).String(); got != want {
			t.Errorf("%v: got %s", terms, got)
		}
	}
}
