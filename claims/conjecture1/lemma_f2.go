package conjecture1

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/decoy"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
)

var lemmaF2 = check.Claim{
	ID: "conjecture-1.all-times", Title: "Lemma F2: all times", Place: firstPage + "Lemma F2", Standing: check.ProvedHere,
	Source:    check.Here(),
	Statement: `For $g \ge 2$, $(q+1)\int_0^{1/2} min(1,𝒰)dt \le 0.193g^2$ and $(q+1)\int_0^{1/2}𝒰 dt \le 0.384g^2$. The cases have $q=m$.`,
	Uses:      []string{"conjecture-1.all-times.chords"},
	Checks:    lemmaF2Checks(193, 384),
	Decoys:    []check.Decoy{check.Swap("0.12", "0.193", lemmaF2Checks(120, 384)), check.Swap("0.15", "0.384", lemmaF2Checks(193, 150))},
}

var lemmaF2Chords = check.Claim{
	ID: "conjecture-1.all-times.chords", Title: "Lemma F2: the chords", Place: firstPage + "(I.7)–(I.9)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `$\sqrt{z_ν} \le 1-𝒞_ν t$, where $𝒞_ν=2-2\lvert cos(\piν/g) \rvert$; it is tried where it is strict, at $2ν \ne g$ and $0 \lt t \lt 1/2$. ` +
		`For $ν \lt g/2$, $𝒞_ν \ge 8ν^2/g^2$; and $𝒞_1 \ge 9/g^2$, which is strict from $g=4$ on. ` +
		`The bound $x+\sum_ν e^{-𝒞_ν x}/𝒞_ν$ is at most $0.193g^2$ at $x=g^2/12$, and at most $0.384g^2$ at $x=0$.`,
	Checks: lemmaF2ChordsChecks(rat.Int(2), 193, 384),
	Decoys: []check.Decoy{
		decoy.Named("a chord 5% steeper", "1.05𝒞", "𝒞", lemmaF2ChordsChecks(rat.Frac(21, 10), 193, 384)),
		decoy.Named("a chord 1% flatter", "0.99𝒞", "𝒞", lemmaF2ChordsChecks(rat.Frac(198, 100), 193, 384)),
		check.Swap("0.185", "0.193", lemmaF2ChordsChecks(rat.Int(2), 185, 384)),
		check.Swap("0.3", "0.384", lemmaF2ChordsChecks(rat.Int(2), 193, 300)),
	},
}

var firstConstants = check.Claim{
	ID: "conjecture-1.constants", Title: "The first proof's constants", Place: routePage + "(I.6), with (I.9)", Standing: check.ProvedHere,
	Source: check.Here(),
	Statement: `The root in (6) is at most 0.4144, and the two series of (9) are at most 0.193 and 0.384. ` +
		`Finally $0.4144 \cdot 0.193 \le 0.08$, $0.384/2 \le 1/5$, and $1/5 \le \sqrt h/7$ for $h \ge 2$.`,
	Checks: firstConstantsChecks(4144, 1930, 3840),
	Decoys: []check.Decoy{
		check.Swap("0.4143", "0.4144", firstConstantsChecks(4143, 1930, 3840)),
		check.Swap("0.1927", "0.193", firstConstantsChecks(4144, 1927, 3840)),
		check.Swap("0.3834", "0.384", firstConstantsChecks(4144, 1930, 3834)),
		check.Swap("0.194", "0.193", firstConstantsChecks(4144, 1940, 3840)),
	},
}

// unevenIntegrals encloses ∫ min(1, 𝒰) and ∫ 𝒰 over [0, 1/2], by cells that shrink toward 0.
// Any cells would do.
func unevenIntegrals(g, q int) (capped, whole check.Enclosure) {
	frequencies := window.Frequencies(g)
	for to := 0.5; to > 0; {
		from := to * 0.9
		if from*float64(q+1) < 0.01 {
			from = 0
		}
		U, width := window.Uneven(frequencies, q, check.Enclosure{Lo: from, Hi: to}), interval.Point(to).Sub(interval.Point(from))
		capped, whole, to = capped.Add(U.Min(check.Int(1)).Mul(width)), whole.Add(U.Mul(width)), from
	}
	return capped, whole
}

