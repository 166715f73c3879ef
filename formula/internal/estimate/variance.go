package estimate

import "math"

// Variance is for a number of evaluations of the variance's integrand, and the rules that place them.
func Variance(h, g, n int, nodes, accuracy float64) float64 {
	size, lists := float64(n)/float64(h), float64(g)
	counts := min(size+1, 20*math.Sqrt(min(size/4, 2*lists*lists))) // the values that a count takes
	laws := 4e-8*counts*(lists+3) + 2e-7*lists*lists
	return Psi(h, g) + nodes*(3e-6+laws+varianceNode(h, g, n%h, size, accuracy))
}

// VarianceLimit is the same for the limit of variance/n, whose one rule is long.
func VarianceLimit(h, g, points int, accuracy float64) float64 {
	nodes, lists := float64(points), float64(g)
	return Psi(h, g) + nodes*(3e-6*lists+3e-8*nodes+varianceNode(h, g, 0, math.Inf(1), accuracy))
}

// varianceNode is pairs of windows × pairs of frequencies × products, when the first split classes are
// longer than the others. Only whole cycles of classes let frequencies be dropped, and short classes
// let fewer go.
func varianceNode(h, g, split int, size, accuracy float64) float64 {
	classes, lists := float64(h), float64(g)
	products, cycles := 2.0, 0.0
	for _, run := range [2]int{split, h - split} {
		if run > 0 {
			products += lists/2 + lists*float64(min(run/g, 1)+min(run%g/2, 3)) + math.Log2(float64(run/g+1))
			cycles += float64(run / g)
		}
	}
	exponent := 10 + 2*math.Log(lists) - math.Log(accuracy)
	all := min(classes/3, 1+math.Sqrt(classes*(exponent+math.Log(classes))/11))
	spread := cycles * min(lists/6, math.Sqrt(size)/3) // the variance of a window's count
	kept := min(all, all*math.Sqrt(2*exponent/spread)/math.Pi)
	batches := 0.5 + (kept+1)*(2*kept+1)/8
	return lists * float64(g/2) * float64(g/2) * (1e-8*lists + batches*(6e-8+1e-8*products))
}
