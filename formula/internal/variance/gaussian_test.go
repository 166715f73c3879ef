package variance

import (
	"math"
	"testing"
)

// These tests compute, in plain floats, the limits along section 10's table that docs/methods/variance.md
// outlines. They certify nothing.

// heat is Σ_{k≥1} cos(2πkx)·exp(−2π²k²s)/(2π²k²), for 0 ≤ x ≤ 1. For small s it smooths the sum at s = 0,
// which is a parabola with corners at 0 and 1.
func heat(x, s float64) (sum float64) {
	if s > 0.002 {
		for k := 1.0; k < 40; k++ {
			rate := 2 * math.Pi * math.Pi * k * k
			sum += math.Cos(2*math.Pi*k*x) * math.Exp(-rate*s) / rate
		}
		return sum
	}
	sum = (x*x - x + 1.0/6 + s) / 2
	for _, distance := range []float64{x, 1 - x} {
		z := distance / math.Sqrt(s)
		sum -= math.Sqrt(s) * (math.Exp(-z*z/2)/math.Sqrt(2*math.Pi) - z*math.Erfc(z/math.Sqrt2)/2)
	}
	return sum
}

// windowSD is the standard deviation of Z(x, t) − Z(0, t).
func windowSD(x, t float64) float64 {
	s := 2 * t * (1 - t)
	return math.Sqrt(max(x*(1-x)-2*(heat(0, s)-heat(x, s)), 0))
}

func gaussianDeficit() (sum float64) {
	nodes := angularNodes(64, 0.25)
	for _, t := range nodes {
		for _, window := range nodes {
			x := window.at.yes.Mid()
			sum += t.weight.Mid() * window.weight.Mid() * (math.Sqrt(x*(1-x)) - windowSD(x, t.at.yes.Mid()))
		}
	}
	return sum / math.Sqrt(2*math.Pi)
}

// gaussianCovariance is that of the costs at the times t < u, with an even number of points on the circle.
func gaussianCovariance(t, u float64, points int) (sum float64) {
	covariance, atT, atU := make([]float64, points), make([]float64, points), make([]float64, points)
	for i := range points {
		x := float64(i) / float64(points)
		covariance[i] = heat(x, (u-t)*(1-u+t)) - heat(x, t*(1-t)+u*(1-u))
		atT[i], atU[i] = windowSD(x, t), windowSD(x, u)
	}
	at := func(i int) float64 { return covariance[i%points] }
	copies := func(d int) float64 { return float64(min(points/2-d+1, 2)) } // a window and its complement
	for d := 1; 2*d <= points; d++ {
		for e := 1; 2*e <= points; e++ {
			scale := atT[d] * atU[e]
			for z := points; z < 2*points; z++ {
				rho := min(max((at(z+e-d)-at(z+e)-at(z-d)+at(z))/scale, -1), 1)
				sum += copies(d) * copies(e) * scale * (math.Sqrt(1-rho*rho) + rho*math.Asin(rho) - 1)
			}
		}
	}
	return sum / (2 * math.Pi * math.Pow(float64(points), 3))
}

func gaussianVariance(points int) (sum float64) {
	inner := angularNodes(16, 0.25)
	for _, delta := range angularNodes(16, 0.5) {
		rest := delta.at.no.Mid()
		for _, s := range inner {
			t := rest * s.at.yes.Mid()
			sum += 2 * rest * delta.weight.Mid() * s.weight.Mid() * gaussianCovariance(t, t+1-rest, points)
		}
	}
	return sum
}

func TestTheLimitsAlongTheTable(t *testing.T) {
	deficit := gaussianDeficit()
	mean := math.Sqrt(math.Pi/128) - deficit
	ratio := mean / math.Sqrt((4*gaussianVariance(64)-gaussianVariance(32))/3) // the error falls as 1/points²
	t.Logf("deficit %.10f, mean %.10f, mean/σ %.5f", deficit, mean, ratio)
	if math.Abs(deficit-0.0029549847) > 1e-10 || math.Abs(ratio-15.535) > 5e-4 {
		t.Errorf("the limits are %v and %v", deficit, ratio)
	}
}
