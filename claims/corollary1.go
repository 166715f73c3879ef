package claims

import (
	"fmt"

	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var corollary1 = Claim{
	ID: "corollary-1", Title: "Inversions between two lists", Place: "Section 1, corollary", Equations: []string{"1.4"}, Standing: Proved,
	Statement: `With Lemma 1's notation, lists $j$ and $j'$ have ` +
		`$\sum_{l=0}^{n-1} \lvert Q_l-\lfloor hd/g \rfloor \rvert [J_{ll}=j]$ inversions between them.`,
	Uses:   []string{"lemma-1", "interleave"},
	Checks: corollary1Checks(floorOffset),
	Decoys: []Decoy{{"⌈hd/g⌉ for ⌊hd/g⌋", corollary1Checks(ceilingOffset)}},
}

func corollary1Checks(f offset) Checks { return onInputs(", all j < j'", sorted(corollary1Holds(f))) }

func corollary1Holds(f offset) func(*sorting) error {
	return func(s *sorting) error {
		class, offsets, sums := s.listOf(s.X, s.H), s.offsets(f, s.H, s.G), s.zeros(s.G*s.G)
		for _, k := range class {
			addTerms(sums, &s.counters, k, offsets)
			s.counters.Enter(k)
		}
		return compareSums(s.inversionsBetween(s.gSorted, s.G), sums, s.G)
	}
}

// addTerms adds to sums[jg + j'] the term of (1.4) for a value that enters class k.
func addTerms(sums []int, c *shellsort.Counters, k int, offsets []int) {
	j, q := c.J[k], 0
	row, jPrime := sums[j*len(offsets):], j
	for _, offset := range offsets[1:] {
		jPrime = c.Next(jPrime)
		q += c.At[jPrime]
		row[jPrime] += integer.Abs(q - offset)
	}
}

func compareSums(direct, sums []int, g int) error {
	for j := range g {
		for jPrime := j + 1; jPrime < g; jPrime++ {
			if i := j*g + jPrime; direct[i] != sums[i] {
				return differ(fmt.Sprintf("inversions between lists %d and %d = the sum (1.4)", j, jPrime), direct[i], sums[i])
			}
		}
	}
	return nil
}
