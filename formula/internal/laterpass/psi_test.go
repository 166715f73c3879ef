package laterpass

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/threepass/exhaustive"
	"example.com/threepass/formula/internal/paper"
	. "example.com/threepass/formula/internal/testkit"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/interval"
)

// plainPsi sorts an array for every placing of the balls.
func plainPsi(p Pass) *big.Rat {
	total, costs := 0, map[[8]int]int{}
	placings := Must(exhaustive.Tuples(p.g, p.h-1, func(cells []int) error {
		var occupancy [8]int
		for _, cell := range cells {
			occupancy[cell]++
		}
		if _, known := costs[occupancy]; !known {
			costs[occupancy] = sortedCost(p, occupancy[:p.g])
		}
		total += costs[occupancy]
		return nil
	}))
	return integer.Frac(total, 2*int(placings))
}

func TestEveryMethodGivesPsi(t *testing.T) {
	rng, byPoints := rand.New(rand.NewPCG(21, 5)), 0
	for i := range 200 {
		p := randomPass(rng, []int{6, 14}[i%2])
		want := Must(p.Psi(t.Context()))
		if i%2 == 0 && want.Cmp(plainPsi(p)) != 0 {
			t.Fatalf("%v: got %v, want %v", p.gaps, want, plainPsi(p))
		}
		enclosures := []interval.Interval{Must(p.EnclosePsi(t.Context()))}
		law := p.newPoisson(negligibleChance)
		if len(p.gaps) > 3 {
			enclosures = append(enclosures, Must(p.psiByWalk(t.Context(), law)))
		}
		if inner, ok := p.inner(); ok && inner.grid().size() < 5000 {
			enclosures = append(enclosures, Must(p.psiByPoints(t.Context(), law, newRoots(inner.order()))))
			byPoints++
		}
		for method, got := range enclosures {
			if !got.Contains(want) || got.Width() > 1e-9 {
				t.Fatalf("%v, method %d: got %v, want %s", p.gaps, method, got, want.FloatString(14))
			}
		}
	}
	if byPoints < 10 {
		t.Errorf("only %d lists were served by points", byPoints)
	}
}

func TestThePapersPsiIsACase(t *testing.T) {
	for _, gaps := range [][]int{{3, 2, 1}, {2, 9, 1}, {101, 10, 1}} {
		got, want := Must(Must(New(gaps)).Psi(t.Context())), Must(paper.Psi(t.Context(), gaps[0], gaps[1]))
		if got.Cmp(want) != 0 {
			t.Errorf("%v: got %v, want %v", gaps, got, want)
		}
	}
}

// The values are from a separate program, in plain floats.
func TestKnownConstants(t *testing.T) {
	for want, gaps := range map[float64][]int{
		0.855769418444: {15, 7, 3, 1}, 1.377823626564: {20, 9, 4, 1}, 1.458531899167: {23, 10, 4, 1},
		1.765553208649: {40, 13, 4, 1}, 1.107172540869: {57, 23, 10, 4}, 1.453672220781: {57, 23, 10, 4, 1},
		0.841725598818: {31, 15, 7, 3, 1}, 0.246913580247: {5, 3, 2, 1}, 0.259259259259: {4, 3, 2, 1},
	} {
		got := Must(Must(New(gaps)).EnclosePsi(t.Context()))
		if !agrees(got, want, 12+int(want)) || got.Width() > 1e-10 {
			t.Errorf("%v: got %v, want %v", gaps, got, want)
		}
	}
}
