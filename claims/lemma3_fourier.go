package claims

import (
	"fmt"
	"math"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var lemma3Fourier = Claim{
	ID: "lemma-3.fourier", Title: "Lemma 3, the Fourier bounds", Place: "Section 3, proof of Lemma 3",
	Equations: []string{"3.3", "3.4", "3.5"}, Standing: Proved,
	Source: check.Here(), Coq: "modulus_corrected", CoqNote: "only the bounds 1 − y and exp(−y)",
	Statement: `With $\omega=e^{2\pi i/g}$, the law of $Y \bmod g$ has the transform $\hat y_k=(\omega^k t+1-t)^m$, and ` +
		`$\lvert \omega^k t+1-t \rvert^2=1-4t(1-t)\sin^2(\pi k/g)$. For $0 \le k \le g/2$ this is at most $1-y \le e^{-y}$, where ` +
		`$y=16t(1-t)k^2/g^2$; the last step is strict unless $y=0$. Hence ` +
		`$\sum_{k=1}^{g-1} \lvert \hat y_k \rvert \le 2\sum_{1 \le k \le g/2} e^{-8t(1-t)k^2m/g^2} \lt \phi_{gm}(t)$.`,
	Checks: fourierChecks(16, math.MaxInt),
	Decoys: []Decoy{{Name: "20 for 16 in y", Checks: fourierChecks(20, math.MaxInt).Reading("20", "16")}},
}

var lemma3FourierAsPrinted = Claim{
	ID: "lemma-3.fourier.as-printed", Title: "The strict inequality, as printed", Place: "Section 3, before (3.5)", Standing: Misprinted,
	Source: check.Here(), Coq: "modulus_as_printed_false",
	Statement: `For $0 \le k \le g/2$, $1-16t(1-t)k^2/g^2 \lt e^{-16t(1-t)k^2/g^2}$. (The sides are equal at $k=0$ and at $t=0$ or 1.)`,
	Checks:    fourierChecks(16, 0),
	Decoys:    []Decoy{{Name: "strict from k = 1, for every t", Checks: fourierChecks(16, 1)}},
}

// transformHolds works with polynomials in x = ω, modulo x^g − 1.
func transformHolds(is *check.T, c check.Case) {
	m, g, t := c.M, c.G, c.T
	x := func(k int) rat.Cyclic { return rat.Monomial(g, k) }
	factor := func(k int) rat.Cyclic { return x(k).Scale(t).Plus(x(0).Scale(rat.Complement(t))) } // x^k t + 1 − t

	product := x(0)
	for range m {
		product = product.Times(factor(1))
	}
	// Putting ω^k for x gives (3.3) for every k.
	is.EqualText("(3.3) Σ y_j x^j = (xt + 1 − t)^m", fmt.Sprint(law.Residues(m, t, 0, 1, g).Chances()), fmt.Sprint(product))
	for k := range g {
		sines := x(0).Scale(rat.Int(2)).Plus(x(k).Plus(x(-k)).Scale(rat.Int(-1))) // 4 sin²(πk/g)
		square, want := factor(k).Times(factor(-k)), x(0).Plus(sines.Scale(rat.Neg(rat.Spread(t))))
		is.EqualText("(3.4) |ω^k t + 1 − t|² = 1 − 4t(1−t) sin²(πk/g), at k=%d", fmt.Sprint(square), fmt.Sprint(want), k)
	}
}

// chainHolds wants 1 − y < e^−y where y > 0, and for every t from k = strictFrom on.
func chainHolds(is *check.T, c check.Case, factor, strictFrom int) {
	m, g, spread := c.M, c.G, rat.Spread(c.T)
	y := func(k int) *big.Rat { return rat.Mul(spread, rat.Frac(factor*k*k, g*g)) }
	term := func(k int) check.Enclosure { return check.Rat(rat.Mul(y(k), rat.Frac(-m, 2))).Exp() }
	atHalf := rat.Complement(rat.Mul(rat.Int(4), spread))
	square := func(k int) check.Enclosure { // |ω^k t + 1 − t|²
		if 2*k == g {
			return check.Rat(atHalf)
		}
		return check.Int(1).Sub(check.Rat(rat.Complement(atHalf)).Mul(check.SinPi(k, g).Pow(2)))
	}

	for k := 0; 2*k <= g; k++ {
		const first = "|ω^k t + 1 − t|² ≤ 1 − y, with y = 16t(1−t)k²/g², at k=%d"
		if 2*k == g { // a tie, which only rationals can decide
			is.AtMostRat(first, atHalf, rat.Complement(y(k)), k)
		} else {
			is.AtMost(first, square(k), check.Rat(rat.Complement(y(k))), k)
		}
		if line, curve := check.Rat(rat.Complement(y(k))), check.Rat(y(k)).Neg().Exp(); k >= strictFrom || y(k).Sign() > 0 {
			is.Below("1 − y < e^−y, at k=%d", line, curve, k)
		} else {
			is.AtMost("1 − y ≤ e^−y, at k=%d", line, curve, k)
		}
	}

	var moduli, terms check.Enclosure
	for k := 1; k < g; k++ {
		moduli = moduli.Add(square(k).Sqrt().Pow(m))
		terms = terms.Add(term(k).Mul(check.Int(2 * iverson(2*k <= g))))
	}
	is.AtMost("(3.5) Σ|ŷ_k| ≤ 2 Σ e^(−my/2), over k ≤ g/2", moduli, terms)
	// φ exceeds the finite sum by its further terms, which may be far below its rounding.
	is.Equal("[the finite sum is certainly above φ] = 0", iverson(terms.Lo > phiGM(c, 8).Hi), 0)
	is.Below("0 < the first term of φ that the finite sum leaves out", check.Int(0), term(g/2+1))
}

func fourierChecks(factor, strictFrom int) Checks {
	return func(e Effort) []Check {
		most := check.Pick(e, 10, 24)
		grid := check.Grid(check.M.Range(0, most).And(check.M.In(60)), check.G.Range(1, most), cases.Times())
		chain := func(is *check.T, c check.Case) { chainHolds(is, c, factor, strictFrom) }
		return []Check{
			check.On(grid, chain),
			check.On(grid.By(Exact), transformHolds),
			check.On(check.Draw(check.Pick(e, 50, 2000), check.M.Range(1, 200), check.G.Range(2, 300), check.Time.Denominators(1000)), chain),
		}
	}
}
