package figure

import (
	"context"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"

	"example.com/threepass/internal/integer"
	"example.com/threepass/means"
)

// Best draws the totals around the best choice for n ≥ 3, as percentages above it. A line joins
// the coprime choices of one second gap. Choices with a common factor mostly cost far more, and so
// have a panel of their own, with the same marks.
func Best(ctx context.Context, best *means.Best, name string) error {
	choices, err := totalsAround(ctx, best)
	if err != nil {
		return err
	}
	least := best.Choices[0]
	var seconds []int
	coprime, common := map[int]plotter.XYs{}, map[int]plotter.XYs{}
	for _, choice := range choices {
		h, g := choice.Gaps[0], choice.Gaps[min(1, len(choice.Gaps)-1)]
		point := plotter.XY{X: float64(h)}
		if choice.Total.Lo > least.Total.Hi { // or else the difference is the enclosures' own error
			point.Y = 100 * (choice.Total.Mid()/least.Total.Mid() - 1)
		}
		if integer.GCD(h, g) == 1 {
			coprime[g] = append(coprime[g], point)
		} else {
			common[g] = append(common[g], point)
		}
		if !slices.Contains(seconds, g) {
			seconds = append(seconds, g)
		}
	}
	title := fmt.Sprintf("Mean %s around the best gaps for n = %d", best.Cost, best.N)
	p, below := newPlot(title, "the first gap, H", "total, % above the best"), newPlot("", "", "not coprime, %")
	for i, g := range seconds {
		addSeries(p, strings.Replace(fmt.Sprintf("(H, %d, 1)", g), " 1,", "", 1), coprime[g], i, len(seconds))
		below.Add(lookOf(i).marks(common[g], 2.8))
	}
	mark := addDots(p, plotter.XYs{{X: float64(least.Gaps[0])}}, color.Black, 5.5)
	mark.Shape = draw.RingGlyph{}
	p.Legend.Add("("+strings.ReplaceAll(strings.Trim(fmt.Sprint(least.Gaps), "[]"), " ", ", ")+")", mark)
	if p.Y.Max == 0 { // nothing is below the best
		p.Y.Max = 1
	}
	if len(common) == 0 {
		return save(p, name)
	}
	p.X.Min, p.X.Max = min(p.X.Min, below.X.Min), max(p.X.Max, below.X.Max)
	below.Y.Min, below.Y.Max = 0, max(below.Y.Max, 1)
	below.Y.Tick.Marker = ticks{short: 36}
	return save(p, name, below)
}
