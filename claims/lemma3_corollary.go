package claims

import (
	"fmt"
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/law"
)

var lemma3Corollary = Claim{
	ID: "corollary-3", Title: "The counters are nearly uniform",
	Place: "Section 3, corollary", Equations: []string{"3.6", "3.7"}, Standing: Proved,
	Source: check.Here(), Coq: "corollary_3", CoqNote: "the bound, not the count of trials",
	Statement: fmt.Sprintf(`If $n \ge %dh$, then each $J=J_{kl}(t)$ has @, and the $m$ trials of $Y_{kl}(t)$ have @; `+
		`as before, %s. For smaller $n$, $\phi=g$ and so @.`, phiFrom, seriesTeX),
	Uses: []string{"lemma-3"},
}.Stating(check.Formula{
	Let:   []string{fmt.Sprintf("φ = F(%dt(1 − t)n/g²h)", phiRate)},
	Holds: []string{"(3.6): |Pr[J = j] − 1/g| < φ/g", "(3.7): n/2h ≤ n/h − 2 ≤ m"},
	Given: fmt.Sprintf(", where n ≥ %dh", phiFrom),
	Parts: extremeCounters(true), Functions: series, Cases: lemma3CorollaryCases,
	Wrong: []check.Edit{
		check.Put("20t", "4t").Named("20 for 4 in the exponent"), check.Put("n/h − 1", "n/h − 2").Named("m ≥ n/h − 1"),
	},
}, check.Formula{
	Holds: []string{"(3.6): |Pr[J = j] − 1/g| < 1"},
	Given: fmt.Sprintf(", where n < %dh", phiFrom),
	Parts: extremeCounters(false), Cases: lemma3CorollaryCases,
	Wrong: []check.Edit{check.Put("< 1/2", "< 1").Named("g/2 for φ, at small n")},
})

// extremeCounters gives each counter's chance that is farthest from 1/g, in the cases where φ has one form.
func extremeCounters(isASeries bool) check.Parts {
	return table(func(_ *check.T, c check.Case) (rows []row) {
		if phiIsASeries(c) != isASeries {
			return nil
		}
		given := map[int]*big.Rat{} // by m, since most counters repeat a row
		for k, own := range law.Classes(c) {
			m, chance := law.Trials(c, k, own), law.Counter(c, k, own).FarthestChance()
			if before := given[m]; before == nil || before.Cmp(chance) != 0 {
				given[m] = chance
				rows = append(rows, row{whole(k), whole(m), exactly(chance)})
			}
		}
		return rows
	}, "k", "k", "m", "Pr[J = j]")
}

func lemma3CorollaryCases(e Effort) []check.Source[check.Case] {
	return cases.Moments(check.Pick(e, 6, 12), check.Pick(e, 7, 12), check.Pick(e, 100, 2000))
}
