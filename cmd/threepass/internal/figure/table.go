package figure

import (
	"image/color"

	"gonum.org/v1/plot/plotter"

	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/fixtures"
	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// Table draws the paper's means and ψ·n, as percentages above the true means.
func Table(rows []table.Row, name string) error {
	var printed struct {
		plotter.XYs
		plotter.YErrors
	}
	var main plotter.XYs
	for _, row := range rows {
		if row.G == 1 { // its mean is 0
			continue
		}
		percent := func(x interval.Interval) float64 { return 100 * x.Div(row.Mean).Mid() }
		main = append(main, plotter.XY{X: float64(row.G), Y: percent(row.Deficit)})
		if standardError, ok := row.StandardError(); ok {
			above, bar := percent(fixtures.Value(row.Printed.Mean))-100, percent(standardError)
			printed.XYs = append(printed.XYs, plotter.XY{X: float64(row.G), Y: above})
			printed.YErrors = append(printed.YErrors, struct{ Low, High float64 }{bar, bar})
		}
	}
	if len(main) == 0 {
		return limit.Refuse("--plot needs a row with g ≥ 2, since row 1's mean is 0")
	}
	p := newPlot("Section 10's samples around the true means",
		"g  (h = g² + 1, n = g²h)", "third-pass moves, % above the true mean")
	zero := plotter.XYs{{X: main[0].X - 0.5}, {X: main[len(main)-1].X + 0.5}}
	addLine(p, "true mean, certified", zero, color.Black, false)
	addLine(p, "ψ·n", main, palette[1], true)
	addDots(p, main, palette[1], 1.2)
	if len(printed.XYs) > 0 {
		bars, err := plotter.NewYErrorBars(printed)
		if err != nil {
			return err
		}
		bars.Color = palette[0]
		p.Add(bars)
		p.Legend.Add("printed mean ± standard error", addDots(p, printed.XYs, palette[0], 2.2))
	}
	return save(p, name)
}
