package check

import (
	"fmt"
	"strings"
	"testing"

	"example.com/threepass/relation"
)

// outcome is the verdict on a formula, and its witness or reason.
func outcome(t *testing.T, f Formula) string {
	t.Helper()
	r := Run(t.Context(), []Claim{Claim{}.Stating(f)}, Options{})[0]
	if w := r.Witness; w != nil {
		return fmt.Sprintf("%s at %s: %s; %s, %s", r.Verdict, w.Input, w.Relation, w.Left, w.Right)
	}
	return strings.TrimSpace(string(r.Verdict) + " " + r.Reason)
}

var triangle = Formula{
	Let:   []string{"S = n(n + 1)/2"},
	Holds: []string{"(1): 0.5n² < S ≤ 1n²"},
	Cases: Cases(Grid(N.Range(1, 20))),
}

func TestEditingAConstantChangesWhatIsPrintedAndWhatIsChecked(t *testing.T) {
	for edit, want := range map[Edit][2]string{
		Put("0.5", "0.5"):  {`$0.5n^2 \lt S \le 1n^2$. Here $S=n(n+1)/2$.`, "held"},
		Put("0.55", "0.5"): {`$0.55n^2 \lt S`, "refuted at n=10: (1) 0.55n² < S; 55, 55"},
		Put("0.9n", "1n"):  {`S \le 0.9n^2$`, "refuted at n=1: (1) S ≤ 0.9n²; 1, 9/10"},
		Put("/3", "/2"):    {`$S=n(n+1)/3$`, "refuted at n=2: (1) 0.5n² < S, with /3 for /2; 2, 2"},
	} {
		f := triangle.With(edit.Wrong, edit.Right)
		statement := Claim{Statement: "So @."}.Stating(f).Written().Statement
		if !strings.Contains(statement, want[0]) {
			t.Errorf("%v: the statement is %s", edit, statement)
		}
		if got := outcome(t, f); got != want[1] {
			t.Errorf("%v: %s", edit, got)
		}
	}
}

func TestAFormulaWithAFaultNeverHolds(t *testing.T) {
	for text, want := range map[string]string{
		"n ≤ q":         `error column 5: "q" is not a known name`,
		"h ≤ n":         "error at n=1: no axis gives h a value",
		"t ≤ n":         "error at n=1: no axis gives t a value",
		"1/(n − 3) < 9": "error at n=3: in 1/(n − 3): division by zero",
		"√2√2 = 2":      "undecided at n=1: √2√2 = 2: the enclosures",
	} {
		f := Formula{Holds: []string{text}, Cases: Cases(Grid(N.Range(1, 3)))}
		if got := outcome(t, f); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
	for _, c := range []Claim{Claim{}.Stating(Formula{}), Claim{Statement: "@ and @"}.Stating(triangle)} {
		if r := Run(t.Context(), []Claim{c}, Options{})[0]; r.Verdict != Error {
			t.Errorf("%q: %s", c.Statement, r.Verdict)
		}
	}
}

func TestDecoysAreEditsThatMustChangeTheText(t *testing.T) {
	f := triangle
	f.Wrong = []Edit{Put("0.6", "0.5"), Put("n − 1", "n + 1").Named("one less"), Put("8", "7"), Put("(2)", "(1)")}
	got := ""
	for _, r := range Run(t.Context(), []Claim{Claim{}.Stating(f)}, Options{Decoys: true}) {
		got += fmt.Sprintf("%s: %s; ", r.Decoy, r.Verdict)
	}
	if got != "0.6 for 0.5: refuted; one less: refuted; 8 for 7: error; (2) for (1): error; " {
		t.Error(got)
	}
}

func TestPartsAreEachTriedAndNamed(t *testing.T) {
	below := func(_ *T, c Case) (list []int) {
		for d := 1; d < c.G; d++ {
			list = append(list, d)
		}
		return list
	}
	calls := 0
	f := Formula{
		Holds: []string{"|d − the middle| ≤ g", "d(g − d) ≤ the middle²"},
		Names: Names{"the middle": func(_ *T, c Case) relation.Value { calls++; return relation.Int(c.G / 2) }},
		Parts: Each(below, map[string]func(int) relation.Value{"d": relation.Int}, "d"),
		Cases: Cases(Grid(G.In(8))),
	}
	r := Run(t.Context(), []Claim{Claim{}.Stating(f)}, Options{})[0]
	if r.Verdict != Held || r.Evidence[0].Used != 0.375 || calls != 1 {
		t.Errorf("%s, using %g, in %d calls", r.Verdict, r.Evidence[0].Used, calls)
	}
	f.Cases = Cases(Grid(G.In(7)))
	if got := outcome(t, f); got != "refuted at g=7: d(g − d) ≤ the middle², at d=2; 10, 9" {
		t.Error(got)
	}
}

func TestAWitnessIsInFractionsAndDecimals(t *testing.T) {
	f := Formula{Holds: []string{"n/6 < 9/8"}, Cases: Cases(Grid(N.Range(1, 9)))}
	report := Report{Results: Run(t.Context(), []Claim{Claim{}.Stating(f)}, Options{})}
	if got := report.Text(); !strings.Contains(got, "sides: 7/6 ≈ 1.16666666667 and 9/8 = 1.125\n") {
		t.Error(got)
	}
}
