package fast

import (
	"example.com/threepass/check"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

// CommonFactor checks that the gaps ch and second(c, g) act on c subarrays apart.
func CommonFactor(c int, second func(c, g int) int) Twin {
	return unsorted(func(is *check.T, s *sorting) {
		whole := s.pass(s.pass(s.X, c*s.H), second(c, s.G))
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
				if i := a + r*c; whole[i] != value {
					is.Equal("in place: the array after (ch, cg) = its subarrays after (h, g), at c=%d place %d",
						whole[i], value, c, i)
				}
			}
			total += int(shellsort.FastPass(part, 1).Moves) + integer.Sum(between[a*c+a+1:(a+1)*c])
		}
		is.Equal("in place: inversions = inner + cross, at c=%d", int(shellsort.FastPass(whole, 1).Moves), total, c)
	})
}
