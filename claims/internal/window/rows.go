package window

import (
	"math/big"
	"sync"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/internal/integer"
)

// A Row is a residue R = i + hy mod gh. Its chances are kept as integers: if t has the
// denominator b, then the trial's are out of b^(m_i), and w is out of b^(m_i − 1).
type Row struct {
	R, Class int
	trial    law.Law // 1 − p and p
	w        *big.Int
}

// P is p(R), the chance that the row's class is in the window of the row's list.
func (r Row) P() *big.Rat { return rat.Ratio(r.trial[1], r.trial.Total()) }

// Variance is p(1 − p).
func (r Row) Variance() *big.Rat { return rat.Spread(r.P()) }

// Rows is a window at one size and time, with 0 ≤ t < 1.
type Rows struct {
	Window
	Lists [][]Row         // the h rows of each list j
	V     func() *big.Rat // v_d
	Case  check.Case
}

// At lists the windows of a case, for 1 ≤ d < g.
func At(c check.Case) []Rows {
	counts, others := map[int]law.Law{}, map[int]law.Law{0: law.Zeros(c.G)}
	for _, m := range []int{c.N / c.H, c.N/c.H + 1} {
		counts[m] = law.Residues(m, c.T, 0, 1, c.G)
		if m > 0 {
			others[m] = law.Residues(m-1, c.T, 0, 1, c.G)
		}
	}
	var list []Rows
	for _, w := range Of(c.H, c.G) {
		rows, trials := Rows{Window: w, Lists: make([][]Row, c.G), Case: c}, map[[2]int]law.Law{}
		for R := range c.G * c.H {
			i, y := R%c.H, R/c.H
			m := integer.ClassSize(c.N, c.H, i)
			key := [2]int{m, y}
			if trials[key] == nil {
				inWindow := func(count int) int { return integer.Iverson(integer.Mod(count-y-1, c.G) < w.D) }
				trials[key] = counts[m].Map(2, inWindow)
			}
			rows.Lists[R%c.G] = append(rows.Lists[R%c.G], Row{R, i, trials[key], others[m][y]})
		}
		rows.V = sync.OnceValue(rows.variance)
		list = append(list, rows)
	}
	return list
}

// variance is v_d = (1/g) Σ_R p(1 − p).
func (r Rows) variance() *big.Rat {
	return rat.Div(Sum(r.Lists, func(list []Row) *big.Rat { return Sum(list, Row.Variance) }), rat.Int(r.Case.G))
}

// Given yields each row that an element can be at, with the law of Q_d given that it is.
func (r Rows) Given(yield func(Row, law.Law) bool) {
	for _, list := range r.Lists {
		for _, own := range list {
			if own.w.Sign() == 0 {
				continue
			}
			q := law.Of(1)
			for _, other := range list {
				if other.R != own.R {
					q = q.Plus(other.trial)
				}
			}
			if !yield(own, q) {
				return
			}
		}
	}
}

// An Element is a way to draw one: it gives class k a weight, when n = qh + r.
type Element func(q, r, k int) int

// Any is a random element among all n.
func Any(q, r, k int) int { return q + Extra(q, r, k) }

// Extra is a random extra element, for r ≥ 1.
func Extra(_, r, k int) int { return integer.Iverson(k < r) }

// Regular is a random regular element; or, if q = 0, a random extra one.
func Regular(q, r, k int) int { return min(Any(q, r, k), 1) }

func (r Rows) weight(e Element, row Row) *big.Int {
	return new(big.Int).Mul(row.w, integer.Big(e(r.Case.N/r.Case.H, r.Case.N%r.Case.H, row.Class)))
}

// Laws returns those of W, and of Q_d for a random element. They are the coefficients of
// P(x) and U(x), in Σ_j Π_{R ≡ j} (1 − p + px + wε) = P + Uε + ….
func (r Rows) Laws(e Element) (w, q law.Law) {
	w, q = law.Zeros(r.Case.H+1), law.Zeros(r.Case.H)
	for _, list := range r.Lists {
		p, u := list[0].trial, law.Law{r.weight(e, list[0])}
		for _, row := range list[1:] {
			p, u = p.Plus(row.trial), merged(u.Plus(row.trial), p.Plus(law.Law{r.weight(e, row)}))
		}
		w, q = merged(w, p), merged(q, u)
	}
	return w, q
}

// merged adds the weights of b to those of a.
func merged(a, b law.Law) law.Law {
	for value, weight := range b {
		a[value].Add(a[value], weight)
	}
	return a
}

// Q is the law of Q_d for a random element.
func (r Rows) Q(e Element) law.Law {
	_, q := r.Laws(e)
	return q
}

// Cost is Σ_d E|Q_d − f| for a random element: c, c_reg or c_ext.
func Cost(c check.Case, e Element) *big.Rat {
	return Sum(At(c), func(r Rows) *big.Rat { return r.Q(e).MeanDistance(r.F) })
}

// Mean is the mean of a law.
func Mean(l law.Law) *big.Rat { return l.Mean(func(value int) int { return value }) }

// MeanSquare is E(value − a)².
func MeanSquare(l law.Law, a int) *big.Rat {
	return l.Mean(func(value int) int { return (value - a) * (value - a) })
}

// Variance is the variance of a law.
func Variance(l law.Law) *big.Rat { return rat.Sub(MeanSquare(l, 0), rat.Pow(Mean(l), 2)) }

// Difference gives E f(Y − Y′), for independent Y and Y′ of m and m′ trials of chance t.
func Difference(m, mPrime int, t *big.Rat) func(f func(difference int) int) *big.Rat {
	l := law.Binomial(m, t).Plus(law.Residues(mPrime, t, mPrime, -1, mPrime+1))
	return func(f func(int) int) *big.Rat { return l.Mean(func(value int) int { return f(value - mPrime) }) }
}
