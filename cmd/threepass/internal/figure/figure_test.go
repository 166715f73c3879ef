package figure

import (
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/plotter"

	"example.com/threepass/cmd/threepass/internal/sweep"
	"example.com/threepass/cmd/threepass/internal/table"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/proof"
)

// drawn returns a figure as SVG.
func drawn(t *testing.T, figure func(name string) error) string {
	t.Helper()
	name := filepath.Join(t.TempDir(), "figure.svg")
	if err := figure(name); err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(name)
	if err != nil || strings.Contains(string(text), "NaN") {
		t.Fatalf("%v\n%s", err, text)
	}
	return string(text)
}

func TestFiguresAtTheExtremes(t *testing.T) {
	fiveFour := func(from, to int, margin int64, witness *sweep.Located) func(string) error {
		q := proof.Question{From: from, To: to, Margin: big.NewRat(margin, 100)}
		s := sweep.Sweep{Question: q, Pairs: []integer.Pair{{H: 5, G: 4}}}
		return func(name string) error { return Deficits(t.Context(), s, name, witness) }
	}
	rows, err := table.Rows(t.Context(), 1, 4)
	if err != nil {
		t.Fatal(err)
	}
	witness := &sweep.Located{H: 5, G: 4, N: 204, Value: formula.Enclosure{Lo: 2.1495, Hi: 2.1496}}
	for want, figure := range map[string]func(string) error{
		">10,000,000,000,000,000<": func(name string) error { return Sample("", []int64{1e16}, name) },
		">2.502e11<":               func(name string) error { return Sample("", []int64{2496e8, 2504e8}, name) },
		">0<":                      func(name string) error { return Law("", []float64{1}, name) },
		">3<":                      func(name string) error { return Table(rows, name) },
		">0.1250000<": func(name string) error { // and not the rounding errors, magnified
			q := proof.Question{From: 1e15 - 2, To: 1e15, Margin: new(big.Rat)}
			return Deficits(t.Context(), sweep.Sweep{Question: q, Pairs: []integer.Pair{{H: 3, G: 2}}}, name, nil)
		},
		">the margin M = 0.12499999<": func(name string) error { // which is within the axis
			q := proof.Question{From: 1e15, To: 1e15, Margin: big.NewRat(12499999, 1e8)}
			return Deficits(t.Context(), sweep.Sweep{Question: q, Pairs: []integer.Pair{{H: 3, G: 2}}}, name, nil)
		},
		">10<":                    fiveFour(10, 10, 0, nil),
		">the margin M = 2.15<":   fiveFour(200, 210, 215, nil),
		"M = 0 is off the scale<": fiveFour(200, 210, 0, nil),
		"(5, 4) at n = 204<":      fiveFour(200, 210, 215, witness),
	} {
		if !strings.Contains(drawn(t, figure), want) {
			t.Errorf("no %s", want)
		}
	}
}

func TestOnePointIsADot(t *testing.T) {
	p := newPlot("", "", "")
	addLine(p, "", plotter.XYs{{X: 10, Y: 1}}, palette[0], false)
	if dots := strings.Count(drawn(t, func(name string) error { return save(p, name) }), "fill:#0072B2"); dots != 2 {
		t.Errorf("%d dots, for the point and the legend", dots)
	}
}

func TestOnlyConsecutiveSizesAreJoined(t *testing.T) {
	p := newPlot("", "", "")
	pair, _ := formula.NewPair(5, 4)
	s := swing{count: 1, pair: pair, sizes: []int{7, 8, 9, 15, 20}, accuracy: 1e-3, unit: 1}
	if _, err := addDeficits(t.Context(), p, s); err != nil {
		t.Fatal(err)
	}
	if dots := strings.Count(drawn(t, func(name string) error { return save(p, name) }), "fill:#0072B2"); dots != 2 {
		t.Errorf("%d dots", dots)
	}
}

func TestTheLegendIsOffTheGraphAndOnThePage(t *testing.T) {
	for _, entries := range []int{1, 6, 30} {
		for _, length := range []int{1, 30, 200} {
			p := newPlot(strings.Repeat("1000,", length), "", "")
			for range entries {
				p.Legend.Add(strings.Repeat("x", length))
			}
			page, graph, legend := layout(p)
			onGraph := legend.Min.X < graph.Max.X && legend.Max.Y > graph.Min.Y
			offPage := legend.Min.Y < 0 || legend.Max.X > page.Max.X
			if onGraph || offPage || p.Title.TextStyle.Width(p.Title.Text) > graph.Size().X {
				t.Errorf("%d × %d: %v and %v on %v", entries, length, graph, legend, page)
			}
		}
	}
}

// However far apart the sizes are, any stretch of them must show the whole swing.
func TestSamplesMeetEveryResidue(t *testing.T) {
	for _, h := range []int{2, 5, 7} {
		for _, to := range []int{2000, 1e6, 1e15} {
			for stretch := range slices.Chunk(sample(h, 200, to)[1:], 20) {
				seen := map[int]bool{}
				for _, n := range stretch {
					seen[n%h] = true
				}
				if len(stretch) == 20 && len(seen) != h {
					t.Errorf("h = %d: %v", h, stretch)
				}
			}
		}
	}
}

func TestSamplesStayInRangeAndReachItsEnd(t *testing.T) {
	for _, h := range []int{2, 5, 17, 101, 10_000} {
		for _, from := range []int{1, 200, 1e14} {
			for _, length := range []int{0, 1, 350, 450, 5000, 1e6, 9e14} {
				sizes := sample(h, from, from+length)
				least, most := slices.Min(sizes), slices.Max(sizes)
				if least != from || most > from+length || most <= from+length-h || len(sizes) > 1000 {
					t.Errorf("h = %d, %d + %d: %d sizes from %d to %d", h, from, length, len(sizes), least, most)
				}
			}
		}
	}
}
