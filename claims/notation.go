package claims

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"
	"sync"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/relation"
	"example.com/threepass/shellsort"
)

// The notation that several of the paper's statements share.

// offset is ⌊hd/g⌋, or a decoy's version of it.
type offset = func(h, d, g int) int

func floorOffset(h, d, g int) int { return h * d / g }

func ceilingOffset(h, d, g int) int { return (h*d + g - 1) / g }

// ceilingDecoy is the decoy that many statements share.
func ceilingDecoy(checks func(offset) Checks) Decoy {
	return check.Swap("⌈hd/g⌉", "⌊hd/g⌋", checks(ceilingOffset))
}

// iverson is the bracket [·].
func iverson(condition bool) int { return integer.Iverson(condition) }

// listPairs yields every 0 ≤ j < j' < g.
func listPairs(g int) iter.Seq2[int, int] {
	return func(yield func(j, jPrime int) bool) {
		for j := range g {
			for jPrime := j + 1; jPrime < g; jPrime++ {
				if !yield(j, jPrime) {
					return
				}
			}
		}
	}
}

// sorted returns a copy of X, sorted with each gap in turn.
func sorted(X []int, gaps ...int) []int {
	X = slices.Clone(X)
	for _, gap := range gaps {
		shellsort.FastPass(X, gap)
	}
	return X
}

// inversionsBetween counts the inversions of two ordered lists, interleaved.
func inversionsBetween(first, second []int) int {
	return int(shellsort.Inversions(shellsort.Interleave(first, second)))
}

// φ(t) of (3.7) is the series at phiRate·t(1−t)n/g²h from n = phiFrom·h on, and g before that.
const phiRate, phiFrom = 4, 4

func phiIsASeries(c check.Case) bool { return c.N >= phiFrom*c.H }

// phiLetter names φ(t).
var phiLetter = check.Names{"φ": phi}

func phi(_ *check.T, c check.Case) relation.Value {
	if !phiIsASeries(c) {
		return whole(c.G)
	}
	return enclosed(seriesAt(rat.Mul(rat.Spread(c.T), rat.Frac(phiRate*c.N, c.G*c.G*c.H))))
}

// function is a function of rationals, for a formula to call.
func function(name, parameters string, value func(x []*big.Rat) relation.Value) []relation.Function {
	return []relation.Function{{
		Names: []string{name}, Parameters: strings.Fields(parameters),
		Value: func(_ context.Context, arguments []relation.Value, _ int) (relation.Value, error) {
			var x []*big.Rat
			for _, argument := range arguments {
				if argument.Exact == nil {
					return relation.Value{}, errors.New("an argument is not a rational")
				}
				x = append(x, argument.Exact)
			}
			return value(x), nil
		},
	}}
}

// small returns an argument that must be an integer.
func small(x *big.Rat) int {
	if !x.IsInt() || !x.Num().IsInt64() {
		return check.Must(0, fmt.Errorf("%s is not a small integer", x.RatString()))
	}
	return rat.Whole(x)
}

// series is that of (3.2) and (3.7).
var series = function("F", "x", func(x []*big.Rat) relation.Value { return enclosed(seriesAt(x[0])) })

// knownSeries keeps F(x), which is slow for a small x, and is wanted for each part of a case.
var knownSeries sync.Map

func seriesAt(x *big.Rat) check.Enclosure {
	sum, _ := knownSeries.LoadOrStore(x.String(), sync.OnceValue(func() check.Enclosure { return formula.Phi(x) }))
	return sum.(func() check.Enclosure)()
}

const seriesTeX = `$F(x)=2\sum_{k \ge 1} e^{-xk^2}$`

var binomialCoefficient = function("C", "m k", func(x []*big.Rat) relation.Value {
	return exactly(rat.Binomial(small(x[0]), small(x[1])))
})

const binomialCoefficientTeX = `$C(a,b)=\binom{a}{b}$`

// rounding is ⌊·⌋ or ⌈·⌉.
type rounding = func(*big.Rat) *big.Rat

// meanDistance is E|Z − a|, for Z binomial (m, p).
func meanDistance(m int, p, a *big.Rat) *big.Rat {
	mean, _ := law.Deviation(m, p, a)
	return mean
}
