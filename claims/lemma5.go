package claims

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/flow"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/formula"
)

var lemma5 = Claim{
	ID: "lemma-5", Title: "Lemma 5",
	Place: "Section 5", Equations: []string{"5.3", "5.4", "5.5", "5.6"}, Standing: Proved,
	Source: check.Here(), Coq: "lemma_5", CoqNote: "the lemma, not its proof's network",
	Statement: `For probability vectors $p$ and $p^{\ast}$ of length $m$ there are $p'_{ij} \ge 0$ with row sums ` +
		`$p_i$, column sums $p^{\ast}_j$, and $\sum_{i \ne j} p'_{ij}=1-\sum_j p'_{jj}=(` + lemma5Half.RatString() +
		`) \sum_j \lvert p_j-p^{\ast}_j \rvert$. The proof's network carries that much flow.`,
	Checks: lemma5Checks(lemma5Half),
	Decoys: []Decoy{decoy.Named("(5.5) without its 1/2", "Σ|p_j", "½ Σ|p_j", lemma5Checks(rat.Int(1)))},
}

var lemma5Half = rat.Frac(1, 2)

// couple checks (5.3) and (5.4) for Lemma 5's matrix, and returns it with its mass off
// the diagonal.
func couple(is *check.T, p, pStar []*big.Rat) (pPrime [][]*big.Rat, moved *big.Rat) {
	pPrime, moved = check.Must(formula.Coupling(p, pStar)), new(big.Rat)
	for i, row := range pPrime {
		column := new(big.Rat)
		for j, entry := range row {
			is.AtMostInt("0 ≤ the sign of p'_ij, at i=%d j=%d", 0, entry.Sign(), i, j)
			column.Add(column, pPrime[j][i])
			if i != j {
				moved.Add(moved, entry)
			}
		}
		is.EqualRat("(5.3) Σ_j p'_ij = p_i, at i=%d", rat.Add(row...), p[i], i)
		is.EqualRat("(5.4) Σ_i p'_ij = p*_j, at j=%d", column, pStar[i], i)
	}
	return pPrime, moved
}

func lemma5Holds(is *check.T, p, pStar []*big.Rat, half *big.Rat) {
	m := len(p)
	pPrime, moved := couple(is, p, pStar)
	diagonal, apart := new(big.Rat), new(big.Rat)
	network, s, t := flow.NewNetwork(2*m+2), 2*m, 2*m+1 // v_j is node j, and v*_j node m + j
	for j := range m {
		least := rat.Min(p[j], pStar[j])
		is.EqualRat("p'_jj = min(p_j, p*_j), at j=%d", pPrime[j][j], least, j)
		diagonal.Add(diagonal, least)
		apart.Add(apart, rat.Mul(half, rat.Distance(p[j], pStar[j])))
		network[s][j], network[m+j][t] = rat.Sub(p[j], least), rat.Sub(pStar[j], least)
		for i := range m {
			network[i][m+j] = rat.Int(2) // more than any flow
		}
	}
	is.EqualRat("(5.5) the sum of p'_ij over i ≠ j = ½ Σ|p_j − p*_j|", moved, apart)
	is.EqualRat("(5.6) Σ p'_jj = 1 − ½ Σ|p_j − p*_j|", diagonal, rat.Complement(apart))
	is.EqualRat("the greatest flow = the mass to move", network.Max(s, t), moved)
}

func lemma5Checks(half *big.Rat) Checks {
	holds := func(is *check.T, w cases.TwoLaws) {
		lemma5Holds(is, law.Of(w.P...).Chances(), law.Of(w.PStar...).Chances(), half)
	}
	everySmallPair := func(is *check.T, c check.Case) { cases.SmallLaws(is, c.M, holds) }
	return func(e Effort) []Check {
		return []Check{
			check.On(check.Grid(check.M.Range(1, check.Pick(e, 3, 4))).By(Exact), everySmallPair),
			check.On(cases.RandomLaws(check.Pick(e, 200, 3000)), holds),
		}
	}
}
