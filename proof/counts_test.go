package proof

import (
	"testing"

	"example.com/threepass/internal/limit"
)

func TestRegionsCountTheirArguments(t *testing.T) {
	p := mustProve(t, Box{between(27, 60), between(2, 2)}, question(1, 3, "0"))
	walks, inequalities, least := 0, 0, p.Inequalities[0]
	for _, q := range p.Inequalities {
		if q.Gain*least.Loss < least.Gain*q.Loss {
			least = q
		}
	}
	closest := false
	for _, r := range p.Regions() {
		walks += r.Walks
		inequalities += r.Inequalities
		closest = closest || r.Closest != nil && *r.Closest == least
	}
	if walks != len(p.Leftovers) || walks == 0 || walks+inequalities != 17 || !closest {
		t.Errorf("%d walks and %d inequalities for 17 pairs; the closest, %+v, is named: %v",
			walks, inequalities, least, closest)
	}
}

func TestAGapOfOneIsAlwaysEqualOnlyAtTheMargin(t *testing.T) {
	for margin, want := range map[string]bool{"0": true, "-1/9": false} {
		if r := mustDecide(t, 7, 1, question(1, open, margin)); r.AlwaysEqual != want || r.Equal != nil {
			t.Errorf("margin %s: %+v", margin, r)
		}
	}
}

func TestABoxIsListedUpToItsLimit(t *testing.T) {
	for side, refused := range map[int]bool{limit.SweepPairs / 1000: false, limit.SweepPairs/1000 + 1: true} {
		if _, err := (Box{between(1, 1000), between(1, side)}).Pairs(); limit.Refused(err) != refused {
			t.Errorf("1000 × %d: got %v", side, err)
		}
	}
}
