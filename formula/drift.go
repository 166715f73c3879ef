package formula

import (
	"context"
	"math"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// This file follows docs/all-n.md, whose numbers (A1), … it cites.

// Unbounded stands for infinity, as the end of a range of sizes.
const Unbounded = math.MaxInt

// mode holds the constants of the Fourier coefficient j of a law mod g.
type mode struct {
	sine   Enclosure // σ_j = sin(πj/g)
	weight Enclosure // L_j of (A2), doubled if it also stands for g − j
	rate   Enclosure // b_j of (A3)
}

// ceiling is K of (A1).
func (p *Pair) ceiling() Enclosure {
	return interval.Int(p.h + 3).Sqrt().Mul(interval.Frac(p.g-1, 2))
}

// modes lists the modes 1 ≤ j ≤ g/2, for sizes from a > 4h on.
func (p *Pair) modes(a int) []mode {
	two := interval.Point(2)
	density := interval.Frac(a-4*p.h, a).Div(interval.Int(p.h)) // 1/h − 4/a
	own, others := p.ceiling().Div(two), interval.Int(p.h-1).Div(two.Sqrt())
	var modes []mode
	for j := 1; 2*j <= p.g; j++ {
		sine := interval.SinPiFrac(j, p.g)
		weight := own.Add(others.Div(sine))
		if 2*j != p.g {
			weight = weight.Mul(two)
		}
		modes = append(modes, mode{sine, weight, sine.Pow(2).Mul(density)})
	}
	return modes
}

// remainder is Σ L_j e^(−b_j s)/b_j, the integral of the bound (A3) from s on.
func remainder(modes []mode, s Enclosure) Enclosure {
	var sum Enclosure
	for _, m := range modes {
		sum = sum.Add(m.weight.Mul(m.rate.Mul(s).Neg().Exp()).Div(m.rate))
	}
	return sum
}

// Drift returns a proved bound on |D(n) − D(n')| for all sizes n ≡ n' (mod h) from a
// to b. If b is Unbounded, it also bounds |D(n) − D(∞)| for every n ≥ a. It is +∞
// unless 4h < a ≤ b.
func (p *Pair) Drift(a, b int) float64 {
	if a <= 4*p.h || b < a {
		return math.Inf(1)
	}
	modes := p.modes(a)
	start, end := interval.Frac(a, 2), interval.Frac(b, 2)

	var c Enclosure // C of (A5)
	for _, m := range modes {
		moment := moments(m.rate, end, b == Unbounded)
		terms := interval.Frac(p.h, 2).Mul(moment[0]).
			Add(interval.Point(4).Mul(m.sine).Mul(moment[1])).
			Add(interval.Frac(2, p.h).Mul(m.sine.Pow(2)).Mul(moment[2]))
		c = c.Add(m.weight.Mul(terms))
	}

	// The theorem, (A6).
	if b == Unbounded {
		return c.Div(interval.Int(a)).Add(remainder(modes, start)).Hi
	}
	rest := min(p.ceiling().Mul(end.Sub(start)).Hi, remainder(modes, start).Sub(remainder(modes, end)).Hi)
	return c.Mul(interval.Frac(b-a, b)).Div(interval.Int(a)).Add(Enclosure{Hi: rest}).Hi
}

// moments encloses M_k = ∫ s^k e^(−rate·s) ds from 0 to the end, or to infinity, for
// k ≤ 2. By parts, rate·M_k = k M_{k−1} − end^k e^(−rate·end); and M_k ≤ end^(k+1)/(k+1).
func moments(rate, end Enclosure, infinite bool) (moment [3]Enclosure) {
	var edge Enclosure
	if !infinite {
		edge = rate.Mul(end).Neg().Exp()
	}
	before := interval.Point(1)
	for k := range moment {
		moment[k] = before.Sub(end.Pow(k).Mul(edge)).Div(rate)
		if !infinite {
			moment[k].Hi = min(moment[k].Hi, end.Pow(k+1).Div(interval.Int(k+1)).Hi)
		}
		before = moment[k].Mul(interval.Int(k + 1))
	}
	return moment
}

// Limit encloses D(∞), the limit of D(n). The accuracy is as for Deficit.
func (p *Pair) Limit(ctx context.Context, accuracy float64) (Enclosure, error) {
	far, err := p.Deficit(ctx, limit.N, accuracy)
	if err != nil || min(p.h, p.g) == 1 {
		return far, err
	}
	return far.Widen(interval.Point(p.Drift(limit.N, Unbounded))), nil
}
