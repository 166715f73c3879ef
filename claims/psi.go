package claims

import (
	"cmp"
	"context"
	"fmt"
	"math/big"

	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
)

var psi = Claim{
	ID: "psi", Title: "ψ as a sum of mean deviations", Place: "Section 7", Equations: []string{"7.1"}, Standing: Proved,
	Statement: `$\psi(h,g)=\frac12 \sum_{d=1}^{g-1} \mathrm{E}\lvert Z(h-1,d/g)-\lfloor hd/g \rfloor \rvert$, where $Z(m,p)$ is binomial. ` +
		`The program's fast $\psi$ equals this, and (0.2) summed term by term.`,
	Uses:   []string{"lemma-4"},
	Checks: psiChecks(floorOffset),
	Decoys: []Decoy{{"⌈hd/g⌉ for ⌊hd/g⌋", psiChecks(ceilingOffset)}},
}

func psiChecks(f offset) Checks {
	holds := func(ctx context.Context, p gaps) error {
		fast, err := formula.Psi(ctx, p.h, p.g)
		if err != nil {
			return err
		}
		byTerms, byTrials := new(big.Rat), new(big.Rat)
		for d := 1; d < p.g; d++ {
			offset := f(p.h, d, p.g)
			mean, _ := deviation(p.h-1, frac(d, p.g), whole(offset))
			z := law{integer.Big(p.g - d), integer.Big(d)}.repeated(p.h - 1) // a sum of h − 1 trials
			byTerms, byTrials = add(byTerms, mean), add(byTrials, z.mean(func(r int) int { return integer.Abs(r - offset) }))
		}
		return cmp.Or(equalRats("ψ = (0.2)", fast, mul(byTerms, frac(1, 2))), equalRats("ψ = (7.1)", fast, mul(byTrials, frac(1, 2))))
	}
	return func(e Effort) []Check {
		most, large := pick(e, 20, 50), pick(e, []gaps{{145, 12}, {301, 2}}, []gaps{{901, 30}, {1031, 2}})
		return []Check{over(Exact, fmt.Sprintf("coprime h, g ≤ %d and %s", most, listed(large)), append(coprime(most, most), large...), holds)}
	}
}
