package paper

import (
	"math/big"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
)

// The values come from a separate program in PARI/GP.
func TestPsi(t *testing.T) {
	for pair, want := range map[[2]int]string{
		{3, 2}: "1/4", {2, 3}: "1/3", {5, 2}: "3/8", {5, 3}: "59/81", {5, 4}: "129/128",
		{11, 7}: "905726698/282475249", {1, 9}: "0", {9, 1}: "0",
	} {
		if got := Must(Psi(t.Context(), pair[0], pair[1])).RatString(); got != want {
			t.Errorf("ψ%v = %s", pair, got)
		}
	}
	for pair, want := range map[[2]int]float64{
		{901, 30}: 140.017522973, {1031, 2}: 6.400195958668, {10001, 100}: 1564.90331744906,
	} {
		if got := Float(Must(Psi(t.Context(), pair[0], pair[1]))); !Near(got, want, 1e-11) {
			t.Errorf("ψ%v = %v", pair, got)
		}
	}
	// With h = 2 and g odd, (0.2) sums to (g² − 1)/8g.
	if got := Must(Psi(t.Context(), 2, 1201)); got.Cmp(big.NewRat(1201*1201-1, 8*1201)) != 0 {
		t.Errorf("ψ(2, 1201) = %v", got)
	}
}

func TestPsiIsInLowestTerms(t *testing.T) {
	for _, p := range integer.CoprimePairs(1, 20, 1, 20) {
		got := Must(Psi(t.Context(), p.H, p.G))
		if want := new(big.Rat).SetFrac(got.Num(), got.Denom()); got.RatString() != want.RatString() {
			t.Errorf("ψ%v = %v", p, got)
		}
	}
}
