package law

import (
	"fmt"
	"math/big"
	"testing"

	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// With a coarse threshold, the weight left out is most of the error.
func TestEnclosuresContainTheExactLaw(t *testing.T) {
	for _, m := range []int{0, 1, 2, 7, 60, 301} {
		for _, p := range []*big.Rat{rat.Frac(1, 50), rat.Frac(1, 2), rat.Frac(6, 7)} {
			for _, negligible := range []float64{0.5, 1e-3, 1e-32} {
				e := enclose(m, p, negligible)
				for _, a := range []*big.Rat{rat.Int(0), rat.Mul(rat.Int(m), p), rat.Int(m)} {
					want, _ := Deviation(m, p, a)
					got := e.MeanDistance(a)
					if !got.Contains(want) || negligible < 1e-30 && got.Width() > 1e-10 {
						t.Errorf("m=%d p=%v a=%v at %g: %v", m, p, a, negligible, got)
					}
				}
				got := e.Chances(m+1, func(z int) int { return z })
				for z, want := range Binomial(m, p).Chances() {
					if !got[z].Contains(want) {
						t.Errorf("m=%d p=%v z=%d at %g: %v", m, p, z, negligible, got[z])
					}
				}
			}
		}
	}
}

func TestMeanApartIsTheDoubleSum(t *testing.T) {
	a, b := Of(3, 0, 1, 4), Of(1, 5)
	for shift := range 5 {
		want := rat.Int(0)
		for y, chance := range b.Chances() {
			want.Add(want, rat.Mul(chance, a.MeanDistance(y+shift)))
		}
		if got := a.MeanApart(b, shift); got.Cmp(want) != 0 {
			t.Errorf("shift %d: %v, not %v", shift, got, want)
		}
	}
}

func TestTheFarthestChanceMayBeOnEitherSide(t *testing.T) {
	for want, l := range map[string]Law{"1/10": Of(4, 1, 5), "3/5": Of(2, 6, 2), "1/3": Of(2, 2, 2)} {
		got := l.FarthestChance()
		if got.RatString() != want || rat.Distance(got, rat.Frac(1, 3)).Cmp(l.Farthest()) != 0 {
			t.Errorf("%v: %v", l, got)
		}
	}
}

func TestBelowCountsOneByOne(t *testing.T) {
	for h := range 70 {
		got, want := Below(integer.Big(h), 7), Uniform(h).Map(7, func(x int) int { return x % 7 })
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("h = %d: %v", h, got)
		}
	}
}
