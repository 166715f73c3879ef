package relation

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/threepass/internal/interval"
)

func TestShortRationalsAreEnclosedAsLongOnesAre(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		p, q := rng.Int64()>>rng.IntN(64)*int64(1-2*rng.IntN(2)), 1+rng.Int64()>>(1+rng.IntN(63))
		for _, r := range []*big.Rat{big.NewRat(p, q), big.NewRat(p, 1<<rng.IntN(63))} {
			if got, want := Exactly(r).Enclosure, interval.Rat(r); got != want {
				t.Fatalf("%v: got %v, want %v", r, got, want)
			}
		}
	}
}
