package relation

import (
	"errors"
	"math"
	"math/big"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// A doubt is the error of an operation whose operand may or may not be in its domain.
type doubt string

func (d doubt) Error() string { return string(d) }

func isDoubt(err error) bool { return errors.As(err, new(doubt)) }

// apply computes an operator that is neither a name nor a call. Those of one operand ignore b.
func (op operator) apply(a, b Value) (Value, error) {
	switch op {
	case add:
		return a.plus(b), nil
	case subtract:
		return a.Minus(b), nil
	case multiply:
		return a.times(b), nil
	case divide:
		return a.over(b)
	case raise:
		return a.power(b)
	case negate:
		return a.negated(), nil
	case root:
		return a.power(half)
	case logarithm:
		return a.logarithm()
	case exponential:
		return a.exponential(), nil
	case absolute:
		return a.absolute(), nil
	case floor:
		return a.floor(), nil
	case ceiling:
		return a.negated().floor().negated(), nil
	case minimum:
		return a.lesser(b), nil
	case maximum:
		return a.negated().lesser(b.negated()).negated(), nil
	}
	panic("relation: no arithmetic for " + string(op))
}

var half = Exactly(big.NewRat(1, 2))

func (v Value) over(w Value) (Value, error) {
	switch least, greatest := w.signs(); {
	case least == 0 && greatest == 0:
		return Value{}, limit.Refuse("division by zero")
	case least <= 0 && greatest >= 0:
		return Value{}, doubt("the divisor may be zero")
	case w.Exact != nil && (v.Exact != nil || v.base != nil):
		return v.times(Exactly(new(big.Rat).Inv(w.Exact))), nil
	}
	return Enclosed(v.Div(w.Enclosure)), nil
}

// power takes 0^0 for 1. A negative number has only whole powers.
func (v Value) power(exponent Value) (Value, error) {
	if exponent.Exact != nil && exponent.Exact.IsInt() {
		return v.wholePower(exponent)
	}
	least, greatest := v.signs()
	leastOfExponent, greatestOfExponent := exponent.signs()
	switch {
	case greatest < 0 && (exponent.Exact != nil || math.Floor(exponent.Hi) < exponent.Lo):
		return Value{}, limit.Refuse("a root of the negative number %v", v)
	case least < 0:
		return Value{}, doubt("the number under the root may be negative")
	case greatest == 0 && greatestOfExponent < 0:
		return Value{}, limit.Refuse("division by zero")
	case least == 0 && leastOfExponent <= 0:
		return Value{}, doubt("this may be zero to a negative power")
	case greatest == 0:
		return zero, nil
	case v.Lo == 1 && v.Hi == 1:
		return one, nil
	}
	if exponent.Exact != nil && exponent.Exact.Denom().BitLen() <= 6 {
		degree := int(exponent.Exact.Denom().Int64())
		numerator := Exactly(new(big.Rat).SetInt(exponent.Exact.Num()))
		if r := exactRoot(v.Exact, degree); r != nil {
			return Exactly(r).wholePower(numerator)
		}
		if degree == 2 {
			return Enclosed(v.Sqrt()).wholePower(numerator)
		}
	}
	if v.Lo <= 0 && leastOfExponent > 0 { // x^y rises with x
		top := interval.Point(v.Hi).Log().Mul(exponent.Enclosure).Exp()
		return Enclosed(Enclosure{Hi: top.Hi}), nil
	}
	return Enclosed(v.Log().Mul(exponent.Enclosure).Exp()), nil
}

func (v Value) wholePower(exponent Value) (Value, error) {
	k, fits := exponent.Int()
	switch {
	case !fits || k == math.MinInt:
		return Value{}, limit.Refuse("the exponent is past the limit of 2^63")
	case k < 0:
		inverse, err := one.over(v)
		if err != nil {
			return Value{}, err
		}
		return inverse.wholePower(Int(-k))
	case k == 0:
		return one, nil
	case v.Exact != nil && (bits(v.Exact) <= 2 || k <= MaxBits/(bits(v.Exact)-1)):
		// Powers of coprime integers are coprime, so no gcd is needed.
		power := big.NewRat(1, 2)
		power.Num().Exp(v.Exact.Num(), integer.Big(k), nil)
		power.Denom().Exp(v.Exact.Denom(), integer.Big(k), nil)
		return Exactly(power), nil
	}
	power := v.Pow(k)
	if v.Exact != nil && math.IsInf(power.Abs().Hi, 1) {
		return Value{}, limit.Refuse("a power is past the limit of %d bits", MaxBits)
	}
	return Enclosed(power), nil
}

// exactRoot is the rational root of a positive r, or nil if it has none or r is long.
func exactRoot(r *big.Rat, degree int) *big.Rat {
	if r == nil || bits(r) > 4096 {
		return nil
	}
	wholeRoot := func(n *big.Int) *big.Int {
		x, power, k := new(big.Int), new(big.Int), integer.Big(degree)
		if degree == 2 {
			x.Sqrt(n)
		}
		for bit := n.BitLen() / degree; bit >= 0 && degree != 2; bit-- {
			x.SetBit(x, bit, 1)
			if power.Exp(x, k, nil).Cmp(n) > 0 {
				x.SetBit(x, bit, 0)
			}
		}
		if power.Exp(x, k, nil).Cmp(n) != 0 {
			return nil
		}
		return x
	}
	above, below := wholeRoot(r.Num()), wholeRoot(r.Denom())
	if above == nil || below == nil {
		return nil
	}
	return new(big.Rat).SetFrac(above, below)
}

func (v Value) logarithm() (Value, error) {
	switch least, greatest := v.signs(); {
	case greatest <= 0:
		return Value{}, limit.Refuse("the logarithm of %v, which is not positive", v)
	case least <= 0:
		return Value{}, doubt("the logarithm's argument may not be positive")
	case v.Lo == 1 && v.Hi == 1:
		return zero, nil
	case v.Exact != nil && bits(v.Exact) > 1000: // a float may not hold it
		return Enclosed(logOfInteger(v.Exact.Num()).Sub(logOfInteger(v.Exact.Denom()))), nil
	}
	return Enclosed(v.Log()), nil
}

// logOfInteger writes n as 2^k·x, with x from 1/2 to 1.
func logOfInteger(n *big.Int) Enclosure {
	k := n.BitLen()
	x, _ := new(big.Float).SetMantExp(new(big.Float).SetInt(n), -k).Float64()
	around := Enclosure{Lo: math.Nextafter(x, 0), Hi: math.Nextafter(x, 2)}
	return around.Log().Add(interval.Int(k).Mul(interval.Int(2).Log()))
}

func (v Value) exponential() Value {
	if v.isZero() {
		return one
	}
	return Enclosed(v.Exp())
}

func (v Value) absolute() Value {
	switch least, greatest := v.signs(); {
	case least >= 0:
		return v
	case greatest <= 0:
		return v.negated()
	}
	return Enclosed(v.Abs())
}

func (v Value) floor() Value {
	if v.Exact != nil {
		return Exactly(new(big.Rat).SetInt(new(big.Int).Div(v.Exact.Num(), v.Exact.Denom())))
	}
	low, high := math.Floor(v.Lo), math.Floor(v.Hi)
	if low == high {
		return Exactly(new(big.Rat).SetFloat64(low))
	}
	return Enclosed(Enclosure{Lo: low, Hi: high})
}

func (v Value) lesser(w Value) Value {
	switch least, greatest := v.order(w); {
	case greatest <= 0:
		return v
	case least >= 0:
		return w
	}
	return Enclosed(v.Min(w.Enclosure))
}

// order gives the least and the greatest sign that v − w may have.
func (v Value) order(w Value) (least, greatest int) {
	switch {
	case v.Hi < w.Lo:
		return -1, -1
	case v.Lo > w.Hi:
		return 1, 1
	case v.Exact != nil && w.Exact != nil:
		sign := v.Exact.Cmp(w.Exact)
		return sign, sign
	}
	difference := v.Minus(w)
	if !difference.sound() {
		return -1, 1
	}
	return difference.signs()
}
