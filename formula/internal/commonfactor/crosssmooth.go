package commonfactor

import (
	"example.com/threepass/formula/internal/quadrature"
	"example.com/threepass/internal/interval"
)

// A smoothPanel is a stretch of t where the counts Y_k are nearly uniform mod g, so
// that χ has the closed form (X10). Everything here is in interval arithmetic.
type smoothPanel struct {
	factored
	from, to  interval.Interval
	kept      []smoothFrequency
	remainder interval.Interval // holds M − approximant, at every t of the panel
}

type smoothFrequency struct {
	weight interval.Interval // κ
	square interval.Interval // σ² = sin²(θ/2g)
	gain   interval.Interval // γ^2h
}

// newSmoothPanel chooses the frequencies for 0 < from < to ≤ 1/2. It gives up as
// soon as the closed form is seen to err by more than is allowed.
func (p factored) newSmoothPanel(from, to interval.Interval, allowed allowance) (s *smoothPanel, ok bool) {
	s = &smoothPanel{factored: p, from: from, to: to}
	wave, trialVariance := p.newTriangleWave(to, allowed.aliasing), from.Mul(interval.Point(1).Sub(from))
	rest := interval.Int(wave.count)
	for a := 0; ; a++ {
		// (X11), at the highest frequency and the least t.
		square := interval.SinPiFrac(4*wave.count-2*a-1, 4*wave.count*p.g).Pow(2)
		exponent := square.Mul(trialVariance).Mul(interval.Int(2 - 2*p.classSize()))
		slack := expm1Bound(exponent.Exp().Mul(interval.Int(2 * p.h * (p.g - 1))))
		if slack.Hi*float64(wave.count) > allowed.law {
			return nil, false
		}
		sine, weight := wave.frequency(a)
		sigma := interval.SinPiFrac(2*a+1, 4*wave.count*p.g)
		f := smoothFrequency{weight, sigma.Pow(2), sine.Div(sigma.Mul(interval.Int(p.g))).Pow(2 * p.h)}
		s.kept, rest = append(s.kept, f), rest.Sub(weight)
		modulus := f.gain.Mul(complementPower(f.fall(trialVariance), p.n/p.c)).Sqrt()
		if a+1 == wave.count || rest.Hi*modulus.Hi <= allowed.dropped {
			s.remainder = wave.remainder(rest, modulus, slack)
			return s, true
		}
	}
}

// fall is 1 − P = 4σ²t(1 − t), given t(1 − t).
func (f smoothFrequency) fall(trialVariance interval.Interval) interval.Interval {
	return interval.Point(4).Mul(f.square).Mul(trialVariance)
}

// complementPower encloses (1 − x)^k. It squares 1 − x as 1 − x(2 − x), which keeps
// the digits of a small x.
func complementPower(x interval.Interval, k int) interval.Interval {
	one, two := interval.Point(1), interval.Point(2)
	power := one
	for ; k != 0; k >>= 1 {
		if k&1 == 1 {
			power = power.Mul(one.Sub(x))
		}
		x = x.Mul(two.Sub(x))
	}
	return power
}

// approximant is Σ κ (1 − Re χ) over the kept frequencies, with (X10) for Re χ.
func (s *smoothPanel) approximant(t interval.Interval) (sum interval.Interval) {
	one, size := interval.Point(1), s.n/s.c
	long := s.n % s.c
	short := s.c - long
	all := interval.Int(s.c - 1).Mul(interval.Int(s.n))
	// The bracket of (X10), over (c − 1)n, is (1 − σ²)(constant + linear·P) + mixed·P.
	constant := interval.Int(size).Mul(interval.Int(short * (short - 1 + 2*long))).Div(all)
	linear := interval.Int(size + 1).Mul(interval.Int(long * (long - 1))).Div(all)
	mixed := interval.Int(long * short).Div(all)
	trialVariance := t.Mul(one.Sub(t))
	for _, f := range s.kept {
		fall := f.fall(trialVariance)
		p := one.Sub(fall)
		bracket := one.Sub(f.square).Mul(constant.Add(linear.Mul(p))).Add(mixed.Mul(p))
		sum = sum.Add(f.weight.Mul(one.Sub(f.gain.Mul(complementPower(fall, size-1)).Mul(bracket))))
	}
	return sum
}

// integral encloses ∫M over the panel.
func (s *smoothPanel) integral() interval.Interval {
	two := interval.Point(2)
	middle, half := s.from.Add(s.to).Div(two), s.to.Sub(s.from).Div(two)
	var sum, kept interval.Interval
	for _, node := range quadrature.GaussRule() {
		sum = sum.Add(node.Weight.Mul(s.approximant(middle.Add(half.Mul(node.X)))))
	}
	for _, f := range s.kept {
		kept = kept.Add(f.weight)
	}
	// The ellipse through 0 has ρ = (√to + √from)²/(to − from), by (X12).
	rho := s.to.Sqrt().Add(s.from.Sqrt()).Pow(2).Div(two.Mul(half))
	return sum.Add(two.Mul(s.remainder)).Widen(two.Mul(quadrature.GaussError(kept, rho))).Mul(half)
}
