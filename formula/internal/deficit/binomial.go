package deficit

import (
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// binomialLaws sets laws[0], laws[1] and laws[2] to the laws mod g of binomial
// variables with q + 1, q and max(q − 1, 0) trials and chance 0 < t < 1. It returns ε
// of docs/methods/error-analysis.md, which bounds each law's summed error at every point of t.
func binomialLaws(laws [3][]float64, q int, t interval.Interval) interval.Interval {
	chance, fewest, m := t.Mid(), laws[2], max(q-1, 0)
	mean := float64(m) * chance
	centre, reach := int(mean), int(10*math.Sqrt(mean))+37 // less than 10^−21 lies beyond

	// Weights relative to the centre's, from the ratio of neighbours.
	clear(fewest)
	g, odds := len(fewest), chance/(1-chance)
	fewest[centre%g] = 1
	weight, residue := 1.0, centre%g
	for y := centre; y < min(centre+reach, m); y++ {
		weight *= float64(m-y) / float64(y+1) * odds
		residue++
		if residue == g {
			residue = 0
		}
		fewest[residue] += weight
	}
	weight, residue = 1.0, centre%g
	for y := centre; y > max(centre-reach, 0); y-- {
		weight *= float64(y) / (float64(m-y+1) * odds)
		residue--
		if residue < 0 {
			residue = g - 1
		}
		fewest[residue] += weight
	}
	total := 0.0
	for _, weight := range fewest {
		total += weight
	}
	for y := range fewest {
		fewest[y] /= total
	}

	addTrial(laws[1], fewest, chance*float64(q-m))
	addTrial(laws[0], laws[1], chance)
	rounding := interval.Point(numeric.Unit).Mul(interval.Int(15*reach + 3*len(fewest)))
	// The law's derivative in t has norm E|Y − mt|/(t(1−t)) ≤ √(m/(t(1−t))).
	slope := interval.Int(q + 1).Div(t.Mul(interval.Point(1).Sub(t))).Sqrt()
	return rounding.Add(interval.Point(t.Width()).Mul(slope))
}

func addTrial(next, law []float64, chance float64) {
	before := law[len(law)-1]
	for y, p := range law {
		next[y], before = (1-chance)*p+chance*before, p
	}
}
