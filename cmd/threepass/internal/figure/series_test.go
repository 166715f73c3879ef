package figure

import (
	"fmt"
	"strings"
	"testing"

	"example.com/threepass/formula"
	"example.com/threepass/means"
)

func TestLooksDifferWithoutColour(t *testing.T) {
	seen := map[string]int{}
	for i := range 28 {
		grey := fmt.Sprintf("%v %#v", lookOf(i).dashes, lookOf(i).shape)
		if j, found := seen[grey]; found {
			t.Errorf("series %d looks like %d", i, j)
		}
		seen[grey] = i
	}
}

func rivals(ratios ...float64) Curves {
	c := Curves{Costs: true}
	for _, ratio := range ratios {
		var s Series
		for n := 10; n < 40; n++ {
			s.Points = append(s.Points, Point{N: n, Value: ratio * float64(100+n)})
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func TestACurveThatWouldVanishGetsAPanel(t *testing.T) {
	const panel = "% above the least"
	if svg := drawn(t, rivals(1, 1.005, 3).Draw); !strings.Contains(svg, panel) || !strings.Contains(svg, "dasharray") {
		t.Error("two close curves are not set apart")
	}
	for _, clear := range []Curves{rivals(1, 2, 3), rivals(1, 1, 3), rivals(1)} {
		if strings.Contains(drawn(t, clear.Draw), panel) {
			t.Errorf("a needless panel, for %d series", len(clear.Series))
		}
	}
	if got := rivals(1.5, 1, 3).excess().Series; got[0].Points[7].Value != 50 || got[1].Points[7].Value != 0 {
		t.Errorf("got %v", got)
	}
}

func TestCurvesAtTheExtremes(t *testing.T) {
	for _, points := range [][]Point{{{}}, {{N: 1e15, Value: 1e29}}, {{}, {N: 1e15, Value: 1e29}}, {{N: 1}, {N: 2}}} {
		for _, even := range []bool{false, true} {
			drawn(t, Curves{Series: []Series{{Points: points}, {Points: points}, {}}, Even: even, Costs: true}.Draw)
		}
	}
	if err := (Curves{Series: []Series{{}}}).Draw("unwritten.svg"); err == nil {
		t.Error("an empty plot was drawn")
	}
}

// Around (43, 7, 1), choices with a common factor cost up to 60% more, and coprime ones under 8%.
func TestBestShowsTheChoicesWithACommonFactor(t *testing.T) {
	best := &means.Best{Cost: formula.Moves, Passes: 3, N: 1000}
	total, err := formula.EncloseTotalMean(t.Context(), best.Cost, []int{43, 7, 1}, best.N, 1e-6)
	if err != nil {
		t.Fatal(err)
	}
	best.Choices = []formula.Choice{{Gaps: []int{43, 7, 1}, Total: total}}
	plot := drawn(t, func(name string) error { return Best(t.Context(), best, name) })
	_, panel, _ := strings.Cut(plot, "not coprime")
	if !strings.Contains(panel, ">50<") {
		t.Error("no panel reaches 50%")
	}
}
