package claims

import (
	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/truth"
	"example.com/threepass/fixtures"
	"example.com/threepass/formula"
)

var meansTable = Claim{
	ID: "table-10", Title: "Section 10's table", Place: "Section 10", Standing: Data,
	Source: check.Here(),
	Statement: `For $h=g^2+1$ and $n=g^2h$, the printed $\psi(h,g)n$ is right to three figures, and each printed mean lies within its ` +
		`rounding and four of its standard errors of the true mean.`,
	Uses:   []string{"lemma-2", "psi"},
	Checks: meansTableChecks(0),
	Decoys: []Decoy{{Name: "the true mean is ψn itself", Checks: meansTableChecks(1).Reading("|ψn − the printed mean", "|mean − the printed mean")}},
}

// tableMean encloses a row's ψn and its true mean.
func tableMean(is *check.T, c check.Case) (psiN, mean check.Enclosure) {
	psiN = check.Rat(rat.Mul(truth.Psi(is, c).Exact, rat.Int(c.N)))
	return psiN, psiN.Sub(check.Must(check.Must(formula.NewPair(c.H, c.G)).Deficit(is.Context(), c.N, 1e-9)))
}

// meansTableHolds takes the true mean to be the mean plus a multiple of the deficit.
func meansTableHolds(deficits int) func(*check.T, check.Case) {
	return func(is *check.T, c check.Case) {
		printed := fixtures.Table10()[c.G-1]
		psiN, mean := tableMean(is, c)
		mean = mean.Add(psiN.Sub(mean).Mul(check.Int(deficits)))
		standardError := fixtures.Value(printed.Sigma).Div(check.Int(max(printed.RootTrials, 1)))
		is.AtMost("|ψn − printed| ≤ its rounding", psiN.Sub(fixtures.Value(printed.PsiN)).Abs(), fixtures.Rounding(printed.PsiN))
		is.Within("|mean − the printed mean| ≤ its rounding + 4 standard errors", mean.Sub(fixtures.Value(printed.Mean)),
			fixtures.Rounding(printed.Mean).Add(standardError.Mul(check.Int(4))))
	}
}

func tableMeanIsExact(is *check.T, c check.Case) {
	_, mean := tableMean(is, c)
	is.Contains("the enclosure contains the exact mean", mean, check.Must(formula.ThirdPassMean(is.Context(), c.H, c.G, c.N)))
}

func meansTableChecks(deficits int) Checks {
	return func(e Effort) []Check {
		return []Check{
			check.On(cases.TableRows(check.G.Range(1, 32)), meansTableHolds(deficits)),
			check.On(cases.TableRows(check.G.Range(1, check.Pick(e, 4, 6))).By(Exact), tableMeanIsExact),
		}
	}
}
