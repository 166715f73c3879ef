package fast

import (
	"example.com/threepass/check"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// The inner loops here call on the judge only where the sides differ, and once besides
// to show that they ran.

// Lists checks where each element goes, given k + hY before its reduction mod g.
func Lists(unreduced func(k, h, y int) int) Twin {
	return sorted(func(is *check.T, s *sorting) {
		list, class, c := s.listOf(s.gSorted, s.G), s.listOf(s.X, s.H), &s.counters
		for v, l := range s.order {
			k := class[v]
			found, j := s.hSorted[k+s.H*c.Y[k]], unreduced(k, s.H, c.Y[k])%s.G
			counter := c.Enter(k)
			if found != v || list[v] != j || counter != j || v == 0 {
				is.Equal("by counters: X' at l mod h + hY_ll is X_l, at l=%d", found, v, l)
				is.Equal("by counters: the list of X_l = (k + hY_kl) mod g, at l=%d", list[v], j, l)
				is.Equal("by counters: the list of X_l = J_ll, at l=%d", list[v], counter, l)
			}
		}
	})
}

// Lemma1 checks (1.3) for all j < j' and l. It reads S from the sorted lists, and sums Q
// along the steps of h from j.
//
// Only the least value needs every j. The At sum to h, so the change in S_j − S_j' − Q since
// then is that for the lists (0, j') less that for (0, j); and it is 0 if those hold.
func Lemma1(f Offset) Twin {
	return sorted(func(is *check.T, s *sorting) {
		g, c := s.G, &s.counters
		list, class, offsets, S := s.listOf(s.gSorted, g), s.listOf(s.X, s.H), s.offsets(f, s.H, g), s.zeros(g)
		for v, l := range s.order {
			for j := 0; j == 0 || v == 0 && j < g; j++ {
				Q, jPrime := 0, j
				for d := 1; d < g; d++ {
					jPrime = c.Next(jPrime)
					Q += c.At[jPrime]
					left, right := S[j]-S[jPrime], Q-offsets[d]
					isFirst := v == 0 && j == 0 && d == 1
					if left != right && j < jPrime || isFirst {
						is.Equal("by counters: S_jl − S_j'l = Q_l − ⌊hd/g⌋, at j=%d j'=%d l=%d",
							left, right, j, jPrime, l)
					}
				}
				Q += c.At[j]
				if Q != s.H {
					is.Equal("by counters: every class is at one list, at l=%d", Q, s.H, l)
				}
			}
			S[list[v]]++
			c.Enter(class[v])
		}
	})
}

// Corollary1 checks (1.4) for all j < j'.
func Corollary1(f Offset) Twin {
	return sorted(func(is *check.T, s *sorting) {
		class, offsets, sums := s.listOf(s.X, s.H), s.offsets(f, s.H, s.G), s.zeros(s.G*s.G)
		for _, k := range class {
			addTerms(sums, &s.counters, k, offsets)
			s.counters.Enter(k)
		}
		compareSums(is, "by counters: inversions between lists j and j' = Σ |Q_l − ⌊hd/g⌋| [J_ll = j], at j=%d j'=%d",
			s.inversionsBetween(s.gSorted, s.G), sums, s.G)
	})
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

func compareSums(is *check.T, relation string, direct, sums []int, g int) {
	for j := range g {
		for jPrime := j + 1; jPrime < g; jPrime++ {
			if i := j*g + jPrime; direct[i] != sums[i] || i == 1 {
				is.Equal(relation, direct[i], sums[i], j, jPrime)
			}
		}
	}
}
