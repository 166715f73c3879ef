package vector

import "math/bits"

// Random gives the numbers of math/rand/v2's PCG with the same two seeds. Its state
// steps by an affine map mod 2^128, so eight lanes can each take every eighth step.
type Random struct{ Hi, Lo uint64 }

var (
	multiplier = Random{2549297995355413924, 4865540595714422341}
	increment  = Random{6364136223846793005, 1442695040888963407}
)

// affine is r·m + c, mod 2^128.
func (r Random) affine(m, c Random) Random {
	hi, lo := bits.Mul64(r.Lo, m.Lo)
	lo, carry := bits.Add64(lo, c.Lo, 0)
	hi, _ = bits.Add64(hi+r.Hi*m.Lo+r.Lo*m.Hi, c.Hi, carry)
	return Random{hi, lo}
}

const scrambler = 0xda942042e4dd58b5

func (r Random) output() uint64 {
	word := (r.Hi ^ r.Hi>>32) * scrambler
	return (word ^ word>>48) * (r.Lo | 1)
}

// Uint64 returns the next word.
func (r *Random) Uint64() uint64 {
	*r = r.affine(multiplier, increment)
	return r.output()
}

// Pairs sets each x[i], from i = from on, to an independent draw from 0, …, i. Their
// number must be even, since a word gives two: it is Lemire's unbiased draw below
// (i + 1)(i + 2), read as two digits.
func (r *Random) Pairs(x []uint32, from int) {
	for i := from; i < len(x); {
		i += pairVectors(r, x, i)
		state := *r
		for end := min(i+plainRun(), len(x)); i < end; {
			state = state.affine(multiplier, increment)
			a, fraction := bits.Mul64(state.output(), uint64(i+1))
			b, fraction := bits.Mul64(fraction, uint64(i+2))
			if span := uint64(i+1) * uint64(i+2); fraction >= span || fraction >= -span%span {
				x[i], x[i+1] = uint32(a), uint32(b)
				i += 2
			}
		}
		*r = state
	}
}

// Digits makes words × count independent draws below bound, for 2 ≤ bound < 2^32 and
// bound^count < 2^64. It returns their sum, and how many are bound − 1. Each word is
// Lemire's unbiased draw below bound^count, read digit by digit.
func (r *Random) Digits(bound uint64, count, words int) (sum, tops uint64) {
	span := uint64(1)
	for power, e := bound, count; e != 0; power, e = power*power, e/2 {
		if e%2 == 1 {
			span *= power
		}
	}
	for words > 0 {
		done, moreSum, moreTops := digitVectors(r, bound, span, count, words)
		words, sum, tops = words-done, sum+moreSum, tops+moreTops
		for end := max(words-plainRun()/2, 0); words > end; {
			fraction := r.Uint64()
			if rest := fraction * span; rest < span && rest < -span%span {
				continue
			}
			moreSum, moreTops = digits(fraction, bound, count)
			words, sum, tops = words-1, sum+moreSum, tops+moreTops
		}
	}
	return sum, tops
}

func digits(fraction, bound uint64, count int) (sum, tops uint64) {
	if bound == 2 {
		sum = uint64(bits.OnesCount64(fraction >> (64 - count)))
		return sum, sum
	}
	for range count {
		var digit uint64
		digit, fraction = bits.Mul64(fraction, bound)
		sum, tops = sum+digit, tops+(bound-2-digit)>>63
	}
	return sum, tops
}

// plainRun is how many half-words the plain loops take before the vector loops are tried
// again. Those stop at eight words of which one may have to be rejected.
func plainRun() int {
	if inUse == AVX512 {
		return 16
	}
	return 1 << 30
}
