package estimate

import "math"

// Cross is for the exact cross-inversions after the gaps ch and cg, when the subarrays
// have one or two sizes, and at most longest elements.
func Cross(h, g, third, sizes, longest int) float64 {
	lists, kinds, listSize := float64(g), float64(sizes), (longest+g-1)/g
	perX := 3*float64(longest/h) + 150 + lists*(20+kinds*(30+5*kinds*float64(min(third, g))))
	return modularIntegral(2*longest, 1e-9*float64(2*listSize+1)*perX)
}

// CrossEnclosure is the work of enclosing the cross-inversions after the gaps cH and cG.
type CrossEnclosure struct {
	H, G         int
	Sizes        int // of the subarrays: 1 or 2
	ClassSize    int
	RoughNodes   int
	SmoothPanels int
	Dropped      float64 // what the frequencies left out may add
}

// Seconds is nodes × frequencies × the work of one.
func (e CrossEnclosure) Seconds() float64 {
	g := float64(e.G)
	frequencies := 4 + math.Log(1+1/e.Dropped)/2
	perList := 10 + min(float64(e.ClassSize)/g, 30) + float64(e.Sizes)*float64(10+7*min(e.H, 6))
	return float64(e.RoughNodes)*frequencies*1e-9*(600+g*perList) + 1e-3*float64(e.SmoothPanels+1)
}
