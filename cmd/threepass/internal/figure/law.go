package figure

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/plotter"
)

// Law draws the chances of each number of moves, without the tails too thin to see.
func Law(title string, chances []float64, name string) error {
	var bins []plotter.HistogramBin
	mean, visible := 0.0, slices.Max(chances)/2000
	for moves, chance := range chances {
		x := float64(moves)
		mean += x * chance
		if chance >= visible {
			bins = append(bins, plotter.HistogramBin{Min: x - 0.5, Max: x + 0.5, Weight: chance})
		}
	}
	return bars(title, "probability", bins, mean, name)
}

// Sample draws a histogram of sampled moves, in at most 50 bins of whole numbers.
func Sample(title string, moves []int64, name string) error {
	least, excess := slices.Min(moves), 0.0
	width := max((slices.Max(moves)-least)/50+1, least>>44) // float64 must tell a bin's ends apart
	bins := make([]plotter.HistogramBin, (slices.Max(moves)-least)/width+1)
	for i := range bins {
		bins[i].Min = float64(least+int64(i)*width) - 0.5
		bins[i].Max = bins[i].Min + float64(width)
	}
	for _, m := range moves {
		bins[(m-least)/width].Weight += 1 / float64(len(moves))
		excess += float64(m-least) / float64(len(moves))
	}
	return bars(title, "share of the trials", bins, float64(least)+excess, name)
}

func bars(title, y string, bins []plotter.HistogramBin, mean float64, name string) error {
	p := newPlot(title, "moves", y)
	fill := color.RGBA{86, 180, 233, 255} // light enough for a black line to cross
	histogram := &plotter.Histogram{Bins: bins, FillColor: fill}
	histogram.Color, histogram.LineStyle.Width = color.White, 0.4
	if len(bins) > 120 {
		histogram.Color = fill
	}
	p.Add(histogram)
	room := (bins[0].Max - bins[0].Min) * 0.75
	p.X.Min, p.X.Max = max(p.X.Min-room, -0.75), p.X.Max+room
	addLine(p, "mean", plotter.XYs{{X: mean}, {X: mean, Y: 1.05 * p.Y.Max}}, color.Black, true)
	return save(p, name)
}
