package law

import (
	"iter"
	"math/big"
	"slices"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// weights yields each r with C(m, r) a^r b^(m−r), where p = a/(a + b). The caller must
// not keep a weight.
func weights(m int, p *big.Rat) iter.Seq2[int, *big.Int] {
	a, b := p.Num(), new(big.Int).Sub(p.Denom(), p.Num())
	return func(yield func(int, *big.Int) bool) {
		if b.Sign() == 0 {
			yield(m, big.NewInt(1))
			return
		}
		w, factor := new(big.Int).Exp(b, integer.Big(m), nil), new(big.Int)
		for r := 0; r <= m && yield(r, w); r++ {
			w.Mul(w, factor.Mul(a, factor.SetInt64(int64(m-r)))).Quo(w, factor.Mul(b, factor.SetInt64(int64(r+1))))
		}
	}
}

// Binomial is the law of m trials of chance p.
func Binomial(m int, p *big.Rat) Law { return Residues(m, p, 0, 1, m+1) }

// Residues is the law of (start + step·Y) mod g, for Y binomial (m, p).
func Residues(m int, p *big.Rat, start, step, g int) Law {
	l := Zeros(g)
	for y, w := range weights(m, p) {
		j := integer.Mod(start+step*y, g)
		l[j].Add(l[j], w)
	}
	return l
}

// Deviation is E|Z − a| and Pr[Z ≤ a], for Z binomial (m, p), summed term by term.
func Deviation(m int, p, a *big.Rat) (mean, atMost *big.Rat) {
	var sum, low, total, term big.Int
	for r, w := range weights(m, p) {
		term.Mul(integer.Big(r), a.Denom()).Sub(&term, a.Num()) // r − a, times the denominator of a
		if term.Sign() <= 0 {
			low.Add(&low, w)
		}
		sum.Add(&sum, term.Mul(term.Abs(&term), w))
		total.Add(&total, w)
	}
	return rat.Ratio(&sum, term.Mul(&total, a.Denom())), rat.Ratio(&low, &total)
}

// Enclosed is a binomial law of any number of trials, in enclosures.
type Enclosed struct {
	m, first    int
	weights     []check.Enclosure // from the value first on; the mode's is 1
	rest, total check.Enclosure   // the weight of the other values, and of all
}

// Enclose is the fast twin of Binomial, for 0 < p < 1.
func Enclose(m int, p *big.Rat) Enclosed { return enclose(m, p, 1e-32) }

// enclose leaves out the weights beyond one that is negligible. They fall away from the
// mode, and there are at most m of them.
func enclose(m int, p *big.Rat, negligible float64) Enclosed {
	mode, odds := rat.Whole(rat.Floor(rat.Mul(rat.Int(m+1), p))), check.Rat(rat.Div(p, rat.Complement(p)))
	e := Enclosed{m: m, first: mode, weights: []check.Enclosure{check.Int(1)}}
	for w := check.Int(1); e.first > 0 && w.Hi > negligible; e.first-- {
		w = w.Mul(check.Frac(e.first, m-e.first+1)).Div(odds)
		e.weights = append(e.weights, w)
	}
	slices.Reverse(e.weights)
	for y, w := mode, check.Int(1); y < m && w.Hi > negligible; y++ {
		w = w.Mul(check.Frac(m-y, y+1)).Mul(odds)
		e.weights = append(e.weights, w)
	}
	e.rest = check.Enclosure{Hi: negligible}.Mul(check.Int(m + 1 - len(e.weights)))
	e.total = e.rest
	for _, w := range e.weights {
		e.total = e.total.Add(w)
	}
	return e
}

// MeanDistance encloses E|Z − a|, for 0 ≤ a ≤ m.
func (e Enclosed) MeanDistance(a *big.Rat) check.Enclosure {
	sum, centre := e.rest.Mul(check.Int(e.m)), check.Rat(rat.Sub(a, rat.Int(e.first)))
	for i, w := range e.weights {
		sum = sum.Add(w.Mul(check.Int(i).Sub(centre).Abs()))
	}
	return sum.Div(e.total)
}

// Chances encloses the law of f(Z), which must lie below the given number of values.
func (e Enclosed) Chances(values int, f func(z int) int) []check.Enclosure {
	chances := slices.Repeat([]check.Enclosure{e.rest}, values)
	for i, w := range e.weights {
		j := f(e.first + i)
		chances[j] = chances[j].Add(w)
	}
	for j := range chances {
		chances[j] = chances[j].Div(e.total)
	}
	return chances
}
