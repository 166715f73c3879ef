package claims

import "fmt"

var lemma1 = Claim{
	ID: "lemma-1", Title: "Lemma 1", Place: "Section 1", Equations: []string{"1.2", "1.3"}, Standing: Proved,
	Statement: `Let $\gcd(h,g)=1$ and $0 \le j \lt j' \lt g$. Let $d$ be least with $j+hd \equiv j' \pmod g$, let $H$ hold ` +
		`$j+h,\dots,j+hd$ modulo $g$, and let $Q_l$ count the $k \lt h$ with $J_{kl} \in H$. If $S_{jl}$ elements of list $j$ ` +
		`are below $X_l$, then $S_{jl}-S_{j'l}=Q_l-\lfloor hd/g \rfloor$ for every $l$.`,
	Uses:   []string{"lists", "lemma-1.floor", "lemma-1.step"},
	Checks: lemma1Checks(floorOffset),
	Decoys: []Decoy{
		{"⌈hd/g⌉ for ⌊hd/g⌋", lemma1Checks(ceilingOffset)},
		{"h − 1 for h", lemma1Checks(func(h, d, g int) int { return (h - 1) * d / g })},
	},
}

func lemma1Checks(f offset) Checks { return onInputs(", all j < j' and l", sorted(lemma1Holds(f))) }

func lemma1Holds(f offset) func(*sorting) error {
	return func(s *sorting) error {
		list, class, c := s.listOf(s.gSorted, s.G), s.listOf(s.X, s.H), &s.counters
		offsets, below := s.offsets(f, s.H, s.G), s.zeros(s.G) // below is S, read from the sorted lists
		// Two turns of the steps of h, so that every window is a stretch.
		steps := s.zeros(2 * s.G)
		for i := 1; i < len(steps); i++ {
			steps[i] = c.Next(steps[i-1])
		}
		for v, l := range s.order {
			for i, j := range steps[:s.G] {
				q := 0
				for e, jPrime := range steps[i+1 : i+s.G] {
					q += c.At[jPrime]
					if left, right := below[j]-below[jPrime], q-offsets[e+1]; iverson(j < jPrime)&iverson(left != right) == 1 {
						return differ(fmt.Sprintf("S_jl − S_j'l = Q_l − ⌊hd/g⌋, at j=%d j'=%d l=%d", j, jPrime, l), left, right)
					}
				}
			}
			below[list[v]]++
			c.Enter(class[v])
		}
		return nil
	}
}
