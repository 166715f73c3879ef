// Package figure draws results, as SVG, PNG or PDF.
package figure

import (
	"bytes"
	"fmt"
	"image/color"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"

	"example.com/threepass/cmd/threepass/internal/outfile"
	"example.com/threepass/internal/limit"
)

// palette is Okabe and Ito's, which stays distinct for colour-blind readers.
var palette = []color.Color{
	color.RGBA{0, 114, 178, 255}, color.RGBA{213, 94, 0, 255}, color.RGBA{0, 158, 115, 255},
	color.RGBA{204, 121, 167, 255}, color.RGBA{230, 159, 0, 255},
}

func kind(name string) string { return strings.ToLower(strings.TrimPrefix(filepath.Ext(name), ".")) }

// CheckName refuses a file that could not be written, before any work is done.
func CheckName(name string) error {
	if !slices.Contains([]string{"svg", "png", "pdf"}, kind(name)) {
		return limit.Refuse("the name must end in .svg, .png or .pdf")
	}
	return outfile.Check(name)
}

// newPlot starts a plot whose x counts something. If x does not, set its marker to ticks{}.
func newPlot(title, x, y string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = title, x, y
	p.X.Tick.Marker, p.Y.Tick.Marker = ticks{whole: true}, ticks{}
	p.Title.Padding, p.X.Label.Padding, p.Y.Label.Padding = 8, 4, 4
	p.Legend.Padding, p.Legend.TextStyle.Font.Size = 3, 10
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{230}, color.Gray{230}
	p.Add(grid)
	return p
}

// addLine joins points, and names them in the legend. One point alone is a dot.
func addLine(p *plot.Plot, name string, points plotter.XYs, colour color.Color, dashed bool) {
	if !slices.ContainsFunc(points, func(point plotter.XY) bool { return point != points[0] }) {
		p.Legend.Add(name, addDots(p, points, colour, 2.5))
		return
	}
	line := &plotter.Line{XYs: points, LineStyle: draw.LineStyle{Color: colour, Width: 1}}
	if dashed {
		line.Dashes = []vg.Length{4, 3}
	}
	p.Add(line)
	p.Legend.Add(name, line)
}

// addDots draws points, and returns them for the legend.
func addDots(p *plot.Plot, points plotter.XYs, colour color.Color, radius vg.Length) *plotter.Scatter {
	dots := look{colour: colour, shape: draw.CircleGlyph{}}.marks(points, radius)
	p.Add(dots)
	return dots
}

// layout places the plot and its legend apart on a page: the legend on the right if it is
// narrow, and else below.
func layout(p *plot.Plot) (page, graph, legend vg.Rectangle) {
	const width, height, margin = 6.8 * vg.Inch, 3.8 * vg.Inch, 8
	box := func(x, y vg.Length, size vg.Point) vg.Rectangle {
		return vg.Rectangle{Max: size}.Add(vg.Point{X: x, Y: y})
	}
	key := p.Legend.Rectangle(draw.Canvas{}).Size()
	var beside, below vg.Length
	if key.X > width/5 || key.Y > height/2 {
		below = key.Y + margin
	} else if key.X > 0 {
		beside = key.X + margin
	}
	p.Title.Text = wrap(p.Title.Text, p.Title.TextStyle, width-beside)
	title := p.Title.TextStyle.Height(p.Title.Text)
	graph = box(margin, margin+below, vg.Point{X: width - beside, Y: height + title})
	legend = box(graph.Max.X+margin, graph.Max.Y-title-margin-key.Y, key)
	if below > 0 {
		legend = box(margin+max(width-key.X, 0)/2, margin, key)
	}
	return box(0, 0, vg.Point{X: max(width, key.X) + 2*margin, Y: graph.Max.Y + margin}), graph, legend
}

var breakable = regexp.MustCompile(`[^ ,]*[ ,]*`)

// wrap breaks a text after spaces and commas.
func wrap(text string, style draw.TextStyle, width vg.Length) string {
	wrapped := ""
	for _, word := range breakable.FindAllString(text, -1) {
		if style.Width(wrapped+word) > width {
			wrapped += "\n"
		}
		wrapped += word
	}
	return wrapped
}

// save draws in memory first, so that a failure leaves an older file as it was. Further plots
// are low panels under the first, with its legend and its x axis.
func save(p *plot.Plot, name string, panels ...*plot.Plot) error {
	const panelHeight = 2.6 * vg.Inch
	fit(&p.X)
	fit(&p.Y)
	page, graph, legend := layout(p)
	lift := vg.Point{Y: panelHeight * vg.Length(len(panels))}
	if legend.Min.X > graph.Max.X {
		legend = legend.Add(lift)
	}
	page.Max, graph = page.Max.Add(lift), graph.Add(lift)
	canvas, err := draw.NewFormattedCanvas(page.Max.X, page.Max.Y, kind(name))
	if err != nil {
		return err
	}
	switch kind(name) {
	case "pdf":
		canvas = outlined{canvas}
	case "png":
		canvas = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(page.Max.X, page.Max.Y), vgimg.UseDPI(150))}
	}
	canvas.SetColor(color.White)
	canvas.Fill(page.Path())
	bare, key := *p, p.Legend
	bare.Legend, key.Top, key.Left = plot.NewLegend(), true, true
	area := draw.Canvas{Canvas: canvas, Rectangle: graph}
	if len(panels) != 0 { // their labels may be wider
		area.Min.X += 12
	}
	spread(&bare, area)
	bare.Draw(area)
	data := bare.DataCanvas(area).Rectangle
	for _, panel := range panels {
		area.Min.Y, area.Max.Y = area.Min.Y-panelHeight, area.Min.Y-8
		drawPanel(panel, area, bare.X, data)
	}
	key.Draw(draw.Canvas{Canvas: canvas, Rectangle: legend})
	var picture bytes.Buffer
	_, err = canvas.WriteTo(&picture)
	if err == nil {
		err = outfile.Write(name, picture.Bytes())
	}
	if err != nil {
		return fmt.Errorf("cannot write the plot: %w", err)
	}
	return nil
}

// drawPanel draws a plot in a box, with the x axis of the one above it, whose data fill the given box.
func drawPanel(panel *plot.Plot, c draw.Canvas, x plot.Axis, above vg.Rectangle) {
	panel.X, panel.Legend = x, plot.NewLegend()
	fit(&panel.Y)
	data := panel.DataCanvas(c)
	panel.Draw(draw.Crop(c, above.Min.X-data.Min.X, above.Max.X-data.Max.X, 0, 0))
}
