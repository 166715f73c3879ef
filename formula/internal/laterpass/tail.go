package laterpass

import (
	"math"

	"example.com/threepass/formula/internal/numeric"
	"example.com/threepass/internal/interval"
)

// damping encloses 4 sin²(πν/g)·t(1 − t), which is 1 − λ_ν.
func damping(sineSquared, t interval.Interval) interval.Interval {
	return sineSquared.Mul(t).Mul(interval.Point(1).Sub(t)).Mul(interval.Point(4))
}

// sinesSquared lists sin²(πν/g) for 0 ≤ ν ≤ g/2.
func sinesSquared(g int) []interval.Interval {
	list := make([]interval.Interval, g/2+1)
	for nu := range list {
		list[nu] = interval.SinPiFrac(nu, g).Pow(2)
	}
	return list
}

// A tail bounds the part of the deficit's integral where the indices are nearly uniform.
type tail struct {
	h, n, mostCost int
	sines          []interval.Interval
}

func (p Pass) newTail(n int) tail { return tail{p.h, n, p.mostCost(), sinesSquared(p.g)} }

// beyond is (H4): it bounds n∫|2ψ − F/n| dt from sin²(π·end) to 1/2, for n ≥ h.
func (l tail) beyond(end float64) interval.Interval {
	if end == 0.25 {
		return interval.Interval{}
	}
	q, t := l.n/l.h, interval.Point(end).SinPi().Pow(2)
	var sum interval.Interval
	for _, sine := range l.sines[1:] { // each stands for ν and g − ν
		sum = sum.Add(numeric.ExpNeg(damping(sine, t).Mul(interval.Frac(q, 2))).Div(sine))
	}
	scale := interval.Frac(l.n, q).Mul(interval.Int(l.mostCost)).Mul(interval.Int(l.h - 1))
	return sum.Mul(scale).Div(interval.Point(1).Sub(t.Add(t)))
}

// cutOff chooses the end, so that what lies beyond is within the tolerance.
func (l tail) cutOff(tolerance float64) (end float64) {
	for end = 1 / math.Sqrt(float64(l.n)); end < 0.24; end *= 1.05 {
		if l.beyond(end).Hi <= tolerance {
			return end
		}
	}
	return 0.25
}

// NearPsi encloses the mean by Theorem H2 alone, for n ≥ h, given ψ. Its width does not grow with n.
func (p Pass) NearPsi(psi interval.Interval, n int) interval.Interval {
	l, size := p.newTail(n), interval.Int(n)
	cost := numeric.UpTo(interval.Int(l.mostCost).Hi)
	best := cost.Mul(interval.Frac(n, 2))
	for end := 1 / math.Sqrt(float64(n)); end < 0.25; end *= 1.05 { // each end gives an enclosure
		t := interval.Point(end).SinPi().Pow(2)
		mean := psi.Add(cost.Sub(psi.Add(psi)).Mul(t)).Mul(size).Widen(l.beyond(end))
		best = interval.Interval{Lo: max(best.Lo, mean.Lo), Hi: min(best.Hi, mean.Hi)}
	}
	return best
}
