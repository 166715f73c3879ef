package relation

import (
	"math"
	"math/big"

	"example.com/threepass/internal/interval"
)

// Enclosure is an interval, with float64 ends Lo and Hi, that contains a true value.
type Enclosure = interval.Interval

// Value is a real number: an enclosure, and the rational too if that is known.
type Value struct {
	Enclosure
	Exact *big.Rat // shared, so not to be changed

	// If base is not nil, the number lies in base + rest. So ψn − (ψn − D) is as narrow as D.
	base *big.Rat
	rest Enclosure
}

// Exactly is a rational.
func Exactly(r *big.Rat) Value { return Value{Enclosure: enclose(r), Exact: r} }

// enclose is interval.Rat, with no long division where floats hold the numerator and the denominator.
func enclose(r *big.Rat) Enclosure {
	const mantissa = 53
	switch {
	case r.Num().BitLen() > mantissa:
	case r.IsInt():
		return interval.Point(float64(r.Num().Int64()))
	case r.Denom().BitLen() <= mantissa:
		q := r.Denom().Int64()
		nearest := float64(r.Num().Int64()) / float64(q)
		if q&(q-1) == 0 {
			return interval.Point(nearest)
		}
		return Enclosure{Lo: math.Nextafter(nearest, math.Inf(-1)), Hi: math.Nextafter(nearest, math.Inf(1))}
	}
	return interval.Rat(r)
}

// Int is an integer.
func Int(n int) Value {
	return Value{Enclosure: interval.Int(n), Exact: new(big.Rat).SetInt64(int64(n))}
}

// Enclosed is a number known only by its enclosure.
func Enclosed(x Enclosure) Value { return Value{Enclosure: x} }

// Near is a rational plus an enclosed rest. The two are kept apart, so that the rational can cancel.
func Near(base *big.Rat, rest Enclosure) Value {
	return Value{Enclosure: enclose(base).Add(rest), base: base, rest: rest}
}

// Int returns the value if it is known to be an integer, and fits.
func (v Value) Int() (n int, ok bool) {
	if v.Exact == nil || !v.Exact.IsInt() || !v.Exact.Num().IsInt64() {
		return 0, false
	}
	return int(v.Exact.Num().Int64()), true
}

// String writes a rational of up to 300 bits as a fraction, and otherwise the enclosure.
func (v Value) String() string {
	if v.Exact == nil || bits(v.Exact) > 300 {
		return v.Enclosure.String()
	}
	return v.Exact.RatString()
}

// Minus is v − w, exact if both are.
func (v Value) Minus(w Value) Value { return v.plus(w.negated()) }

func bits(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() }

// short reports whether two rationals are known, and within the limit together.
func short(a, b *big.Rat) bool { return a != nil && b != nil && bits(a)+bits(b) <= MaxBits }

// sound reports whether the enclosure holds a real number: no NaN, and its ends in order.
func (v Value) sound() bool { return v.Hi-v.Lo >= 0 }

func (v Value) isZero() bool { return v.Lo == 0 && v.Hi == 0 }

// signs gives the least and the greatest sign that the number may have.
func (v Value) signs() (least, greatest int) {
	if v.Exact != nil {
		return v.Exact.Sign(), v.Exact.Sign()
	}
	sign := func(x float64) int {
		switch {
		case x < 0:
			return -1
		case x > 0:
			return 1
		}
		return 0
	}
	return sign(v.Lo), sign(v.Hi)
}

// parts splits the number into a rational, which is nil for none, and the rest.
func (v Value) parts() (base *big.Rat, rest Enclosure) {
	switch {
	case v.Exact != nil:
		return v.Exact, Enclosure{}
	case v.base != nil:
		return v.base, v.rest
	}
	return nil, v.Enclosure
}

func (v Value) negated() Value {
	negative := Value{Enclosure: v.Neg(), rest: v.rest.Neg()}
	if v.Exact != nil {
		negative.Exact = new(big.Rat).Neg(v.Exact)
	} else if v.base != nil {
		negative.base = new(big.Rat).Neg(v.base)
	}
	return negative
}

func (v Value) plus(w Value) Value {
	a, restOfV := v.parts()
	b, restOfW := w.parts()
	plain, rest := v.Add(w.Enclosure), restOfV.Add(restOfW)
	switch {
	case a == nil:
		return Value{Enclosure: plain, base: b, rest: rest}
	case b == nil:
		return Value{Enclosure: plain, base: a, rest: rest}
	case !short(a, b) && bits(a) == bits(b) && a.Cmp(new(big.Rat).Neg(b)) == 0:
		return fromParts(new(big.Rat), rest)
	case !short(a, b):
		return Enclosed(plain)
	}
	return fromParts(new(big.Rat).Add(a, b), rest)
}

func fromParts(base *big.Rat, rest Enclosure) Value {
	if rest == (Enclosure{}) {
		return Exactly(base)
	}
	return Near(base, rest)
}

func (v Value) times(w Value) Value {
	if v.Exact == nil {
		v, w = w, v
	}
	base, rest := w.parts()
	switch {
	case v.isZero() || w.isZero(): // even if the other has no bound
		return zero
	case short(v.Exact, base):
		if w.Exact == nil {
			rest = rest.Mul(v.Enclosure)
		}
		return fromParts(new(big.Rat).Mul(v.Exact, base), rest)
	}
	return Enclosed(v.Mul(w.Enclosure))
}

var zero, one = Int(0), Int(1)
