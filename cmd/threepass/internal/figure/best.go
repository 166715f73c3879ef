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
// the coprime choices of one second gap. Choices with a common factor mostly cost far more: those
// that are on the scale are grey dots, and the legend counts the others.
func Best(ctx context.Context, best *means.Best, name string) error {
	choices, err := totalsAround(ctx, best)
	if err != nil {
		return err
	}
	least := best.Choices[0]
	var seconds []int
	var common plotter.XYs
	coprime := map[int]plotter.XYs{}
	for _, choice := range choices {
		h, g := choice.Gaps[0], choice.Gaps[min(1, len(choice.Gaps)-1)]
		point := plotter.XY{X: float64(h)}
		if choice.Total.Lo > least.Total.Hi { // or else the difference is the enclosures' own error
			point.Y = 100 * (choice.Total.Mid()/least.Total.Mid() - 1)
		}
		if integer.GCD(h, g) != 1 {
			common = append(common, point)
			continue
		}
		if coprime[g] == nil {
			seconds = append(seconds, g)
		}
		coprime[g] = append(coprime[g], point)
	}
	title := fmt.Sprintf("Mean %s around the best gaps for n = %d", best.Cost, best.N)
	p := newPlot(title, "the first gap, H", "total, % above the best")
	for i, g := range seconds {
		addSeries(p, strings.Replace(fmt.Sprintf("(H, %d, 1)", g), " 1,", "", 1), coprime[g], i, len(seconds))
	}
	mark := addDots(p, plotter.XYs{{X: float64(least.Gaps[0])}}, color.Black, 5.5)
	mark.Shape = draw.RingGlyph{}
	p.Legend.Add("("+strings.ReplaceAll(strings.Trim(fmt.Sprint(least.Gaps), "[]"), " ", ", ")+")", mark)
	if p.Y.Max == 0 { // nothing is below the best
		p.Y.Max = 1
	}
	shown := slices.DeleteFunc(slices.Clone(common), func(point plotter.XY) bool { return point.Y > p.Y.Max })
	if len(shown) != 0 {
		p.Legend.Add("not coprime", addDots(p, shown, color.Gray{90}, 1.8))
	}
	if above := len(common) - len(shown); above != 0 {
		p.X.Label.Text += fmt.Sprintf("  (off the scale: %d of the %d choices tried that are not coprime)", above, len(common))
	}
	return save(p, name)
}