func lemmaF2Checks(forCapped, forWhole int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.G.Range(2, check.Pick(e, 8, 24)), check.M.Range(0, check.Pick(e, 12, 60))),
			check.Draw(check.Pick(e, 20, 500), check.G.Range(2, check.Pick(e, 40, 200)), check.M.Range(1, 1e7)),
		)
	}, func(is *check.T, c check.Case) {
		capped, whole := unevenIntegrals(c.G, c.M)
		is.Within("(q + 1) ∫ min(1, 𝒰) dt ≤ 0.193g²", check.Int(c.M+1).Mul(capped), check.Frac(forCapped*c.G*c.G, 1000))
		is.Within("(q + 1) ∫ 𝒰 dt ≤ 0.384g²", check.Int(c.M+1).Mul(whole), check.Frac(forWhole*c.G*c.G, 1000))
	})
}

func lemmaF2ChordsChecks(two *big.Rat, forCapped, forWhole int) check.Checks {
	return cases.Try(func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.G.Range(2, check.Pick(e, 60, 600))),
			check.Draw(check.Pick(e, 5, 100), check.G.Range(61, 1000)),
		)
	}, func(is *check.T, c check.Case) {
		g, one := c.G, check.Int(1)
		frequencies := window.Frequencies(g)
		chord := func(f window.Frequency) check.Enclosure { return check.Rat(two).Mul(one.Sub(f.Cos.Abs())) }
		if g > 3 {
			is.AtMost("9/g² ≤ 𝒞_1", check.Frac(9, g*g), chord(frequencies[0]))
		}
		for _, f := range frequencies {
			if 2*f.Nu < g {
				is.AtMost("8ν²/g² ≤ 𝒞_ν, at ν=%d", check.Frac(8*f.Nu*f.Nu, g*g), chord(f), f.Nu)
			}
			for hundredths := 1; hundredths < 50 && 2*f.Nu != g; hundredths += 12 {
				t := check.Frac(hundredths, 100)
				is.AtMost("(7) √z_ν ≤ 1 − 𝒞_ν t, at ν=%d t=%d/100", f.Z(t).Sqrt(), one.Sub(chord(f).Mul(t)), f.Nu, hundredths)
			}
		}
		bound := func(x check.Enclosure) check.Enclosure {
			return x.Add(window.Total(frequencies, func(f window.Frequency) check.Enclosure { return chord(f).Mul(x).Neg().Exp().Div(chord(f)) }))
		}
		is.Within("(8) at x = g²/12 is at most 0.193g²", bound(check.Frac(g*g, 12)), check.Frac(forCapped*g*g, 1000))
		is.Within("(8) at x = 0 is at most 0.384g²", bound(check.Int(0)), check.Frac(forWhole*g*g, 1000))
	})
}

// firstConstantsChecks takes the constants in ten-thousandths.
func firstConstantsChecks(oneTime, capped, whole int) check.Checks {
	return check.Always(check.On(check.List("the constants"), func(is *check.T, _ string) {
		root := check.Pi().Pow(2).Div(check.Int(64)).Add(check.Frac(1, 2).Sub(check.Int(-1).Exp()).Pow(2)).Sqrt()
		is.AtMost("(6) √(π²/64 + (1/2 − 1/e)²) ≤ 0.4144", root, check.Frac(oneTime, 10_000))

		// Σ_{ν ≥ 2} 1/4ν², by Euler's sum, also bounds the first series' terms from ν = 5 on.
		squares := check.Pi().Pow(2).Div(check.Int(24)).Sub(check.Frac(1, 4))
		series := check.Frac(1, 12).Add(check.Frac(2, 9).Mul(check.Frac(-3, 4).Exp())).Add(check.Enclosure{Hi: check.Frac(-50, 3).Exp().Mul(squares).Hi})
		for nu := 2; nu < 5; nu++ {
			series = series.Add(check.Frac(-2*nu*nu, 3).Exp().Div(check.Int(4 * nu * nu)))
		}
		is.AtMost("(9) the first series ≤ 0.193", series, check.Frac(capped, 10_000))
		is.AtMost("(9) the second series ≤ 0.384", check.Frac(2, 9).Add(squares), check.Frac(whole, 10_000))
		is.AtMostRat("0.4144 · 0.193 ≤ 0.08", rat.Frac(oneTime*capped, 1e8), rat.Frac(8, 100))
		is.AtMostRat("0.384/2 ≤ 1/5", rat.Frac(whole, 20_000), rat.Frac(1, 5))
		is.AtMost("1/5 ≤ √2/7", check.Frac(1, 5), check.Int(2).Sqrt().Div(check.Int(7)))
	}))
}
