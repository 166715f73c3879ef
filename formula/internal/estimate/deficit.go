package estimate

import "math"

// Deficit is the work of enclosing D(N) for the pair (H, G).
type Deficit struct {
	H, G, N     int
	Tolerance   float64 // of each error
	End         float64 // the integral stops at α = π·End
	GaussPoints int     // of a panel
	FejerPoints int     // or 0, if Fejér's rule will not do
	Lanes       int     // the nodes that are evaluated together
}

// Seconds is ψ's time, and nodes × the work of one.
func (d Deficit) Seconds() float64 {
	h, g, panel := float64(d.H), float64(d.G), float64(d.GaussPoints)
	length := math.Pi * d.End * math.Sqrt(float64(d.N)) // about √s, at the end
	digits := max(math.Log(length*length*g/d.Tolerance), 1)
	// Panels are even until the laws are nearly uniform, or the cone is wider; then they grow.
	even := min(length, g*math.Sqrt(h*max(math.Log(h/8), 0.5)/40)+g*digits/15+10)
	nodes := panel * math.Ceil((even*(2.2+digits/7)+math.Log(length/even)*g*(0.5+digits/7))/panel)
	if d.FejerPoints != 0 {
		nodes = min(nodes, float64(d.FejerPoints/2))
	}
	return Psi(d.H, d.G) + nodes*d.node(even*even/4, digits)
}

// node estimates the time of the kernel at s = nt, for a tolerance of e^−digits.
func (d Deficit) node(s, digits float64) float64 {
	classes, lists := float64(d.H), float64(d.G)
	count := min(classes/2, math.Sqrt(min(classes, float64(d.N))*digits/8)+1)
	variance := min(s/lists, classes*math.Sqrt(s/classes)/lists/2, classes/6)
	count *= math.Asin(math.Sqrt(min(digits/2/variance, 1))) / (math.Pi / 2) // the rest are dropped
	steps := lists*(1+min(classes-1, 6)+2*min(math.Floor(classes/lists), 1)) + 2*math.Log2(classes)
	return 1e-9 * (1500 + 60*math.Sqrt(s/classes) + lists/2*(steps*(0.5+1.8*(count+1)/float64(d.Lanes))+8*count))
}
