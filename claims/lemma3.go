package claims

import (
	"fmt"
	"math"

	"example.com/threepass/formula"
	"example.com/threepass/internal/interval"
)

var lemma3 = Claim{
	ID: "lemma-3", Title: "Lemma 3", Place: "Section 3", Equations: []string{"3.1", "3.2"}, Standing: Proved,
	Statement: `If $Y$ is binomial $(m,t)$, then $\lvert \Pr[Y \bmod g=j]-1/g \rvert \lt \phi_{gm}(t)/g$ for every $j$, where ` +
		`$\phi_{gm}(t)=2\sum_{k \ge 1} e^{-8t(1-t)k^2m/g^2}$. The series diverges where $mt(1-t)=0$.`,
	Uses:   []string{"lemma-3.fourier"},
	Checks: lemma3Checks(8),
	Decoys: []Decoy{{"20 for 8 in the exponent, just above 2π²", lemma3Checks(20)}},
}

// phi encloses (3.2), with the given factor in place of its 8.
func (b binomial) phi(factor int) interval.Interval {
	return formula.Phi(mul(b.t, complement(b.t), frac(factor*b.m, b.g*b.g)))
}

func lemma3Checks(factor int) Checks {
	holds := pure(func(b binomial) error {
		phi := b.phi(factor)
		if err := equal("φ is unbounded exactly where mt(1−t) = 0", math.IsInf(phi.Hi, 1), mul(whole(b.m), b.t, complement(b.t)).Sign() == 0); err != nil {
			return err
		}
		farthest := oddsOf(b.t).residues(b.m, 0, 1, b.g).farthest()
		if farthest.Sign() == 0 { // φ > 0, though it may be too small for a float
			return nil
		}
		return below("max_j |Pr[Y mod g = j] − 1/g| < φ/g", interval.Rat(farthest), phi.Div(interval.Int(b.g)))
	})
	return func(e Effort) []Check {
		most := pick(e, 12, 40)
		return []Check{
			over(Certified, fmt.Sprintf("m ≤ %d and m = 100, 400; g ≤ 12; %s", most, timesScope), binomials(append(span(0, most), 100, 400), 12), holds),
			random("m ≤ 1200, g ≤ 60, t with a denominator up to 1000; certified", pick(e, 200, 5000), randomBinomials(1200, 60), holds),
		}
	}
}
