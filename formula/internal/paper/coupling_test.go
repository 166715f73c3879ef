package paper

import (
	"fmt"
	"math/big"
	"testing"

	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

func TestCoupling(t *testing.T) {
	sixths := func(weights ...int) (p []*big.Rat) {
		for _, w := range weights {
			p = append(p, integer.Frac(w, 6))
		}
		return p
	}
	got := fmt.Sprint(Must(Coupling(sixths(5, 1, 0), sixths(2, 2, 2))))
	if got != "[[1/3 1/6 1/3] [0/1 1/6 0/1] [0/1 0/1 0/1]]" {
		t.Errorf("got %s", got)
	}
	for _, q := range [][]*big.Rat{sixths(6), sixths(7, -1), sixths(1, 1)} {
		if _, err := Coupling(sixths(3, 3), q); !limit.Refused(err) {
			t.Errorf("%v: got %v", q, err)
		}
	}
}
