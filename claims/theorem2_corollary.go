package claims

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
)

var theorem2Corollary = Claim{
	ID: "corollary-9", Title: "The running time", Place: "Section 9, corollary; section 10", Standing: Proved,
	Source: check.Here(), Coq: "corollary_9", CoqNote: "only the bound O(n^(23/15))",
	Statement: `With $h=\Theta(n^{7/15})$ and $g=\Theta(n^{1/5})$ coprime, Theorem 2 bounds the running time by $O(n^{23/15})$, and with ` +
		`$c=1$ no other exponents make its bounds smaller. Either conjecture gives $O(n^{3/2})$, with exponents $1/2$ and $1/4$. ` +
		`The five exponents that the proof prints are those of Theorem 2's terms.`,
	Uses: []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: cases.Join(printedExponentsChecks(rat.Frac(7, 30)), timeChecks(
		runningTime{errors: thirdPass.Error, h: rat.Frac(7, 15), g: rat.Frac(1, 5), time: rat.Frac(23, 15), best: true},
		runningTime{errors: []asymptotic.Term{"g³h^(3/2)"}, h: rat.Frac(1, 2), g: rat.Frac(1, 4), time: rat.Frac(3, 2)}, // the first conjecture
		runningTime{h: rat.Frac(1, 2), g: rat.Frac(1, 4), time: rat.Frac(3, 2)},                                         // the second
	)),
	Decoys: []Decoy{
		check.Swap("7/15", "7/30", printedExponentsChecks(rat.Frac(7, 15))),
		{Name: "3/2 at (1/2, 1/4) with no conjecture", Checks: timeChecks(runningTime{errors: thirdPass.Error, h: rat.Frac(1, 2), g: rat.Frac(1, 4), time: rat.Frac(3, 2)})},
		{Name: "(2/5, 1/5) is the best", Checks: timeChecks(runningTime{errors: thirdPass.Error, h: rat.Frac(2, 5), g: rat.Frac(1, 5), time: rat.Frac(8, 5), best: true})},
	},
}

var theorem2CorollaryAsPrinted = Claim{
	ID: "corollary-9.as-printed", Title: "The running time, as the abstract has it", Place: "Abstract", Standing: Misprinted,
	Source: check.Here(), Coq: "abstract_as_printed_false",
	Statement: `With $h=\Theta(n^{7/15})$ and $g=\Theta(h^{1/5})$ the running time is $O(n^{23/15})$. ` +
		`(The second pass's main term is then $n^{41/25}$; the corollary has $g=\Theta(n^{1/5})$.)`,
	Checks: timeChecks(runningTime{errors: thirdPass.Error, h: rat.Frac(7, 15), g: rat.Frac(7, 75), time: rat.Frac(23, 15)}),
	Decoys: []Decoy{{Name: "g = Θ(h^(2/5))", Checks: timeChecks(runningTime{errors: thirdPass.Error, h: rat.Frac(7, 15), g: rat.Frac(14, 75), time: rat.Frac(23, 15)})}},
}

var theorem2CorollaryCommonFactor = Claim{
	ID: "corollary-9.common-factor", Title: "A growing common factor", Place: "Not in the paper; from Theorem 2", Standing: Added,
	Source: check.Here(),
	Statement: `Provided that Theorem 2's constants do not depend on $c$, the choice $c=n^{1/27}$, $h=n^{4/9}$, $g=n^{5/27}$ gives ` +
		`the running time $O(n^{41/27})$, which is below $n^{23/15}$; and no choice makes its bounds smaller. The proviso is not checked.`,
	Uses:   []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: timeChecks(runningTime{errors: thirdPass.Error, c: rat.Frac(1, 27), h: rat.Frac(4, 9), g: rat.Frac(5, 27), time: rat.Frac(41, 27), best: true}),
	Decoys: []Decoy{{Name: "c = n^(2/27)", Checks: timeChecks(runningTime{errors: thirdPass.Error, c: rat.Frac(2, 27), h: rat.Frac(4, 9), g: rat.Frac(5, 27), time: rat.Frac(41, 27)})}},
}

// runningTime says that with c, h and g at some powers of n, the time is O(n^time).
type runningTime struct {
	errors  []asymptotic.Term // those of the third pass
	c, h, g *big.Rat          // c is nil for c = 1
	time    *big.Rat
	best    bool // no other powers give less
}

func (r runningTime) String() string {
	return fmt.Sprintf("c=n^(%s) h=n^(%s) g=n^(%s)", cmp.Or(r.c, rat.Int(0)).RatString(), r.h.RatString(), r.g.RatString())
}

// terms are Theorem 2's own, with (7.7) for ψ.
func (r runningTime) terms() (terms []asymptotic.Term) {
	for _, term := range slices.Concat(firstPass.Main, firstPass.Error, secondPass.Main, secondPass.Error, thirdPass.Main, r.errors) {
		if r.c != nil || !strings.Contains(string(term), "(c−1)") {
			terms = append(terms, withPsi(term))
		}
	}
	return terms
}

func runningTimeHolds(is *check.T, r runningTime) {
	free, powers := "hg", []*big.Rat{r.h, r.g}
	if r.c != nil {
		free, powers = "hgc", append(powers, r.c)
	}
	var exponents []asymptotic.Line // of each term, as a function of the powers
	for _, term := range r.terms() {
		exponents = append(exponents, term.Exponent(free))
	}
	is.AtMostRat("the greatest exponent ≤ the stated one", asymptotic.Highest(exponents, powers), r.time)
	if r.best {
		is.EqualRat("the least such exponent, over all real powers = the stated one", asymptotic.Minimax(exponents), r.time)
	}
}

// printedExponentsChecks takes the exponent of √h, which the proof prints as 7/30.
func printedExponentsChecks(rootH *big.Rat) Checks {
	choice := runningTime{h: rat.Frac(7, 15), g: rat.Frac(1, 5)}
	return check.Always(check.On(check.List(choice).By(Exact), func(is *check.T, r runningTime) {
		grows := func(relation string, term asymptotic.Term, printed ...*big.Rat) {
			exponent := asymptotic.Highest([]asymptotic.Line{withPsi(term).Exponent("hg")}, []*big.Rat{r.h, r.g})
			sum := new(big.Rat)
			for _, part := range printed {
				sum.Add(sum, part)
			}
			is.EqualRat(relation, exponent, sum)
		}
		grows("the first pass has the exponent 2 − 7/15", firstPass.Main[0], rat.Int(2), rat.Frac(-7, 15))
		grows("the second has 3/2 + 7/30 − 1/5", secondPass.Main[0], rat.Frac(3, 2), rootH, rat.Frac(-1, 5))
		grows("the second's error has 1 + 7/15", secondPass.Error[0], rat.Int(1), rat.Frac(7, 15))
		grows("ψn has 1 + 1/5 + 7/30", thirdPass.Main[0], rat.Int(1), rat.Frac(1, 5), rootH)
		grows("the third's error has 3/5 + 14/15", thirdPass.Error[1], rat.Frac(3, 5), rat.Frac(14, 15))
	}))
}

// withPsi puts the main term of (7.7) for ψ.
func withPsi(term asymptotic.Term) asymptotic.Term {
	return term.With("("+string(psiAsymptotic.Main[0])+")", "ψ")
}

func timeChecks(choices ...runningTime) Checks {
	return check.Always(check.On(check.List(choices...).By(Exact), runningTimeHolds))
}
