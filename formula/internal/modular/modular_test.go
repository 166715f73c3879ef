package modular

import (
	"context"
	"errors"
	"math/big"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
)

func TestFieldsAreEnough(t *testing.T) {
	for _, size := range []int{0, 61, 62, 123, 124, 500} {
		product := big.NewInt(1)
		for _, f := range fields(size) {
			product.Mul(product, new(big.Int).SetUint64(f.p))
		}
		if product.BitLen() <= size || product.BitLen() > size+80 {
			t.Errorf("%d bits for %d", product.BitLen(), size)
		}
	}
}

func TestAnEndedContextStopsTheIntegral(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := fields(1)[0].integral(ctx, 20, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestTooFewPrimesAreNoticed(t *testing.T) {
	constant := func(f Field) Polynomial {
		return func(uint64) uint64 { return f.Mul(f.Of(1<<40), f.Of(1<<40)) }
	}
	if got := Must(HalfIntegral(t.Context(), 1, 1<<40, constant)); got.Num().Cmp(integer.Pow(2, 79)) != 0 {
		t.Errorf("got %v", got)
	}
	if got, err := HalfIntegral(t.Context(), 1, 1<<10, constant); err == nil { // one prime
		t.Errorf("got %v", got)
	}
}
