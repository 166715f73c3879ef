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

// Means draws the deficit at every size of a range, or the totals if the gaps have none.
func Means(rows []*means.Result, gaps, name string) error {
	doubt := 0.0
	curve := func(of func(*means.Result) *means.Value) (points plotter.XYs) {
		for _, row := range rows {
			if value := of(row); value != nil {
				points = append(points, plotter.XY{X: float64(row.N), Y: value.Enclosure.Mid()})
				doubt = max(doubt, value.Enclosure.Width())
			}
		}
		return points
	}
	if deficits := curve(func(row *means.Result) *means.Value { return row.Deficit }); len(deficits) != 0 {
		p := newPlot("The deficit D(n) = ψ·n − mean of the last pass, with the gaps "+gaps, "n", "D(n)")
		if addLine(p, "D(n)", deficits, palette[0], false); len(deficits) > 1 { // one value gets more room than this
			pad(&p.Y, doubt)
		}
		return save(p, name)
	}
	p := newPlot("The mean cost of the whole sort, with the gaps "+gaps, "n", "mean total")
	addLine(p, "comparisons", curve(func(row *means.Result) *means.Value { return row.Comparisons }), palette[1], false)
	addLine(p, "moves", curve(func(row *means.Result) *means.Value { return row.Moves }), palette[0], false)
	pad(&p.Y, doubt)
	return save(p, name)
}

// Best draws the totals around the best choice for n ≥ 3, as percentages above it. Lines join
// coprime gaps. Gaps with a common factor are dots, where they are no higher than a line.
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
	p := newPlot(fmt.Sprintf("Mean %s around the best gaps for n = %d", best.Cost, best.N), "the first gap, H", "total, % above the best")
	for i, g := range seconds {
		addLine(p, strings.Replace(fmt.Sprintf("(H, %d, 1)", g), " 1,", "", 1), coprime[g], palette[i], false)
	}
	shown := 0
	for i, g := range seconds {
		dots := slices.DeleteFunc(common[g], func(point plotter.XY) bool { return point.Y > p.Y.Max })
		if shown += len(dots); len(dots) != 0 {
			addDots(p, dots, palette[i], 1.8)
		}
	}
	if shown != 0 {
		p.Legend.Add("not coprime", &plotter.Scatter{GlyphStyle: draw.GlyphStyle{Color: color.Gray{120}, Radius: 1.8, Shape: draw.CircleGlyph{}}})
	}
	mark := addDots(p, plotter.XYs{{X: float64(least.Gaps[0])}}, color.Black, 3.5)
	mark.Shape = draw.RingGlyph{}
	if p.Y.Max == 0 { // nothing is below the best
		p.Y.Max = 1
	}
	p.Legend.Add("("+strings.ReplaceAll(strings.Trim(fmt.Sprint(least.Gaps), "[]"), " ", ", ")+")", mark)
	return save(p, name)
}
