package fast

import (
	"example.com/threepass/check"
	"example.com/threepass/shellsort"
)

// FourPasses checks section 11's counters for the gaps (in.H, in.G, f), and also the last
// pass's inversions if it is asked to.
func FourPasses(is *check.T, in shellsort.Input, f int, inversions bool) {
	unsorted(func(is *check.T, s *sorting) {
		h, g, J, I := s.H, s.G, &s.counters, &s.second
		gSorted := s.pass(s.pass(s.X, h), g)
		fSorted := s.pass(gSorted, f)
		gList, fList := s.listOf(gSorted, g), s.listOf(fSorted, f)
		offsets, sums := s.offsets(func(g, d, f int) int { return g * d / f }, g, f), s.zeros(f*f)
		J.Reset(h, g)
		I.Reset(g, f)
		for v, k := range s.listOf(s.X, h) {
			j := J.Enter(k)
			addTerms(sums, I, j, offsets)
			i := I.Enter(j)
			if j != gList[v] || i != fList[v] {
				is.EqualInts("by running sums: a value's lists = (J_k, I_j), at the value %d with h=%d f=%d",
					[]int{gList[v], fList[v]}, []int{j, i}, v, h, f)
			}
		}
		if inversions {
			compareSums(is, "by running sums: inversions between lists i and i' = Σ |P_l − ⌊gd/f⌋|, at i=%d i'=%d",
				s.inversionsBetween(fSorted, f), sums, f)
		}
	})(is, in)
}
