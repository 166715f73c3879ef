package claims

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

var lemma3Fourier = Claim{
	ID: "lemma-3.fourier", Title: "Lemma 3, the Fourier bounds", Place: "Section 3, proof of Lemma 3",
	Equations: []string{"3.3", "3.4", "3.5"}, Standing: Proved,
	Statement: `With $\omega=e^{2\pi i/g}$, the law of $Y \bmod g$ has the transform $\hat y_k=(\omega^k t+1-t)^m$, and ` +
		`$\lvert \omega^k t+1-t \rvert^2=1-4t(1-t)\sin^2(\pi k/g)$. For $0 \le k \le g/2$ this is at most $1-y \le e^{-y}$, where ` +
		`$y=16t(1-t)k^2/g^2$; the last step is strict unless $y=0$. Hence ` +
		`$\sum_{k=1}^{g-1} \lvert \hat y_k \rvert \le 2\sum_{1 \le k \le g/2} e^{-8t(1-t)k^2m/g^2} \lt \phi_{gm}(t)$.`,
	Checks: fourierChecks(16, math.MaxInt),
	Decoys: []Decoy{{"20 for 16 in y", fourierChecks(20, math.MaxInt)}},
}

var lemma3FourierAsPrinted = Claim{
	ID: "lemma-3.fourier.as-printed", Title: "The strict inequality, as printed", Place: "Section 3, before (3.5)", Standing: Misprinted,
	Statement: `For $0 \le k \le g/2$, $1-16t(1-t)k^2/g^2 \lt e^{-16t(1-t)k^2/g^2}$. (The sides are equal at $k=0$ and at $t=0$ or 1.)`,
	Checks:    fourierChecks(16, 0),
	Decoys:    []Decoy{{"strict from k = 1, for every t", fourierChecks(16, 1)}},
}

// fourierChecks wants 1 − y < e^−y where y > 0, and for every t from k = strictFrom on.
func fourierChecks(factor, strictFrom int) Checks {
	return func(e Effort) []Check {
		most := pick(e, 10, 24)
		cases, scope := binomials(append(span(0, most), 60), most), fmt.Sprintf("m ≤ %d and m = 60; g ≤ %d; %s", most, most, timesScope)
		return []Check{
			over(Exact, "(3.3) and (3.4), modulo x^g − 1: "+scope, cases, pure(transformHolds)),
			over(Certified, "the chain of bounds, its ties decided exactly: "+scope, cases, pure(func(b binomial) error {
				return chainHolds(b, factor, strictFrom)
			})),
		}
	}
}

// cyclic is a polynomial in x = ω, modulo x^g − 1.
type cyclic []*big.Rat

// plus returns p + c·x^k·q.
func (p cyclic) plus(c *big.Rat, k int, q cyclic) cyclic {
	sum := slices.Clone(p)
	for i, a := range q {
		j := integer.Mod(i+k, len(p))
		sum[j] = add(sum[j], mul(c, a))
	}
	return sum
}

func (p cyclic) equals(relation string, q cyclic) error {
	return equal(relation, fmt.Sprint(p), fmt.Sprint(q))
}

func transformHolds(b binomial) error {
	zero := cyclic(slices.Repeat([]*big.Rat{whole(0)}, b.g))
	one := append(cyclic{whole(1)}, zero[1:]...)
	times := func(p cyclic, k int) cyclic { return zero.plus(b.t, k, p).plus(complement(b.t), 0, p) } // by x^k t + 1 − t
	product := one
	for range b.m {
		product = times(product, 1)
	}
	// Putting ω^k for x gives (3.3) for every k.
	err := cyclic(oddsOf(b.t).residues(b.m, 0, 1, b.g).chances()).equals("Σ y_j x^j = (xt + 1 − t)^m", product)
	for k := range b.g {
		sines := zero.plus(whole(2), 0, one).plus(whole(-1), k, one).plus(whole(-1), -k, one) // 4 sin²(πk/g)
		err = cmp.Or(err, times(times(one, k), -k).equals("(3.4)", one.plus(mul(whole(-1), b.t, complement(b.t)), 0, sines)))
	}
	return err
}

func chainHolds(b binomial, factor, strictFrom int) error {
	one, spread := interval.Point(1), mul(b.t, complement(b.t))
	y := func(k int) *big.Rat { return mul(spread, frac(factor*k*k, b.g*b.g)) }
	term := func(k int) interval.Interval { return interval.Rat(mul(y(k), frac(-b.m, 2))).Exp() }
	var moduli, terms interval.Interval
	for k := range b.g {
		sine := interval.SinPiFrac(k, b.g)
		if 2*k == b.g {
			sine = one // sin(π/2), exactly
		}
		square := one.Sub(interval.Rat(mul(whole(4), spread)).Mul(sine.Pow(2)))
		if k > 0 {
			moduli = moduli.Add(square.Sqrt().Pow(b.m))
		}
		if 2*k > b.g {
			continue
		}
		relation := fmt.Sprintf("|ω^k t + 1 − t|² ≤ 1 − y, at k=%d", k)
		first := atMost(relation, square, interval.Rat(complement(y(k))))
		if 2*k == b.g {
			first = atMostRat(relation, complement(mul(whole(4), spread)), complement(y(k)))
		}
		compare := atMost
		if k >= strictFrom || y(k).Sign() > 0 {
			compare = below
		}
		if err := cmp.Or(first, compare(fmt.Sprintf("1 − y against e^−y, at k=%d", k), interval.Rat(complement(y(k))), interval.Rat(y(k)).Neg().Exp())); err != nil {
			return err
		}
		if k > 0 {
			terms = terms.Add(term(k))
		}
	}
	// φ exceeds the finite sum by its further terms, which may be far below its rounding.
	if phi := b.phi(8); terms.Add(terms).Lo > phi.Hi {
		return differ("the finite sum < φ", terms.Add(terms), phi)
	}
	return cmp.Or(atMost("Σ|ŷ_k| ≤ 2 Σ_{k ≤ g/2} e^(−my/2)", moduli, terms.Add(terms)),
		below("0 < the first term of φ that (3.5) leaves out", interval.Point(0), term(b.g/2+1)))
}
