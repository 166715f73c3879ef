package deficit

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/integrate/quad"

	"example.com/threepass/formula/internal/layout"
	"example.com/threepass/internal/integer"
)

// plainIntegral is accurate for integrands that vary fastest near the lower end.
func plainIntegral(f func(float64) float64, from, to float64) (sum float64) {
	for range 24 {
		middle := (from + to) / 2
		sum, to = sum+quad.Fixed(f, middle, to, 8, nil, 0), middle
	}
	return sum + quad.Fixed(f, from, to, 8, nil, 0)
}

// coefficient is ŷ_j for m trials of chance t.
func coefficient(j, g, m int, t complex128) complex128 {
	if m == 0 {
		return 1
	}
	return cmplx.Pow(1+t*(cmplx.Rect(1, 2*math.Pi*float64(j)/float64(g))-1), complex(float64(m), 0))
}

// complexLaw is the law mod g of m trials of chance t.
func complexLaw(m, g int, t complex128) []complex128 {
	law := make([]complex128, g)
	for j := range g {
		c := coefficient(j, g, m, t) / complex(float64(g), 0)
		for y := range law {
			law[y] += c * cmplx.Rect(1, -2*math.Pi*float64(j*y%g)/float64(g))
		}
	}
	return law
}

// plainCosts gives the expected inversions of an element of value t and class k, by list.
func plainCosts(h, g, n, k int, t float64) []float64 {
	laws := [2][]complex128{complexLaw(n/h, g, complex(t, 0)), complexLaw(n/h+1, g, complex(t, 0))}
	costs := make([]float64, g)
	for j := range g {
		inside := make([]float64, h)
		for d := 1; d < g; d++ {
			counts := append(make([]float64, 0, h), 1) // the law of Q_d
			for i := range h {
				for y, p := range laws[integer.ClassSize(n, h, i)-n/h] {
					if i != k && (i+h*y)%g == (j+h*d)%g {
						inside[i] += real(p)
					}
				}
				counts = append(counts, 0)
				for x := len(counts) - 1; x > 0; x-- {
					counts[x] += inside[i] * (counts[x-1] - counts[x])
				}
				counts[0] *= 1 - inside[i]
			}
			for x, p := range counts {
				costs[j] += p * float64(integer.Abs(x-h*d/g))
			}
		}
	}
	return costs
}

// plainCost is 2ψ − G(t). Classes of one run and one residue mod g have the same cost.
func plainCost(h, g, n int, t float64) (cost float64) {
	for _, r := range layout.Runs(h, n) {
		for i := 0; i < min(g, r.Classes) && r.Size > 0; i++ {
			k, share := r.First+i, float64(r.Size*((r.Classes-i+g-1)/g))/float64(n)
			costs := plainCosts(h, g, n, k, t)
			for y, p := range complexLaw(r.Size-1, g, complex(t, 0)) {
				cost += share * real(p) * costs[(k+h*y)%g]
			}
		}
	}
	return cost
}
