// Package law computes the laws of the paper's random variables, as they are defined.
package law

import (
	"math/big"
	"slices"

	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// A Law gives the values 0, 1, … chances in proportion to its entries.
type Law []*big.Int

// Zeros has so many values, none with any weight yet.
func Zeros(values int) Law { return withRoom(values, 2) }

// withRoom is Zeros in one block of memory, with so many words for each weight. A longer one moves out.
func withRoom(values, words int) Law {
	l, weights, block := make(Law, values), make([]big.Int, values), make([]big.Word, values*words)
	for i := range l {
		l[i] = weights[i].SetBits(block[i*words : i*words : (i+1)*words])
	}
	return l
}

// words is the length of the longest weight.
func (l Law) words() (most int) {
	for _, w := range l {
		most = max(most, len(w.Bits()))
	}
	return most
}

// Of has the given weights.
func Of(weights ...int) Law {
	l := Zeros(len(weights))
	for i, w := range weights {
		l[i].SetInt64(int64(w))
	}
	return l
}

// Uniform gives so many values equal chances.
func Uniform(values int) Law {
	l := Zeros(values)
	for _, w := range l {
		w.SetInt64(1)
	}
	return l
}

// Sum adds up the weights, each times f(value).
func (l Law) Sum(f func(value int) int) *big.Int {
	var sum, factor, term big.Int
	for value, w := range l {
		sum.Add(&sum, term.Mul(w, factor.SetInt64(int64(f(value)))))
	}
	return &sum
}

// Total adds up the weights.
func (l Law) Total() *big.Int { return l.Sum(func(int) int { return 1 }) }

// Mean is E f(value).
func (l Law) Mean(f func(value int) int) *big.Rat { return rat.Ratio(l.Sum(f), l.Total()) }

// MeanDistance is E|value − a|.
func (l Law) MeanDistance(a int) *big.Rat {
	return l.Mean(func(value int) int { return integer.Abs(value - a) })
}

// Chances lists the chance of each value.
func (l Law) Chances() []*big.Rat {
	chances, total := make([]*big.Rat, len(l)), l.Total()
	for i, w := range l {
		chances[i] = rat.Ratio(w, total)
	}
	return chances
}

// Plus is the law of the sum of two independent variables.
func (l Law) Plus(other Law) Law {
	sum, term := withRoom(len(l)+len(other)-1, l.words()+other.words()+1), new(big.Int)
	for i, a := range l {
		for j, b := range other {
			sum[i+j].Add(sum[i+j], term.Mul(a, b))
		}
	}
	return sum
}

// Repeated is the law of the sum of n independent copies.
func (l Law) Repeated(n int) Law {
	sum := Uniform(1)
	for range n {
		sum = sum.Plus(l)
	}
	return sum
}

// Map is the law of f(value), which must lie below the given number of values.
func (l Law) Map(values int, f func(value int) int) Law {
	image := withRoom(values, l.words()+1)
	for value, w := range l {
		sum := image[f(value)]
		sum.Add(sum, w)
	}
	return image
}

// FarthestChance is the chance that is farthest from 1/g, for a law of g values.
func (l Law) FarthestChance() *big.Rat {
	total, least, greatest := l.Total(), slices.MinFunc(l, (*big.Int).Cmp), slices.MaxFunc(l, (*big.Int).Cmp)
	ends := new(big.Int).Add(least, greatest)
	if ends.Mul(ends, integer.Big(len(l))).Cmp(new(big.Int).Lsh(total, 1)) < 0 { // their mean is below 1/g
		return rat.Ratio(least, total)
	}
	return rat.Ratio(greatest, total)
}

// Farthest is the greatest |chance − 1/g|, for a law of g values.
func (l Law) Farthest() *big.Rat {
	most, total, term := new(big.Int), l.Total(), new(big.Int)
	for _, w := range l {
		term.Mul(w, integer.Big(len(l))).Sub(term, total)
		if term.CmpAbs(most) > 0 {
			most.Abs(term)
		}
	}
	return rat.Ratio(most, total.Mul(total, integer.Big(len(l))))
}

// MeanApart is E|value − other's value − shift|, for independent variables.
func (l Law) MeanApart(other Law, shift int) *big.Rat {
	// E|A − B| = Σ_x (Pr[A ≤ x < B] + Pr[B ≤ x < A]), here with B = other's value + shift.
	other = append(Zeros(shift), other...)
	totalA, totalB := l.Total(), other.Total()
	var sum, a, b, term big.Int
	for x := range max(len(l), len(other)) {
		if x < len(l) {
			a.Add(&a, l[x])
		}
		if x < len(other) {
			b.Add(&b, other[x])
		}
		sum.Add(&sum, term.Mul(&a, term.Sub(totalB, &b)))
		sum.Add(&sum, term.Mul(&b, term.Sub(totalA, &a)))
	}
	return rat.Ratio(&sum, totalA.Mul(totalA, totalB))
}

// Below counts the x with 0 ≤ x < h by their residue mod g. It never divides h: the
// numbers below 2k are those below k, and the same again shifted by k.
func Below(h *big.Int, g int) Law {
	counts, doubled := withRoom(g, len(h.Bits())+1), withRoom(g, len(h.Bits())+1)
	k := 0 // it is taken mod g
	for bit := h.BitLen() - 1; bit >= 0; bit-- {
		for x, count := range doubled {
			count.Add(counts[x], counts[(x-k+g)%g])
		}
		counts, doubled, k = doubled, counts, 2*k%g
		if h.Bit(bit) == 1 {
			counts[k].Add(counts[k], big.NewInt(1))
			k = (k + 1) % g
		}
	}
	return counts
}
