package interval

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// Zeros, infinities, overflow and underflow are where a step on the bits could go wrong.
func TestRoundingDownAtTheExtremes(t *testing.T) {
	var values []float64
	sizes := []float64{0, math.SmallestNonzeroFloat64, 0x1p-1022, tiny, 1.0 / 3, 1, 3, 0x1p960, math.MaxFloat64}
	for _, x := range sizes {
		values = append(values, x, -x)
	}
	for name, op := range map[string]struct {
		down  func(a, b float64) float64
		exact func(z, x, y *big.Rat) *big.Rat
	}{"+": {addDown, (*big.Rat).Add}, "×": {mulDown, (*big.Rat).Mul}, "÷": {divDown, (*big.Rat).Quo}} {
		for _, a := range values {
			for _, b := range values {
				if name == "÷" && b <= 0 {
					continue
				}
				got := op.down(a, b)
				exact := op.exact(new(big.Rat), new(big.Rat).SetFloat64(a), new(big.Rat).SetFloat64(b))
				twoSteps := Interval{got, -below(below(-got))}
				if math.IsNaN(got) || math.IsInf(got, 1) || !twoSteps.Contains(exact) && !math.IsInf(got, -1) {
					t.Errorf("%g %s %g is rounded down to %g", a, name, b, got)
				}
			}
		}
	}
}

// Go may fuse a product into a sum in another statement, even across an inlined call. To
// provoke it, set GOAMD64=v3 or use arm64, with -gcflags='-l=4 -d=inlbudgetslack=1000'.
func TestAProductIsNotFusedIntoTheSum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		x, y, z := rng.Float64(), rng.Float64(), rng.Float64()-0.5
		got, exact := addDown(x*y, z), new(big.Rat).SetFloat64(float64(x*y))
		exact.Add(exact, new(big.Rat).SetFloat64(z))
		if !(Interval{got, -below(-got)}).Contains(exact) {
			t.Fatalf("%g × %g + %g is rounded down to %g", x, y, z, got)
		}
	}
}
