package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/fast"
	"example.com/threepass/shellsort"
)

var commonFactor = Claim{
	ID: "common-factor", Title: "Gaps with a common factor", Place: "Section 8", Standing: Proved,
	Source: check.Here(),
	Statement: `Sorting with $ch$ and then $cg$ acts as sorting with $h$ and then $g$ on each of the $c$ subarrays ` +
		`$X_a, X_{a+c}, \dots$. The inversions left are those within these subarrays and the cross-inversions ` +
		`between them.`,
	Checks: commonFactorChecks(func(c, g int) int { return c * g }),
	Decoys: []Decoy{{
		Name:   "the second gap without its factor c",
		Checks: commonFactorChecks(func(_, g int) int { return g }).Reading("(ch, g)", "(ch, cg)"),
	}},
}

func commonFactorHolds(c int, second func(c, g int) int) func(*check.T, shellsort.Input) {
	return func(is *check.T, in shellsort.Input) {
		whole := sorted(in.X, c*in.H, second(c, in.G))
		before, after := shellsort.Lists(in.X, c), shellsort.Lists(whole, c)
		inner, cross := 0, 0
		for a := range c {
			is.EqualInts("the subarray after (ch, cg) = the subarray after (h, g), at c=%d a=%d",
				after[a], sorted(before[a], in.H, in.G), c, a)
			inner += int(shellsort.Inversions(after[a]))
		}
		for l := range whole {
			for k := range l {
				cross += iverson(whole[k] > whole[l] && (l-k)%c != 0)
			}
		}
		is.Equal("inversions = inner + cross, at c=%d", int(shellsort.Inversions(whole)), inner+cross, c)
	}
}

func commonFactorChecks(second func(c, g int) int) Checks {
	twoSubarrays := cases.Arrays(commonFactorHolds(2, second), fast.CommonFactor(2, second), cases.LongArrays)
	return cases.Join(twoSubarrays, func(e Effort) []Check {
		short := check.Permutations(cases.Enumerated(e) - 2)
		return []Check{
			check.On(short, fast.CommonFactor(3, second)),
			check.On(short, fast.CommonFactor(4, second)),
			check.On(cases.LongArrays(e), fast.CommonFactor(5, second)),
		}
	})
}
