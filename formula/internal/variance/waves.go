package variance

import (
	"math"
	"math/cmplx"
	"sort"

	"example.com/threepass/internal/interval"
)

// A frequency is one term, coefficient·e^iθQ, of a wave.
type frequency struct {
	step        complex128 // e^iθ − 1
	coefficient complex128
}

// A wave is T(Q − f) − c for one window, where T is the triangle wave that is |x| for |x| ≤ 2N.
type wave struct {
	terms    []frequency       // θ = 0 and the N frequencies below π, rising; the wave is the sum's real part
	paired   []frequency       // the same, with each θ > 0 split into θ and −θ; the wave is the sum
	aliasing interval.Interval // A_d of (V8)
	blur     interval.Interval // τ: the error of each step, and of all the coefficients over 2N + c
}

// newWave takes the least N at which aliasing costs no more than the tolerance.
func newWave(h, f int, centre interval.Interval, tolerance float64, places int) wave {
	count := 1 + sort.Search(h/2, func(i int) bool { return waveAliasing(h, f, i+1).Hi <= tolerance })
	w := wave{aliasing: waveAliasing(h, f, count)}
	constant, coefficientsBlur := roundComplex(interval.Int(count).Sub(centre), interval.Interval{}, places)
	w.terms, w.paired = []frequency{{0, constant}}, []frequency{{0, constant}}
	for a := range count {
		odd, halfTurn := 2*a+1, 2*count // θ = π·odd/halfTurn
		versine := two.Mul(interval.SinPiFrac(odd, 2*halfTurn).Pow(2))
		step, stepBlur := roundComplex(versine.Neg(), interval.SinPiFrac(odd, halfTurn), places)
		kappa := one.Div(interval.Int(count).Mul(versine))
		cos, sin := interval.CosPiFrac(f*odd, halfTurn), interval.SinPiFrac(f*odd, halfTurn)
		coefficient, blur := roundComplex(kappa.Mul(cos).Neg(), kappa.Mul(sin), places) // −κ·e^−ifθ
		w.blur, coefficientsBlur = w.blur.Max(stepBlur), coefficientsBlur.Add(blur)

		half := scaled(0.5, coefficient)
		w.terms = append(w.terms, frequency{step, coefficient})
		w.paired = append(w.paired, frequency{step, half}, frequency{cmplx.Conj(step), cmplx.Conj(half)})
	}
	w.blur = w.blur.Max(coefficientsBlur.Div(interval.Int(2 * count).Add(centre)))
	return w
}

// roundComplex returns a number near the enclosed one, and a bound on their distance.
func roundComplex(re, im interval.Interval, places int) (complex128, interval.Interval) {
	x, y := roundTo(re.Mid(), places), roundTo(im.Mid(), places)
	return complex(x, y), re.Sub(interval.Point(x)).Abs().Add(im.Sub(interval.Point(y)).Abs())
}

// waveAliasing bounds E(|Q − f| − T(Q − f)), where Q is a sum of h − 1 trials with a mean within 2 of f.
func waveAliasing(h, f, count int) interval.Interval {
	return two.Mul(overshoot(h-1, f+2, f+2*count).Add(overshoot(h-1, h+1-f, h-1-f+2*count)))
}

// overshoot is (V7): it bounds E(Q − level)⁺, for a sum Q of trials whose mean is at most the one given.
func overshoot(trials, mean, level int) interval.Interval {
	if level >= trials {
		return interval.Interval{}
	}
	logOdds := func(k int) float64 { return math.Log(float64(k) / float64(trials-k)) }
	beta := one
	if level > mean {
		beta = interval.Point(logOdds(level) - logOdds(mean))
	}
	perTrial := one.Add(interval.Frac(mean, trials).Mul(beta.Exp().Sub(one))).Log()
	return interval.Int(trials).Mul(perTrial).Sub(beta.Mul(interval.Int(level))).Sub(one).Exp().Div(beta)
}
