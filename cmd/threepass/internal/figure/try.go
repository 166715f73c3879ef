package figure

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"

	"example.com/threepass/cmd/threepass/internal/trial"
	"example.com/threepass/internal/limit"
	"example.com/threepass/relation"
)

// Trial draws the two sides of a relation along a line of the box, one solid and one dashed, with
// rings at the case that the result shows.
func Trial(result *trial.Result, line *trial.Line, name string) error {
	r, through := result.Relation, line.Through
	var fixed []string
	for i, letter := range trial.Letters {
		if i != line.Letter && r.Uses(i) {
			fixed = append(fixed, fmt.Sprintf("%s = %d", letter, through.Case[i]))
		}
	}
	title := printable(r.String())
	if fixed != nil {
		title += ", at " + strings.Join(fixed, ", ")
	}
	p := newPlot(title, trial.Letters[line.Letter], "value")
	var left, right, rings plotter.XYs
	for _, o := range line.Outcomes {
		if !drawable(o.Left) || !drawable(o.Right) {
			continue
		}
		x := float64(o.Case[line.Letter])
		left, right = append(left, plotter.XY{X: x, Y: o.Left.Mid()}), append(right, plotter.XY{X: x, Y: o.Right.Mid()})
		if o.Case == through.Case {
			rings = plotter.XYs{left[len(left)-1], right[len(right)-1]}
		}
	}
	if left == nil {
		return limit.Refuse("there is nothing to plot: in each case a side is unknown, or past 10^150")
	}
	addLine(p, "left side", left, palette[0], false)
	addLine(p, "right side", right, palette[1], true)
	if rings != nil && result.Shown() != nil {
		mark := addDots(p, rings, color.Black, 3.5)
		mark.Shape = draw.RingGlyph{}
		p.Legend.Add(shownAs(result), mark)
	}
	if left[len(left)/2].X < left[len(left)-1].X/5 {
		logScale(&p.X) // the sizes are such as 10, 100 and 1000
	}
	pad(&p.Y, 0)
	return save(p, name)
}

func drawable(v relation.Value) bool { return math.Max(-v.Lo, v.Hi) < 1e150 }

// printable spells out the signs that the font lacks.
var printable = strings.NewReplacer("⌊", "floor(", "⌋", ")", "⌈", "ceil(", "⌉", ")").Replace

func shownAs(result *trial.Result) string {
	switch result.Shown() {
	case result.Witness:
		return "first witness"
	case result.Doubtful:
		return "undecided"
	}
	return "tightest case"
}
