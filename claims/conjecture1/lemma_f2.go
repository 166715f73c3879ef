package conjecture1

import (
	"maps"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/cases"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
	"example.com/threepass/internal/interval"
	"example.com/threepass/relation"
)

var lemmaF2 = check.Claim{
	ID: "conjecture-1.all-times", Title: "Lemma F2: all times",
	Place: firstPage + "Lemma F2", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $g \ge 2$, and with integrals over $0 \le t \le 1/2$, @ and @.`,
	Uses:      []string{"conjecture-1.all-times.chords"},
}.Stating(check.Formula{
	Let:   []string{"q = m"},
	Holds: []string{"(q + 1)∫ min(1, 𝒰) dt ≤ 0.193g²", "(q + 1)∫ 𝒰 dt ≤ 0.384g²"},
	Parts: window.Together(integrateUnevenness, window.Quantities[unevenIntegrals]{
		"∫ min(1, 𝒰) dt": func(i unevenIntegrals) relation.Value { return relation.Enclosed(i.capped) },
		"∫ 𝒰 dt":         func(i unevenIntegrals) relation.Value { return relation.Enclosed(i.whole) },
	}),
	Shares: true,
	Cases: func(e check.Effort) []check.Source[check.Case] {
		return cases.Of(
			check.Grid(check.G.Range(2, check.Pick(e, 8, 24)), check.M.Range(0, check.Pick(e, 12, 60))),
			check.Draw(check.Pick(e, 20, 500), check.G.Range(2, check.Pick(e, 40, 200)), check.M.Range(1, 1e7)),
		)
	},
	Wrong: []check.Edit{check.Put("0.12", "0.193"), check.Put("0.15", "0.384")},
})

const chord = "𝒞_ν = 2 − 2|cos(πν/g)|"

var lemmaF2Chords = check.Claim{
	ID: "conjecture-1.all-times.chords", Title: "Lemma F2: the chords",
	Place: firstPage + "(I.7)–(I.9)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For $0 \lt t \lt 1/2$, @; for the other $ν$ it is an equation. Also @; and @, which is an equation ` +
		`at $g=3$. So @, and @.`,
}.Stating(check.Formula{
	Let:   []string{chord},
	Holds: []string{"(I.7): √z_ν ≤ 1 − 𝒞_ν t, if |2ν − g| > 0"},
	Parts: eachFrequencyAndTime(), Cases: chordCases,
	Wrong: []check.Edit{check.Put("1.05𝒞_ν t", "𝒞_ν t").Named("a chord 5% steeper")},
}, check.Formula{
	Let: []string{chord},
	Holds: []string{
		"8ν²/g² ≤ 𝒞_ν, if 2ν < g",
		"9/g² ≤ 𝒞_ν, if ν = 1 and g ≥ 4",
	},
	Parts: window.EachFrequency, Cases: chordCases,
	Wrong: []check.Edit{check.Put("≤ 0.99𝒞_ν", "≤ 𝒞_ν").Named("a chord 1% flatter")},
}, check.Formula{
	Let: []string{chord, "x = g²/12"},
	Holds: []string{
		"(I.8): x + Σ_ν[exp(−𝒞_ν x)/𝒞_ν] ≤ 0.193g²",
		"(I.8): Σ_ν[1/𝒞_ν] ≤ 0.384g²",
	},
	Sums: []check.Parts{window.EachFrequency}, Shares: true, Cases: chordCases,
	Wrong: []check.Edit{check.Put("0.185", "0.193"), check.Put("0.3", "0.384")},
})

var firstConstants = check.Claim{
	ID: "conjecture-1.constants", Title: "The first proof's constants",
	Place: routePage + "(I.6), with (I.9)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `In (I.6), @. In (I.9), @ and @, where $Z$ is Euler's sum of $1/4ν^2$ from $ν=2$ on; it also bounds ` +
		`the first series' tail. Finally @, @, and for the least $h$, @.`,
}.Stating(check.Formula{
	Let: []string{"Z = π²/24 − 1/4"},
	Holds: []string{
		"(I.6): √(π²/64 + (1/2 − exp(−1))²) ≤ 0.4144",
		"(I.9): 1/12 + 2exp(−3/4)/9 + exp(−8/3)/16 + exp(−6)/36 + exp(−32/3)/64 + exp(−50/3)Z ≤ 0.193",
		"(I.9): 2/9 + Z ≤ 0.384",
		"0.4144 · 0.193 ≤ 0.08",
		"0.384/2 ≤ 1/5",
		"1/5 ≤ √h/7",
	},
	Cases: check.Cases(check.Grid(check.H.In(2))),
	Wrong: []check.Edit{
		check.Put("0.4143", "0.4144"), check.Put("0.1927", "0.193"), check.Put("0.3834", "0.384"),
		check.Put("0.194", "0.193"),
	},
})

type unevenIntegrals struct{ capped, whole check.Enclosure }

// integrateUnevenness encloses ∫ min(1, 𝒰) and ∫ 𝒰 over [0, 1/2], by cells that shrink toward 0.
// Any cells would do.
func integrateUnevenness(_ *check.T, c check.Case) (sums unevenIntegrals) {
	frequencies, q := window.Frequencies(c.G), c.M
	for to := 0.5; to > 0; {
		from := to * 0.9
		if from*float64(q+1) < 0.01 {
			from = 0
		}
		U := window.Uneven(frequencies, q, check.Enclosure{Lo: from, Hi: to})
		width := interval.Point(to).Sub(interval.Point(from))
		sums.capped = sums.capped.Add(U.Min(check.Int(1)).Mul(width))
		sums.whole = sums.whole.Add(U.Mul(width))
		to = from
	}
	return sums
}

func chordCases(e check.Effort) []check.Source[check.Case] {
	return cases.Of(
		check.Grid(check.G.Range(2, check.Pick(e, 60, 600))),
		check.Draw(check.Pick(e, 5, 100), check.G.Range(61, 1000)),
	)
}

func eachFrequencyAndTime() check.Parts {
	names := maps.Clone(window.WaveNames)
	names["t"] = func(w window.Wave) relation.Value { return relation.Exactly(w.Case.T) }
	return check.Each(func(is *check.T, c check.Case) (list []window.Wave) {
		for _, wave := range window.Waves(is, c) {
			for hundredths := 1; hundredths < 50; hundredths += 12 {
				wave.Case.T = rat.Frac(hundredths, 100)
				list = append(list, wave)
			}
		}
		return list
	}, names, "ν", "t")
}
