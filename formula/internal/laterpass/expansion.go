package laterpass

import (
	"context"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// A term holds, for one index i, what a class with that index gives to the product (H6): z_i if it
// is another class, and κ_i if it is the element's.
type term struct{ other, own complex128 }

// An expansion writes F(t) as the real part of a sum of products (H6), one for each of its points.
type expansion struct {
	points int
	// reader returns a function, for one goroutine, that sets the g terms of a point.
	reader    func() func(terms []term, point int)
	rootSlack float64           // τ
	slack     interval.Interval // (H8): what the coefficients' errors add to F/n
}

// order is that of the roots of unity that the pass's expansion needs.
func (p Pass) order() int {
	if len(p.gaps) == 3 {
		return p.h
	}
	return p.grid().order
}

func (p Pass) expand(ctx context.Context, roots roots) (expansion, error) {
	if len(p.gaps) == 3 {
		return p.expandThirdPass(ctx, roots)
	}
	t, err := p.newTable(ctx, roots)
	if err != nil {
		return expansion{}, err
	}
	return t.orbits(ctx, p.h)
}

// expandThirdPass transforms each list's cost, as a function of M_s mod h. Its points have
// z_i = exp(2πi·a/h) for 0 < i ≤ s, and 1 elsewhere; a stands for h − a too.
func (p Pass) expandThirdPass(ctx context.Context, roots roots) (expansion, error) {
	frequencies := p.h/2 + 1
	e := expansion{points: (p.g - 1) * frequencies, rootSlack: roots.slack}
	change := newChainChange(p.g, p.gap())
	coefficients := make([][]complex128, p.g)
	for s := 1; s < p.g; s++ {
		coefficients[s] = make([]complex128, p.h)
		for m := range p.h {
			coefficients[s][m] = complex(float64(integer.Abs(change.surplus(p.frontier(s, m), 0))), 0)
		}
		e.slack = e.slack.Add(roots.transform(ctx, coefficients[s], []int{p.h}, func(int) {}))
	}
	e.slack = e.slack.Add(e.slack) // a coefficient stands for its conjugate too
	read := func(terms []term, point int) {
		s, a := point/frequencies+1, point%frequencies
		for i := range terms {
			terms[i] = term{other: roots.values[a*integer.Iverson(0 < i && i <= s)]}
		}
		copies := 1 + integer.Iverson(2*a%p.h != 0)
		terms[0].own = scaled(coefficients[s][a], float64(copies)/float64(p.h))
	}
	e.reader = func() func([]term, int) { return read }
	return e, ctx.Err()
}

func scaled(z complex128, factor float64) complex128 { return complex(real(z)*factor, imag(z)*factor) }
