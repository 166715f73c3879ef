package shellsort

import (
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
)

// A Sequence is a published choice of gaps.
type Sequence struct {
	Name  string
	terms func(n int) []int // in any order, and including all that are below n
}

// Sequences lists the usual sequences. The A-numbers are those of the OEIS.
func Sequences() []Sequence {
	return []Sequence{
		{"shell", shell},
		{"hibbard", geometric(big.NewRat(2, 1))}, // 2^k − 1, A000225
		{"pratt", pratt},
		{"knuth", geometric(big.NewRat(3, 1))}, // (3^k − 1)/2, A003462
		{"sedgewick", sedgewick},
		{"tokuda", geometric(big.NewRat(9, 4))}, // A108870: the list in common use under this name
		{"ciura", ciura},
		{"lee", geometric(big.NewRat(2_243609061420001, 1e15))}, // A366726
		{"janson-knuth", jansonKnuth},
	}
}

// Named finds a sequence by its name.
func Named(name string) (Sequence, bool) {
	for _, s := range Sequences() {
		if s.Name == name {
			return s, true
		}
	}
	return Sequence{}, false
}

// Gaps returns the terms below n, largest first. The last is 1, however small n is.
// It panics if n is past 2^60.
func (s Sequence) Gaps(n int) []int {
	if n > 1<<60 {
		panic("shellsort: a sequence's terms would overflow")
	}
	gaps := append(slices.DeleteFunc(s.terms(n), func(gap int) bool { return gap >= n }), 1)
	slices.Sort(gaps)
	slices.Reverse(gaps)
	return slices.Compact(gaps)
}

// shell is ⌊n/2^k⌋.
func shell(n int) (terms []int) {
	for gap := n / 2; gap > 0; gap /= 2 {
		terms = append(terms, gap)
	}
	return terms
}

// geometric is ⌈1 + γ + … + γ^(k−1)⌉, in exact arithmetic.
func geometric(gamma *big.Rat) func(int) []int {
	return func(n int) (terms []int) {
		one := big.NewRat(1, 1)
		for sum := big.NewRat(1, 1); sum.Cmp(integer.Frac(n, 1)) < 0; sum.Add(sum.Mul(sum, gamma), one) {
			term := int(new(big.Int).Quo(sum.Num(), sum.Denom()).Int64())
			if !sum.IsInt() {
				term++
			}
			terms = append(terms, term)
		}
		return terms
	}
}

// pratt is 2^p 3^q, A003586.
func pratt(n int) (terms []int) {
	for power := 1; power < n; power *= 3 {
		for gap := power; gap < n; gap *= 2 {
			terms = append(terms, gap)
		}
	}
	return terms
}

// sedgewick is A033622: 9·4^k − 9·2^k + 1 and 16·4^k − 12·2^k + 1 by turns.
func sedgewick(n int) (terms []int) {
	for p := 1; 9*p*(p-1) < n; p *= 2 {
		terms = append(terms, 9*p*p-9*p+1, 16*p*p-12*p+1)
	}
	return terms
}

// ciura is the nine terms of A102549, and after them ⌊9h/4⌋ from each term h.
func ciura(n int) []int {
	terms := []int{1, 4, 10, 23, 57, 132, 301, 701}
	for h := 1750; h < n; h = 2*h + h/4 {
		terms = append(terms, h)
	}
	return terms
}

func jansonKnuth(n int) []int {
	pair := integer.SectionTen(n)
	return []int{pair.H, pair.G}
}
