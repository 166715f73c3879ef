package criterion

import (
	"math"

	"example.com/threepass/internal/interval"
)

// This file is §3: it bounds the cost c at early times.

// ceiling is c̄(s) for one pair: the smaller of the bounds of Lemmas S4 and S5.
func ceiling(h, g int) func(s Enclosure) Enclosure {
	moment, windows := secondMoment(h, g), interval.Int(g-1)
	if g < h {
		return func(s Enclosure) Enclosure { return windows.Mul(gamma(moment(s))) }
	}
	crossings := interval.Frac(2*(g-2), (g/h)*(g/h))
	return func(s Enclosure) Enclosure {
		return windows.Mul(gamma(moment(s))).Min(steps(h, s).Add(crossings.Mul(s)))
	}
}

// secondMoment is M(s), which bounds the average over d of E(Q_d − f)².
func secondMoment(h, g int) func(s Enclosure) Enclosure {
	total := 0
	for d := 1; d < g; d++ {
		total += max(d, g-d)
	}
	delta := interval.Frac(total, g*(g-1))
	slope, excess, square := interval.Frac(2, g), interval.Frac(g, g-1), interval.Int(g*g)
	return func(s Enclosure) Enclosure {
		variance := slope.Mul(s).Min(excess.Mul(arcVariance(s.Div(square)))) // V(s)
		return interval.Int(h).Mul(variance).Add(offset(delta, s))
	}
}

// arcVariance is ω(1 − ω) = ¼ − (½ − ω)², where ω = min(½, 2√(s̃/π)) and s̃ = s/g².
func arcVariance(scaled Enclosure) Enclosure {
	omega := half.Min(two.Mul(scaled.Div(interval.Pi()).Sqrt()))
	return interval.Point(0.25).Sub(half.Sub(omega).Pow(2))
}

// offset is Δ + (3/2 − Δ)·min(½, 1/(2s)).
func offset(delta, s Enclosure) Enclosure {
	return delta.Add(interval.Point(1.5).Sub(delta).Mul(half.Div(s.Max(one))))
}

// gamma is Γ(M) = (M + a(a + 1))/(2a + 1). Every integer a ≥ 0 gives a bound, and
// ⌊√M⌋ gives the best.
func gamma(moment Enclosure) Enclosure {
	a := interval.Point(math.Floor(math.Sqrt(moment.Hi)))
	return moment.Add(a.Mul(a.Add(one))).Div(a.Add(a).Add(one))
}

// steps is N/2 + N√(2s + ½): Lemma S5's bound, without its crossings.
func steps(h int, s Enclosure) Enclosure {
	return interval.Int(h - 1).Mul(half.Add(two.Mul(s).Add(half).Sqrt()))
}
