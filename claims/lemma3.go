package claims

import (
	"math"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
)

var lemma3 = Claim{
	ID: "lemma-3", Title: "Lemma 3", Place: "Section 3", Equations: []string{"3.1", "3.2"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_3",
	Statement: `If $Y$ is binomial $(m,t)$, then $\lvert \Pr[Y \bmod g=j]-1/g \rvert \lt \phi_{gm}(t)/g$ for every $j$, where ` +
		`$\phi_{gm}(t)=2\sum_{k \ge 1} e^{-8t(1-t)k^2m/g^2}$. The series diverges where $mt(1-t)=0$.`,
	Uses:   []string{"lemma-3.fourier"},
	Checks: lemma3Checks(8),
	Decoys: []Decoy{{Name: "20 for 8 in the exponent, just above 2π²", Checks: lemma3Checks(20).Reading("−20", "−8")}},
}

const lemma3Relation = "(3.1) |Pr[Y mod g = j] − 1/g| < φ/g, with (3.2) φ = 2 Σ exp(−8t(1−t)k²m/g²)"

// phiGM encloses (3.2), with the given factor in place of its 8.
func phiGM(c check.Case, factor int) check.Enclosure {
	return formula.Phi(rat.Mul(rat.Spread(c.T), rat.Frac(factor*c.M, c.G*c.G)))
}

func lemma3Holds(factor int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		phi, variance := phiGM(c, factor), rat.Mul(rat.Int(c.M), rat.Spread(c.T))
		is.Equal("[φ is unbounded] = [mt(1−t) = 0]", iverson(math.IsInf(phi.Hi, 1)), iverson(variance.Sign() == 0))
		if farthest := law.Residues(c.M, c.T, 0, 1, c.G).Farthest(); farthest.Sign() != 0 { // φ > 0, though it may be too small for a float
			is.Inside(lemma3Relation, check.Rat(farthest), phi.Div(check.Int(c.G)))
		}
	}
}

// lemma3HoldsEnclosed is for many trials, where φ is well above the rounding.
func lemma3HoldsEnclosed(factor int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		bound := phiGM(c, factor).Div(check.Int(c.G))
		for _, chance := range law.Enclose(c.M, c.T).Chances(c.G, func(Y int) int { return Y % c.G }) {
			is.Inside(lemma3Relation, chance.Sub(check.Frac(1, c.G)), bound)
		}
	}
}

func lemma3Checks(factor int) Checks {
	telling := check.Where("mt(1−t) ≤ 2g²", func(c check.Case) bool { return rat.Mul(rat.Int(c.M), rat.Spread(c.T)).Cmp(rat.Int(2*c.G*c.G)) <= 0 })
	return func(e Effort) []Check {
		return []Check{
			check.On(check.Grid(check.M.Range(0, check.Pick(e, 12, 40)).And(check.M.In(100, 400)), check.G.Range(1, 12), cases.Times()), lemma3Holds(factor)),
			check.On(check.Draw(check.Pick(e, 200, 5000), check.M.Range(1, 1200), check.G.Range(2, 60), check.Time.Denominators(1000)), lemma3Holds(factor)),
			check.On(check.Draw(check.Pick(e, 60, 2000), check.M.Range(1000, 1e7), check.G.Range(2, 3000), check.Time.Denominators(1e6), telling), lemma3HoldsEnclosed(factor)),
		}
	}
}
