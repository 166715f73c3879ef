package figure

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	"example.com/threepass/internal/limit"
)

// Curves is a plot of some quantity over n.
type Curves struct {
	Title, Quantity string
	Series          []Series
	// Even says that every size of a range is there, which a linear axis shows best.
	Even bool
	// Costs says that the series are rivals. Where some lie too close to tell apart, a panel
	// under the plot then shows how far each is above the least.
	Costs bool
}

// A Series is one curve, in order of n.
type Series struct {
	Name   string
	Points []Point
}

// A Point is a value at one size.
type Point struct {
	N     int
	Value float64
	Error float64 // a standard error, drawn as a bar
	Doubt float64 // the width of an enclosure, which the axis must not magnify
}

// Draw writes the plot. At a single size, several series stand side by side.
func (c Curves) Draw(name string) error {
	c.Series = slices.DeleteFunc(slices.Clone(c.Series), func(s Series) bool { return len(s.Points) == 0 })
	if len(c.Series) == 0 {
		return limit.Refuse("there is nothing to plot, since no value is known")
	}
	p, err := c.plot()
	if err != nil {
		return err
	}
	if !c.Costs || !c.crowded(p) {
		return save(p, name)
	}
	below, err := c.excess().plot()
	if err != nil {
		return err
	}
	below.Y.Scale, below.Y.Tick.Marker, below.Y.Min = stretched{}, stretched{}, -stretchUnit/2
	return save(p, name, below)
}

func (c Curves) plot() (*plot.Plot, error) {
	p, doubt := newPlot(c.Title, "n", c.Quantity), 0.0
	whole := true
	only := c.Series[0].Points[0].N
	abreast := len(c.Series) > 1 && !slices.ContainsFunc(c.Series, func(s Series) bool {
		return len(s.Points) > 1 || s.Points[0].N != only
	})
	for i, series := range c.Series {
		var curve struct {
			plotter.XYs
			plotter.YErrors
		}
		for _, point := range series.Points {
			curve.XYs = append(curve.XYs, plotter.XY{X: float64(point.N), Y: point.Value})
			curve.YErrors = append(curve.YErrors, struct{ Low, High float64 }{point.Error, point.Error})
			doubt, whole = max(doubt, point.Doubt), whole && point.Error == 0 && point.Value == math.Round(point.Value)
		}
		label := shortened(series.Name)
		if abreast {
			curve.XYs[0].X, label = float64(i+1), fmt.Sprintf("%d: %s", i+1, label)
		}
		if slices.ContainsFunc(series.Points, func(point Point) bool { return point.Error > 0 }) {
			bars, err := plotter.NewYErrorBars(curve)
			if err != nil {
				return nil, err
			}
			bars.Color, bars.Width, bars.CapWidth = lookOf(i).colour, 0.5, 3
			p.Add(bars)
		}
		addSeries(p, label, curve.XYs, i, len(c.Series))
	}
	p.Y.Tick.Marker = ticks{whole: whole}
	switch {
	case abreast:
		p.X.Label.Text = fmt.Sprintf("the gaps, at n = %d", only)
		p.X.Min, p.X.Max = 0.5, float64(len(c.Series))+0.5
	case !c.Even:
		logScale(&p.X)
	}
	switch {
	case !c.Even && p.Y.Min > 0 && p.Y.Max > 30*p.Y.Min:
		logScale(&p.Y)
	case p.Y.Min < p.Y.Max: // one value gets more room than this
		pad(&p.Y, doubt)
	}
	return p, nil
}

func shortened(label string) string {
	if letters := []rune(label); len(letters) > 60 {
		return string(letters[:57]) + "…"
	}
	return label
}

// crowded reports whether two series that differ lie so close on the plot, at most of their sizes,
// that one hides the other. Only positive values can be set apart as percentages.
func (c Curves) crowded(p *plot.Plot) bool {
	const hidden = 0.015 // of the plot's height
	sizes := len(c.Series[0].Points)
	for _, s := range c.Series {
		if len(s.Points) != sizes || sizes < 2 || s.Points[sizes-1].Value <= 0 {
			return false
		}
	}
	for i, a := range c.Series {
		for _, b := range c.Series[:i] {
			near := 0
			for k, point := range a.Points {
				if math.Abs(p.Y.Norm(point.Value)-p.Y.Norm(b.Points[k].Value)) < hidden {
					near++
				}
			}
			if 2*near > sizes && !slices.Equal(a.Points, b.Points) {
				return true
			}
		}
	}
	return false
}

// excess has each value as a percentage above the least at its size.
func (c Curves) excess() Curves {
	above := Curves{Quantity: "% above the least", Series: make([]Series, len(c.Series)), Even: c.Even}
	for k := range c.Series[0].Points {
		least := math.Inf(1)
		for _, s := range c.Series {
			least = min(least, s.Points[k].Value)
		}
		for i, s := range c.Series {
			if point := s.Points[k]; least > 0 {
				percent := Point{N: point.N, Value: 100 * (point.Value/least - 1)}
				above.Series[i].Points = append(above.Series[i].Points, percent)
			}
		}
	}
	return above
}

// stretched is a scale for percentages: linear near 0, and logarithmic well above stretchUnit.
type stretched struct{}

const stretchUnit = 0.1

// Normalize implements plot.Normalizer.
func (stretched) Normalize(lo, hi, x float64) float64 {
	place := func(x float64) float64 { return math.Asinh(x / stretchUnit) }
	return (place(x) - place(lo)) / (place(hi) - place(lo))
}

// Ticks implements plot.Ticker.
func (stretched) Ticks(lo, hi float64) []plot.Tick {
	if hi < 1 {
		return ticks{short: 48}.Ticks(max(lo, 0), hi)
	}
	marks := []plot.Tick{{Label: "0"}}
	if hi < 100 {
		marks = append(marks, tick(1, -1, true))
	}
	for power := 0; math.Pow10(power) <= hi; power++ {
		marks = append(marks, tick(1, power, power < 5))
	}
	return marks
}
