package claims

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/shellsort"
)

var lemma2 = Claim{
	ID: "lemma-2", Title: "Lemma 2", Place: "Section 2", Equations: []string{"2.1", "2.2", "2.3", "2.4", "2.5", "2.6"}, Standing: Proved,
	Statement: `Let $X_l=t$ and the other elements be independent and uniform on $[0,1]$. Define $J_{kl}(t)$ as before, and ` +
		`$Q_l(t)$ without the term $k=l \bmod h$, which is 0 when $J_{ll}=j$. With ` +
		`$W_{jj'l}(t)=\Pr[J_{ll}(t)=j] \cdot \mathrm{E}\lvert Q_l(t)-\lfloor hd/g \rfloor \rvert$, the third pass removes on ` +
		`average $\sum_{j \lt j'} \sum_l \int_0^1 W_{jj'l}(t) dt$ inversions.`,
	Uses:   []string{"corollary-1"},
	Checks: lemma2Checks(floorOffset),
	Decoys: []Decoy{{"⌈hd/g⌉ for ⌊hd/g⌋", lemma2Checks(ceilingOffset)}},
}

// allLaws is a way to the exact laws over all n! inputs.
type allLaws func(ctx context.Context, n int, gaps []int) ([]exhaustive.Law, error)

func lemma2Checks(f offset) Checks {
	against := func(truth allLaws) func(context.Context, size) error {
		return func(ctx context.Context, s size) error {
			laws, err := truth(ctx, s.n, []int{s.h, s.g, 1})
			if err != nil {
				return err
			}
			fast, err := formula.ThirdPassMean(ctx, s.h, s.g, s.n)
			if err != nil {
				return err
			}
			return cmp.Or(equalRats("mean over all inputs = the sum (2.6)", laws[2].Mean(), s.lemma2Sum(f)),
				equalRats("mean over all inputs = the sum computed modulo primes", laws[2].Mean(), fast))
		}
	}
	return func(e Effort) []Check {
		most, dropped := pick(e, 20, 30), pick(e, 6, 7)
		return []Check{
			over(Exhaustive, fmt.Sprintf("against sorting all n! inputs: n ≤ %d, every coprime h, g ≤ n + 1", enumerated(e)),
				enumerable(enumerated(e)), against(exhaustive.Enumerate)),
			over(Exact, fmt.Sprintf("against the exact law: 11 ≤ n ≤ %d, coprime h ≤ 5, g ≤ 7", most),
				sizes(coprime(5, 7), 1, span(11, most)...), against(exhaustive.Laws)),
			allInputs(dropped, "; Q with and without the term k = l mod h", droppedTermIsZero),
		}
	}
}

func droppedTermIsZero(in shellsort.Input) error {
	for l, column := range shellsort.Columns(in.X, in.H, in.G) {
		own := l % in.H
		others := shellsort.Column{J: slices.Delete(slices.Clone(column.J), own, own+1)}
		for j, jPrime := column.J[own], column.J[own]+1; jPrime < in.G; jPrime++ {
			window := shellsort.Window(in.H, in.G, j, jPrime)
			if err := equal("Q_l = Q_l of (2.3)", column.Q(window), others.Q(window)); err != nil {
				return err
			}
		}
	}
	return nil
}

// contributions yields j, j', d and (yes + no)^(n−1) × W_jj'l(t) of (2.4), for X_l in
// class own.
func (s size) contributions(o odds, own int, f offset, yield func(j, jPrime, d int, w *big.Int)) {
	counters := make([]law, s.h)
	for k := range counters {
		counters[k] = s.counter(o, k, own)
	}
	for j := range s.g {
		for jPrime := j + 1; jPrime < s.g; jPrime++ {
			window := shellsort.Window(s.h, s.g, j, jPrime)
			q := law{counters[own][j]} // the law of Q_l(t), on the event J_ll = j
			for k, counter := range counters {
				if k != own {
					inside := counter.sum(func(i int) int { return iverson(slices.Contains(window, i)) })
					q = q.plus(law{new(big.Int).Sub(counter.total(), inside), inside})
				}
			}
			yield(j, jPrime, len(window), q.sum(func(r int) int { return integer.Abs(r - f(s.h, len(window), s.g)) }))
		}
	}
}

// lemma2Sum is (2.6), for n ≤ 40. The integrand is Σ c_i t^i (1−t)^(n−1−i) with whole
// c_i < 2^64; at odds of 2^64 to 1, its digits in base 2^64 are the c_i.
func (s size) lemma2Sum(f offset) *big.Rat {
	o, digits := odds{integer.Pow(2, 64), big.NewInt(1)}, new(big.Int)
	for own := range min(s.h, s.n) { // every l of a class gives the same
		s.contributions(o, own, f, func(_, _, _ int, w *big.Int) {
			digits.Add(digits, w.Mul(w, integer.Big(integer.ClassSize(s.n, s.h, own))))
		})
	}
	sum := new(big.Rat)
	for i := range s.n {
		_, c := digits.DivMod(digits, o.yes, new(big.Int))
		sum.Add(sum, mul(ratio(c, integer.Binomial(s.n-1, i)), frac(1, s.n))) // the beta integral
	}
	return sum
}
