package relation

import (
	"math/big"
	"testing"
)

// A sample is an enclosure, and one number in it.
type sample struct{ wide, point Value }

// samples has both ends and the middle of enclosures that touch, overlap and nest, on each side of 0 and of 1.
func samples() (list []sample) {
	quarters := []int64{-10, -4, 0, 1, 4, 9}
	for i, lo := range quarters {
		for _, hi := range quarters[i+1:] {
			wide := Enclosed(Enclosure{Lo: float64(lo) / 4, Hi: float64(hi) / 4})
			for _, eighths := range []int64{2 * lo, lo + hi, 2 * hi} {
				list = append(list, sample{wide, Exactly(big.NewRat(eighths, 8))})
			}
		}
	}
	return list
}

func TestAnOperatorOnEnclosuresHoldsItsValueAtEachPoint(t *testing.T) {
	all := samples()
	for _, op := range []operator{
		add, subtract, multiply, divide, raise, negate, root, logarithm, exponential,
		absolute, floor, ceiling, minimum, maximum,
	} {
		compared := 0
		for _, a := range all {
			for _, b := range all {
				want, pointErr := op.apply(a.point, b.point)
				for _, operands := range [][2]Value{{a.wide, b.wide}, {a.wide, b.point}, {a.point, b.wide}} {
					got, err := op.apply(operands[0], operands[1])
					if isDoubt(err) || err != nil && pointErr != nil {
						continue
					}
					compared++
					if err != nil || pointErr != nil || got.Hi < want.Lo || want.Hi < got.Lo {
						t.Fatalf("%s of %v is %v (%v), but at %v and %v it is %v (%v)",
							op, operands, got, err, a.point, b.point, want, pointErr)
					}
				}
			}
		}
		if compared < len(all) {
			t.Errorf("%s was compared only %d times", op, compared)
		}
	}
}
