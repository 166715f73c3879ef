package property

import (
	"testing"

	"example.com/threepass/shellsort"
)

func TestEachTrialGivesTheTrialsOfSimulateSort(t *testing.T) {
	const n, trials, seed = 300, 2000, 5
	gaps := []int{7, 3, 1}
	want, err := SimulateSort(t.Context(), n, gaps, trials, seed)
	if err != nil {
		t.Fatal(err)
	}
	var sum Costs
	err = EachTrial(t.Context(), n, gaps, trials, seed, func(trial int, costs []shellsort.Cost) error {
		for p, cost := range costs {
			if cost.Moves != want.Passes[p].Moves[trial] {
				t.Errorf("trial %d, pass %d: %d moves", trial, p, cost.Moves)
			}
		}
		sum.add(total(costs))
		return nil
	})
	if err != nil || sum != want.Total {
		t.Errorf("got %v, not %v: %v", sum, want.Total, err)
	}
}
