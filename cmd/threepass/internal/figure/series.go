package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A look tells a series from the others three times over, so that it can be read in grey print.
type look struct {
	colour color.Color
	dashes []vg.Length
	shape  draw.GlyphDrawer
}

// Shapes are hollow, so that one series does not hide another. There are 5 colours, 4 patterns of
// dashes and 7 shapes, and so the first 28 looks differ without their colours.
var (
	dashes = [][]vg.Length{nil, {5, 2.5}, {1.2, 2}, {7, 2, 1.2, 2}}
	shapes = []draw.GlyphDrawer{
		outline{24, 0, 1}, outline{3, 90, 1.3}, outline{4, 45, 1.25}, outline{4, 0, 1.3},
		outline{3, 270, 1.3}, draw.CrossGlyph{}, draw.PlusGlyph{},
	}
)

func lookOf(series int) look {
	return look{palette[series%len(palette)], dashes[series%len(dashes)], shapes[series%len(shapes)]}
}

// An outline is a regular polygon, with a corner at the given angle.
type outline struct {
	corners        int
	degrees, scale float64
}

// DrawGlyph implements draw.GlyphDrawer.
func (o outline) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, centre vg.Point) {
	var path vg.Path
	for k := range o.corners {
		sin, cos := math.Sincos(2 * math.Pi * (o.degrees/360 + float64(k)/float64(o.corners)))
		corner := centre.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(style.Radius * vg.Length(o.scale)))
		if k == 0 {
			path.Move(corner)
		} else {
			path.Line(corner)
		}
	}
	path.Close()
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: 0.8})
	c.Stroke(path)
}

func (l look) marks(points plotter.XYs, radius vg.Length) *plotter.Scatter {
	return &plotter.Scatter{XYs: points, GlyphStyle: draw.GlyphStyle{Color: l.colour, Radius: radius, Shape: l.shape}}
}

// mostMarks is the most points of a series that are marked.
const mostMarks = 12

// addSeries joins the points of series i of count, and names it in the legend. Only some points
// of a long series are marked, and the series take turns, so that curves which coincide all show.
func addSeries(p *plot.Plot, name string, points plotter.XYs, i, count int) {
	l, marked := lookOf(i), points
	if len(points) > mostMarks {
		marked = nil
	}
	if len(points) > mostMarks && count > 1 {
		step := max((len(points)+mostMarks-1)/mostMarks, min(count, 4))
		for k := i * max(step/count, 1) % step; k < len(points); k += step {
			marked = append(marked, points[k])
		}
	}
	line := &plotter.Line{XYs: points, LineStyle: draw.LineStyle{Color: l.colour, Width: 1, Dashes: l.dashes}}
	marks := l.marks(marked, 2.8)
	p.Add(line, marks)
	p.Legend.ThumbnailWidth = 30
	if marked == nil && points != nil {
		p.Legend.Add(name, line)
		return
	}
	p.Legend.Add(name, line, marks)
}
