// Package sturm locates the zeros of integer polynomials exactly, by Sturm sequences.
// A polynomial is the list of its coefficients, from the constant term up.
package sturm

import "math/big"

// Zeros counts the distinct real zeros of p ≠ 0, and all its distinct complex zeros.
// They are the poles of p′/p, whose residues are the multiplicities.
func Zeros(p []*big.Int) (onAxis, all int) {
	var derivative []*big.Int
	for i := 1; i < len(p); i++ {
		derivative = append(derivative, new(big.Int).Mul(p[i], big.NewInt(int64(i))))
	}
	return Poles(derivative, p)
}

// Poles returns the Cauchy index of u/p, for p ≠ 0, and the number of its poles counted
// with their orders. The index counts the real poles where u/p jumps from −∞ to +∞, less
// those where it jumps back. So the two are equal exactly when every pole is real and
// simple, with a positive residue. Common zeros of u and p cancel, and count in neither.
//
// By Sturm's theorem, the index is the number of changes of sign that the sequence of
// negated remainders loses between −∞ and +∞. Its last term is the gcd.
func Poles(u, p []*big.Int) (index, all int) {
	a := trimmed(p)
	degree := len(a) - 1
	for b := remainder(trimmed(u), a, 1); len(b) > 0; a, b = b, remainder(a, b, -1) {
		// If the degrees have the same parity, both ends see the same change.
		if (len(a)-len(b))%2 == 1 {
			index += a[len(a)-1].Sign() * b[len(b)-1].Sign()
		}
	}
	return index, degree - (len(a) - 1)
}

func trimmed(p []*big.Int) []*big.Int {
	for len(p) > 0 && p[len(p)-1].Sign() == 0 {
		p = p[:len(p)-1]
	}
	return p
}

// remainder is a positive multiple of sign·(a mod b), with coprime coefficients.
func remainder(a, b []*big.Int, sign int64) []*big.Int {
	r := make([]*big.Int, len(a))
	for i := range a {
		r[i] = new(big.Int).Mul(a[i], big.NewInt(sign))
	}
	lead := b[len(b)-1]
	scale, term := new(big.Int).Abs(lead), new(big.Int)
	for ; len(r) >= len(b); r = trimmed(r) {
		shift, quotient := len(r)-len(b), new(big.Int).Mul(r[len(r)-1], big.NewInt(int64(lead.Sign())))
		for i, c := range r {
			c.Mul(c, scale)
			if i >= shift {
				c.Sub(c, term.Mul(quotient, b[i-shift]))
			}
		}
	}
	content := new(big.Int)
	for _, c := range r {
		content.GCD(nil, nil, content, c)
	}
	for _, c := range r {
		c.Quo(c, content)
	}
	return r
}

// Degree is that of p, or −1 if p is 0.
func Degree(p []*big.Int) int { return len(trimmed(p)) - 1 }
