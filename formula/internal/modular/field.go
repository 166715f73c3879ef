// Package modular computes modulo primes of 62 bits, and from the residues finds the exact
// integral of a polynomial.
package modular

import (
	"math/big"
	"math/bits"
)

// Field is the integers modulo a prime p < 2^62. An element x is held as
// x·2^64 mod p, Montgomery's form.
type Field struct {
	p, inverse  uint64 // p·inverse ≡ 1 (mod 2^64)
	One, square uint64 // 2^64 and 2^128, mod p
}

// fields returns fields of distinct primes above 2^61, whose product exceeds 2^size.
func fields(size int) []Field {
	var list []Field
	for p := uint64(1<<62 - 1); len(list) <= size/61; p -= 2 {
		if prime := new(big.Int).SetUint64(p); prime.ProbablyPrime(0) { // never wrong below 2^64
			f := Field{p: p, inverse: prime.ModInverse(prime, new(big.Int).Lsh(big.NewInt(1), 64)).Uint64()}
			f.One = bits.Rem64(1, 0, p)
			f.square = bits.Rem64(f.One, 0, p)
			list = append(list, f)
		}
	}
	return list
}

// lift adds p to a difference that went below zero.
func (f Field) lift(x uint64) uint64 { return x + f.p&uint64(int64(x)>>63) }

// Add is a + b.
func (f Field) Add(a, b uint64) uint64 { return f.lift(a + b - f.p) }

// Sub is a − b.
func (f Field) Sub(a, b uint64) uint64 { return f.lift(a - b) }

// Mul is a·b.
func (f Field) Mul(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	multiple, _ := bits.Mul64(lo*f.inverse, f.p)
	return f.lift(hi - multiple)
}

// Of is the element x, for x ≥ 0.
func (f Field) Of(x int) uint64 { return f.Mul(uint64(x), f.square) }

// Div is a·b^(p−2).
func (f Field) Div(a, b uint64) uint64 {
	for e := f.p - 2; e != 0; e >>= 1 {
		if e&1 == 1 {
			a = f.Mul(a, b)
		}
		b = f.Mul(b, b)
	}
	return a
}

// Step adds one trial of chance t to Y, where law[y] = E[x^⌊Y/g⌋; Y ≡ y (mod g)].
func (f Field) Step(law []uint64, t, x uint64) []uint64 {
	next, before := make([]uint64, len(law)), f.Mul(x, law[len(law)-1])
	for y, p := range law {
		next[y], before = f.Add(p, f.Mul(t, f.Sub(before, p))), p
	}
	return next
}

// Rule returns the weights w for which Σ_i w_i x_i^k = moments[k] for every k. They
// apply that linear functional to a polynomial known by its values at the points x.
// Weight i is the functional's value on Lagrange's polynomial for x_i.
func (f Field) Rule(x, moments []uint64) []uint64 {
	// Newton's form: moment k becomes the value on (X − x_0)…(X − x_{k−1}).
	newton := append([]uint64(nil), moments...)
	for k := range x {
		for i := len(x) - 1; i != k; i-- {
			newton[i] = f.Sub(newton[i], f.Mul(x[k], newton[i-1]))
		}
	}
	// w_i = Σ_{k ≥ i} newton[k] / Π_{j ≤ k, j ≠ i} (x_i − x_j), over one denominator.
	weights := make([]uint64, len(x))
	for i := range x {
		top, bottom := newton[i], f.One
		for _, xj := range x[:i] {
			bottom = f.Mul(bottom, f.Sub(x[i], xj))
		}
		for k := i + 1; k < len(x); k++ {
			gap := f.Sub(x[i], x[k])
			top, bottom = f.Add(f.Mul(top, gap), newton[k]), f.Mul(bottom, gap)
		}
		weights[i] = f.Div(top, bottom)
	}
	return weights
}

// reconstruct returns the least integer x ≥ 0 with x ≡ scale·residues[i] in each field.
func reconstruct(list []Field, residues []uint64, scale *big.Int) *big.Int {
	x, modulus := new(big.Int), big.NewInt(1)
	for i, f := range list {
		p := new(big.Int).SetUint64(f.p)
		reduce := func(y *big.Int) uint64 { return f.Mul(new(big.Int).Mod(y, p).Uint64(), f.square) }
		digit := f.Div(f.Sub(f.Mul(residues[i], reduce(scale)), reduce(x)), reduce(modulus))
		term := new(big.Int).SetUint64(f.Mul(digit, 1))
		x.Add(x, term.Mul(term, modulus))
		modulus.Mul(modulus, p)
	}
	return x
}
