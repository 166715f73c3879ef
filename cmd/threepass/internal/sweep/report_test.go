package sweep

import (
	"slices"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/internal/verdict"
	"example.com/threepass/proof"
)

func completed(t *testing.T, s Sweep) *Report {
	t.Helper()
	report, err := s.Load(nil)
	if err == nil {
		err = report.Complete(t.Context(), nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func smallSweep(t *testing.T) Sweep {
	t.Helper()
	s, err := New(2, 5, 2, 3, question(1, 40, "0"))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAReportThatLacksAnyPairIsUndecided(t *testing.T) {
	box := smallSweep(t)
	shard, err := box.Shard(0, 2)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []Sweep{box, shard} {
		whole := completed(t, s)
		if whole.Verdict() != verdict.Held {
			t.Fatalf("%v are %s", s.Pairs, whole.Verdict())
		}
		for i, pair := range s.Pairs {
			partial := Report{s, slices.Clone(whole.Results)}
			partial.Results[i] = nil
			isOpen := func(r proof.Region) bool { return r.Verdict == verdict.Undecided }
			if partial.Verdict() != verdict.Undecided || !slices.ContainsFunc(partial.Regions(), isOpen) {
				t.Errorf("%v without %v are %s, in %+v", s.Pairs, pair, partial.Verdict(), partial.Regions())
			}
		}
	}
}

func TestTheExtremesAreTheTrueOnesAndLieWhereTheySay(t *testing.T) {
	s := smallSweep(t)
	least, most := completed(t, s).Extremes()
	located := 0
	for _, p := range s.Pairs {
		pair, err := formula.NewPair(p.H, p.G)
		if err != nil {
			t.Fatal(err)
		}
		for n := s.From; n <= s.To; n++ {
			deficit, err := pair.Deficit(t.Context(), n, 1e-9)
			ratio := proof.Ratio(p.H, p.G, deficit)
			if err != nil || deficit.Hi < least.Value.Lo || ratio.Lo > most.Value.Hi {
				t.Errorf("%v at n = %d has %v and %v, past %v or %v: %v", p, n, deficit, ratio, least, most, err)
			}
			for extreme, value := range map[*Located]formula.Enclosure{least: deficit, most: ratio} {
				isHere := extreme.H == p.H && extreme.G == p.G && extreme.N == n
				if isHere && value.Lo <= extreme.Value.Hi && extreme.Value.Lo <= value.Hi {
					located++
				}
			}
		}
	}
	if located != 2 {
		t.Errorf("%v or %v is not the value at its place", least, most)
	}
}
