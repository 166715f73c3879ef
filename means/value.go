package means

import (
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// Value is a number, known exactly or enclosed. A nil *Value is unknown.
type Value struct {
	Exact     *big.Rat // or nil
	Enclosure formula.Enclosure
}

func whole(n int) *Value { return &Value{integer.Frac(n, 1), interval.Int(n)} }

func exactly(r *big.Rat, err error) (*Value, error) {
	if err != nil {
		return nil, err
	}
	return &Value{r, interval.Rat(r)}, nil
}

func enclosed(x formula.Enclosure, err error) (*Value, error) {
	if err != nil {
		return nil, err
	}
	return &Value{Enclosure: x}, nil
}

// add is exact if both are, and unknown if either is.
func (v *Value) add(w *Value) *Value {
	switch {
	case v == nil || w == nil:
		return nil
	case v.Exact == nil || w.Exact == nil:
		return &Value{Enclosure: v.Enclosure.Add(w.Enclosure)}
	}
	sum := integer.AddRats(v.Exact, w.Exact)
	return &Value{sum, interval.Rat(sum)}
}

func (v *Value) negated() *Value {
	switch {
	case v == nil:
		return nil
	case v.Exact == nil:
		return &Value{Enclosure: v.Enclosure.Neg()}
	}
	return &Value{new(big.Rat).Neg(v.Exact), v.Enclosure.Neg()}
}
