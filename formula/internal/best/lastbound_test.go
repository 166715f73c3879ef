package best

import (
	"math"
	"testing"

	"example.com/threepass/internal/interval"
)

// The true sums leave room inside μ, so only the page can tell a term missing there.
func TestSlopesAreAtMostThoseOfThePage(t *testing.T) {
	mu := func(v float64) float64 { return lambda(v) / v }
	for _, p := range []struct{ c, h, g, n int }{
		{1, 41, 30, 5000}, {2, 29, 12, 900}, {3, 7, 20, 4000}, {1, 201, 50, 900},
	} {
		b, first := box{p.c, span{p.h, p.h}, span{p.g, p.g}}, float64(p.c*p.h)
		for _, s := range []float64{0.01, 0.1, 0.25} {
			length := math.Sqrt(2 * first * float64(p.n) * s)
			most := (length/float64(p.c*p.g) + 1) / 2
			within := float64(p.h-1) / 2 * mu(min(float64(p.h-1)/4, most*(1+min(1, 2*(length/first+1)/float64(p.g)))))
			cross := float64((p.c-1)*p.h) / 2 * mu(most)
			at := b.heightsAt(interval.Point(s), b.windows(p.n), p.n)
			if at.withinSlope.Lo > within || at.crossSlope.Lo > cross {
				t.Errorf("%v, s = %g: (B7) and (B8) have %v and %v, above %g and %g",
					p, s, at.withinSlope, at.crossSlope, within, cross)
			}
		}
	}
}
