package claims

import (
	"iter"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
	"example.com/threepass/shellsort"
)

// The notation that several of the paper's statements share.

// offset is ⌊hd/g⌋, or a decoy's version of it.
type offset = func(h, d, g int) int

func floorOffset(h, d, g int) int { return h * d / g }

func ceilingOffset(h, d, g int) int { return (h*d + g - 1) / g }

// ceilingDecoy is the decoy that many statements share.
func ceilingDecoy(checks func(offset) Checks) Decoy {
	return check.Swap("⌈hd/g⌉", "⌊hd/g⌋", checks(ceilingOffset))
}

// iverson is the bracket [·].
func iverson(condition bool) int { return integer.Iverson(condition) }

// listPairs yields every 0 ≤ j < j' < g.
func listPairs(g int) iter.Seq2[int, int] {
	return func(yield func(j, jPrime int) bool) {
		for j := range g {
			for jPrime := j + 1; jPrime < g; jPrime++ {
				if !yield(j, jPrime) {
					return
				}
			}
		}
	}
}

// sorted returns a copy of X, sorted with each gap in turn.
func sorted(X []int, gaps ...int) []int {
	X = slices.Clone(X)
	for _, gap := range gaps {
		shellsort.FastPass(X, gap)
	}
	return X
}

// inversionsBetween counts the inversions of two ordered lists, interleaved.
func inversionsBetween(first, second []int) int {
	return int(shellsort.Inversions(shellsort.Interleave(first, second)))
}

// phi encloses φ(t) of (3.7), with the given factor in place of its 4.
func phi(c check.Case, factor int) check.Enclosure {
	if c.N < 4*c.H {
		return check.Int(c.G)
	}
	return formula.Phi(rat.Mul(rat.Spread(c.T), rat.Frac(factor*c.N, c.G*c.G*c.H)))
}

// rounding is ⌊·⌋ or ⌈·⌉.
type rounding = func(*big.Rat) *big.Rat

func phiLetter(_ *check.T, c check.Case) relation.Value { return relation.Enclosed(phi(c, 4)) }
