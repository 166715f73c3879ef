package figure

import (
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/threepass/cmd/threepass/internal/trace"
	"example.com/threepass/internal/limit"
	"example.com/threepass/internal/text"
)

// A picture of a sort has so many values and passes at most. Past mostBars, its values are dots.
const mostDrawnValues, mostDrawnPasses, mostBars = 10_000, 12, 200

// The two tones differ in lightness, for grey print.
var movedTone, stayedTone color.Color = color.RGBA{0, 60, 110, 255}, color.Gray{175}

// CheckStages refuses a sort whose picture could not be read.
func CheckStages(n, passes int) error {
	if n > mostDrawnValues || passes > mostDrawnPasses {
		return limit.Refuse("--plot draws at most %d values and %d passes, and this sort has %d and %d",
			mostDrawnValues, mostDrawnPasses, n, passes)
	}
	return nil
}

// Stages draws the input and the array after each pass, in rows from the top. The function
// values gives the texts of keys.
func Stages(stages []trace.Stage, values func(keys []int) []string, name string) error {
	n := len(stages[0].Keys)
	p := plot.New()
	p.Title.Text = fmt.Sprintf("Shellsort of %s values, pass by pass; a value's height is its rank", text.Count(n))
	p.Title.Padding = 8
	p.X.Label.Text, p.X.Tick.Marker = "position", ticks{whole: true}
	p.X.Min, p.X.Max = -0.5, float64(max(n, 1))-0.5
	p.Y.Min, p.Y.Max = 0, float64(len(stages))
	p.Y.Color, p.Y.Tick.Length = color.Transparent, 0

	var labels plot.ConstantTicks
	for i, stage := range stages {
		row := stageRow{keys: stage.Keys, before: stage.Keys, floor: float64(len(stages) - 1 - i)}
		title := "input"
		if i > 0 {
			row.before = stages[i-1].Keys
			title = fmt.Sprintf("gap %d, moves: %s", stage.Gap, text.Count(int(stage.Cost.Moves)))
		}
		if len(stages) <= 6 {
			row.texts = values(stage.Keys)
		}
		p.Add(row)
		label := fmt.Sprintf("%s\ninversions: %s", title, text.Count(int(stage.Inversions)))
		labels = append(labels, plot.Tick{Value: row.floor + 0.5, Label: label})
	}
	p.Y.Tick.Marker, p.Y.Tick.Label.Font.Size = labels, 8
	p.Legend.Padding, p.Legend.TextStyle.Font.Size = 3, 10
	p.Legend.Add("the pass put another value at this position", &plotter.Polygon{Color: movedTone})
	p.Legend.Add("as before", &plotter.Polygon{Color: stayedTone})
	return save(p, name)
}

// A stageRow draws one array, between y = floor and floor + 1.
type stageRow struct {
	keys, before []int
	texts        []string // written under the bars, if they fit
	floor        float64
}

// Plot implements plot.Plotter.
func (r stageRow) Plot(c draw.Canvas, p *plot.Plot) {
	if len(r.keys) == 0 {
		return
	}
	x, y := p.Transforms(&c)
	bottom, top, pitch := y(r.floor), y(r.floor+0.9), x(1)-x(0)
	style := p.X.Tick.Label
	style.Font.Size, style.YAlign = 8, draw.YBottom
	tooWide := func(value string) bool { return style.Width(value) > 0.9*pitch }
	if r.texts != nil && !slices.ContainsFunc(r.texts, tooWide) {
		for position, value := range r.texts {
			c.FillText(style, vg.Point{X: x(float64(position)), Y: bottom}, value)
		}
		bottom += style.Font.Size + 2
	}
	step := (top - bottom) / vg.Length(slices.Max(r.keys)+1)
	for position, key := range r.keys {
		tone := stayedTone
		if key != r.before[position] {
			tone = movedTone
		}
		tip := vg.Point{X: x(float64(position)), Y: bottom + step*vg.Length(key+1)}
		if len(r.keys) > mostBars {
			c.DrawGlyphNoClip(draw.GlyphStyle{Color: tone, Radius: 0.6, Shape: draw.BoxGlyph{}}, tip)
		} else {
			c.StrokeLine2(draw.LineStyle{Color: tone, Width: 0.75 * pitch}, tip.X, bottom, tip.X, tip.Y)
		}
	}
}
