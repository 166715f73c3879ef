package laterpass

import (
	"cmp"
	"slices"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// A block is a node of the quadrature in each lane. Blocks are in order of t.
type block struct {
	laws
	weights  [lanes]interval.Interval // 0 in a spare lane
	weight   interval.Interval        // their sum
	onward   float64                  // bounds the weights' sizes, summed over this block and the later ones
	decay    []float64                // bounds λ_ν^q at these nodes and the later ones, for 0 ≤ ν ≤ g/2
	lawSlack float64                  // ε: bounds each law's summed error, relative to its sum
}

// newBlocks evaluates the laws at the middle of each node's enclosure, for n ≥ h.
func (p Pass) newBlocks(n int, samples []quadrature.Sample) []block {
	byNode := func(a, b quadrature.Sample) int { return cmp.Compare(a.T.Mid(), b.T.Mid()) }
	groups := slices.Collect(slices.Chunk(slices.SortedFunc(slices.Values(samples), byNode), lanes))
	blocks, sines := make([]block, len(groups)), sinesSquared(p.g)
	var onward interval.Interval
	for i, group := range slices.Backward(groups) {
		b := &blocks[i]
		b.short = make([]lanePair, p.g)
		for lane := range lanes {
			b.setLaws(lane, n, n/p.h, group[lane%len(group)].T.Mid())
		}
		for lane, sample := range group {
			b.weights[lane], b.weight = sample.Weight, b.weight.Add(sample.Weight.Abs())
		}
		onward = onward.Add(b.weight)
		b.onward = onward.Hi
		for _, sine := range sines {
			exponent := damping(sine, interval.Point(group[0].T.Mid())).Mul(interval.Int(n / p.h))
			b.decay = append(b.decay, max(numeric.ExpNeg(numeric.Positive(exponent)).Hi, 0x1p-100))
		}
	}
	return blocks
}

func (b *block) setLaws(lane, n, q int, t float64) {
	own := binomialLaw(q-1, t, len(b.short))
	other, share := withTrial(own, t), interval.Frac(q, n)
	var otherSlack, ownSlack interval.Interval
	for y := range b.short {
		weighted := own[y].Mul(share)
		b.short[y].other[lane], b.short[y].own[lane] = other[y].Mid(), weighted.Mid()
		otherSlack, ownSlack = otherSlack.Add(radius(other[y])), ownSlack.Add(radius(weighted))
	}
	b.lawSlack = max(b.lawSlack, otherSlack.Hi, ownSlack.Div(share).Hi)
	for outcome, chance := range [2]float64{1 - t, t} {
		b.trial[outcome].other[lane], b.trial[outcome].own[lane] = chance, chance*(float64(q+1)/float64(q))
	}
}

// nodeShift is (H10): it bounds what Σ weight·F/n gains from taking each node at its middle.
func nodeShift(n, mostCost int, samples []quadrature.Sample) (sum interval.Interval) {
	for _, s := range samples {
		slope := interval.Int(n).Div(s.T.Mul(interval.Point(1).Sub(s.T))).Sqrt()
		sum = sum.Add(s.Weight.Abs().Mul(radius(s.T)).Mul(slope))
	}
	return sum.Mul(interval.Frac(mostCost, 2))
}
