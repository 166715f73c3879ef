package formula

import (
	"context"
	"math/big"

	"example.com/threepass/formula/internal/best"
	"example.com/threepass/formula/internal/sortcost"
)

// A Choice is a list of gaps, with its mean total cost.
type Choice struct {
	Gaps  []int
	Rank  int // from 1; choices whose totals are equal share one
	Total Enclosure
	Exact *big.Rat // the total, if it was quick or was needed; or nil
}

// A Ranking is the result of a search for the best gaps.
type Ranking struct {
	// Choices holds the best choices in order, and all that tie with the last of them.
	Choices []Choice
	// Certified is how many of them, from the first, are proved to have their ranks
	// among all choices. If it is 0, the best is not known.
	Certified int
	// Enclosed is how many totals were enclosed. Lower bounds excluded the other choices.
	Enclosed int
}

// MostChoices is 100: the longest ranking that BestGaps gives, ties apart.
const MostChoices = best.MostChoices

// BestGaps ranks the count best choices of at most 2 or 3 gaps, by mean total cost.
// The choices are (1), every (H, 1), and for 3 passes every (H, G, 1), with 1 < H, G < n
// and G no multiple of H. Any other list has a pass that moves nothing, and costs no
// less than it does without that pass. See docs/proofs/best-gaps.md.
//
// If the context ends, it returns the best choices so far, uncertified, with the error.
func BestGaps(ctx context.Context, cost Cost, passes, n, count int) (Ranking, error) {
	found, err := best.Find(ctx, sortcost.Cost(cost), passes, n, count)
	ranking := Ranking{Certified: found.Certified, Enclosed: found.Enclosed}
	for _, choice := range found.Choices {
		ranking.Choices = append(ranking.Choices, Choice(choice))
	}
	return ranking, err
}
