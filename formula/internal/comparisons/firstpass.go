package comparisons

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/estimate"
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// firstMinima returns the mean left-to-right minima of an h-sort's chains: the
// harmonic number of each class's size.
func firstMinima(ctx context.Context, h, n int) (*big.Rat, error) {
	q, r := n/h, n%h
	if err := limit.Time(ctx, "the exact harmonic number", estimate.Harmonic(q)); err != nil {
		return nil, err
	}
	sum := integer.MulRats(reciprocals(ctx, 1, q+1), integer.Frac(h, 1))
	return integer.AddRats(sum, integer.Frac(r, q+1)), ctx.Err()
}

// reciprocals is Σ 1/k over from ≤ k < to, unless the context ends.
func reciprocals(ctx context.Context, from, to int) *big.Rat {
	switch {
	case to == from || ctx.Err() != nil:
		return new(big.Rat)
	case to == from+1:
		return integer.Frac(1, from)
	}
	middle := (from + to) / 2
	return integer.AddRats(reciprocals(ctx, from, middle), reciprocals(ctx, middle, to))
}

// EncloseFirstMinima encloses the mean left-to-right minima of an h-sort's chains.
func EncloseFirstMinima(h, n int) interval.Interval {
	return Harmonic(n / h).Mul(interval.Int(h)).Add(interval.Frac(n%h, n/h+1))
}

// Harmonic encloses 1 + 1/2 + … + 1/m. By Euler's summation formula it is
// ln m + γ + 1/2m − 1/12m² + 1/120m⁴ − θ/252m⁶, with 0 < θ < 1.
func Harmonic(m int) (sum interval.Interval) {
	if m < 32 {
		for k := range m {
			sum = sum.Add(interval.Frac(1, k+1))
		}
		return sum
	}
	gamma := interval.Point(0.57721566490153286).Widen(interval.Point(numeric.Unit))
	x := interval.Frac(1, m)
	sum = interval.Interval{Lo: -1}.Mul(x.Pow(6)).Div(interval.Int(252))
	for _, term := range [][2]int{{4, 120}, {2, -12}, {1, 2}} {
		sum = sum.Add(x.Pow(term[0]).Div(interval.Int(term[1])))
	}
	return sum.Add(gamma).Add(interval.Int(m).Log())
}
