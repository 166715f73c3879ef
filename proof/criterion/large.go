package criterion

import (
	"cmp"

	"example.com/threepass/internal/interval"
	"example.com/threepass/internal/limit"
)

// This file is §7: bounds that serve infinitely many pairs.

// Large is where the regions part: as an argument of Region, it stands for every gap
// from 256 on.
const Large = 256

// Region returns bounds that serve all the coprime pairs that h and g stand for, where
// 2 ≤ h, g ≤ Large. The terms are as for Pair.
//
// If g is Large, then s is in units of g², and ψ and c̄ are in units of g − 1; so Gain
// and Loss are in units of g²(g − 1). If h is Large, then ψ and c̄ are those at h = 256,
// and their difference grows with h wherever it is positive.
func Region(h, g, terms int) (Bounds, error) {
	if err := cmp.Or(limit.Within("h", h, 2, Large), limit.Within("g", g, 2, Large)); err != nil {
		return Bounds{}, err
	}
	switch {
	case h < Large && g < Large:
		return Pair(h, g, terms) // region I
	case h < Large:
		return largeG(h, terms), nil // region II
	case g < Large:
		return largeH(g), nil // region III
	}
	return largeBoth(), nil // region IV
}

// largeH bounds the pairs (h, g) for every h ≥ 256, by Lemma S10 and Corollary S11.
func largeH(g int) Bounds {
	const h = Large
	b, slopes := Bounds{span: span(g), unit: one}, zero
	for d := 1; d < g; d++ {
		share := interval.Frac(d*(g-d), g*g) // u(1 − u)
		variance, full := interval.Int(h-1).Mul(share), interval.Int(h).Mul(share)
		alpha := one
		if h*d*(g-d) > 2*g*g { // hu(1 − u) > 2
			alpha = one.Div(two.Mul(interval.Pi()).Mul(full.Sub(two)).Sqrt())
		}
		b.TwoPsi = b.TwoPsi.Add(two.Mul(variance).Div(interval.Pi()).Sqrt().Mul(one.Sub(one.Div(four.Mul(variance)))))
		b.A = b.A.Max(alpha.Min(interval.Frac(3, 5)))
		b.X = b.X.Add(two.Min(four.Mul(alpha)))
		slopes = slopes.Add(one.Min(four.Mul(alpha))) // Σ |φ_d|
	}
	moment := secondMoment(h, g)
	b.Ceiling = func(s Enclosure) Enclosure { return interval.Int(g - 1).Mul(moment(s).Sqrt()) }
	c, coefficient := circles(g), zero.Widen(slopes.Div(interval.Int(g)))
	for nu := 1; nu <= g/2; nu++ {
		b.Modes = append(b.Modes, c.mode(nu, coefficient, resonance(c.sine[nu].Div(c.sine[1]))))
	}
	return b
}

// resonance bounds S_ν²/h for every h ≥ 256, given that S_ν ≤ most.
func resonance(most Enclosure) Enclosure { return most.Min(most.Pow(2).Div(interval.Int(Large))) }

// largeG bounds the pairs (h, g) for every g ≥ 256, by Lemma S12. It compares g
// with a prime, as in (25).
func largeG(h, terms int) Bounds {
	const prime = 4001
	reference, slopes := windows(h, prime)
	epsilon := interval.Frac(1, Large).Add(interval.Frac(1, prime))
	jumps := zero // Λ
	for f := 1; f < h; f++ {
		jumps = jumps.Add(two.Mul(chance(f-1, h-2, interval.Frac(f, h))))
	}
	b := scaled(func(nu int) (coefficient, resonance Enclosure) {
		coefficient = Enclosure{Lo: -1, Hi: 1}
		if nu <= terms {
			coefficient = circles(prime).transform(slopes, nu).Widen(jumps.Add(interval.Int(2 * nu)).Mul(epsilon))
		}
		return coefficient, interval.Frac(min(nu, h)*min(nu, h), h)
	})
	b.TwoPsi = reference.TwoPsi.Div(interval.Int(prime)).Sub(interval.Int(h).Mul(epsilon)).Max(scaledPsi(h))
	crossings := two.Mul(interval.Frac(h*Large, Large-(h-1)).Pow(2))
	b.Ceiling = func(s Enclosure) Enclosure { // (23)
		bySteps := steps(h, s.Div(b.unit)).Div(interval.Int(Large - 1)).Add(crossings.Mul(s))
		return gamma(scaledMoment(h, s)).Min(bySteps)
	}
	return b
}

// largeBoth bounds the pairs with h ≥ 256 and g ≥ 256, with Lemma S10(c) for b_ν.
func largeBoth() Bounds {
	coefficient := zero.Widen(interval.Frac(671, 100).Div(interval.Int(Large).Sqrt()))
	b := scaled(func(nu int) (_, _ Enclosure) { return coefficient, resonance(interval.Int(nu)) })
	b.TwoPsi = scaledPsi(Large)
	b.Ceiling = func(s Enclosure) Enclosure { return scaledMoment(Large, s).Sqrt() }
	return b
}

// scaledPsi is √(πN/32)(1 − 2/N), which is at most 2ψ/(g − 1) for every g: Lemma S10(a).
func scaledPsi(h int) Enclosure {
	return interval.Pi().Mul(interval.Frac(h-1, 32)).Sqrt().Mul(interval.Frac(h-3, h-1))
}

// scaledMoment bounds M(g²s) for every g ≥ 256.
func scaledMoment(h int, s Enclosure) Enclosure {
	variance := interval.Frac(Large, Large-1).Mul(arcVariance(s))
	return interval.Int(h).Mul(variance).Add(offset(interval.Frac(3, 4), s.Mul(interval.Int(Large*Large))))
}

// scaled bounds the parts of Loss/(g²(g − 1)) for every g ≥ 256, given b_ν and a bound
// on S_ν²/h. Its modes hold τ = gσ_ν, β_ν/g and η_ν/g, as in (24).
func scaled(frequency func(nu int) (coefficient, resonance Enclosure)) Bounds {
	b := Bounds{A: interval.Frac(3, 5), span: 0.03, unit: interval.Frac(1, Large*Large)}
	// If 2s̃₀ − 1/256² ≥ 10⁻⁴, the terms with ν > 1000 total less than 10⁻¹². They go
	// with X/2, which is at most 1/256².
	b.earliest = interval.Frac(1, 10_000).Hi
	b.X = two.Mul(b.unit.Add(interval.Frac(1, 1_000_000_000_000)))
	c, logarithm := circles(Large), interval.Int(2*Large).Log()
	for nu := 1; nu <= 1000; nu++ {
		arc := interval.Pi().Mul(interval.Int(nu))
		tau, cosine := Enclosure{Lo: float64(2 * nu), Hi: arc.Hi}, Enclosure{Lo: 0, Hi: 1}
		if 2*nu <= Large {
			tau.Lo, cosine.Lo = interval.Int(Large).Mul(c.sine[nu]).Lo, c.cosine[nu].Lo
		}
		coefficient, resonance := frequency(nu)
		b.Modes = append(b.Modes, Mode{
			Weight: interval.Frac(2*Large, Large-1),
			Sigma:  tau,
			Beta:   coefficient.Mul(cosine).Div(two.Mul(tau)),
			Eta:    one.Div(tau.Pow(2)).Add(arc.Mul(logarithm).Mul(b.unit)).Div(four),
			Kappa:  interval.Point(resonance.Sub(cosine.Pow(2)).Max(zero).Hi),
		})
	}
	return b
}
