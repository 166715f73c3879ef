package means

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/limit"
)

// At large n the deficit is known far more closely than a float can hold ψ·n. So ψ·n − D,
// in rationals, shows whether the last bit of the mean was rounded outward.
func TestLargeMeansAreRoundedOutward(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	exact := func(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
	for i := range 30 {
		gaps, n := [][]int{{2, 3, 1}, {5, 3, 1}, {3, 5, 1}}[i%3], 1e9+rng.IntN(1e9<<(i/2))
		c := computation{most: limit.Seconds, working: gaps, Result: Result{N: n}}
		c.pair, _ = formula.NewPair(gaps[0], gaps[1])
		mean, err := request{computation: &c, gaps: c.working}.byFirstOf(t.Context(), movesMethods)
		if err != nil {
			t.Fatal(err)
		}
		psiN, _ := c.pair.PsiTimes(t.Context(), n)
		for _, deficit := range []float64{c.Deficit.Enclosure.Lo, c.Deficit.Enclosure.Hi} {
			want := new(big.Rat).Sub(psiN, exact(deficit))
			for _, v := range []*Value{mean, whole(0).add(mean), mean.negated().negated()} {
				if !v.Enclosure.Contains(want) {
					t.Fatalf("%v, n = %d: %v misses %s", gaps, n, v.Enclosure, want.FloatString(12))
				}
			}
		}
	}
}
