package conjecture1

import (
	"math/big"

	"example.com/threepass/check"
	"example.com/threepass/claims/internal/law"
	"example.com/threepass/claims/internal/rat"
	"example.com/threepass/claims/internal/window"
)

const unevenness = "Σ_ν[z_ν^(q/2)]"

var lemmaF1 = check.Claim{
	ID: "conjecture-1.one-time", Title: "Lemma F1: one time",
	Place: routePage + "Lemma F1′", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `For coprime $h,g \ge 2$, @.`,
	Uses: []string{
		"conjecture-2.facts", "conjecture-1.one-time.shift", "conjecture-1.one-time.sign", "conjecture-1.one-time.copy",
	},
}.Stating(check.Formula{
	Let:   []string{"𝒰 = " + unevenness},
	Holds: []string{"−g𝒰/2 ≤ 2ψ − c ≤ 0.4144g√h min(1, 𝒰)"},
	Names: window.Names(nil), Sums: []check.Parts{window.EachFrequency}, Cases: window.Moments(),
	Wrong: []check.Edit{check.Put("0.2", "0.4144"), check.Put(unevenness+"³", unevenness).Named("𝒰³ for 𝒰")},
})

var lemmaF1Shift = check.Claim{
	ID: "conjecture-1.one-time.shift", Title: "Lemma F1: the shift given a row",
	Place: firstPage + "(I.1)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `The true unevenness $𝒱(q)=g max_y\lvert \Pr[Bin(q,t) \equiv y]-1/g \rvert$ is at most $𝒰$; ` +
		`equality occurs, so this is checked as @. Every row has @, and given it @. ` +
		`The lemma has $𝒰$ for $𝒱(q)$ in these, and so says less.`,
	Uses: []string{"lemma-3.fourier", "conjecture-2.balance"},
}.Stating(check.Formula{
	Holds: []string{"𝒱(q) ≤ (1 + 1/10^9)" + unevenness},
	Names: unevenNames, Sums: []check.Parts{window.EachFrequency}, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("^q", "^(q/2)").Named("Σ z^q for Σ z^(q/2)")},
}, check.Formula{
	Holds: []string{"|p − u| ≤ 𝒱(q)‖u‖"},
	Names: unevenNames, Parts: window.EachRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("𝒱(q + 1)", "𝒱(q)").Named("q + 1 trials in 𝒰")},
}, check.Formula{
	Holds: []string{"(I.1): |E Q_d − Nu| ≤ 𝒱(q)(‖u‖ + ‖θ‖)"},
	Names: unevenNames, Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{check.Put("‖u‖", "(‖u‖ + ‖θ‖)").Named("without ‖θ‖")},
})

var lemmaF1Sign = check.Claim{
	ID: "conjecture-1.one-time.sign", Title: "Lemma F1: the binomial's sign",
	Place: routePage + "(I.2)–(I.4)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `The sign $𝒮$ of $ℬ-f$ has @, and @. Also @, @ and @.`,
}.Stating(check.Formula{
	Let: []string{"e = exp(1)"},
	Holds: []string{
		"(I.3): |E𝒮| ≤ 1 − 2/e",
		"(I.4): E(ℬ − Nu)𝒮 ≤ √(Nu(1 − u))",
		"(I.2): Σ_d[‖u‖ + ‖θ‖] ≤ g/2",
		"(I.2): Σ_d[|θ − u|] ≤ g/2",
		"(I.2): Σ_d[√(u(1 − u))] ≤ πg/8",
	},
	Names: window.Names(nil), Parts: window.EachWindow, Cases: window.Pairs,
	Wrong: []check.Edit{
		check.Put("1 − 2.25/e", "1 − 2/e"),
		check.Put("Nu(1 − u)/2", "Nu(1 − u)"),
		check.Put("‖] ≤ 0.49g", "‖] ≤ g/2").Named("0.49g for g/2"),
		check.Put("|] ≤ g/3", "|] ≤ g/2").Named("g/3 for g/2"),
		check.Put("πg/9", "πg/8"),
	},
})

var lemmaF1Copy = check.Claim{
	ID: "conjecture-1.one-time.copy", Title: "Lemma F1: a row's cost from both sides",
	Place: routePage + "Lemma F1′, (I.5)", Standing: check.ProvedHere, Source: check.Here(),
	Statement: `Given the row, @, and @. The lemma says less: it supposes $𝒰 \le 1$, and has $𝒰$ in place of ` +
		`the true unevenness $𝒱(q)$ of conjecture-1.one-time.shift.`,
	Uses: []string{"conjecture-2.facts", "conjecture-1.one-time.shift"},
}.Stating(check.Formula{
	Let: []string{"ℳ_d = E Q_d − Nu"},
	Holds: []string{
		"E|Q_d − f| ≤ Φ_d(Nu) + |ℳ_d|",
		"(I.5): Φ_d(Nu) − min(1, 𝒱(q))E(ℬ − Nu)𝒮 + ℳ_d E𝒮 ≤ E|Q_d − f|",
	},
	Names: unevenNames, Parts: window.EachGivenRow, Cases: window.FewerMoments(),
	Wrong: []check.Edit{
		check.Put("0.5min(", "min(").Named("𝒰/2 for 𝒰"),
		check.Put("0.9|ℳ_d|", "|ℳ_d|").Named("0.9|ℳ| for |ℳ|"),
	},
})

var unevenNames = window.Names(check.Names{
	"𝒱(q)":     window.Rational(func(c check.Case) *big.Rat { return trueUnevenness(c.N/c.H, c) }),
	"𝒱(q + 1)": window.Rational(func(c check.Case) *big.Rat { return trueUnevenness(c.N/c.H+1, c) }),
})

// trueUnevenness is the least number that can serve for 𝒰.
func trueUnevenness(trials int, c check.Case) *big.Rat {
	return rat.Mul(rat.Int(c.G), law.Residues(trials, c.T, 0, 1, c.G).Farthest())
}
