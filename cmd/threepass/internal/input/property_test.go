package input

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

func TestRationalMatchesBig(t *testing.T) {
	digits := `([0-2]|0?[1-9][0-9]{0,24}|1234567890123456789[0-2]{0,3})`
	decimals := rapid.StringMatching(fmt.Sprintf(`[-+]?(%[1]s|%[1]s?\.%[1]s(00)?)([eE][-+]?[0-5]?[0-9])?`, digits))
	rapid.Check(t, func(t *rapid.T) {
		text := decimals.Draw(t, "text")
		want, _ := new(big.Rat).SetString(text)
		if got, err := Rational(text); err != nil || got.Cmp(want) != 0 {
			t.Fatalf("Rational(%q) = %v, %v; want %v", text, got, err, want)
		}
	})
}

func TestPowersMatchBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base, exp := rapid.Int64Range(0, 5000).Draw(t, "base"), rapid.Int64Range(0, 70).Draw(t, "exp")
		want := new(big.Int).Exp(big.NewInt(base), big.NewInt(exp), nil)
		got, err := Size(fmt.Sprintf("%d^%d", base, exp))
		if want.IsInt64() != (err == nil) || err == nil && got != want.Int64() {
			t.Fatalf("got %d, %v; want %v", got, err, want)
		}
	})
}
