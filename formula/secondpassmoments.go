package formula

import "example.com/threepass/internal/interval"

// encloseByMoments is enclose in O(period) steps, for classes much longer than the
// period's square: (S1)–(S3) of docs/proofs/best-gaps.md. From e = 1 on classPairs(e) has
// that period, so weight(x) is a quadratic plus a periodic part.
func (p runPair) encloseByMoments(h, g, period int) Enclosure {
	sums := make([]Enclosure, period)
	for e := range sums {
		sums[e] = interval.Int(p.classPairs(h, g, e+period))
	}
	start := interval.Int(p.classPairs(h, g, 0)).Sub(sums[0])
	var mu [3]Enclosure
	for k := range mu { // take out the mean, and sum what is left
		mu[k] = total(sums).Div(interval.Int(period))
		var sum Enclosure
		for e := range sums {
			sum = sum.Add(sums[e].Sub(mu[k]))
			sums[e] = sum
		}
	}
	var rest Enclosure
	for _, sum := range sums {
		rest = Enclosure{Lo: min(rest.Lo, sum.Lo), Hi: max(rest.Hi, sum.Hi)}
	}

	// r_k = Σ x^k C(m + m', m' − x) / C(m + m', m'), over x ≥ 1.
	one, half := interval.Point(1), interval.Point(0.5)
	mPrime, excess := interval.Int(p.late.size), interval.Int(p.early.size-p.late.size)
	r0 := wallis(max(p.early.size, p.late.size)).Sub(one).Sub(excess).Mul(half)
	r1 := mPrime.Sub(excess.Mul(r0)).Mul(half)
	r2 := mPrime.Mul(one.Add(r0)).Sub(one.Add(excess).Mul(r1)).Mul(half)
	return mu[0].Mul(r2.Add(r1)).Mul(half).Add(mu[1].Add(start).Mul(r1)).Add(mu[2].Mul(r0)).Add(rest)
}
