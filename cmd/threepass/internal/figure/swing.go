package figure

import (
	"context"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	"example.com/threepass/formula"
	"example.com/threepass/internal/work"
)

// sample returns every size of a short range. Of a longer one it returns the first, those up
// to 100, and about 600 more in geometric steps, each moved so that the residues mod h
// take turns.
func sample(h, from, to int) (sizes []int) {
	for n := from; n <= to && (n <= max(from, 100) || to-from <= 400); n++ {
		sizes = append(sizes, n)
	}
	start := from + len(sizes)
	period := min(h, to-start+1)
	for k := 0; k <= 600 && period > 0; k++ {
		step := float64(start) * math.Pow(float64(to-period+1)/float64(start), float64(k)/600)
		n := min(max(int(math.Round(step)), start), to-period+1)
		residue := int(float64(period) * math.Mod(float64(k)*math.Phi, 1))
		sizes = append(sizes, n+(residue+period-n%period)%period)
	}
	return sizes
}

// addDeficits draws D(n)/unit, and returns the widest enclosure's width. D swings with n mod h,
// so a line joins only consecutive sizes: through others it would draw a false shape.
func addDeficits(ctx context.Context, p *plot.Plot, s swing) (doubt float64, _ error) {
	deficits, err := work.Map(ctx, len(s.sizes), func(ctx context.Context, k int) (formula.Enclosure, error) {
		return s.pair.Deficit(ctx, s.sizes[k], s.accuracy)
	})
	if err != nil {
		return 0, err
	}
	var line, dots plotter.XYs
	for k, deficit := range deficits {
		point := plotter.XY{X: float64(s.sizes[k]), Y: deficit.Mid() / s.unit}
		doubt = max(doubt, deficit.Width()/s.unit)
		if dots == nil && s.sizes[k] == s.sizes[0]+k {
			line = append(line, point)
		} else {
			dots = append(dots, point)
		}
	}
	if s.count == 1 && len(line) == 1 && dots != nil {
		key := *addDots(p, append(line, dots...), palette[0], 0.8)
		key.Radius = 2
		p.Legend.Add(s.name, &key)
		return doubt, nil
	}
	addSeries(p, s.name, line, s.index, s.count)
	if s.count == 1 {
		addDots(p, dots, palette[0], 0.8)
		return doubt, nil
	}
	for k := 0; k < len(dots); k += 2 * mostMarks { // a few of the dots say whose they are
		p.Add(lookOf(s.index).marks(dots[k:k+1], 2.8))
	}
	addDots(p, dots, lookOf(s.index).colour, 0.5)
	return doubt, nil
}

// A swing is one pair's deficits, as series index of count.
type swing struct {
	name           string
	index, count   int
	pair           *formula.Pair
	sizes          []int
	accuracy, unit float64
}
