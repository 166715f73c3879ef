package check

import (
	"strings"
	"testing"

	"example.com/threepass/relation"
)

// upToN is the parts from 1 to n, under a name.
func upToN(name string) Parts {
	list := func(_ *T, c Case) (numbers []int) {
		for i := range c.N {
			numbers = append(numbers, i+1)
		}
		return numbers
	}
	return Each(list, map[string]func(int) relation.Value{name: relation.Int}, name)
}

func withSums(text string) Formula {
	return Formula{
		Holds: []string{text}, Parts: upToN("d"), Sums: []Parts{upToN("k")}, Cases: Cases(Grid(N.Range(1, 4))),
	}
}

func TestSumsAndConditions(t *testing.T) {
	for text, want := range map[string]string{
		"Σ_d[d] = n(n + 1)/2":                "held",
		"Σ_d[2d] = n(n + 1)/2":               "refuted at n=1: Σ_d[2d] = n(n + 1)/2, at d=1; 2, 1",
		"Σ_k[kd] = dΣ_k[k]":                  "held",
		"Σ_d[Σ_k[[kd]]] = Σ_k[k]²":           "held",
		"Σ_d[0] + d < 2":                     "refuted at n=2: Σ_d[0] + d < 2, at d=2; 2, 2",
		"k ≤ n":                              "error at n=1: k has a value only inside a sum",
		"Σ_k[k ≤ n":                          "error column 1:",
		"Σ_k[1/(k − 2)] < 0":                 "error at n=2: in 1/(k − 2): division by zero",
		"d = 2, if 1 < d < 3":                "held",
		"d < 2, if n = 3 and d > 2":          "refuted at n=3: d < 2, if n = 3 and d > 2, at d=3; 3, 2",
		"d < 0, if n > 4":                    "undecided a check compared nothing",
		"0 < d, if min(1, √2√2 + n − 2) ≥ 1": "undecided at n=1: the condition",
	} {
		if got := outcome(t, withSums(text)); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
	const want = `$\sum_k[\sqrt{k}] \le n^2$ if $n \gt 1$ and $d = 1$.`
	claim := Claim{}.Stating(withSums("Σ_k[√k] ≤ n², if n > 1 and d = 1"))
	if got := claim.Written().Written().Statement; got != want {
		t.Errorf("the statement is %s", got)
	}
}

func TestMeetsSettlesOnlyEquationsOfBoundedSides(t *testing.T) {
	for text, want := range map[string]string{
		"√2√2 = 2": "held", "√2√2 = 2 + 1e-12": "refuted", "√2√2 ≤ 2": "undecided", "1/(√2√2 − 2) = 1": "undecided",
	} {
		f := withSums(text)
		f.Meets = true
		if got := outcome(t, f); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestSharesMeasuresEachBoundOnAPositiveSide(t *testing.T) {
	f := withSums("−8 ≤ d ≤ 8")
	for shares, want := range map[bool]float64{false: 0, true: 0.5} {
		f.Shares = shares
		used := Run(t.Context(), []Claim{Claim{}.Stating(f)}, Options{})[0].Evidence[0].Used
		if used < want || used > 1.01*want {
			t.Errorf("with Shares %t, the share is %g", shares, used)
		}
	}
}
