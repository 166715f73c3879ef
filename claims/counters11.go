package claims

import (
	"cmp"
	"context"
	"fmt"

	"example.com/threepass/exhaustive"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var counters11 = Claim{
	ID: "counters-11", Title: "Four passes, by counters", Place: "Section 11", Standing: Sketched,
	Statement: `In $(h,g,f,1)$-Shellsort, let values enter in increasing order. The counters $J$ and $I$ give each value's list in the ` +
		`$g$-sort and the $f$-sort, for any gaps. If $\gcd(g,f)=1$, let $P_l$ be $Q_l$ with $(g,f,I)$ in place of $(h,g,J)$; then (1.4) ` +
		`with $P_l$ gives the last pass's inversions. $h$ need not be coprime to either. The classes here have Shellsort's fixed sizes; ` +
		`the paper draws $k$ uniformly, which has another law, though $S_i-S_{i'}=P_l-\lfloor gd/f \rfloor$ holds for any sequence of $k$.`,
	Uses:   []string{"lemma-1", "corollary-1"},
	Checks: counters11Checks(1),
	Decoys: []Decoy{{"gcd(g, f) = 2 allowed", counters11Checks(2)}},
}

// counters11Checks checks the inversions for third gaps f with gcd(g, f) up to a bound.
func counters11Checks(common int) Checks {
	least := unsorted(func(s *sorting) error {
		f := 2
		for integer.GCD(s.G, f) > common {
			f++
		}
		return countersHold(s, s.H, f, common)
	})
	every := unsorted(func(s *sorting) (err error) {
		for f := 1; f <= len(s.X)+1; f++ {
			err = cmp.Or(err, countersHold(s, s.H, f, common), countersHold(s, 2*s.H, f, common))
		}
		return err
	})
	const detail = ", the least f ≥ 2 coprime to g"
	return func(e Effort) []Check {
		return []Check{
			allInputs(enumerated(e), detail, least),
			allInputs(enumerated(e)-2, ", also 2h for h, every f ≤ n + 1; the inversions where gcd(g, f) = 1", every),
			randomInputs(e, detail, least),
			overGroups(Exhaustive, "every sequence of 7 choices of k: coprime h ≤ 4 and g ≤ 5, every f ≤ 7 coprime to g", coprime(4, 5), anySequenceHolds),
		}
	}
}

func countersHold(s *sorting, h, f, common int) error {
	g, J, I := s.G, &s.counters, &s.second
	gSorted := s.pass(s.pass(s.X, h), g)
	fSorted := s.pass(gSorted, f)
	gList, fList := s.listOf(gSorted, g), s.listOf(fSorted, f)
	offsets, sums := s.offsets(floorOffset, g, f), s.zeros(f*f)
	J.Reset(h, g)
	I.Reset(g, f)
	for v, k := range s.listOf(s.X, h) {
		j := J.Enter(k)
		addTerms(sums, I, j, offsets)
		if i := I.Enter(j); j != gList[v] || i != fList[v] {
			return differ(fmt.Sprintf("the lists of the value %d = (J_k, I_j), with gaps %d, %d, %d", v, h, g, f), []int{gList[v], fList[v]}, []int{j, i})
		}
	}
	if integer.GCD(g, f) > common {
		return nil
	}
	if err := compareSums(s.inversionsBetween(fSorted, f), sums, f); err != nil {
		return at(fmt.Sprintf("%v f=%d", shellsort.Input{H: h, G: g, X: s.X}, f), err)
	}
	return nil
}

func anySequenceHolds(_ context.Context, p gaps) (int64, error) {
	var J, I shellsort.Counters
	return exhaustive.Tuples(p.h, 7, func(sequence []int) error {
		for f := 2; f <= 7; f++ {
			J.Reset(p.h, p.g)
			I.Reset(p.g, f)
			below := make([]int, f) // S
			for _, k := range sequence {
				below[I.Enter(J.Enter(k))]++
				for i := range f * iverson(integer.GCD(p.g, f) == 1) {
					for d, iPrime, count := 1, I.Next(i), 0; d < f; d, iPrime = d+1, I.Next(iPrime) {
						if count += I.At[iPrime]; i < iPrime && below[i]-below[iPrime] != count-p.g*d/f {
							return at(fmt.Sprintf("%v f=%d k=%v", p, f, sequence), differ("S_i − S_i' = P − ⌊gd/f⌋", below[i]-below[iPrime], count-p.g*d/f))
						}
					}
				}
			}
		}
		return nil
	})
}
