// Package truth gives the true means of (ch, cg, 1)-Shellsort for a case: rationals at
// small n, and certified enclosures beyond. It remembers them, since a claim, its sharp
// form and their decoys ask for the same ones. The claims lemma-2, theorem-2 and
// true-cost tie them to real sorts.
package truth

import (
	"sync"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/relation"
)

// exactTo is the largest n at which the last pass is a rational.
const exactTo = 80

// Remembered computes a quantity once for each h, g, c and n.
func Remembered(quantity check.Quantity) check.Quantity {
	type entry struct {
		sync.Mutex
		value *relation.Value // nil if an attempt was interrupted
	}
	var entries sync.Map
	return func(is *check.T, c check.Case) relation.Value {
		found, _ := entries.LoadOrStore([4]int{c.H, c.G, c.C, c.N}, new(entry))
		e := found.(*entry)
		e.Lock()
		defer e.Unlock()
		if e.value == nil {
			e.value = new(quantity(is, c))
		}
		return *e.value
	}
}

var psi = Remembered(func(is *check.T, c check.Case) relation.Value {
	return relation.Exactly(check.Must(formula.Psi(is.Context(), c.H, c.G)))
})

// Psi is ψ(h, g).
func Psi(is *check.T, c check.Case) relation.Value { return psi(is, check.Case{H: c.H, G: c.G}) }

// FirstPass is the first pass's mean.
func FirstPass(_ *check.T, c check.Case) relation.Value {
	return relation.Exactly(check.Must(formula.FirstPassMean(c.C*c.H, c.N)))
}

// SecondPass is the second pass's mean.
var SecondPass = Remembered(func(is *check.T, c check.Case) relation.Value {
	if c.N <= 1001 {
		return relation.Exactly(check.Must(formula.SecondPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N)))
	}
	return relation.Enclosed(check.Must(formula.EncloseSecondPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N)))
})

// LastPass is the last pass's mean.
//
// For c = 1 the enclosure is slope·n − D(n), where the slope is found apart from (0.2).
// D(n) alone would not notice a wrong ψ, since its cut-off assumes the main term.
var LastPass = Remembered(func(is *check.T, c check.Case) relation.Value {
	switch {
	case c.N <= exactTo:
		return relation.Exactly(check.Must(formula.LastPassMean(is.Context(), c.C*c.H, c.C*c.G, c.N)))
	case c.C == 1:
		main := slope(is, check.Case{H: c.H, G: c.G}).Mul(check.Int(c.N))
		return relation.Enclosed(main.Sub(Deficit(is, c).Enclosure))
	}
	sum := Cross(is, c).Enclosure
	for a := range c.C {
		inner := check.Case{H: c.H, G: c.G, C: 1, N: (c.N - a + c.C - 1) / c.C}
		sum = sum.Add(check.Rat(rat.Mul(Psi(is, c).Exact, rat.Int(inner.N)))).Sub(Deficit(is, inner).Enclosure)
	}
	return relation.Enclosed(sum)
})

var slope = Remembered(func(is *check.T, c check.Case) relation.Value {
	return relation.Enclosed(check.Must(check.Must(formula.NewPair(c.H, c.G)).Slope(is.Context())))
})

// Deficit is ψn less the last pass's mean, for c = 1.
var Deficit = Remembered(func(is *check.T, c check.Case) relation.Value {
	pair := check.Must(formula.NewPair(c.H, c.G))
	if c.N <= exactTo {
		return relation.Exactly(check.Must(pair.ExactDeficit(is.Context(), c.N)))
	}
	return relation.Enclosed(check.Must(pair.Deficit(is.Context(), c.N, 1e-4)))
})

// Cross is the mean number of cross-inversions: those of the last pass, less those that a
// c-sort would remove.
var Cross = Remembered(func(is *check.T, c check.Case) relation.Value {
	first, second := c.C*c.H, c.C*c.G
	if c.N <= exactTo {
		all := check.Must(formula.LastPassMean(is.Context(), first, second, c.N))
		return relation.Exactly(rat.Sub(all, check.Must(formula.PassThreeMean(is.Context(), first, second, c.C, c.N))))
	}
	// The mean is of order n^(3/2), and the sharp error term of order √n.
	accuracy := min(max(0.01/float64(c.N), 1e-11), 1e-4)
	return relation.Enclosed(check.Must(formula.EncloseCrossInversions(is.Context(), first, second, c.N, accuracy)))
})
