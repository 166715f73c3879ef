package paper

import (
	"sort"

	"example.com/threepass/internal/integer"
)

// Section9Gaps rounds the choice of section 9's corollary to coprime gaps: g is
// ⌊n^(1/5)⌋, and h the least integer from n^(7/15) on that is coprime to g. Both are
// at least 1.
func Section9Gaps(n int) (h, g int) {
	n = max(n, 1)
	size, power := integer.Big(n), integer.Pow(n, 7)
	g = sort.Search(1<<32, func(g int) bool { return integer.Pow(g+1, 5).Cmp(size) > 0 })
	h = sort.Search(1<<32, func(h int) bool { return integer.Pow(h, 15).Cmp(power) >= 0 })
	for integer.GCD(h, g) != 1 {
		h++
	}
	return h, g
}

// Section10Gaps is section 10's choice: g = ⌊n^(1/4)⌋ and h = g² + 1.
func Section10Gaps(n int) (h, g int) {
	pair := integer.SectionTen(n)
	return pair.H, pair.G
}
