package claims

import (
	"cmp"
	"slices"

	"example.com/threepass/shellsort"
)

var commonFactor = Claim{
	ID: "common-factor", Title: "Gaps with a common factor", Place: "Section 8", Standing: Proved,
	Statement: `Sorting with $ch$ and then $cg$ acts as sorting with $h$ and then $g$ on each of the $c$ subarrays ` +
		`$X_a, X_{a+c}, \dots$. The inversions left are those within these subarrays and the cross-inversions between them.`,
	Checks: commonFactorChecks(func(c, g int) int { return c * g }),
	Decoys: []Decoy{{"the second gap without its factor c", commonFactorChecks(func(_, g int) int { return g })}},
}

func commonFactorChecks(second func(c, g int) int) Checks {
	with := func(factors ...int) func(shellsort.Input) error {
		return unsorted(func(s *sorting) (err error) {
			for _, c := range factors {
				err = cmp.Or(err, splitsBy(s, c, second(c, s.G)))
			}
			return err
		})
	}
	return func(e Effort) []Check {
		return []Check{
			allInputs(enumerated(e), ", c = 2", with(2)),
			allInputs(enumerated(e)-2, ", c = 3 and 4", with(3, 4)),
			randomInputs(e, ", c = 2 and 5", with(2, 5)),
		}
	}
}

func splitsBy(s *sorting, c, second int) error {
	whole := s.pass(s.pass(s.X, c*s.H), second)
	between, room := s.inversionsBetween(whole, c), s.zeros(len(s.X)/c+1)
	total := 0
	for a := range c {
		part := room[:0]
		for i := a; i < len(s.X); i += c {
			part = append(part, s.X[i])
		}
		shellsort.FastPass(part, s.H)
		shellsort.FastPass(part, s.G)
		for r, value := range part {
			if whole[a+r*c] != value {
				return differ("the subarray after (ch, cg) = the subarray after (h, g)", shellsort.Lists(whole, c)[a], slices.Clone(part))
			}
		}
		total += int(shellsort.FastPass(part, 1).Moves)
		for _, cross := range between[a*c+a+1 : (a+1)*c] {
			total += cross
		}
	}
	return equal("inversions = inner + cross", int(shellsort.FastPass(whole, 1).Moves), total)
}
