package claims

import (
	"cmp"
	"fmt"
	"math/big"
)

var corollary9 = Claim{
	ID: "corollary-9", Title: "The running time", Place: "Section 9, corollary; section 10", Standing: Proved,
	Statement: `With $h=\Theta(n^{7/15})$ and $g=\Theta(n^{1/5})$ coprime, Theorem 2 bounds the running time by $O(n^{23/15})$, and with ` +
		`$c=1$ no other exponents make its bounds smaller. Either conjecture gives $O(n^{3/2})$, with exponents $1/2$ and $1/4$.`,
	Uses: []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: exponentChecks(
		choice{theorem2Terms, exponents(0, 7, 3, 15), frac(23, 15), []int{7, 6, 0, 0, 2}},
		choice{conjecture1Terms, exponents(0, 2, 1, 4), frac(3, 2), nil},
		choice{conjecture2Terms, exponents(0, 2, 1, 4), frac(3, 2), nil},
	),
	Decoys: []Decoy{{"3/2 at (1/2, 1/4) with no conjecture", exponentChecks(choice{theorem2Terms, exponents(0, 2, 1, 4), frac(3, 2), nil})}},
}

var corollary9AsPrinted = Claim{
	ID: "corollary-9.as-printed", Title: "The running time, as the abstract has it", Place: "Abstract", Standing: Misprinted,
	Statement: `With $h=\Theta(n^{7/15})$ and $g=\Theta(h^{1/5})$ the running time is $O(n^{23/15})$. ` +
		`(The second pass's main term is then $n^{41/25}$; the corollary has $g=\Theta(n^{1/5})$.)`,
	Checks: exponentChecks(choice{theorem2Terms, exponents(0, 35, 7, 75), frac(23, 15), nil}),
	Decoys: []Decoy{{"g = Θ(h^(2/5))", exponentChecks(choice{theorem2Terms, exponents(0, 35, 14, 75), frac(23, 15), nil})}},
}

var corollary9CommonFactor = Claim{
	ID: "corollary-9.common-factor", Title: "A growing common factor", Place: "Not in the paper; from Theorem 2", Standing: Added,
	Statement: `Provided that Theorem 2's constants do not depend on $c$, the choice $c=n^{1/27}$, $h=n^{4/9}$, $g=n^{5/27}$ gives ` +
		`the running time $O(n^{41/27})$, which is below $n^{23/15}$; and no choice makes its bounds smaller. The proviso is not checked.`,
	Uses:   []string{"theorem-2.first", "theorem-2.second", "theorem-2.third", "corollary-7"},
	Checks: exponentChecks(choice{factorTerms, exponents(1, 12, 5, 27), frac(41, 27), []int{7, 6, 0, 0, 2, 12, 0}}),
	Decoys: []Decoy{{"c = n^(2/27)", exponentChecks(choice{factorTerms, exponents(2, 12, 5, 27), frac(41, 27), nil})}},
}

// A term of the running time is the square root of n^a c^b h^c g^d: it holds twice
// each exponent.
type term [4]int

var (
	// (9.1); the two terms of (9.2); and ψn, by (7.7).
	conjecture2Terms = []term{{4, -2, -2, 0}, {3, -1, 1, -2}, {2, 0, 2, 0}, {2, 0, 1, 2}}
	conjecture1Terms = append(conjecture2Terms[:4:4], term{0, 0, 3, 6})
	theorem2Terms    = append(conjecture2Terms[:4:4], term{0, 4, 4, 6})
	factorTerms      = append(theorem2Terms[:5:5], term{3, 1, 0, 0}, term{2, 2, 1, 2}) // those of (9.3) with c − 1
)

// exponents gives n, c, h and g as powers of n.
func exponents(c, h, g, denominator int) [4]*big.Rat {
	return [4]*big.Rat{whole(1), frac(c, denominator), frac(h, denominator), frac(g, denominator)}
}

// choice says that the terms, at some exponents, have no exponent above the stated one.
type choice struct {
	terms    []term
	at       [4]*big.Rat
	exponent *big.Rat
	// If there are weights, the choice is the best: their mean of the terms has the same
	// exponent whatever the free gaps are, and no maximum is below a mean.
	weights []int
}

func (c choice) String() string {
	return fmt.Sprintf("c=n^(%s) h=n^(%s) g=n^(%s)", c.at[1].RatString(), c.at[2].RatString(), c.at[3].RatString())
}

func exponentChecks(choices ...choice) Checks {
	return func(Effort) []Check {
		scope := "each choice of exponents"
		if choices[0].weights != nil {
			scope += "; that the first is best, by a dual certificate over all real exponents"
		}
		return []Check{over(Exact, scope, choices, pure(choice.holds))}
	}
}

func (c choice) holds() error {
	greatest := whole(0)
	for _, t := range c.terms {
		exponent := whole(0)
		for i, twice := range t {
			exponent = add(exponent, mul(frac(twice, 2), c.at[i]))
		}
		if exponent.Cmp(greatest) > 0 {
			greatest = exponent
		}
	}
	err := atMostRat("the greatest exponent ≤ the stated one", greatest, c.exponent)
	if c.weights == nil {
		return err
	}
	var mean term
	for k, weight := range c.weights {
		for i, twice := range c.terms[k] {
			mean[i] += weight * twice
		}
	}
	fixedC := c.at[1].Sign() == 0
	if mean[1] != 0 && !fixedC || mean[2] != 0 || mean[3] != 0 || frac(mean[0], 2*sumOf(c.weights)).Cmp(c.exponent) != 0 {
		return cmp.Or(err, error(&unsettled{"the weights do not show that the choice is the best"}))
	}
	return err
}
