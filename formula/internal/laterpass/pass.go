// Package laterpass gives the mean moves of the third and later passes, of any gaps whose
// first two are coprime, and the limit ψ of mean/n. The numbers (H1), … are those of
// docs/methods/later-passes.md.
package laterpass

import (
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// A Pass is the last of three or more gaps (h, g, f, …), of which h, g ≥ 2 are coprime.
type Pass struct {
	gaps []int
	h, g int
}

// New returns the pass of the last of the gaps.
func New(gaps []int) (Pass, error) {
	if err := limit.Gaps(gaps...); err != nil {
		return Pass{}, err
	}
	if len(gaps) < 3 || min(gaps[0], gaps[1]) == 1 {
		return Pass{}, limit.Refuse("a later pass needs two gaps above 1 before it")
	}
	if common := integer.GCD(gaps[0], gaps[1]); common != 1 {
		return Pass{}, limit.Refuse("no formula gives this pass, as the gaps %d and %d have the common factor %d",
			gaps[0], gaps[1], common)
	}
	return Pass{gaps: slices.Clone(gaps), h: gaps[0], g: gaps[1]}, nil
}

// gap is the pass's own.
func (p Pass) gap() int { return p.gaps[len(p.gaps)-1] }

// earlier lists the gaps before it.
func (p Pass) earlier() []int { return p.gaps[:len(p.gaps)-1] }

// frontier is x_s of (H1): where list j + sh has its frontier after two passes, if m other
// classes have an index from 1 to s.
func (p Pass) frontier(s, m int) int { return s*p.h - p.g*m }
