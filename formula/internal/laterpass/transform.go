package laterpass

import (
	"context"
	"math/bits"
	"slices"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// roots holds exp(2πik/H) for 0 ≤ k < H.
type roots struct {
	values []complex128
	slack  float64 // τ: no value is farther from the truth
}

func newRoots(order int) roots {
	if 4%order == 0 {
		return roots{values: map[int][]complex128{1: {1}, 2: {1, -1}, 4: {1, 1i, -1, -1i}}[order]}
	}
	r := roots{values: make([]complex128, order)}
	for k := range r.values {
		cosine, sine := interval.CosPiFrac(2*k, order), interval.SinPiFrac(2*k, order)
		r.values[k] = complex(cosine.Mid(), sine.Mid())
		r.slack = max(r.slack, radius(cosine).Add(radius(sine)).Hi)
	}
	return r
}

// radius encloses a bound on the distance from x.Mid() to any number of x.
func radius(x interval.Interval) interval.Interval {
	return interval.Point(x.Sub(interval.Point(x.Mid())).Abs().Hi)
}

// units encloses count·u, where u is the unit roundoff.
func units(count int) interval.Interval {
	return interval.Point(numeric.Unit).Mul(interval.Int(count))
}

// compounded bounds Π(1 + δ) − 1, where the δ ≥ 0 sum to at most η, by e^η − 1 ≤ η/(1 − η).
// A hundredth more covers the floats in which the sizes that it multiplies are summed.
func compounded(eta interval.Interval) interval.Interval {
	if !(eta.Hi < 0.5) {
		return interval.Whole()
	}
	return eta.Div(interval.Point(1).Sub(eta)).Mul(interval.Frac(101, 100))
}

// transform replaces a table of integers by P times its Fourier coefficients, where P is its size.
// The first radix is that of the index's leading digit, and each divides the roots' order.
// It reports the entries that it has begun on, and returns a bound (H8) on the sum of the coefficients' errors.
func (r roots) transform(ctx context.Context, table []complex128, radices []int, advance func(int)) interval.Interval {
	radices = slices.DeleteFunc(slices.Clone(radices), func(radix int) bool { return radix == 1 })
	if len(radices) == 0 {
		return interval.Interval{}
	}
	squares := 0.0
	for _, cost := range table {
		squares += real(cost) * real(cost)
	}
	transformer{r, make([]complex128, 2*slices.Max(radices)), advance}.transformDigits(ctx, table, radices)
	if 4%len(r.values) == 0 && r.slack == 0 && squares < 0x1p52 {
		return interval.Interval{} // every number was a Gaussian integer
	}
	var eta interval.Interval
	for _, radix := range radices {
		entry := interval.Point(r.slack).Add(units(4 + bits.Len(uint(radix))))
		eta = eta.Add(entry.Mul(interval.Int(radix).Sqrt()))
	}
	return compounded(eta).Mul(interval.Point(squares).Sqrt())
}

// reportedEntries is about how many entries of a table make a step of progress.
const reportedEntries = 1 << 16

// A transformer holds what one transform works with.
type transformer struct {
	roots
	spare   []complex128
	advance func(entries int)
}

// transformDigits gives up when the context ends.
func (t transformer) transformDigits(ctx context.Context, table []complex128, radices []int) {
	radix := radices[0]
	stride := len(table) / radix
	if stride < reportedEntries && len(table) >= reportedEntries {
		t.advance(len(table))
	}
	if stride > 1 {
		for part := range radix {
			t.transformDigits(ctx, table[part*stride:(part+1)*stride], radices[1:])
		}
	}
	if radix == 4 {
		transformFours(table[:stride], table[stride:], table[2*stride:], table[3*stride:])
		return
	}
	column, terms := t.spare[:radix], t.spare[radix:2*radix]
	for low := range stride {
		if len(table)*radix > 1<<16 && ctx.Err() != nil {
			return
		}
		for digit := range column {
			column[digit] = table[low+digit*stride]
		}
		for frequency := range radix {
			table[low+frequency*stride] = t.coefficient(column, frequency, terms)
		}
	}
}

// coefficient is Σ column[k]·exp(−2πik·frequency/radix), summed in pairs so that no term
// passes through more than ⌈log₂ radix⌉ additions.
func (r roots) coefficient(column []complex128, frequency int, terms []complex128) complex128 {
	order := len(r.values)
	step, exponent := order/len(column)*frequency, 0
	for k, value := range column {
		terms[k] = value * r.values[exponent]
		exponent -= step
		if exponent < 0 {
			exponent += order
		}
	}
	for count := len(terms); count > 1; count -= count / 2 {
		for k := range count / 2 {
			terms[k] += terms[count-1-k]
		}
	}
	return terms[0]
}

// transformFours is a digit of radix 4, which needs no multiplication.
func transformFours(a, b, c, d []complex128) {
	for i := range a {
		evenSum, evenDifference := a[i]+c[i], a[i]-c[i]
		oddSum, oddDifference := b[i]+d[i], b[i]-d[i]
		turned := complex(imag(oddDifference), -real(oddDifference))
		a[i], b[i], c[i], d[i] = evenSum+oddSum, evenDifference+turned, evenSum-oddSum, evenDifference-turned
	}
}
