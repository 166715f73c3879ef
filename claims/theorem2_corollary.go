package claims

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/asymptotic"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/relation"
)

var theorem2Corollary = Claim{
	ID: "corollary-9", Title: "The running time", Place: "Section 9, corollary; section 10", Standing: Proved,
	Source: check.Here(), Coq: "corollary_9", CoqNote: "only the bound O(n^(23/15))",
	Statement: fmt.Sprintf(`With $h=\Theta(n^{%s})$ and $g=\Theta(n^{%s})$ coprime, Theorem 2 bounds the running time `+
		`by $O(n^{%s})$, and with $c=1$ no other exponents make its bounds smaller. Either conjecture gives `+
		`$O(n^{%s})$, with exponents $%s$ and $%s$. The proof prints the exponents of five terms of Theorem 2: `+
		`@ for the first pass, @ and @ for the second and its error, and @ and @ for the third and its error.`,
		section9.h, section9.g, section9.time, section10.time, section10.h, section10.g),
	Uses: []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: timeChecks(
		section9,
		section10.withErrors("g³h^(3/2)"), // the first conjecture
		section10,                         // the second
	),
	Decoys: []Decoy{
		{Name: "3/2 at (1/2, 1/4) with no conjecture", Checks: timeChecks(section10.withErrors(thirdPass.Error...))},
		{
			Name:   "(2/5, 1/5) is the best",
			Checks: timeChecks(runningTime{errors: thirdPass.Error, h: "2/5", g: "1/5", time: "8/5", best: true}),
		},
	},
}.Stating(check.Formula{
	Holds: []string{"A = 2 − 7/15", "B = 3/2 + 7/30 − 1/5", "B' = 1 + 7/15", "C = 1 + 1/5 + 7/30", "C' = 3/5 + 14/15"},
	Names: check.Names{
		"A": exponentOf(firstPass.Main[0]),
		"B": exponentOf(secondPass.Main[0]), "B'": exponentOf(secondPass.Error[0]),
		"C": exponentOf(thirdPass.Main[0]), "C'": exponentOf(thirdPass.Error[1]),
	},
	Cases: check.Cases(check.Grid(check.C.In(1)).By(Exact)), Wrong: []check.Edit{check.Put("7/15", "7/30")},
})

var theorem2CorollaryAsPrinted = Claim{
	ID: "corollary-9.as-printed", Title: "The running time, as the abstract has it",
	Place: "Abstract", Standing: Misprinted,
	Source: check.Here(), Coq: "abstract_as_printed_false",
	Statement: fmt.Sprintf(`With $h=\Theta(n^{%s})$ and $g=\Theta(h^{%s})$ the running time is $O(n^{%s})$. `+
		`(The second pass's main term is then $n^{41/25}$; the corollary has $g=\Theta(n^{%[2]s})$.)`,
		section9.h, section9.g, section9.time),
	Checks: timeChecks(section9.withGAPowerOfH(section9.g)),
	Decoys: []Decoy{{Name: "g = Θ(h^(2/5))", Checks: timeChecks(section9.withGAPowerOfH("2/5"))}},
}

var theorem2CorollaryCommonFactor = Claim{
	ID: "corollary-9.common-factor", Title: "A growing common factor",
	Place: "Not in the paper; from Theorem 2", Standing: Added,
	Source: check.Here(),
	Statement: fmt.Sprintf(`Since Theorem 2's constants do not depend on $c$, the choice $c=n^{%s}$, `+
		`$h=n^{%s}$, $g=n^{%s}$ gives the running time $O(n^{%s})$, which is below $n^{%s}$; and no choice makes `+
		`its bounds smaller. Coq proves Theorem 2 with one constant for all $c$; the check is of the exponents.`,
		growingFactor.c, growingFactor.h, growingFactor.g, growingFactor.time, section9.time),
	Uses:   []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: timeChecks(growingFactor),
	Decoys: []Decoy{{Name: "c = n^(2/27)", Checks: timeChecks(growingFactor.withC("2/27"))}},
}

var (
	section9      = runningTime{errors: thirdPass.Error, h: "7/15", g: "1/5", time: "23/15", best: true}
	section10     = runningTime{h: "1/2", g: "1/4", time: "3/2"}
	growingFactor = runningTime{errors: thirdPass.Error, c: "1/27", h: "4/9", g: "5/27", time: "41/27", best: true}
)

// A power is a fraction, as the statement prints it.
type power string

func (p power) value() *big.Rat {
	value, _ := new(big.Rat).SetString(string(p))
	return value
}

// runningTime says that with c, h and g at some powers of n, the time is O(n^time).
type runningTime struct {
	errors  []asymptotic.Term // those of the third pass
	c, h, g power             // c is empty for c = 1
	time    power
	best    bool // no other powers give less
}

func (r runningTime) String() string {
	return fmt.Sprintf("c=n^(%s) h=n^(%s) g=n^(%s)", cmp.Or(r.c, "0"), r.h, r.g)
}

func (r runningTime) withErrors(terms ...asymptotic.Term) runningTime {
	r.errors = terms
	return r
}

func (r runningTime) withC(c power) runningTime {
	r.c = c
	return r
}

func (r runningTime) withGAPowerOfH(p power) runningTime {
	r.g = power(rat.Mul(r.h.value(), p.value()).RatString())
	return r
}

// terms are Theorem 2's own, with (7.7) for ψ.
func (r runningTime) terms() (terms []asymptotic.Term) {
	all := slices.Concat(firstPass.Main, firstPass.Error, secondPass.Main, secondPass.Error, thirdPass.Main, r.errors)
	for _, term := range all {
		if r.c != "" || !strings.Contains(string(term), "(c−1)") {
			terms = append(terms, withPsi(term))
		}
	}
	return terms
}

func runningTimeHolds(is *check.T, r runningTime) {
	free, powers := "hg", []*big.Rat{r.h.value(), r.g.value()}
	if r.c != "" {
		free, powers = "hgc", append(powers, r.c.value())
	}
	var exponents []asymptotic.Line // of each term, as a function of the powers
	for _, term := range r.terms() {
		exponents = append(exponents, term.Exponent(free))
	}
	is.AtMostRat("the greatest exponent ≤ the stated one", asymptotic.Highest(exponents, powers), r.time.value())
	if r.best {
		is.EqualRat("the least such exponent, over all real powers = the stated one",
			asymptotic.Minimax(exponents), r.time.value())
	}
}

// exponentOf is a term's power of n, with section 9's gaps.
func exponentOf(term asymptotic.Term) check.Quantity {
	return func(*check.T, check.Case) relation.Value {
		powers := []*big.Rat{section9.h.value(), section9.g.value()}
		return exactly(asymptotic.Highest([]asymptotic.Line{withPsi(term).Exponent("hg")}, powers))
	}
}

// withPsi puts the main term of (7.7) for ψ.
func withPsi(term asymptotic.Term) asymptotic.Term {
	return term.With("("+string(psiAsymptotic.Main[0])+")", "ψ")
}

func timeChecks(choices ...runningTime) Checks {
	return check.Always(check.On(check.List(choices...).By(Exact), runningTimeHolds))
}
