package figure

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"pgregory.net/rapid"

	_ "example.com/threepass/internal/testseed"
)

func labelled(axis plot.Axis) []plot.Tick {
	return slices.DeleteFunc(axis.Tick.Marker.Ticks(axis.Min, axis.Max), plot.Tick.IsMinor)
}

func TestLabelsAreRightAtAnyScale(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			axis := newPlot("", "", "").X
			whole := rapid.Bool().Draw(t, "whole")
			power := func(name string) float64 { return math.Pow10(rapid.IntRange(-12, 18).Draw(t, name)) }
			axis.Min = rapid.Float64Range(-10, 10).Draw(t, "start") * power("scale")
			axis.Max = axis.Min + rapid.Float64Range(0, 10).Draw(t, "length")*power("spread")
			if whole || math.Abs(axis.Min) < 1e-30 {
				axis.Min, axis.Max = math.Round(axis.Min), math.Round(axis.Max)
			}
			axis.Tick.Marker = ticks{whole: whole}
			if rapid.Bool().Draw(t, "log") {
				logScale(&axis)
			}
			lo, hi := axis.Min, axis.Max
			fit(&axis)
			marks := labelled(axis)
			if axis.Min > lo || axis.Max < hi || len(marks) < 2 || len(marks) > 13 {
				t.Fatalf("[%v, %v] became [%v, %v], with %v", lo, hi, axis.Min, axis.Max, marks)
			}
			for i, mark := range marks {
				value, err := strconv.ParseFloat(strings.NewReplacer(",", "", "−", "-").Replace(mark.Label), 64)
				if err != nil || value != mark.Value || whole && value != math.Round(value) {
					t.Fatalf("%v reads as %v", mark, value)
				}
				if i > 0 {
					room := 360 * (axis.Norm(mark.Value) - axis.Norm(marks[i-1].Value))
					need := (axis.Tick.Label.Width(mark.Label) + axis.Tick.Label.Width(marks[i-1].Label)).Points() / 2
					if !(room > need) {
						t.Fatalf("%v and %v overlap", marks[i-1], mark)
					}
				}
			}
		}
	})
}

var label = regexp.MustCompile(`<text x="([\d.]+)" y="([-\d.]+)"[^>]*>([\d,]+)<`)

func TestLongLabelsOnBothAxesStayApart(t *testing.T) {
	for _, last := range []float64{1e12, 1e15} {
		for _, sizes := range []float64{1, 3, 12, 30, 1000} {
			p := newPlot("", "n", "mean total")
			points := plotter.XYs{{X: last - sizes, Y: 4e18}, {X: last, Y: 4e18 + 1e6}}
			addLine(p, "comparisons", points, palette[0], false)
			svg := drawn(t, func(name string) error { return save(p, name) })
			ends, count := map[string]float64{}, 0 // of the latest label at each height
			for _, found := range label.FindAllStringSubmatch(svg, -1) {
				x, _ := strconv.ParseFloat(found[1], 64)
				if end, beside := ends[found[2]]; beside {
					count++
					if x < end {
						t.Errorf("%g sizes up to %g: %s overlaps its neighbour", sizes, last, found[3])
					}
				}
				ends[found[2]] = x + p.X.Tick.Label.Width(found[3]).Points()
			}
			if count == 0 {
				t.Errorf("%g sizes up to %g: no two labels", sizes, last)
			}
		}
	}
}

func TestLabels(t *testing.T) {
	for _, c := range []struct {
		ticks
		lo, hi float64
		want   string
	}{
		{ticks{}, 2.1495, 2.1562, "2.150 2.151 2.152 2.153 2.154 2.155 2.156"},
		{ticks{}, -0.3, 0.1, "−0.30 −0.25 −0.20 −0.15 −0.10 −0.05 0 0.05 0.10"},
		{ticks{whole: true}, 1.5, 12.5, "2 3 4 5 6 7 8 9 10 11 12"},
		{ticks{whole: true}, 2.49e11, 2.51e11, "2.49e11 2.495e11 2.5e11 2.505e11 2.51e11"},
		{ticks{}, 4.16669137815e22, 4.16669137845e22, "4.1666913782e22 4.1666913783e22 4.1666913784e22"},
		{ticks{whole: true, log: true}, 1, 800, "1 2 5 10 20 50 100 200 500"},
		{ticks{whole: true, log: true}, 1, 1e15, "1e0 1e2 1e4 1e6 1e8 1e10 1e12 1e14"},
	} {
		var labels []string
		for _, mark := range c.Ticks(c.lo, c.hi) {
			labels = append(labels, mark.Label)
		}
		if got := strings.Join(strings.Fields(strings.Join(labels, " ")), " "); got != c.want {
			t.Errorf("got %s, not %s", got, c.want)
		}
	}
}
