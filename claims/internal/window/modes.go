package window

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/internal/interval"
)

// A Frequency is one ν, with σ_ν = sin(πν/g) and cos(πν/g).
type Frequency struct {
	Nu         int
	Sigma, Cos check.Enclosure
}

// FrequencyOf takes any integer ν.
func FrequencyOf(nu, g int) Frequency {
	return Frequency{nu, check.SinPi(nu, g), interval.CosPiFrac(nu, g)}
}

// Frequencies lists them for 1 ≤ ν < g.
func Frequencies(g int) []Frequency {
	var list []Frequency
	for nu := 1; nu < g; nu++ {
		list = append(list, FrequencyOf(nu, g))
	}
	return list
}

// Z is z_ν = 1 − 4σ²t(1 − t), written as (1 − 2t)²σ² + cos² so that nothing cancels.
func (f Frequency) Z(t check.Enclosure) check.Enclosure {
	square := check.Int(1).Sub(t.Add(t)).Pow(2)
	return square.Mul(f.Sigma.Pow(2)).Add(f.Cos.Pow(2))
}

// Total adds up an enclosure for each item of a list, such as each frequency.
func Total[V any](list []V, term func(V) check.Enclosure) (sum check.Enclosure) {
	for _, item := range list {
		sum = sum.Add(term(item))
	}
	return sum
}

// Uneven is the first proof's 𝒰 = Σ_ν z_ν^(q/2).
func Uneven(frequencies []Frequency, q int, t check.Enclosure) check.Enclosure {
	return Total(frequencies, func(f Frequency) check.Enclosure { return f.Z(t).Sqrt().Pow(q).Abs() })
}

// A Mode is a frequency, with the numbers that the second proof's section 5 gives it.
type Mode struct {
	Frequency
	S, Kappa, B, Beta, Eta check.Enclosure
}

var knownModes byPair[Mode]

// Modes lists them for 1 ≤ ν < g.
func Modes(h, g int) []Mode { return knownModes.get(h, g, modesOf) }

func modesOf(h, g int) []Mode {
	frequencies, windows := Frequencies(g), Of(h, g)
	slopes, sines := make([]check.Enclosure, g), make([]check.Enclosure, g)
	for _, w := range windows {
		slopes[w.D], sines[w.D] = check.Rat(w.Slope()), check.SinPi(2*w.D, g)
	}
	H := Total(frequencies, func(f Frequency) check.Enclosure { return check.Int(1).Div(f.Sigma) })
	var list []Mode
	for _, f := range frequencies {
		m := Mode{Frequency: f, S: f.Sigma.Div(check.SinPi(f.Nu*Inverse(h, g), g).Abs())}
		m.Kappa = m.S.Pow(2).Div(check.Int(h)).Sub(f.Cos.Pow(2)).Max(check.Int(0))
		term := func(w Window) check.Enclosure { return slopes[w.D].Mul(sines[f.Nu*w.D%g]) }
		m.B = Total(windows, term).Div(check.Int(g))
		m.Beta = m.B.Mul(f.Cos).Div(f.Sigma).Div(check.Int(2))
		m.Eta = check.Int(1).Div(f.Sigma.Pow(2)).Add(H.Mul(f.Sigma)).Div(check.Int(4 * g))
		list = append(list, m)
	}
	return list
}

// Inverse is h′, for which h′h ≡ 1 (mod g).
func Inverse(h, g int) int {
	return int(new(big.Int).ModInverse(big.NewInt(int64(h)), big.NewInt(int64(g))).Int64())
}

// K is the mean distance of two independent Poisson variables of mean x/2, for x ≤ 1000.
// It is 2 Σ_a F(a)(1 − F(a)), where F is their distribution function. The terms left out
// total at most what Σ (1 − F(a)) still lacks of the mean.
func K(x check.Enclosure) check.Enclosure {
	mean := x.Div(check.Int(2))
	chance, lacking := mean.Neg().Exp(), mean
	var F, sum check.Enclosure
	for a := range 30 + int(x.Hi) {
		F = F.Add(chance)
		above := check.Int(1).Sub(F)
		sum = sum.Add(F.Mul(above))
		lacking = lacking.Sub(above)
		chance = chance.Mul(mean).Div(check.Int(a + 1))
	}
	return sum.Add(check.Enclosure{Hi: lacking.Hi}).Mul(check.Int(2))
}
