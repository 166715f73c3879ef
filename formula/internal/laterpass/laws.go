package laterpass

import (
	"slices"

	"example.com/threepass/internal/interval"
)

// binomialLaw encloses the law mod g of a binomial variable, with a chance 0 < t < 1. The
// coefficients magnify its errors, so each chance is enclosed to a few roundings.
func binomialLaw(trials int, t float64, g int) []interval.Interval {
	one := interval.Point(1)
	odds := interval.Point(t).Div(one.Sub(interval.Point(t)))
	centre := int(float64(trials) * t)
	law := make([]interval.Interval, g)
	// The weights are relative to the centre's. One that is negligible is past the mode, so the
	// fewer than 2^50 beyond it are smaller still.
	const negligible, beyond = 0x1p-115, 0x1p-64
	for residue := range law {
		law[residue].Hi = beyond
	}
	side := func(direction, end int, ratio func(y int) interval.Interval) {
		weights := []interval.Interval{one}
		for y := centre; y != end && weights[len(weights)-1].Hi > negligible; y += direction {
			weights = append(weights, weights[len(weights)-1].Mul(ratio(y)))
		}
		for i, weight := range slices.Backward(weights[1:]) { // the small ones first
			residue := (centre + direction*(i+1)) % g
			law[residue] = law[residue].Add(weight)
		}
	}
	side(1, trials, func(y int) interval.Interval { return interval.Frac(trials-y, y+1).Mul(odds) })
	side(-1, 0, func(y int) interval.Interval { return interval.Frac(y, trials-y+1).Div(odds) })
	law[centre%g] = law[centre%g].Add(one)
	total := sumInPairs(law)
	for residue := range law {
		law[residue] = law[residue].Div(total)
	}
	return law
}

func sumInPairs(parts []interval.Interval) interval.Interval {
	if len(parts) == 1 {
		return parts[0]
	}
	return sumInPairs(parts[:len(parts)/2]).Add(sumInPairs(parts[len(parts)/2:]))
}

// withTrial is the law after one more trial.
func withTrial(law []interval.Interval, t float64) []interval.Interval {
	success := interval.Point(t)
	failure := interval.Point(1).Sub(success)
	next, before := make([]interval.Interval, len(law)), law[len(law)-1]
	for residue, chance := range law {
		next[residue], before = chance.Mul(failure).Add(before.Mul(success)), chance
	}
	return next
}
