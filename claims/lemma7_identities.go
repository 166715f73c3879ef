package claims

import (
	"cmp"
	"fmt"
	"math/big"

	"example.com/threepass/internal/integer"
)

var lemma7DeMoivre = Claim{
	ID: "lemma-7.de-moivre", Title: "De Moivre's formula", Place: "Section 7, proof of Lemma 7", Equations: []string{"7.4"}, Standing: Proved,
	Statement: `With $k=\lceil mp \rceil$, $\mathrm{E}\lvert Z-mp \rvert=2k\binom{m}{k}p^k(1-p)^{m+1-k}$, whether or not $mp$ is an integer.`,
	Checks:    deMoivreChecks(ceiling),
	Decoys:    []Decoy{{"⌊mp⌋ for ⌈mp⌉", deMoivreChecks(floor)}},
}

var lemma7Shift = Claim{
	ID: "lemma-7.shift", Title: "From mp to a nearby point", Place: "Section 7, proof of Lemma 7", Equations: []string{"7.6"}, Standing: Proved,
	Statement: `If $\lfloor mp \rfloor \le a \le \lceil mp \rceil$, then ` +
		`$\mathrm{E}\lvert Z-a \rvert=\mathrm{E}\lvert Z-mp \rvert+(mp-a)(1-2\Pr[Z \le mp])$.`,
	Checks: shiftChecks(0),
	Decoys: []Decoy{{"a down to ⌊mp⌋ − 1", shiftChecks(1)}},
}

func (b binomial) mean() *big.Rat { return mul(whole(b.m), b.t) }

// deMoivre is the right side of (7.4).
func deMoivre(b binomial, round func(*big.Rat) *big.Rat) *big.Rat {
	k := int(round(b.mean()).Num().Int64())
	return mul(whole(2*k), new(big.Rat).SetInt(integer.Binomial(b.m, k)), power(b.t, k), power(complement(b.t), b.m+1-k))
}

// onBinomials tries every m and every fraction p up to a size.
func onBinomials(detail string, predicate func(binomial) error) Checks {
	return func(e Effort) []Check {
		maxM, maxDenominator := pick(e, 30, 100), pick(e, 10, 20)
		var cases []binomial
		for m := range maxM + 1 {
			cases = append(cases, binomial{m: m, t: whole(0)})
			for _, p := range coprime(maxDenominator, maxDenominator) {
				if p.h <= p.g {
					cases = append(cases, binomial{m: m, t: frac(p.h, p.g)})
				}
			}
		}
		return []Check{over(Exact, fmt.Sprintf("m ≤ %d, every p in [0, 1] with a denominator up to %d%s", maxM, maxDenominator, detail), cases, pure(predicate))}
	}
}

func deMoivreChecks(round func(*big.Rat) *big.Rat) Checks {
	return onBinomials("", func(b binomial) error {
		mean, _ := deviation(b.m, b.t, b.mean())
		return equalRats("E|Z − mp| = (7.4)", mean, deMoivre(b, round))
	})
}

func shiftChecks(beyond int) Checks {
	return onBinomials("; a at both ends and at each fifth between", func(b binomial) (err error) {
		atMean, chance := deviation(b.m, b.t, b.mean())
		low := sub(floor(b.mean()), whole(beyond))
		for i := range 6 {
			a := add(low, mul(sub(ceiling(b.mean()), low), frac(i, 5)))
			mean, _ := deviation(b.m, b.t, a)
			err = cmp.Or(err, equalRats("(7.6), at a="+a.RatString(), mean, add(atMean, mul(sub(b.mean(), a), complement(add(chance, chance))))))
		}
		return err
	})
}
