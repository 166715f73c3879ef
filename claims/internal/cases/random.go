package cases

import (
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/internal/integer"
	"example.com/threepass/property"
)

// TwoLaws holds the weights of two laws on the same values.
type TwoLaws struct{ P, PStar []int }

func (w TwoLaws) String() string { return fmt.Sprintf("p ∝ %v, p* ∝ %v", w.P, w.PStar) }

func (w TwoLaws) valid() bool { return slices.Max(w.P) > 0 && slices.Max(w.PStar) > 0 }

// RandomLaws is the source of so many pairs of laws.
func RandomLaws(count int) check.Source[TwoLaws] {
	const values, heaviest = 12, 1_000_000
	split := func(w []int) TwoLaws { return TwoLaws{w[:len(w)/2], w[len(w)/2:]} }
	what := fmt.Sprintf("pairs of vectors with m ≤ %d and weights up to %d, a third of them 0", values, heaviest)
	return check.Generate(count, what, property.Generator[TwoLaws]{
		Draw: func(rng *rand.Rand, _ float64) TwoLaws {
			w := make([]int, 2+2*rng.IntN(values))
			for !split(w).valid() {
				for i := range w {
					w[i] = integer.Iverson(rng.IntN(3) > 0) * property.Scale(rng, heaviest)
				}
			}
			return split(w)
		},
		Shrink: func(laws TwoLaws) iter.Seq[TwoLaws] {
			return func(yield func(TwoLaws) bool) {
				for i, weight := range slices.Concat(laws.P, laws.PStar) {
					for lighter := range property.Smaller(weight, 0) {
						w := slices.Concat(laws.P, laws.PStar)
						w[i] = lighter
						if split(w).valid() && !yield(split(w)) {
							return
						}
					}
				}
			}
		},
	})
}

// LongGaps is a coprime pair whose h may not fit a word.
type LongGaps struct {
	H *big.Int
	G int
}

func (p LongGaps) String() string { return fmt.Sprintf("h=%v g=%d", p.H, p.G) }

// RandomLongGaps is the source of so many pairs with a long h.
func RandomLongGaps(count int) check.Source[LongGaps] {
	const fewest, most, maxG = 65, 256, 200
	what := fmt.Sprintf("coprime pairs with h of %d to %d bits and 2 ≤ g ≤ %d", fewest, most, maxG)
	return check.Generate(count, what, property.Generator[LongGaps]{
		Draw: func(rng *rand.Rand, _ float64) LongGaps {
			for g := 1 + property.Scale(rng, maxG-1); ; {
				h := big.NewInt(1)
				for range fewest - 1 + rng.IntN(most-fewest+1) {
					h.Lsh(h, 1).SetBit(h, 0, rng.UintN(2))
				}
				if new(big.Int).GCD(nil, nil, h, integer.Big(g)).BitLen() == 1 {
					return LongGaps{h, g}
				}
			}
		},
		Shrink: func(p LongGaps) iter.Seq[LongGaps] {
			if least := new(big.Int).Mod(p.H, integer.Big(p.G)); least.Cmp(p.H) < 0 {
				return slices.Values([]LongGaps{{least, p.G}})
			}
			return slices.Values([]LongGaps{})
		},
	})
}
