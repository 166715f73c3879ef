package claims

import (
	"slices"
	"testing"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
)

// The bounds here are decided in Go. Each must refute a truth just past it.

func verdictOf(t *testing.T, checks Checks) Verdict {
	t.Helper()
	return check.Run(t.Context(), []Claim{{Checks: checks}}, Options{})[0].Verdict
}

func TestARunningTimeJustPastItsExponentIsRefuted(t *testing.T) {
	for bound, r := range map[asymptotic.Term]runningTime{
		"n^(23/15)": section9, "n^(3/2)": section10, "n^(41/27)": growingFactor,
	} {
		for term, want := range map[asymptotic.Term]Verdict{bound: Held, bound + "n^(1/10000)": Refuted} {
			withTerm := r.withErrors(append(slices.Clone(r.errors), term)...)
			if got := verdictOf(t, timeChecks(withTerm)); got != want {
				t.Errorf("%v, with a term %s: %s", r, term, got)
			}
		}
	}
}

func TestBiasesJustOverOneApartAreRefuted(t *testing.T) {
	const g = 3
	for sum, want := range map[int]Verdict{g: Held, -g: Held, g + 1: Refuted, -g - 1: Refuted} {
		delays := check.List([][]int{{0}, {0}, {sum}})
		if got := verdictOf(t, check.Always(check.On(delays, biasesAreClose))); got != want {
			t.Errorf("b_j − b_j' = %d/%d: %s", sum, g, got)
		}
	}
}
