package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
)

var lemma7DeMoivre = Claim{
	ID: "lemma-7.de-moivre", Title: "De Moivre's formula", Place: "Section 7, proof of Lemma 7", Equations: []string{"7.4"}, Standing: Proved,
	Source: check.Here(), Coq: "formula_7_4",
	Statement: `With $k=\lceil mp \rceil$, $\mathrm{E}\lvert Z-mp \rvert=2k\binom{m}{k}p^k(1-p)^{m+1-k}$, whether or not $mp$ is an integer.`,
	Checks:    cases.Try(smallBinomials, deMoivreHolds(rat.Ceiling)),
	Decoys:    []Decoy{check.Swap("⌊mp⌋", "⌈mp⌉", cases.Try(smallBinomials, deMoivreHolds(rat.Floor)))},
}

var lemma7Shift = Claim{
	ID: "lemma-7.shift", Title: "From mp to a nearby point", Place: "Section 7, proof of Lemma 7", Equations: []string{"7.6"}, Standing: Proved,
	Source: check.Here(),
	Statement: `If $\lfloor mp \rfloor \le a \le \lceil mp \rceil$, then ` +
		`$\mathrm{E}\lvert Z-a \rvert=\mathrm{E}\lvert Z-mp \rvert+(mp-a)(1-2\Pr[Z \le mp])$.`,
	Checks: cases.Try(smallBinomials, shiftHolds(0)),
	Decoys: []Decoy{{Name: "a down to ⌊mp⌋ − 1", Checks: cases.Try(smallBinomials, shiftHolds(1))}},
}

func deMoivreHolds(round rounding) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		m, p, k := c.M, c.P, rat.Whole(round(binomialMean(c)))
		mean, _ := law.Deviation(m, p, binomialMean(c))
		deMoivre := rat.Mul(rat.Int(2*k), rat.Binomial(m, k), rat.Pow(p, k), rat.Pow(rat.Complement(p), m+1-k))
		is.EqualRat("(7.4) E|Z − mp| = 2k C(m, k) p^k (1−p)^(m+1−k), with k = ⌈mp⌉", mean, deMoivre)
	}
}

// shiftHolds tries a at both ends, and at each fifth between.
func shiftHolds(beyond int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		mp := binomialMean(c)
		atMean, chance := law.Deviation(c.M, c.P, mp)
		low, high := rat.Sub(rat.Floor(mp), rat.Int(beyond)), rat.Ceiling(mp)
		for fifths := range 6 {
			a := rat.Add(low, rat.Mul(rat.Sub(high, low), rat.Frac(fifths, 5)))
			mean, _ := law.Deviation(c.M, c.P, a)
			shift := rat.Mul(rat.Sub(mp, a), rat.Complement(rat.Add(chance, chance)))
			is.EqualRat("(7.6) E|Z − a| = E|Z − mp| + (mp − a)(1 − 2 Pr[Z ≤ mp])", mean, rat.Add(atMean, shift))
			is.Where(func() string { return "a=" + a.RatString() })
		}
	}
}

func smallBinomials(e Effort) []check.Source[check.Case] {
	return cases.Of(
		check.Grid(check.M.Range(0, check.Pick(e, 30, 100)), check.Chance.Denominators(check.Pick(e, 10, 20))).By(Exact),
		check.Draw(check.Pick(e, 30, 500), check.M.Range(31, 500), check.Chance.Denominators(1000)),
	)
}
