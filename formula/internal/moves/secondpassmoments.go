package moves

import (
	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// encloseByMoments is enclose in O(period) steps, for classes much longer than the
// period's square: (P1)–(P3) of docs/proofs/best-gaps.md. From e = 1 on classPairs(e) has
// that period, so weight(x) is a quadratic plus a periodic part.
func (p RunPair) encloseByMoments(h, g, period int) interval.Interval {
	sums := make([]interval.Interval, period)
	for e := range sums {
		sums[e] = interval.Int(p.ClassPairs(h, g, e+period))
	}
	start := interval.Int(p.ClassPairs(h, g, 0)).Sub(sums[0])
	var mu [3]interval.Interval
	for k := range mu { // take out the mean, and sum what is left
		mu[k] = numeric.Sum(sums).Div(interval.Int(period))
		var sum interval.Interval
		for e := range sums {
			sum = sum.Add(sums[e].Sub(mu[k]))
			sums[e] = sum
		}
	}
	var rest interval.Interval
	for _, sum := range sums {
		rest = interval.Interval{Lo: min(rest.Lo, sum.Lo), Hi: max(rest.Hi, sum.Hi)}
	}

	// r_k = Σ x^k C(m + m', m' − x) / C(m + m', m'), over x ≥ 1.
	one, half := interval.Point(1), interval.Point(0.5)
	mPrime, excess := interval.Int(p.Late.Size), interval.Int(p.Early.Size-p.Late.Size)
	r0 := wallis(max(p.Early.Size, p.Late.Size)).Sub(one).Sub(excess).Mul(half)
	r1 := mPrime.Sub(excess.Mul(r0)).Mul(half)
	r2 := mPrime.Mul(one.Add(r0)).Sub(one.Add(excess).Mul(r1)).Mul(half)
	return mu[0].Mul(r2.Add(r1)).Mul(half).Add(mu[1].Add(start).Mul(r1)).Add(mu[2].Mul(r0)).Add(rest)
}
