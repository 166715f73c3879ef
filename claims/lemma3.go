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

var lemma3 = Claim{
	ID: "lemma-3", Title: "Lemma 3", Place: "Section 3", Equations: []string{"3.1", "3.2"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_3",
	Statement: `If $Y$ is binomial $(m,t)$, then $J=Y \bmod g$ has @ for every $j$. The series ` + seriesTeX +
		` diverges where $mt(1-t)=0$.`,
	Uses: []string{"lemma-3.fourier"},
}.Stating(check.Formula{
	Let:   []string{"φ = F(" + lemma3Exponent + ")"},
	Holds: []string{"(3.1): |Pr[J = j] − 1/g| < φ/g"},
	Parts: table(extremeResidues, "", "Pr[J = j]"), Functions: series, Cases: lemma3Cases,
	Wrong: []check.Edit{check.Put("20t(1 − t)m/g²", lemma3Exponent).Named("20 for 8 in the exponent, just above 2π²")},
})

// The terms of (3.2) are exp(−xk²), where x is lemma3Exponent.
const lemma3Rate = 8

var lemma3Exponent = fmt.Sprint(lemma3Rate, "t(1 − t)m/g²")

func lemma3X(c check.Case) *big.Rat { return rat.Mul(varianceOfY(c), rat.Frac(lemma3Rate, c.G*c.G)) }

// phiGM encloses (3.2).
func phiGM(c check.Case) check.Enclosure { return seriesAt(lemma3X(c)) }

func varianceOfY(c check.Case) *big.Rat { return rat.Mul(rat.Int(c.M), rat.Spread(c.T)) }

// exactTrials is the most trials for which the law is found in rationals. With more, the cases keep φ
// well above the rounding.
const exactTrials = 1200

// extremeResidues gives the Pr[J = j] that is farthest from 1/g, or else the least and the greatest.
func extremeResidues(is *check.T, c check.Case) []row {
	is.Equal("(3.2) [φ is unbounded] = [mt(1−t) = 0]",
		iverson(math.IsInf(phiGM(c).Hi, 1)), iverson(varianceOfY(c).Sign() == 0))
	if c.M > exactTrials {
		chances := law.Enclose(c.M, c.T).Chances(c.G, func(Y int) int { return Y % c.G })
		least, greatest := chances[0], chances[0]
		for _, chance := range chances {
			least, greatest = least.Min(chance), greatest.Max(chance)
		}
		return []row{{enclosed(least)}, {enclosed(greatest)}}
	}
	farthest := law.Residues(c.M, c.T, 0, 1, c.G).FarthestChance()
	if farthest.Cmp(rat.Frac(1, c.G)) == 0 {
		return nil // the law is uniform; and φ > 0, though it may be too small for a float
	}
	return []row{{exactly(farthest)}}
}

func lemma3Cases(e Effort) []check.Source[check.Case] {
	few := check.M.Range(0, check.Pick(e, 12, 40)).And(check.M.In(100, 400))
	telling := check.Where("mt(1−t) ≤ 2g²", func(c check.Case) bool {
		return varianceOfY(c).Cmp(rat.Int(2*c.G*c.G)) <= 0
	})
	return cases.Of(
		check.Grid(few, check.G.Range(1, 12), cases.Times()),
		check.Draw(check.Pick(e, 200, 5000),
			check.M.Range(1, exactTrials), check.G.Range(2, 60), check.Time.Denominators(1000)),
		check.Draw(check.Pick(e, 60, 2000),
			check.M.Range(1000, 1e7), check.G.Range(2, 3000), check.Time.Denominators(1e6), telling),
	)
}
