package claims

import (
	"fmt"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/relation"
)

var lemma3Fourier = Claim{
	ID: "lemma-3.fourier", Title: "Lemma 3, the Fourier bounds", Place: "Section 3, proof of Lemma 3",
	Equations: []string{"3.3", "3.4", "3.5"}, Standing: Proved,
	Source: check.Here(), Coq: "modulus_corrected", CoqNote: "only the bounds 1 − y and exp(−y)",
	Statement: `With $\omega=e^{2\pi i/g}$, the law of $Y \bmod g$ has the transform $\hat y_k=(\omega^k t+1-t)^m$, ` +
		`and $\lvert \omega^k t+1-t \rvert^2=1-4t(1-t)\sin^2(\pi k/g)$. For $0 \le k \le g/2$, @; and @ unless ` +
		`$y=0$. Hence $S=\sum_{k=1}^{g-1} \lvert \hat y_k \rvert$ has @, where ` +
		`$G(x,g)=\sum_{1 \le k \le g/2} e^{-xk^2}$. That is below $\phi_{gm}(t)$, whose next term has @.`,
	Checks: func(e Effort) []Check { return []Check{check.On(fourierGrid(e).By(Exact), transformHolds)} },
}.Stating(check.Formula{
	Let: fourierY, Holds: []string{"1 − 4t(1 − t)sin(πk/g)² ≤ 1 − y ≤ exp(−y)"},
	Parts: frequenciesFrom(0), Cases: fourierCases,
	Wrong: []check.Edit{check.Put("20", "16").Named("20 for 16 in y")},
}, strictLine(frequenciesWithPositiveY), check.Formula{
	Let:   []string{"x = " + lemma3Exponent},
	Holds: []string{"(3.5): S ≤ 2G(x, g)", "0 < exp(−x(⌊g/2⌋ + 1)²)"},
	Names: check.Names{"S": sumOfModuli}, Cases: fourierCases,
	Functions: function("G", "x g", func(x []*big.Rat) relation.Value {
		return enclosed(firstTerms(x[0], small(x[1])))
	}),
	Wrong: []check.Edit{check.Put("G(x", "2G(x").Named("(3.5) without its 2")},
})

var lemma3FourierAsPrinted = Claim{
	ID: "lemma-3.fourier.as-printed", Title: "The strict inequality, as printed",
	Place: "Section 3, before (3.5)", Standing: Misprinted,
	Source: check.Here(), Coq: "modulus_as_printed_false",
	Statement: `For $0 \le k \le g/2$, @. (The sides are equal at $k=0$ and at $t=0$ or 1.)`,
	Decoys:    []Decoy{{Name: "strict from k = 1, for every t", Checks: strictLine(frequenciesFrom(1)).Checks}},
}.Stating(strictLine(frequenciesFrom(0)))

var fourierY = []string{"y = 16t(1 − t)k²/g²"}

func strictLine(frequencies check.Parts) check.Formula {
	return check.Formula{Let: fourierY, Holds: []string{"1 − y < exp(−y)"}, Parts: frequencies, Cases: fourierCases}
}

func frequenciesFrom(least int) check.Parts {
	return table(func(_ *check.T, c check.Case) []row { return frequencies(least, c.G) }, "k", "k", "sin(πk/g)")
}

var frequenciesWithPositiveY = table(func(_ *check.T, c check.Case) []row {
	if rat.Spread(c.T).Sign() == 0 {
		return nil
	}
	return frequencies(1, c.G)
}, "k", "k", "sin(πk/g)")

// frequencies gives k and sin(πk/g), for k up to g/2.
func frequencies(least, g int) (rows []row) {
	for k := least; 2*k <= g; k++ {
		rows = append(rows, row{whole(k), sine(k, g)})
	}
	return rows
}

// sine is sin(πk/g). It is exact at 0 and 1, where the bounds are ties.
func sine(k, g int) relation.Value {
	if k == 0 || 2*k == g {
		return whole(2 * k / g)
	}
	return enclosed(check.SinPi(k, g))
}

// sumOfModuli is Σ|ŷ_k|, by (3.3) and (3.4).
func sumOfModuli(is *check.T, c check.Case) relation.Value {
	finiteSumIsNotAbovePhi(is, c)
	var sum check.Enclosure
	depth := check.Rat(rat.Mul(rat.Int(4), rat.Spread(c.T)))
	for k := 1; k < c.G; k++ {
		square := check.Int(1).Sub(depth.Mul(sine(k, c.G).Pow(2)))
		sum = sum.Add(square.Sqrt().Pow(c.M))
	}
	return enclosed(sum)
}

// firstTerms is G(x, g).
func firstTerms(x *big.Rat, g int) (sum check.Enclosure) {
	for k := 1; 2*k <= g; k++ {
		sum = sum.Add(check.Rat(rat.Mul(x, rat.Int(-k*k))).Exp())
	}
	return sum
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
	chances := law.Residues(m, t, 0, 1, g).Chances()
	is.EqualText("(3.3) Σ y_j x^j = (xt + 1 − t)^m", fmt.Sprint(chances), fmt.Sprint(product))
	for k := range g {
		sines := x(0).Scale(rat.Int(2)).Plus(x(k).Plus(x(-k)).Scale(rat.Int(-1))) // 4 sin²(πk/g)
		square, want := factor(k).Times(factor(-k)), x(0).Plus(sines.Scale(rat.Neg(rat.Spread(t))))
		is.EqualText("(3.4) |ω^k t + 1 − t|² = 1 − 4t(1−t) sin²(πk/g), at k=%d",
			fmt.Sprint(square), fmt.Sprint(want), k)
	}
}

// finiteSumIsNotAbovePhi can ask no more, since the further terms of φ may be far below its rounding.
func finiteSumIsNotAbovePhi(is *check.T, c check.Case) {
	sum := firstTerms(lemma3X(c), c.G).Mul(check.Int(2))
	is.Equal("[the finite sum is certainly above φ] = 0", iverson(sum.Lo > phiGM(c).Hi), 0)
}

func fourierGrid(e Effort) check.Source[check.Case] {
	most := check.Pick(e, 10, 24)
	return check.Grid(check.M.Range(0, most).And(check.M.In(60)), check.G.Range(1, most), cases.Times())
}

func fourierCases(e Effort) []check.Source[check.Case] {
	return cases.Of(fourierGrid(e), check.Draw(check.Pick(e, 50, 2000),
		check.M.Range(1, 200), check.G.Range(2, 300), check.Time.Denominators(1000)))
}
