// Package costs is what this project claims of its own formulas for a sort's true cost, and of its
// search for the best gaps.
package costs

import "example.com/threepass/check"

// Claims returns the claims, each after those that it uses.
func Claims() []check.Claim {
	return []check.Claim{
		trueCost, trueCostEnclosure, trueCostComparisons, bestGaps,
		fourGapsPsi, laterPasses, fourGapsExcess, variance, varianceLimit,
	}
}
