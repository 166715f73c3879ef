package figure

import (
	"context"
	"fmt"
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/threepass/cmd/threepass/internal/sweep"
	"example.com/threepass/formula"
	"example.com/threepass/internal/integer"
	"example.com/threepass/internal/limit"
)

// Deficits draws D(n) settling to its limit, for up to five pairs spread over a sweep, with
// the margin and the witness, if there is one. Several pairs are each scaled by their limits.
func Deficits(ctx context.Context, s sweep.Sweep, name string, witness *sweep.Located) error {
	p, err := deficits(ctx, s, witness)
	if err != nil {
		return err
	}
	return save(p, name)
}

func deficits(ctx context.Context, s sweep.Sweep, witness *sweep.Located) (*plot.Plot, error) {
	pairs, end := choose(s, witness)
	if len(pairs) == 0 {
		return nil, limit.Refuse("--plot needs a pair with h, g ≥ 2, since the deficit of the others is 0")
	}
	p := newPlot("The deficit D(n) = ψ·n − mean settles to its limit", "n", "D(n)/D(∞)")
	level, accuracy, doubt := 1.0, 1e-5, 0.0
	if len(pairs) == 1 {
		p.Y.Label.Text, accuracy = "D(n)", 1e-8
	}
	units := make([]float64, len(pairs))
	for i, gaps := range pairs {
		pair, err := formula.NewPair(gaps.H, gaps.G)
		if err != nil {
			return nil, err
		}
		far, err := pair.Limit(ctx, accuracy)
		if err != nil {
			return nil, err
		}
		units[i] = far.Mid()
		if len(pairs) == 1 {
			level, units[i] = far.Mid(), 1
		}
		width, err := addDeficits(ctx, p, swing{
			name: fmt.Sprintf("(h, g) = (%d, %d)", gaps.H, gaps.G), index: i, count: len(pairs),
			pair: pair, sizes: sample(gaps.H, s.From, end), accuracy: accuracy, unit: units[i],
		})
		if err != nil {
			return nil, err
		}
		doubt = max(doubt, width, far.Width()/units[i])
	}
	p.X.Max = float64(end)
	if end >= 10*s.From {
		logScale(&p.X)
	} else {
		p.X.Min, p.X.Max = p.X.Min-1, p.X.Max+1
	}
	addLine(p, "the limit", across(p, level), color.Black, true)
	margin, _ := s.Margin.Float64()
	addMargin(p, margin, units, doubt)
	if witness != nil {
		if i := slices.Index(pairs, integer.Pair{H: witness.H, G: witness.G}); i >= 0 {
			at := plotter.XY{X: float64(witness.N), Y: witness.Value.Mid() / units[i]}
			ring := addDots(p, plotter.XYs{at}, color.Black, 5.5)
			ring.Shape = draw.RingGlyph{}
			p.Legend.Add(fmt.Sprintf("the witness: (%d, %d) at n = %d", witness.H, witness.G, witness.N), ring)
		}
	}
	pad(&p.Y, doubt)
	return p, nil
}

// choose picks the pairs, the witness's among them, and a last size at which they have settled.
func choose(s sweep.Sweep, witness *sweep.Located) (pairs []integer.Pair, end int) {
	all := slices.DeleteFunc(slices.Clone(s.Pairs), func(p integer.Pair) bool { return min(p.H, p.G) == 1 })
	count := min(len(all), len(palette))
	for i := range count {
		pairs = append(pairs, all[i*(len(all)-1)/max(count-1, 1)])
	}
	end = 10 * s.From
	if witness != nil {
		failed := integer.Pair{H: witness.H, G: witness.G}
		end = max(end, 2*witness.N)
		if slices.Contains(all, failed) && !slices.Contains(pairs, failed) {
			pairs[0] = failed
		}
	}
	for _, pair := range pairs {
		end = max(end, 10*pair.G*pair.G*pair.H)
	}
	return pairs, min(end, s.To, limit.N)
}

func across(p *plot.Plot, y float64) plotter.XYs {
	return plotter.XYs{{X: p.X.Min, Y: y}, {X: p.X.Max, Y: y}}
}

// addMargin draws the margin in each pair's unit, unless it is so far that the curves would look flat.
func addMargin(p *plot.Plot, margin float64, units []float64, doubt float64) {
	name, reach := fmt.Sprintf("the margin M = %.10g", margin), 5*max(p.Y.Max-p.Y.Min, 20*doubt)
	lo, hi := p.Y.Min-reach, p.Y.Max+reach
	style := draw.LineStyle{Color: color.Gray{70}, Width: 1, Dashes: []vg.Length{1, 2}}
	drawn := 0
	for i, unit := range units {
		if y := margin / unit; lo <= y && y <= hi {
			line := &plotter.Line{XYs: across(p, y), LineStyle: style}
			drawn++
			if len(units) > 1 && margin != 0 { // each pair has a line of its own, with its mark at both ends
				line.Color = lookOf(i).colour
				p.Add(lookOf(i).marks(line.XYs, 2.8))
			}
			p.Add(line)
		}
	}
	switch {
	case drawn == 0:
		p.Legend.Add(name + " is off the scale")
	case drawn < len(units):
		p.Legend.Add(name+", where on the scale", &plotter.Line{LineStyle: style})
	default:
		p.Legend.Add(name, &plotter.Line{LineStyle: style})
	}
}
