package claims

import (
	"iter"
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// Exact laws of the paper's random variables, computed as they are defined.

// odds is the chance yes/(yes + no).
type odds struct{ yes, no *big.Int }

func oddsOf(t *big.Rat) odds { return odds{t.Num(), new(big.Int).Sub(t.Denom(), t.Num())} }

// weights yields each r with C(m, r) yes^r no^(m−r), which the caller must not keep.
func (o odds) weights(m int) iter.Seq2[int, *big.Int] {
	return func(yield func(int, *big.Int) bool) {
		if o.no.Sign() == 0 {
			yield(m, new(big.Int).Exp(o.yes, integer.Big(m), nil))
			return
		}
		w, factor := new(big.Int).Exp(o.no, integer.Big(m), nil), new(big.Int)
		for r := 0; r <= m && yield(r, w); r++ {
			w.Mul(w, factor.Mul(o.yes, integer.Big(m-r))).Quo(w, factor.Mul(o.no, integer.Big(r+1)))
		}
	}
}

// A law gives the values 0, 1, … chances in proportion to its entries.
type law []*big.Int

func newLaw(values int) law {
	l := make(law, values)
	for i := range l {
		l[i] = new(big.Int)
	}
	return l
}

// residues is the law of (start + step·Y) mod g, for Y binomial with m trials.
func (o odds) residues(m, start, step, g int) law {
	l := newLaw(g)
	for y, w := range o.weights(m) {
		j := integer.Mod(start+step*y, g)
		l[j].Add(l[j], w)
	}
	return l
}

// counter is the law of J_kl(t) of (2.2), when X_l is in class own.
func (s size) counter(o odds, k, own int) law { return o.residues(s.trials(k, own), k, s.h, s.g) }

// trials is m, for class k.
func (s size) trials(k, own int) int { return integer.ClassSize(s.n, s.h, k) - iverson(k == own) }

// classes yields k and own for each law that a counter can have: with X_l in another
// class, and in class k itself if that is not empty.
func (s size) classes() iter.Seq2[int, int] {
	return func(yield func(k, own int) bool) {
		for k := range s.h {
			if !yield(k, -1) || k < s.n && !yield(k, k) {
				return
			}
		}
	}
}

// sum adds up the weights, each times f(value).
func (l law) sum(f func(value int) int) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for value, w := range l {
		sum.Add(sum, term.Mul(w, integer.Big(f(value))))
	}
	return sum
}

func (l law) total() *big.Int { return l.sum(func(int) int { return 1 }) }

func (l law) mean(f func(value int) int) *big.Rat { return ratio(l.sum(f), l.total()) }

func (l law) chances() []*big.Rat {
	chances, total := make([]*big.Rat, len(l)), l.total()
	for i, w := range l {
		chances[i] = ratio(w, total)
	}
	return chances
}

// plus is the law of the sum of two independent variables.
func (l law) plus(other law) law {
	sum, term := newLaw(len(l)+len(other)-1), new(big.Int)
	for i, a := range l {
		for j, b := range other {
			sum[i+j].Add(sum[i+j], term.Mul(a, b))
		}
	}
	return sum
}

// repeated is the law of the sum of n independent copies.
func (l law) repeated(n int) law {
	sum := uniform(1)
	for range n {
		sum = sum.plus(l)
	}
	return sum
}

func uniform(values int) law {
	l := newLaw(values)
	for _, w := range l {
		w.SetInt64(1)
	}
	return l
}

// farthest is the greatest |chance − 1/g|.
func (l law) farthest() *big.Rat {
	most, total, term := new(big.Int), l.total(), new(big.Int)
	for _, w := range l {
		if term.Mul(w, integer.Big(len(l))).Sub(term, total).CmpAbs(most) > 0 {
			most.Abs(term)
		}
	}
	return ratio(most, total.Mul(total, integer.Big(len(l))))
}

// deviation is E|Z − a| and Pr[Z ≤ a], for Z binomial (m, p), summed term by term.
func deviation(m int, p, a *big.Rat) (mean, atMost *big.Rat) {
	var sum, low, total, term big.Int
	for r, w := range oddsOf(p).weights(m) {
		if term.Mul(integer.Big(r), a.Denom()).Sub(&term, a.Num()).Sign() <= 0 {
			low.Add(&low, w)
		}
		sum.Add(&sum, term.Mul(term.Abs(&term), w))
		total.Add(&total, w)
	}
	return ratio(&sum, term.Mul(&total, a.Denom())), ratio(&low, &total)
}

// phi encloses φ(t) of (3.7), with the given factor in place of its 4.
func (m moment) phi(factor int) interval.Interval {
	if m.n < 4*m.h {
		return interval.Int(m.g)
	}
	return formula.Phi(mul(m.t, complement(m.t), frac(factor*m.n, m.g*m.g*m.h)))
}
